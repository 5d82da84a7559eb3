package org.replisome.lab.internal.report;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import org.replisome.internal.search.Favoured;
import org.replisome.lab.internal.folder.Folder;
import org.replisome.lab.internal.format.Digits;
import org.replisome.lab.internal.format.Sheet;
import org.replisome.lab.internal.host.Host;
import org.replisome.lab.internal.parameter.Axis;
import org.replisome.lab.internal.parameter.Model;
import org.replisome.lab.internal.parameter.Parameter;
import org.replisome.lab.internal.parameter.ValueType;
import org.replisome.lab.internal.plan.ThresholdPlan;
import org.replisome.lab.internal.plan.ThresholdPlan.Definition;
import org.replisome.lab.internal.plot.Figure;
import org.replisome.lab.internal.plot.Figure.Style;
import org.replisome.lab.internal.plot.Labels;
import org.replisome.lab.internal.summary.Finding;
import org.replisome.lab.internal.summary.Prediction;
import org.replisome.lab.internal.summary.ThresholdSummary;
import org.replisome.lab.internal.summary.ThresholdText;
import org.replisome.model.Group;
import org.replisome.model.Scenario;
import org.replisome.theory.Theory;

/** A threshold study's report. It is the only place where the study meets the theory. */
public final class ThresholdReport {
  private static final int CURVE_POINTS = 60;
  private static final int MOST_COLLAPSES = 12;

  private final ThresholdSummary summary;
  private final ThresholdPlan plan;

  private ThresholdReport(ThresholdSummary summary) {
    this.summary = summary;
    this.plan = summary.plan();
  }

  /** Returns a pattern for the names of its files. */
  public static String names(ThresholdPlan plan) {
    StringJoiner plots = new StringJoiner("|", "report\\.html|(", ")\\.(svg|png)");
    for (Axis axis : plotted(plan)) {
      plots.add(
          "threshold-" + axis.field() + (axis.parameter() == Parameter.LENGTH ? "|scaling" : ""));
    }
    return (plan.definition() == Definition.SCALING ? plots.add("collapse(-\\d+)?") : plots)
        .toString();
  }

  private static List<Axis> plotted(ThresholdPlan plan) {
    return plan.study().axes().stream()
        .filter(axis -> axis.isNumeric() && axis.values().size() > 1)
        .toList();
  }

  public static void write(Folder folder, ThresholdSummary summary, Host host) throws IOException {
    HtmlPage page =
        new HtmlPage("The error threshold, by simulation", folder, host)
            .element("pre", ThresholdText.of(summary));
    ThresholdReport report = new ThresholdReport(summary);
    report.addCollapses(page);
    report.addAxes(page);
    page.element("h2", "Against the theory").table(report.comparison()).write();
  }

  private void addCollapses(HtmlPage page) throws IOException {
    List<Finding> findings = summary.findings();
    for (int i = 0; i < Math.min(findings.size(), MOST_COLLAPSES); i++) {
      Finding finding = findings.get(i);
      if (finding.answer().finiteSize().isPresent()) {
        String name = findings.size() == 1 ? "collapse" : "collapse-" + (i + 1);
        page.figure(
            Collapse.of(name, finding, finding.answer().finiteSize().get(), plan.alongRepair()),
            (findings.size() == 1 ? "" : Labels.of(finding.on(summary.axes()), true) + ". ")
                + "Lifetimes in steps, scaled by the fitted law. Bars are standard errors. Any line is the theory, which the fit does not use.");
      }
    }
  }

  private void addAxes(HtmlPage page) throws IOException {
    String caption =
        "Bars are 95% intervals. Lines are the theory of an infinite population, which the search does not use."
            + (plan.definition() == Definition.LOSS
                ? " They show the vanishing point, to which the loss point tends as N grows."
                : "");
    for (Axis axis : plotted(plan)) {
      if (axis.parameter() == Parameter.LENGTH && !plan.alongRepair()) {
        page.figure(against(axis, true), caption);
      }
      page.figure(against(axis, false), caption);
    }
  }

