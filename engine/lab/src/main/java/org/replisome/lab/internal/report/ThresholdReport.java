package org.replisome.lab.internal.report;

import java.io.IOException;
import java.util.List;
import java.util.StringJoiner;
import org.replisome.internal.search.Favoured;
import org.replisome.lab.internal.folder.Folder;
import org.replisome.lab.internal.format.Digits;
import org.replisome.lab.internal.format.Sheet;
import org.replisome.lab.internal.host.Host;
import org.replisome.lab.internal.parameter.Axis;
import org.replisome.lab.internal.parameter.Parameter;
import org.replisome.lab.internal.plan.ThresholdPlan;
import org.replisome.lab.internal.plan.ThresholdPlan.Definition;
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
  private static final int MOST_COLLAPSES = 12;

  private final ThresholdSummary summary;
  private final ThresholdPlan plan;

  private ThresholdReport(ThresholdSummary summary) {
    this.summary = summary;
    this.plan = summary.plan();
  }

  /** Returns a pattern for the names of its files. */
  public static String names(ThresholdPlan plan) {
    StringJoiner plots = new StringJoiner("|");
    for (Axis axis : plotted(plan)) {
      plots.add(
          "threshold-" + axis.field() + (axis.parameter() == Parameter.LENGTH ? "|scaling" : ""));
    }
    if (plan.definition() == Definition.SCALING) {
      plots.add("collapse(-\\d+)?");
    }
    return plots.length() == 0 ? "report\\.html" : HtmlPage.names(plots.toString());
  }

  /** Words make series on a plot against numbers, and get an axis only if there is none. */
  private static List<Axis> plotted(ThresholdPlan plan) {
    List<Axis> varied =
        plan.study().axes().stream().filter(axis -> axis.values().size() > 1).toList();
    List<Axis> numeric = varied.stream().filter(Axis::isNumeric).toList();
    return numeric.isEmpty() ? varied : numeric;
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
      ThresholdCurves curves = new ThresholdCurves(summary, axis, this::predicted);
      if (axis.parameter() == Parameter.LENGTH && !plan.alongRepair()) {
        page.figure(curves.perBase(), caption + curves.remark());
      }
      page.figure(curves.perGenome(), caption + curves.remark());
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
        sheet.put(
            "closed form, without back mutation",
            Digits.rounded(Prediction.closedThreshold(scenario), 7));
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
    return Double.isNaN(solved) ? Prediction.closedThreshold(scenario) : solved;
  }
}
