package org.replisome.lab.internal.format;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.math.BigDecimal;
import org.replisome.internal.NumberText;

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
    return NumberText.rounded(value, digits);
  }

  /** Shows the error to two digits, and the mean to the same place. */
  public static String withError(double mean, double stderr) {
    return NumberText.withError(mean, stderr);
  }

  /**
   * Writes a whole number for people, and loses no digit: 4,641,652 as it is, but 2,500,000 as
   * 2.5e6.
   */
  public static String count(Number count) {
    BigDecimal value = new BigDecimal(count.toString()).stripTrailingZeros();
    return NumberText.isPlain(value) || value.precision() > 3
        ? grouped(count)
        : NumberText.plain(value);
  }

  /** Does the same for a total whose last digits do not matter, and keeps three of a large one. */
  public static String roughCount(Number count) {
    return NumberText.isPlain(new BigDecimal(count.toString()))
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
