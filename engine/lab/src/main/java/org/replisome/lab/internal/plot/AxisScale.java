package org.replisome.lab.internal.plot;

import java.util.DoubleSummaryStatistics;
import java.util.stream.DoubleStream;
import org.replisome.lab.internal.format.Digits;

/**
 * An axis of a plot. XChart's own logarithmic axis cannot take labels such as 10⁶, so this one is
 * ours.
 */
final class AxisScale {
  private final boolean logarithmic;
  private final double least;
  private final double most;

  /** Values that span less than a decade get a plain axis all the same. */
  AxisScale(DoubleStream values, boolean preferLogarithmic) {
    DoubleSummaryStatistics range =
        values.filter(value -> value > 0 || !preferLogarithmic).summaryStatistics();
    logarithmic = preferLogarithmic && range.getMax() > 10 * range.getMin();
    // A value that is all but constant gets some room around it, in which its ticks can differ.
    double room =
        range.getMax() - range.getMin() > 1e-5 * Math.abs(range.getMax())
            ? 0
            : 0.01 * (range.getMax() == 0 ? 1 : Math.abs(range.getMax()));
    least = logarithmic ? Math.floor(place(range.getMin()) + 1e-9) : range.getMin() - room;
    most = logarithmic ? Math.ceil(place(range.getMax()) - 1e-9) : range.getMax() + room;
  }

  /** Returns where a value lies, which is not finite if it has no place. */
  double place(double value) {
    return logarithmic ? StrictMath.log10(value) : value;
  }

  /** Returns the length of an error bar. */
  double reach(double value, double error) {
    return error > 0 ? place(value + error) - place(value) : 0;
  }

  /** Returns both ends, and a place between them that is at no round share of the way. */
  double[] frame() {
    return new double[] {least, least + (most - least) / Math.E, most};
  }

  /** Between decades there is no label, and XChart spreads its ticks until all labels differ. */
  String label(double place) {
    if (!logarithmic) {
      return Digits.rounded(Math.abs(place) < 1e-9 * (most - least) ? 0 : place, 7);
    }
    long exponent = Math.round(place);
    if (Math.abs(place - exponent) > 1e-9) {
      return " ";
    }
    if (Math.max(-least, most) <= 3) {
      return Digits.rounded(StrictMath.pow(10, (double) exponent), 1);
    }
    StringBuilder text = new StringBuilder("10");
    Long.toString(exponent)
        .chars()
        .forEach(c -> text.append(c == '-' ? '⁻' : "⁰¹²³⁴⁵⁶⁷⁸⁹".charAt(c - '0')));
    return text.toString();
  }
}
