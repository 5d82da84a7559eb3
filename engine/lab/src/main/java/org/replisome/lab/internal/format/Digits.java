package org.replisome.lab.internal.format;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Numbers as text, in no locale's style. */
public final class Digits {
  private Digits() {}

  /** Gives the shortest exact digits on any JDK, as {@code Double.toString} does only from 19. */
  public static String exact(double value) {
    return Double.isFinite(value) ? NumberOutput.toString(value, true) : "";
  }

  /** Does the same, but writes a whole number without a point. */
  public static String wholeOrExact(double value) {
    return Math.abs(value) < 1e15 && value == Math.rint(value)
        ? Long.toString((long) value)
        : exact(value);
  }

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
      return rounded(mean, 6);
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
  private static boolean isPlain(BigDecimal value) {
    return value.signum() == 0 || (exponentOf(value) >= -4 && exponentOf(value) < 6);
  }

  /** Writes a small or large number as a user would type it, such as 2.5e-8 or 1e6. */
  private static String plain(BigDecimal value) {
    return isPlain(value)
        ? value.toPlainString()
        : value.scaleByPowerOfTen(-exponentOf(value)).toPlainString() + "e" + exponentOf(value);
  }

  /**
   * Writes a whole number for people, and loses no digit: 4,641,652 as it is, but 2,500,000 as
   * 2.5e6.
   */
  public static String count(Number count) {
    BigDecimal value = new BigDecimal(count.toString()).stripTrailingZeros();
    return isPlain(value) || value.precision() > 3 ? grouped(count) : plain(value);
  }

  /** Does the same for a total whose last digits do not matter, and keeps three of a large one. */
  public static String roughCount(Number count) {
    return isPlain(new BigDecimal(count.toString()))
        ? grouped(count)
        : rounded(count.doubleValue(), 3);
  }

  public static String counted(Number count, String noun) {
    return count(count) + " " + noun + (count.doubleValue() == 1 ? "" : "s");
  }

  /** Takes a whole number. */
  public static String grouped(Number count) {
    StringBuilder digits = new StringBuilder(count.toString());
    for (int at = digits.length() - 3; at > 0; at -= 3) {
      digits.insert(at, ',');
    }
    return digits.toString();
  }
}
