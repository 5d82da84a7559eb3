package org.replisome.model;

import org.replisome.BadInputException;
import org.replisome.internal.range.Require;

/** A range of sites. As a tally it counts those at which a strand differs from the master. */
public final class Gene implements Tally {
  private final long first;
  private final long last;

  private Gene(long first, long last) {
    this.first = first;
    this.last = last;
  }

  /** Returns the gene from one site to another, both included and numbered from 1. */
  public static Gene of(long first, long last) {
    if (first < 1 || last < first) {
      throw new BadInputException(
          "The gene %s-%s is no range of sites. They are numbered from 1, and the lower comes first."
              .formatted(first, last));
    }
    return new Gene(first, last);
  }

  /** Tells whether either strand carries the gene as the master has it. */
  public boolean isIntactIn(Genotype genotype) {
    return genotype.least(this) == 0;
  }

  @Override
  public long at(long site, int letter, int masterLetter) {
    return letter == masterLetter ? 0 : 1;
  }

  @Override
  public long from() {
    return first - 1;
  }

  @Override
  public long to() {
    return last;
  }

  void checkLength(long length) {
    Require.that(
        last <= length,
        "The gene %s runs past the genome's %s sites. Shorten it, or raise --length."
            .formatted(this, length));
  }

  @Override
  public String toString() {
    return first + "-" + last;
  }
}
