package org.replisome.internal.draw;

import java.util.SplittableRandom;
import org.replisome.kernel.Kernels;
import org.replisome.random.Counts;
import org.replisome.random.Uniform;

/**
 * Draws independent Poisson counts, each of its own mean. A sum of Poisson counts is one, so a mean
 * is cut into three digits of base 32, in sixteenths, and each digit's count is read from a {@link
 * PoissonTable}'s cells. What is left of the means is laid end to end along one Poisson process.
 */
public final class Poissons {
  private static final int BATCH = 256;
  private static final int DIGITS = 32;
  private static final double UNIT = 1.0 / 16;
  private static final double TABULATED = UNIT * DIGITS * DIGITS * DIGITS;
  private static final int FINE_CELLS = 32;
  private static final int MIDDLE_CELLS = 256;
  private static final int COARSE_CELLS = 1024;
  private static final long[] FINE = tables(UNIT, FINE_CELLS);
  private static final long[] MIDDLE = tables(UNIT * DIGITS, MIDDLE_CELLS);
  private static final long[] COARSE = tables(UNIT * DIGITS * DIGITS, COARSE_CELLS);

  private final Kernels kernels;
  private final long[] words = new long[2 * BATCH];
  private final int[] large = new int[BATCH];
  private final int[] units = new int[BATCH];
  private final double[] ends = new double[BATCH];

  public Poissons(Kernels kernels) {
    this.kernels = kernels;
  }

  private static long[] tables(double step, int size) {
    long[] cells = new long[DIGITS * size];
    for (int digit = 0; digit < DIGITS; digit++) {
      PoissonTable.fill(digit * step, cells, digit * size, size);
    }
    return cells;
  }

  /** Draws a count of mean {@code scale × weights[i]} for each i under a size, and sums them. */
  public long draw(
      double[] weights, double scale, int size, long[] counts, SplittableRandom random) {
    long sum = 0;
    for (int first = 0; first < size; first += BATCH) {
      int batch = Math.min(BATCH, size - first);
      int larges = cut(weights, scale / UNIT, first, batch);
      kernels.randomWords(random.nextLong(), 2 * batch, words);
      sum += drawLowDigits(counts, first, batch);
      sum += drawLarge(weights, scale, counts, first, larges, random);
      sum += drawRests(counts, first, batch, random);
    }
    return sum;
  }

  /** Finds each mean's whole units and the running sum of the rests, and lists the large means. */
  private int cut(double[] weights, double scale, int first, int batch) {
    int larges = 0;
    double end = 0;
    for (int i = 0; i < batch; i++) {
      double mean = weights[first + i] * scale;
      mean = mean < TABULATED / UNIT ? mean : TABULATED / UNIT;
      double whole = Math.floor(mean);
      int count = (int) whole;
      units[i] = count;
      end += mean - whole;
      ends[i] = end;
      large[larges] = i;
      larges += (DIGITS * DIGITS - 1 - count) >>> 31;
    }
    return larges;
  }

  private long drawLowDigits(long[] counts, int first, int batch) {
    long sum = 0;
    for (int i = 0; i < batch; i++) {
      long one = words[i];
      long other = words[batch + i];
      int fine = (int) one & (FINE_CELLS - 1);
      int middle = (int) other & (MIDDLE_CELLS - 1);
      int digits = units[i];
      int count =
          PoissonTable.choose(FINE[(digits & 31) * FINE_CELLS + fine], fine, one)
              + PoissonTable.choose(
                  MIDDLE[(digits >>> 5 & 31) * MIDDLE_CELLS + middle], middle, other);
      counts[first + i] = count;
      sum += count;
    }
    return sum;
  }

  private long drawLarge(
      double[] weights,
      double scale,
      long[] counts,
      int first,
      int larges,
      SplittableRandom random) {
    long sum = 0;
    for (int j = 0; j < larges; j++) {
      int i = large[j];
      int digit = units[i] >>> 10;
      long count =
          digit < DIGITS
              ? coarseCount(digit, random.nextLong())
              : Counts.poisson(random, weights[first + i] * scale);
      counts[first + i] += count;
      sum += count;
    }
    return sum;
  }

  private static int coarseCount(int digit, long word) {
    int own = (int) word & (COARSE_CELLS - 1);
    return PoissonTable.leastOf(digit * UNIT * DIGITS * DIGITS, COARSE_CELLS)
        + PoissonTable.choose(COARSE[digit * COARSE_CELLS + own], own, word);
  }

  /** The rests of a batch add up to under 16, so the tables give the number of their events. */
  private long drawRests(long[] counts, int first, int batch, SplittableRandom random) {
    double end = ends[batch - 1];
    int digit = (int) (end / DIGITS) + 1;
    long word = random.nextLong();
    int own = (int) word & (MIDDLE_CELLS - 1);
    long sum = 0;
    for (int left = PoissonTable.choose(MIDDLE[digit * MIDDLE_CELLS + own], own, word);
        left > 0;
        left--) {
      double point = Uniform.fraction(random) * (digit * DIGITS);
      if (point < end) {
        counts[first + firstEndAfter(point, batch)]++;
        sum++;
      }
    }
    return sum;
  }

  private int firstEndAfter(double point, int batch) {
    long bits = Double.doubleToRawLongBits(point);
    int low = 0;
    for (int size = batch; size > 1; size -= size >>> 1) {
      int half = size >>> 1;
      low += half & (int) ((Double.doubleToRawLongBits(ends[low + half - 1]) - bits - 1) >> 63);
    }
    return low;
  }
}
