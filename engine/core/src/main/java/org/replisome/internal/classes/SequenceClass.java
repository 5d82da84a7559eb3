package org.replisome.internal.classes;

import java.util.Arrays;

/** All sequences that have the same number of sites in each state of a {@link Partition}. */
final class SequenceClass {
  private final long[] sites;
  private final int hash;

  /** Takes over the array. */
  SequenceClass(long[] sites) {
    long mixed = 0;
    for (long count : sites) {
      mixed = (mixed + count) * 0x9E3779B97F4A7C15L;
    }
    this.sites = sites;
    this.hash = (int) (mixed >>> 32);
  }

  long sitesIn(int state) {
    return sites[state];
  }

  /** Returns the class in which so many sites have made a move. */
  SequenceClass after(Move move, long count) {
    if (count == 0) {
      return this;
    }
    long[] moved = sites.clone();
    moved[move.from()] -= count;
    moved[move.to()] += count;
    return new SequenceClass(moved);
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof SequenceClass that && Arrays.equals(sites, that.sites);
  }

  @Override
  public int hashCode() {
    return hash;
  }
}
