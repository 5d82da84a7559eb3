package org.replisome.lab.internal.report;

import java.io.IOException;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.replisome.lab.internal.parameter.Axis;
import org.replisome.lab.internal.plan.ThresholdPlan;
import org.replisome.lab.internal.plan.ThresholdPlan.Definition;
import org.replisome.lab.internal.plot.Figure;
import org.replisome.lab.internal.plot.Figure.Style;
import org.replisome.lab.internal.plot.Labels;
import org.replisome.lab.internal.plot.Scale;
import org.replisome.lab.internal.plot.Series;
import org.replisome.lab.internal.summary.Finding;
import org.replisome.lab.internal.summary.Prediction;
import org.replisome.lab.internal.summary.ThresholdSummary;
import org.replisome.model.Scenario;

/** A study's thresholds along one axis, with a series for each setting of the others. */
final class ThresholdCurves {
  private static final String CRITICAL = "critical";

  /** The most times that the theory is solved for one curve. */
  private static final int MOST_SOLUTIONS = 60;

  /**
   * The findings of one series.
   *
   * @param law text that is the same for series that have one theory
   */
  private record Group(String name, String law, List<Finding> findings) {}

  private final ThresholdPlan plan;
  private final Axis axis;
  private final ToDoubleFunction<Scenario> theory;
  private final Scale across;
  private final int allGroups;
  private final List<Group> groups = new ArrayList<>();
  private final Map<String, Map<Double, Double>> curves = new HashMap<>();

  /** Takes what gives a scenario's critical rate in theory. */
  ThresholdCurves(ThresholdSummary summary, Axis axis, ToDoubleFunction<Scenario> theory)
      throws IOException {
    this.plan = summary.plan();
    this.axis = axis;
    this.theory = theory;
    List<Finding> all = summary.findings();
    this.across =
        axis.isNumeric()
            ? Scale.ofParameter(axis.field(), all.stream().mapToDouble(this::number).toArray())
            : Scale.ofWords(
                Labels.title(axis.field()), all.stream().map(this::word).distinct().toList());
    Map<Map<String, Object>, List<Finding>> byPlace = summary.along(axis.parameter());
    allGroups = byPlace.size();
    for (Map.Entry<Map<String, Object>, List<Finding>> entry :
        byPlace.entrySet().stream().limit(Figure.COLOURS).toList()) {
      String name = allGroups == 1 ? Figure.SIMULATION : Labels.of(entry.getKey(), true);
      Group group =
          new Group(name, Prediction.keyOf(entry.getValue().get(0).model()), entry.getValue());
      groups.add(group);
      if (!curves.containsKey(group.law)) {
        curves.put(group.law, solve(group.findings));
      }
    }
  }

  private double number(Finding finding) {
    return axis.numberAt(finding.on(List.of(axis)));
  }

  private String word(Finding finding) {
    return Labels.value(finding.on(List.of(axis)).get(axis.field()));
  }

  private double placeOf(Finding finding) {
    return axis.isNumeric() ? number(finding) : across.words().indexOf(word(finding));
  }

  private Map<Double, Double> solve(List<Finding> findings) throws IOException {
    int[] solutions = {0};
    TheoryCurve curve =
        new TheoryCurve(
            findings.get(0).model(),
            axis.parameter(),
            across,
            model -> {
              solutions[0]++;
              return Map.of(CRITICAL, theory.applyAsDouble(model.scenario()));
            });
    List<Finding> placed = findings.stream().filter(one -> Double.isFinite(placeOf(one))).toList();
    int stride = axis.isNumeric() ? 1 + placed.size() / MOST_SOLUTIONS : 1;
    for (int i = 0; i < placed.size(); i++) {
      Finding finding = placed.get(i);
      if (i % stride == 0 || i == placed.size() - 1) {
        curve.put(
            placeOf(finding), Map.of(CRITICAL, theory.applyAsDouble(finding.model().scenario())));
      }
    }
    if (axis.isNumeric()) {
      curve.refine(Map.of(CRITICAL, Double.POSITIVE_INFINITY), () -> solutions[0] < MOST_SOLUTIONS);
    }
    return curve.of(CRITICAL);
  }

  /** Returns the critical μ, or ε_r where the search went along that. */
  Figure perGenome() {
    String title = plan.alongRepair() ? "critical repair failure εᵣ" : "critical μ = Lε";
    DoubleSummaryStatistics range =
        groups.stream()
            .flatMap(group -> group.findings.stream())
            .mapToDouble(Finding::rate)
            .filter(Double::isFinite)
            .summaryStatistics();
    boolean wide = range.getMin() > 0 && range.getMax() >= 50 * range.getMin();
    Scale up = wide ? Scale.logarithmic(title) : Scale.linear(title);
    return fill(new Figure("threshold-" + axis.field(), across, up), false);
  }

  /** Returns the critical ε along an axis of lengths. */
  Figure perBase() {
    return fill(new Figure("scaling", across, Scale.logarithmic("critical error rate ε")), true);
  }

  private Figure fill(Figure figure, boolean perBase) {
    String name = plan.definition() == Definition.LOSS ? "theory: vanishing point" : "theory";
    Style style = axis.isNumeric() ? Style.LINE : Style.LEVELS;
    for (int colour = 0; colour < groups.size(); colour++) {
      Group group = groups.get(colour);
      Series points = figure.series(group.name, Style.POINTS, colour);
      for (Finding finding : group.findings) {
        double unit = perBase ? finding.length() : 1;
        points.add(placeOf(finding), finding.rate() / unit, finding.margin() / unit, false);
      }
      List<Group> alike = groups.stream().filter(other -> other.law.equals(group.law)).toList();
      boolean black = groups.size() == 1 || (alike.size() > 1 && axis.isNumeric());
      if (!black || alike.get(0).name.equals(group.name)) {
        Series curve = figure.series(name, style, black ? Figure.BLACK : colour).listed(false);
        curves
            .getOrDefault(group.law, Map.of())
            .forEach((x, y) -> curve.add(x, perBase ? y / x : y));
      }
    }
    return figure.key(name, style);
  }

  /** Returns what a caption must add about findings that are left out. */
  String remark() {
    boolean unplaced =
        groups.stream()
            .flatMap(group -> group.findings.stream())
            .anyMatch(finding -> !Double.isFinite(placeOf(finding)));
    return (unplaced ? " A value that is no number has no place on the axis; see the table." : "")
        + (allGroups > groups.size()
            ? " The first " + groups.size() + " of " + allGroups + " series are shown."
            : "");
  }
}
