package org.replisome.lab.internal.report;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.replisome.lab.internal.folder.Folder;
import org.replisome.lab.internal.format.Digits;
import org.replisome.lab.internal.format.Sheet;
import org.replisome.lab.internal.host.Host;
import org.replisome.lab.internal.parameter.Axis;
import org.replisome.lab.internal.parameter.Model;
import org.replisome.lab.internal.parameter.Parameter;
import org.replisome.lab.internal.parameter.ValueType;
import org.replisome.lab.internal.plot.Figure;
import org.replisome.lab.internal.plot.Figure.Style;
import org.replisome.lab.internal.plot.Labels;
import org.replisome.lab.internal.summary.Finding;
import org.replisome.lab.internal.summary.ThresholdSummary;
import org.replisome.model.Scenario;
import org.replisome.theory.Theory;

/** A threshold study's report. It is the only place where the study meets the theory. */
public final class ThresholdReport {
  private static final int CURVE_POINTS = 80;

  private ThresholdReport() {}

  /** Returns a pattern for the names of its files. */
  public static String names(List<Axis> axes) {
    StringJoiner plots = new StringJoiner("|", "report\\.html|(", ")\\.(svg|png)");
    for (Axis axis : axes) {
      if (axis.isNumeric() && axis.values().size() > 1) {
        plots.add(
            "threshold-" + axis.field() + (axis.parameter() == Parameter.LENGTH ? "|scaling" : ""));
      }
    }
    return plots.toString();
  }

  public static void write(Folder folder, ThresholdSummary summary, Host host) throws IOException {
    HtmlPage report =
        new HtmlPage("The error threshold, by simulation", folder, host)
            .element("pre", summary.text());
    String caption =
        "Bars are 95% intervals. Lines are the closed form of the vanishing point in an infinite population, which the search does not use."
            + (summary.isOfLoss()
                ? " The loss point is another quantity, which tends to it as N grows."
                : "");
    for (Axis axis : summary.axes()) {
      if (axis.isNumeric() && axis.values().size() > 1) {
        if (axis.parameter() == Parameter.LENGTH) {
          report.figure(against(axis, summary, true), caption);
        }
        report.figure(against(axis, summary, false), caption);
      }
    }
    Sheet sheet = new Sheet();
    for (Finding finding : summary.findings()) {
      double exact = closedForm(finding.model().scenario());
      sheet.row();
      finding.on(summary.axes()).forEach((name, value) -> sheet.put(name, Labels.value(value)));
      sheet.put(
          "measured Lε", Digits.withError(finding.mu(), finding.margin()).replace("+/-", "±"));
      sheet
          .put(
              summary.isOfLoss() ? "vanishing point at infinite N" : "closed form",
              Digits.rounded(exact, 6))
          .put("difference, %", Digits.rounded(100 * (finding.mu() / exact - 1), 2));
    }
    report.element("h2", "Against the closed form").table(sheet).write();
  }

  private static double closedForm(Scenario scenario) {
    return Theory.of(scenario).epsilonCrit() * scenario.length();
  }

  private static Figure against(Axis axis, ThresholdSummary summary, boolean perBase)
      throws IOException {
    String name = perBase ? "scaling" : "threshold-" + axis.field();
    Figure figure =
        new Figure(
            name,
            Labels.title(axis.field()),
            perBase ? "critical error rate ε" : "critical μ = Lε");
    int colour = 0;
    for (Map.Entry<Map<String, Object>, List<Finding>> entry :
        summary.along(axis.parameter()).entrySet()) {
      double[] values =
          entry.getValue().stream().mapToDouble(finding -> valueOf(finding, axis)).toArray();
      figure.logarithmic(Figure.wantsLogAxis(values), perBase && Figure.wantsLogAxis(values));
      String label = Labels.of(entry.getKey(), true);
      boolean alone = summary.along(axis.parameter()).size() == 1;
      Figure.Series curve =
          figure.series(
              summary.isOfLoss() ? "vanishing point" : "closed form",
              Style.LINE,
              alone ? Figure.BLACK : colour);
      curve.listed(alone);
      addCurve(curve, entry.getValue().get(0).model(), axis, values, perBase);
      Figure.Series points = figure.series(alone ? "simulation" : label, Style.POINTS, colour++);
      for (Finding finding : entry.getValue()) {
        double unit = perBase ? (double) finding.length() : 1;
        points.add(valueOf(finding, axis), finding.mu() / unit, finding.margin() / unit, false);
      }
    }
    return figure;
  }

  private static double valueOf(Finding finding, Axis axis) {
    return axis.numberAt(finding.on(List.of(axis)));
  }

  private static void addCurve(
      Figure.Series curve, Model model, Axis axis, double[] values, boolean perBase)
      throws IOException {
    double first = Arrays.stream(values).min().orElseThrow();
    double last = Arrays.stream(values).max().orElseThrow();
    for (int i = 0; i <= CURVE_POINTS && axis.parameter() != Parameter.ALPHABET; i++) {
      double share = (double) i / CURVE_POINTS;
      double x =
          Math.min(
              last,
              first > 0
                  ? first * StrictMath.pow(last / first, share)
                  : first + share * (last - first));
      Object typed =
          axis.parameter().type() == ValueType.COUNT ? (Object) Math.round(x) : (Object) x;
      Scenario scenario = model.with(Map.of(axis.parameter(), typed)).scenario();
      curve.add(
          ((Number) typed).doubleValue(),
          closedForm(scenario) / (perBase ? (double) scenario.length() : 1));
    }
  }
}
