package org.replisome.internal.draw;

import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.longs.LongArrays;
import java.util.SplittableRandom;
import org.replisome.kernel.Kernels;

/**
 * Picks parents independently, but returns them in order, so that they are read as a stream and
 * relatives stay neighbours. The running sums of n + 1 exponentials, over their total, are n
 * uniform points in order.
 */
public final class ParentPicker {
  /** The most picks at once: the sum of so many exponentials at the kernel's scale fits a long. */
  public static final int MOST = 1 << 16;

  private static final int BATCH = 256;

  private final Kernels kernels;
  private final long[] words = new long[BATCH];
  private final long[] spacings = new long[BATCH];
  private long[] points = new long[0];
  private int[] parents = new int[0];

  public ParentPicker(Kernels kernels) {
    this.kernels = kernels;
  }

  /**
   * Writes the running sums of some weights as {@link #pickByWeight} takes them, and returns the
   * last.
   */
  public static double accumulate(double[] weights, int size, long[] cumulative) {
    double sum = 0;
    for (int i = 0; i < size; i++) {
      sum += weights[i];
      cumulative[i] = Double.doubleToRawLongBits(sum);
    }
    return sum;
  }

  /** Returns a scratch array that starts with {@code count} picks among equal parents. */
  public int[] pickEvenly(int size, int count, SplittableRandom random) {
    long total = drawPoints(count, random);
    int shift = Long.numberOfLeadingZeros(total) - 1;
    // In 128-bit fixed point, point × size / total; rounded down, so that it stays below the size.
    long factor = (long) (0x1p94 / (total << shift) * size * (1 - 0x1p-50));
    for (int i = 0; i < count; i++) {
      parents[i] = (int) (Math.multiplyHigh(points[i] << shift, factor) >>> 30);
    }
    return parents;
  }

  /** Does the same for parents whose weights have the given running sums, as bits of doubles. */
  public int[] pickByWeight(long[] cumulative, int size, int count, SplittableRandom random) {
    long totalWeight = cumulative[size - 1];
    double scale = Double.longBitsToDouble(totalWeight) / drawPoints(count, random);
    // No rounding may take a point to the very end, where a parent may have no weight.
    scale *= 1 - 0x1p-50;
    for (int i = 0; i < count; i++) {
      points[i] = Double.doubleToRawLongBits(points[i] * scale);
    }
    points[count] = Long.MAX_VALUE - 1;
    cumulative[size - 1] = Long.MAX_VALUE;
    merge(cumulative, size - 1, count);
    cumulative[size - 1] = totalWeight;
    return parents;
  }

  private long drawPoints(int count, SplittableRandom random) {
    points = LongArrays.grow(points, count + 1, 0);
    parents = IntArrays.grow(parents, count + 1, 0);
    long sum = 0;
    for (int first = 0; first <= count; first += BATCH) {
      int drawn = Math.min(BATCH, count + 1 - first);
      kernels.randomWords(random.nextLong(), drawn, words);
      kernels.gaps(words, drawn, Kernels.MAX_GAP_SCALE, spacings);
      sum = addSpacings(sum, first, drawn);
    }
    return sum;
  }

  private long addSpacings(long start, int first, int count) {
    long sum = start;
    for (int i = 0; i < count; i++) {
      sum += spacings[i] + 1;
      points[first + i] = sum;
    }
    return sum;
  }

  /**
   * Merges the points with the bounds between parents; positive doubles are ordered as their bits
   * are. Each move waits on the one before, so four quarters of the merge run interleaved.
   */
  private void merge(long[] bounds, int boundCount, int count) {
    int quarter = (boundCount + count) / 4;
    int startB = parentAfter(quarter, bounds, boundCount, count);
    int startC = parentAfter(2 * quarter, bounds, boundCount, count);
    int startD = parentAfter(3 * quarter, bounds, boundCount, count);
    int a = 0;
    int b = startB;
    int c = startC;
    int d = startD;
    for (int moves = 0; moves < quarter; moves++) {
      a = move(bounds, a, moves - a);
      b = move(bounds, b, quarter + moves - b);
      c = move(bounds, c, 2 * quarter + moves - c);
      d = move(bounds, d, 3 * quarter + moves - d);
    }
    for (int moves = 4 * quarter; moves < boundCount + count; moves++) {
      d = move(bounds, d, moves - d);
    }
    // A quarter's last, unfinished pick has overwritten the next quarter's first.
    repick(bounds, startB, quarter - startB);
    repick(bounds, startC, 2 * quarter - startC);
    repick(bounds, startD, 3 * quarter - startD);
  }

  /** Gives a point to a parent for now, and returns the next parent if it lies beyond this one. */
  private int move(long[] bounds, int parent, int point) {
    parents[point] = parent;
    return parent + 1 - (int) ((points[point] - bounds[parent]) >>> 63);
  }

  private void repick(long[] bounds, int from, int point) {
    int parent = from;
    while (points[point] >= bounds[parent]) {
      parent++;
    }
    parents[point] = parent;
  }

  /** Finds by bisection the parent that the merge has reached after so many moves. */
  private int parentAfter(int moves, long[] bounds, int boundCount, int count) {
    int low = Math.max(0, moves - count);
    int high = Math.min(moves, boundCount);
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (points[moves - middle - 1] >= bounds[middle]) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }
}
