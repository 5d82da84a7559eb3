package org.replisome.internal.draw;

/**
 * A sum of doubles that are not negative, without rounding. Terms can be taken out again, and the
 * value depends on those that are in, never on their order.
 */
public final class ExactSum {
  private static final long LOW_HALF = 0xFFFFFFFFL;

  /** Limb i counts in units of 2^(32i − 1075). */
  private final long[] limbs = new long[66];

  private int lowest = limbs.length;
  private int highest;

  /** Adds a term so many times, or takes it out. At most 2^30 terms may be in. */
  public void add(double term, int times) {
    if (term == 0) {
      return;
    }
    long bits = Double.doubleToRawLongBits(term);
    int exponent = Math.max(1, (int) (bits >>> 52));
    long mantissa = bits - ((exponent - 1L) << 52);
    int limb = exponent >>> 5;
    long upper = mantissa >>> (32 - (exponent & 31));
    limbs[limb] += times * (mantissa << (exponent & 31) & LOW_HALF);
    limbs[limb + 1] += times * (upper & LOW_HALF);
    limbs[limb + 2] += times * (upper >>> 32);
    lowest = Math.min(lowest, limb);
    highest = Math.max(highest, limb + 2);
  }

  public double value() {
    double sum = 0;
    for (int i = lowest; i <= highest; i++) {
      sum += Math.scalb((double) limbs[i], 32 * i - 1075);
    }
    return sum;
  }
}
