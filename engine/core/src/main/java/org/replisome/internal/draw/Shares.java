package org.replisome.internal.draw;

import it.unimi.dsi.fastutil.longs.LongArrays;
import java.util.Arrays;
import java.util.SplittableRandom;
import org.replisome.kernel.Kernels;
import org.replisome.random.Counts;
import org.replisome.random.Uniform;

/**
 * Splits a total among many counts, exactly, with no chain of draws that depend on each other.
 * Independent draws deal out a little less than the total, and are made again in the rare case that
 * they exceed it. Given their sum they have the wanted law, so the rest can be added one by one.
 */
public final class Shares {
  /** Independent draws aim this many deviations short. Each one costs √total single picks. */
  private static final double MARGIN = 2;

  private final Poissons poissons;
  private final ParentPicker picker;
  private long[] round = new long[0];
  private long[] bounds = new long[0];

  public Shares(Kernels kernels) {
    this.poissons = new Poissons(kernels);
    this.picker = new ParentPicker(kernels);
  }

  /** Overwrites the first {@code size} counts with a multinomial draw of some trials. */
  public void multinomial(
      double[] weights, int size, long trials, long[] counts, SplittableRandom random) {
    if (trials == 0) {
      Arrays.fill(counts, 0, size, 0);
      return;
    }
    bounds = LongArrays.grow(bounds, size, 0);
    double total = ParentPicker.accumulate(weights, size, bounds);
    long left = trials - poissonRound(weights, total, size, trials, counts, random);
    while (left > fewFor(size)) {
      round = LongArrays.grow(round, size, 0);
      left -= poissonRound(weights, total, size, left, round, random);
      for (int i = 0; i < size; i++) {
        counts[i] += round[i];
      }
    }
    if (left > 0) {
      int[] picks = picker.pickByWeight(bounds, size, (int) left, random);
      for (int i = 0; i < left; i++) {
        counts[picks[i]]++;
      }
    }
  }

  /** Returns the most that are quicker to pick one by one than to deal in another round. */
  private static int fewFor(int size) {
    return (int) Math.min(ParentPicker.MOST, 2L * size + 32);
  }

  private static double aim(long total) {
    return Math.max(0, total - MARGIN * Math.sqrt((double) total));
  }

  private long poissonRound(
      double[] weights, double total, int size, long most, long[] counts, SplittableRandom random) {
    long sum;
    do {
      sum = poissons.draw(weights, aim(most) / total, size, counts, random);
    } while (sum > most);
    return sum;
  }

  /**
   * Lowers the first {@code size} counts to those of a uniformly random subset of all they count.
   */
  public void keep(long[] counts, int size, long kept, SplittableRandom random) {
    long total = 0;
    for (int i = 0; i < size; i++) {
      total += counts[i];
    }
    if (2 * kept >= total) {
      remove(counts, size, total, total - kept, random);
      return;
    }
    long[] before = Arrays.copyOf(counts, size);
    remove(counts, size, total, kept, random);
    for (int i = 0; i < size; i++) {
      counts[i] = before[i] - counts[i];
    }
  }

  /** Takes away at most half of the total. */
  private void remove(long[] counts, int size, long total, long removed, SplittableRandom random) {
    round = LongArrays.grow(round, size, 0);
    long left = removed;
    while (left > fewFor(size)) {
      double probability = aim(left) / (total - removed + left);
      long sum = 0;
      for (int i = 0; i < size; i++) {
        round[i] = Counts.binomial(random, counts[i], probability);
        sum += round[i];
      }
      if (sum <= left) {
        left -= sum;
        for (int i = 0; i < size; i++) {
          counts[i] -= round[i];
        }
      }
    }
    while (left > 0) {
      left -= removeSingly(counts, size, (int) left, random);
    }
  }

  /** Picks so many with replacement, and takes away those that were not picked before. */
  private int removeSingly(long[] counts, int size, int tries, SplittableRandom random) {
    bounds = LongArrays.grow(bounds, size, 0);
    long sum = 0;
    for (int i = 0; i < size; i++) {
      sum += counts[i];
      bounds[i] = Double.doubleToRawLongBits((double) sum);
    }
    int[] picks = picker.pickByWeight(bounds, size, tries, random);
    int removed = 0;
    long before = 0;
    for (int i = 0; i < tries; i++) {
      int pick = picks[i];
      boolean first = i == 0 || pick != picks[i - 1];
      before = first ? counts[pick] : before;
      if (first || Uniform.below(random, before) < counts[pick]) {
        counts[pick]--;
        removed++;
      }
    }
    return removed;
  }
}
