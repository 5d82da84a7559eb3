package org.replisome.internal.rate;

/**
 * e^x with +, × and shifts alone, so the same on every JVM, and several times as fast as
 * StrictMath.
 */
final class Exponential {
  private static final double LN2_HIGH = 0x1.62e42feep-1;
  private static final double LN2_LOW = 0x1.a39ef35793c76p-33;

  private Exponential() {}

  /** Is right to two units in the last place. */
  static double of(double x) {
    if (!(Math.abs(x) < 700)) {
      return StrictMath.exp(x);
    }
    double halvings = Math.rint(x * (1 / (LN2_HIGH + LN2_LOW)));
    double r = (x - halvings * LN2_HIGH) - halvings * LN2_LOW;
    double s = r * r;
    double even =
        1.0 / 2
            + s
                * (1.0 / 24
                    + s
                        * (1.0 / 720
                            + s * (1.0 / 40320 + s * (1.0 / 3628800 + s * (1.0 / 479001600)))));
    double odd =
        1.0 / 6
            + s
                * (1.0 / 120
                    + s
                        * (1.0 / 5040
                            + s * (1.0 / 362880 + s * (1.0 / 39916800 + s * (1.0 / 6227020800L)))));
    return (1 + (r + s * (even + r * odd)))
        * Double.longBitsToDouble((long) (halvings + 1023) << 52);
  }
}
