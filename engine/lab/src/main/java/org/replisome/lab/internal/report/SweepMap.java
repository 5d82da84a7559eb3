package org.replisome.lab.internal.report;

import java.io.IOException;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.replisome.lab.internal.parameter.Parameter;
import org.replisome.lab.internal.parameter.ValueType;
import org.replisome.lab.internal.plot.Cells;
import org.replisome.lab.internal.plot.Figure;
import org.replisome.lab.internal.plot.Figure.Style;
import org.replisome.lab.internal.plot.Labels;
import org.replisome.lab.internal.plot.Scale;
import org.replisome.lab.internal.plot.Series;
import org.replisome.lab.internal.summary.Caveat;
import org.replisome.lab.internal.summary.Prediction;
import org.replisome.model.Scenario;
import org.replisome.theory.Theory;

/** A sweep's estimates over two axes, as phase maps with the theory's boundaries on them. */
final class SweepMap {
  private static final String CRITICAL = "critical";

  /** The colour of a series that is farthest from all those of a map. */
  private static final int VERMILION = 1;

  /**
   * The critical value of one axis, by place on the other.
   *
   * @param ofX whether the critical values are those of the x axis
   */
  private record Boundary(String name, Style style, boolean ofX, Map<Double, Double> values) {}

  private final SweepAxis across;
  private final SweepAxis up;
  private final List<SweepPoint> points;
  private final List<Boundary> boundaries = new ArrayList<>();

  SweepMap(SweepAxis across, SweepAxis up, List<SweepPoint> points) throws IOException {
    this.across = across;
    this.up = up;
    this.points = points;
    if (!across.hasWords() && !up.hasWords()) {
      addBoundary(across, up);
      addBoundary(up, across);
    }
  }

  private void addBoundary(SweepAxis critical, SweepAxis other) throws IOException {
    Parameter parameter = critical.axis().parameter();
    if (parameter == Parameter.MU) {
      addBoundary("error threshold", Style.LINE, critical, other, Prediction::closedThreshold);
    } else if (parameter == Parameter.EPSILON) {
      addBoundary(
          "error threshold", Style.LINE, critical, other, Prediction::closedThresholdPerBase);
    } else if (parameter == Parameter.REPAIR_FAILURE) {
      addBoundary(
          "loss of repairers",
          Style.DASHED,
          critical,
          other,
          s -> Theory.of(s).repairFailureLimit());
    }
  }

  /** These are closed forms, so their work needs no bound. */
  private void addBoundary(
      String name,
      Style style,
      SweepAxis critical,
      SweepAxis other,
      ToDoubleFunction<Scenario> theory)
      throws IOException {
    TheoryCurve curve =
        new TheoryCurve(
            points.get(0).model(),
            other.axis().parameter(),
            other.scale(),
            model -> Map.of(CRITICAL, theory.applyAsDouble(model.scenario())));
    for (double place : endsOf(other)) {
      curve.sample(place);
    }
    DoubleSummaryStatistics shown = rangeOf(critical);
    curve.refine(Map.of(CRITICAL, 2 * shown.getMax()), () -> true);
    Map<Double, Double> values = curve.of(CRITICAL);
    if (values.values().stream().anyMatch(y -> y >= shown.getMin() && y <= shown.getMax())) {
      boundaries.add(new Boundary(name + ", theory", style, critical.equals(across), values));
    }
  }

  /** Returns an axis's first and last values, and the outer edges of their cells. */
  private double[] endsOf(SweepAxis axis) {
    double[] values = points.stream().mapToDouble(axis::placeOf).distinct().sorted().toArray();
    int last = values.length - 1;
    if (last == 0 || axis.axis().parameter().type() == ValueType.COUNT) {
      return new double[] {values[0], values[last]};
    }
    Scale scale = axis.scale();
    return new double[] {
      values[0],
      values[last],
      edge(scale, values[0], values[1]),
      edge(scale, values[last], values[last - 1])
    };
  }

  private static double edge(Scale scale, double outer, double inner) {
    return scale.unspaced(1.5 * scale.spaced(outer) - 0.5 * scale.spaced(inner));
  }

  private DoubleSummaryStatistics rangeOf(SweepAxis axis) {
    return points.stream().mapToDouble(axis::placeOf).summaryStatistics();
  }

  Figure figure(String estimate) {
    Figure figure = new Figure(estimate, across.scale(), up.scale());
    Cells cells = figure.map(coloursOf(estimate));
    for (SweepPoint point : points) {
      // A map has no error bars, so one that is unreliable does not count.
      Caveat caveat = point.caveats().getOrDefault(estimate, Caveat.UNRELIABLE_ERROR);
      cells.add(
          across.placeOf(point),
          up.placeOf(point),
          point.value(estimate),
          caveat != Caveat.UNRELIABLE_ERROR);
    }
    for (Boundary boundary : boundaries) {
      int colour = boundary.style == Style.LINE ? VERMILION : Figure.BLACK;
      Series line = figure.series(boundary.name, boundary.style, colour);
      boundary.values.forEach(
          (at, value) -> line.add(boundary.ofX ? value : at, boundary.ofX ? at : value));
    }
    return figure;
  }

  private Scale coloursOf(String estimate) {
    String title = Labels.title(estimate);
    DoubleSummaryStatistics range =
        points.stream()
            .mapToDouble(point -> point.value(estimate))
            .filter(Double::isFinite)
            .summaryStatistics();
    if (SweepReport.isShare(estimate)) {
      return Scale.linear(title).between(0, range.getMax() > 0.5 ? 1 : Double.NaN);
    }
    boolean wide = range.getMin() > 0 && range.getMax() >= 50 * range.getMin();
    return wide ? Scale.logarithmic(title) : Scale.linear(title);
  }

  String caption() {
    return "A cell is a point's mean."
        + (boundaries.isEmpty()
            ? ""
            : " Lines are for an infinite population, without back mutation.");
  }
}
