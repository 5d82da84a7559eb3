package org.replisome.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Numbers rounded for people to read, in no locale's style. */
public final class NumberText {
  private NumberText() {}

  /** Keeps six significant digits. */
  public static String rounded(double value) {
    return rounded(value, 6);
  }

  /** Keeps so many significant digits, and drops zeros at the end. */
  public static String rounded(double value, int digits) {
    if (!Double.isFinite(value)) {
      return Double.isNaN(value) ? "unknown" : "infinite";
    }
    return plain(new BigDecimal(value).round(new MathContext(digits)).stripTrailingZeros());
  }

  /** Shows the error to two digits, and the mean to the same place. */
  public static String withError(double mean, double stderr) {
    if (Double.isNaN(mean)) {
      return "not measured";
    }
    if (!(stderr > 1e-12 * Math.abs(mean) && Double.isFinite(stderr))) {
      return rounded(mean);
    }
    BigDecimal error = new BigDecimal(stderr).round(new MathContext(2));
    BigDecimal value = new BigDecimal(mean).setScale(error.scale(), RoundingMode.HALF_UP);
    if (value.signum() == 0) {
      return (isPlain(error) ? plain(value) : "0") + " +/- " + plain(error);
    }
    BigDecimal scaled = error.scaleByPowerOfTen(-exponentOf(value));
    boolean sharesPower = !isPlain(value) && isPlain(scaled);
    return plain(value)
        + " +/- "
        + (sharesPower ? scaled.toPlainString() + "e" + exponentOf(value) : plain(error));
  }

  private static int exponentOf(BigDecimal value) {
    return value.precision() - value.scale() - 1;
  }

  /** Beyond these bounds a reader would have to count zeros. */
  public static boolean isPlain(BigDecimal value) {
    return value.signum() == 0 || (exponentOf(value) >= -4 && exponentOf(value) < 6);
  }

  /** Writes a small or large number as a user would type it, such as 2.5e-8 or 1e6. */
  public static String plain(BigDecimal value) {
    return isPlain(value)
        ? value.toPlainString()
        : value.scaleByPowerOfTen(-exponentOf(value)).toPlainString() + "e" + exponentOf(value);
  }
}
