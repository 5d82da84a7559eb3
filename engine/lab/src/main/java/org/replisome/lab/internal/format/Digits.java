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
    String shown = plain(value);
    if (!shown.contains("e") || value.signum() == 0) {
      return shown + " +/- " + (shown.contains("e") ? plain(error) : error.toPlainString());
    }
    int exponent = value.precision() - value.scale() - 1;
    return shown
        + " +/- "
        + error.movePointLeft(exponent).toPlainString()
        + shown.substring(shown.indexOf('e'));
  }

  private static String plain(BigDecimal value) {
    int exponent = value.precision() - value.scale() - 1;
    return exponent > -6 && exponent < 15
        ? value.toPlainString()
        : value.toString().replace('E', 'e');
  }

  public static String counted(Number count, String noun) {
    return grouped(count) + " " + noun + (count.doubleValue() == 1 ? "" : "s");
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
