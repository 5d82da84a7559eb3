package org.replisome.bench;

import java.io.PrintStream;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;

/** Prints a Markdown table a row at a time, so that a long measurement shows its progress. */
final class Table {
  private final PrintStream out;

  Table(PrintStream out, String... titles) {
    this.out = out;
    out.println();
    row(titles);
    out.println("|---".repeat(titles.length) + "|");
  }

  void row(String... cells) {
    out.println("| " + String.join(" | ", cells) + " |");
  }

  /** Rounds to three digits. */
  static String figure(double value) {
    return Double.isFinite(value)
        ? new BigDecimal(value).round(new MathContext(3)).stripTrailingZeros().toPlainString()
        : "-";
  }

  static double median(double[] values) {
    double[] sorted = values.clone();
    Arrays.sort(sorted);
    return (sorted[sorted.length / 2] + sorted[(sorted.length - 1) / 2]) / 2;
  }

  /** Gives the median of the rounds' ratios, and then the least and the greatest. */
  static String ratio(double[] numerators, double[] denominators) {
    double[] ratios = new double[numerators.length];
    Arrays.setAll(ratios, i -> numerators[i] / denominators[i]);
    Arrays.sort(ratios);
    return "%s (%s to %s)"
        .formatted(figure(median(ratios)), figure(ratios[0]), figure(ratios[ratios.length - 1]));
  }
}
