package org.replisome.internal.draw;

import java.util.SplittableRandom;
import org.replisome.random.Counts;

/** Uniformly random subsets of counted organisms. */
public final class Subsets {
  private Subsets() {}

  public static long total(long[] counts) {
    long total = 0;
    for (long count : counts) {
      total += count;
    }
    return total;
  }

  /** Returns how many of each count are among so many that are drawn without replacement. */
  public static long[] draw(long[] counts, long drawn, SplittableRandom random) {
    long[] taken = new long[counts.length];
    long rest = total(counts);
    long left = drawn;
    for (int i = 0; left > 0; i++) {
      taken[i] = Counts.hypergeometric(random, rest, counts[i], left);
      rest -= counts[i];
      left -= taken[i];
    }
    return taken;
  }
}
