package org.replisome.lab.internal.plot;

import java.util.DoubleSummaryStatistics;
import java.util.stream.DoubleStream;

/** The stretch of a scale that a figure shows, between two of its spaced values. */
record Extent(Scale scale, double from, double to) {
  /** Beyond this many lengths of the axis, a line's slope no longer shows any difference. */
  private static final double FAR = 50;

  /**
   * Returns the extent that holds some values.
   *
   * @param margin the share of their range to leave free at each end that the scale does not fix
   */
  static Extent around(Scale scale, DoubleStream values, double margin) {
    if (!scale.words().isEmpty()) {
      return new Extent(scale, -0.5, scale.words().size() - 0.5);
    }
    DoubleSummaryStatistics range =
        DoubleStream.concat(values, DoubleStream.of(scale.least(), scale.most()))
            .map(scale::spaced)
            .filter(Double::isFinite)
            .summaryStatistics();
    boolean fixedStart = !Double.isNaN(scale.least());
    boolean fixedEnd = !Double.isNaN(scale.most());
    double from = fixedStart ? scale.spaced(scale.least()) : range.getMin();
    double to = fixedEnd ? scale.spaced(scale.most()) : range.getMax();
    if (!(to - from > Math.max(1e-290, 1e-9 * Math.abs(to)))) {
      return aroundOne(scale, range.getCount() == 0 ? 0 : from, margin);
    }
    if (!scale.isLogarithmic() && !fixedStart && margin > 0 && from > 0 && from < to / 5) {
      from = 0;
    }
    double room = margin * (to - from);
    return new Extent(scale, fixedStart ? from : from - room, fixedEnd ? to : to + room);
  }

  private static Extent aroundOne(Scale scale, double value, double margin) {
    if (scale.isLogarithmic()) {
      return new Extent(scale, value - 0.5, value + 0.5);
    }
    if (Math.abs(value) < 1e-280) {
      return new Extent(scale, -margin, 1 + margin);
    }
    double room = Math.max(0.11 * Math.abs(value), scale.kind() == Scale.Kind.WHOLE ? 1 : 0);
    return new Extent(scale, value - room, value + room);
  }

  /** Returns how far along a value lies: 0 at the start, and 1 at the end. */
  double share(double value) {
    double share = scale.isLogarithmic() && value <= 0 ? -FAR : shareOfSpaced(scale.spaced(value));
    return Math.max(-FAR, Math.min(FAR, share));
  }

  double shareOfSpaced(double place) {
    return (place - from) / (to - from);
  }

  boolean holds(double value) {
    return Math.abs(share(value) - 0.5) <= 0.5 + 1e-9;
  }
}
