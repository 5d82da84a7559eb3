package org.replisome.kernel;

/**
 * The logarithm behind the gaps. {@code Math.log} may differ between interpreter, JIT and CPU; this
 * one uses only +, × and ÷, in an order that the vector form repeats.
 *
 * <p>With u = 2^e × m, m in [√½, √2) and s = (m − 1)/(m + 1), ln u = e ln 2 + 2 atanh s. Since s²
 * is under 0.03, ten terms of the series leave less than one rounding error.
 */
final class Logarithm {
  static final long ONE = Double.doubleToRawLongBits(1);
  static final long ROOT_HALF = Double.doubleToRawLongBits(Math.sqrt(0.5));
  static final long MANTISSA = (1L << 52) - 1;

  /** Takes [1, 2) to the middles of 2^52 equal parts of (0, 1). */
  static final double ALMOST_ONE = 1 - 0x1p-53;

  /** Added to a smaller number, leaves its nearest integer in the mantissa. */
  static final double ROUNDER = 0x1p52;

  static final long ROUNDER_BITS = Double.doubleToRawLongBits(ROUNDER);
  static final double EXPONENT_ZERO = ROUNDER + 1023;
  static final double LN2 = 0.6931471805599453;
  static final double C1 = 2.0;
  static final double C3 = 2.0 / 3;
  static final double C5 = 2.0 / 5;
  static final double C7 = 2.0 / 7;
  static final double C9 = 2.0 / 9;
  static final double C11 = 2.0 / 11;
  static final double C13 = 2.0 / 13;
  static final double C15 = 2.0 / 15;
  static final double C17 = 2.0 / 17;
  static final double C19 = 2.0 / 19;

  private Logarithm() {}

  /** Returns ln u for the uniform u that the top 52 bits of a random word stand for. */
  static double ofUniform(long random) {
    double u = Double.longBitsToDouble(random >>> 12 | ONE) - ALMOST_ONE;
    long shifted = Double.doubleToRawLongBits(u) + (ONE - ROOT_HALF);
    double e = Double.longBitsToDouble(shifted >>> 52 | ROUNDER_BITS) - EXPONENT_ZERO;
    double m = Double.longBitsToDouble((shifted & MANTISSA) + ROOT_HALF);
    double s = (m - 1) / (m + 1);
    double z = s * s;
    double zz = z * z;
    double even = (((zz * C17 + C13) * zz + C9) * zz + C5) * zz + C1;
    double odd = (((zz * C19 + C15) * zz + C11) * zz + C7) * zz + C3;
    return (odd * z + even) * s + e * LN2;
  }
}