  private Sheet comparison() {
    Sheet sheet = new Sheet();
    for (Finding finding : summary.findings()) {
      Scenario scenario = finding.model().scenario();
      double exact = predicted(scenario);
      sheet.row();
      finding.on(summary.axes()).forEach((name, value) -> sheet.put(name, Labels.value(value)));
      sheet.put(
          plan.alongRepair() ? "measured εᵣ" : "measured μ",
          Digits.withError(finding.rate(), finding.margin()).replace("+/-", "±"));
      sheet.put(
          plan.definition() == Definition.LOSS ? "vanishing point at infinite N" : "theory",
          Digits.rounded(exact, 7));
      sheet.put("difference, %", Digits.rounded(100 * (finding.rate() / exact - 1), 2));
      if (!plan.alongRepair() && plan.definition() != Definition.EXTINCTION) {
        sheet.put("closed form, without back mutation", Digits.rounded(closedForm(scenario), 7));
      }
    }
    return sheet;
  }

  /** Returns the solved equations' value where they cover the model, and else any closed form. */
  private double predicted(Scenario scenario) {
    Theory theory = Prediction.theoryOf(scenario);
    boolean repairers = scenario.followed().equals(Group.REPAIRER);
    if (plan.alongRepair()) {
      return repairers && plan.definition() != Definition.EXTINCTION
          ? theory.repairFailureLimit()
          : Double.NaN;
    }
    if (plan.definition() == Definition.EXTINCTION) {
      return theory.muExtinction();
    }
    if (repairers
        ? scenario.repairFailure() >= theory.repairFailureCrit()
        : !scenario.followed().equals(Favoured.group(scenario))) {
      return Double.NaN;
    }
    double solved = theory.muVanishing();
    return Double.isNaN(solved) ? closedForm(scenario) : solved;
  }

  private static double closedForm(Scenario scenario) {
    Theory theory = Theory.of(scenario);
    return scenario.hasInfiniteLength()
        ? theory.muCrit()
        : theory.epsilonCrit() * scenario.length();
  }

  private Figure against(Axis axis, boolean perBase) throws IOException {
    String title = plan.alongRepair() ? "critical repair failure εᵣ" : "critical μ = Lε";
    Figure figure =
        new Figure(
            perBase ? "scaling" : "threshold-" + axis.field(),
            Labels.title(axis.field()),
            perBase ? "critical error rate ε" : title);
    Map<Map<String, Object>, List<Finding>> groups = summary.along(axis.parameter());
    boolean oneLaw =
        groups.keySet().stream()
            .allMatch(place -> Set.of(Parameter.ENGINE.field()).containsAll(place.keySet()));
    int colour = 0;
    for (Map.Entry<Map<String, Object>, List<Finding>> entry : groups.entrySet()) {
      List<Finding> placed =
          entry.getValue().stream()
              .filter(finding -> Double.isFinite(valueOf(finding, axis)))
              .toList();
      double[] values = placed.stream().mapToDouble(finding -> valueOf(finding, axis)).toArray();
      figure.logarithmic(Figure.wantsLogAxis(values), perBase && Figure.wantsLogAxis(values));
      if (!placed.isEmpty() && (colour == 0 || !oneLaw)) {
        Figure.Series curve =
            figure.series(
                plan.definition() == Definition.LOSS ? "vanishing point" : "theory",
                Style.LINE,
                oneLaw ? Figure.BLACK : colour);
        addCurve(curve.listed(oneLaw), placed.get(0).model(), axis, values, perBase);
      }
      Figure.Series points =
          figure.series(
              groups.size() == 1 ? "simulation" : Labels.of(entry.getKey(), true),
              Style.POINTS,
              colour++);
      for (Finding finding : placed) {
        double unit = perBase ? finding.length() : 1;
        points.add(valueOf(finding, axis), finding.rate() / unit, finding.margin() / unit, false);
      }
    }
    return figure;
  }

  private static double valueOf(Finding finding, Axis axis) {
    return axis.numberAt(finding.on(List.of(axis)));
  }

  private void addCurve(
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
          predicted(scenario) / (perBase ? (double) scenario.length() : 1));
    }
  }
}
