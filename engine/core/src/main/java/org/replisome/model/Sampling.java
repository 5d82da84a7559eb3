package org.replisome.model;

import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.replisome.internal.range.Require;

/**
 * What is sampled and traced in each replicate. None of it changes the course of a run.
 *
 * @param size the organisms in a sample, or 0 for none; a smaller population is taken whole
 * @param steps those at which a sample is taken besides the last, for the genealogy
 * @param genealogy whether the samples' genealogy is kept
 * @param fixations whether the mutations that fix are listed
 */
public record Sampling(int size, Set<Long> steps, boolean genealogy, boolean fixations) {
  /** No sample, and no tracing. */
  public static final Sampling NONE = of(0);

  /**
   * Checks the values.
   *
   * @throws org.replisome.BadInputException if a genealogy has no sample
   */
  public Sampling {
    Require.that(size >= 0, "--sample must be at least 0, not " + size + ".");
    Require.that(size > 0 || !genealogy, "--tree needs a sample for its tips. Add --sample COUNT.");
    steps = Collections.unmodifiableSortedSet(new TreeSet<>(steps));
  }

  /** Returns a sample of the last step, with no tracing. */
  public static Sampling of(int size) {
    return new Sampling(size, Set.of(), false, false);
  }

  /** Returns this with the genealogy, and with more samples at some steps. */
  public Sampling withGenealogy(Long... earlier) {
    return new Sampling(size, Set.copyOf(List.of(earlier)), true, fixations);
  }

  /** Returns this with the fixations. */
  public Sampling withFixations() {
    return new Sampling(size, steps, genealogy, true);
  }

  /** Tells whether a run must record who descends from whom. */
  public boolean tracesDescent() {
    return genealogy || fixations;
  }
}
