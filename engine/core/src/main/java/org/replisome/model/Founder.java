package org.replisome.model;

import org.replisome.genome.Sequence;
import org.replisome.internal.UserText;
import org.replisome.internal.range.Range;

/** Organisms of the first population that have one genome. */
public final class Founder {
  private final Sequence genome;
  private final long count;

  /** Takes the genome, as either strand if replication is semiconservative, and a count from 1. */
  public Founder(Sequence genome, long count) {
    this.genome = genome;
    this.count = Range.POPULATION.check("A founder's count", count);
  }

  /** Returns the genome. */
  public Sequence genome() {
    return genome;
  }

  /** Returns the number of organisms. */
  public long count() {
    return count;
  }

  @Override
  public String toString() {
    return "Founder[genome=%s, count=%s]".formatted(UserText.value(genome.toString()), count);
  }
}
