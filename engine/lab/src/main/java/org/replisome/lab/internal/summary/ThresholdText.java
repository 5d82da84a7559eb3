package org.replisome.lab.internal.summary;

import java.util.Map;
import java.util.Set;
import org.replisome.internal.fit.Measurement;
import org.replisome.internal.search.Answer;
import org.replisome.lab.internal.format.Digits;
import org.replisome.lab.internal.format.Sheet;
import org.replisome.lab.internal.parameter.Parameter;
import org.replisome.lab.internal.plan.ThresholdPlan;
import org.replisome.lab.internal.plot.Labels;

/** A threshold study's result for people. */
public final class ThresholdText {
  private final ThresholdSummary summary;
  private final ThresholdPlan plan;
  private final StringBuilder text = new StringBuilder();

  private ThresholdText(ThresholdSummary summary) {
    this.summary = summary;
    this.plan = summary.plan();
  }

  public static String of(ThresholdSummary summary) {
    ThresholdText page = new ThresholdText(summary);
    page.heading();
    page.values();
    page.fits();
    return page.text.toString();
  }

  private boolean hasOneGroup() {
    return summary.findings().stream().map(Finding::group).distinct().count() == 1;
  }

  private void heading() {
    Finding first = summary.findings().get(0);
    Set<Parameter> sizes = Set.of(Parameter.LENGTH, Parameter.POPULATION, Parameter.ENGINE);
    if (summary.axes().stream().allMatch(axis -> sizes.contains(axis.parameter()))) {
      String headline = first.model().headline();
      text.append(plan.alongRepair() ? headline.replace(", repair-failure = 0", "") : headline)
          .append('\n');
    }
    String name = hasOneGroup() ? first.group() : "group";
    String group = name.matches("master|group") ? name : name + " group";
    text.append(
        switch (plan.definition()) {
          case VANISHING ->
              "Vanishing point: the " + name + " fraction falls to zero. T is the longest run.";
          case LOSS -> "Loss point: half of the runs have lost the " + group + " by step T.";
          case EXTINCTION ->
              "Extinction point: births just make up for deaths. T is the longest run.";
          case SCALING ->
              "Finite-size scaling: the "
                  + group
                  + " lasts N^a F((rate - critical) N^b) steps. N is the largest.";
        });
    text.append("\nIntervals are 95%. Seed ").append(plan.study().seed()).append(".\n\n");
  }

  private void values() {
    Sheet sheet = new Sheet();
    StringBuilder reasons = new StringBuilder();
    boolean perBase = summary.findings().stream().anyMatch(summary::hasEpsilon);
    boolean groups = !hasOneGroup();
    for (Finding finding : summary.findings()) {
      Answer answer = finding.answer();
      Map<String, Object> place = finding.on(summary.axesBut(Parameter.LENGTH));
      place.remove(Parameter.POPULATION.field());
      sheet.row();
      place.forEach((name, value) -> sheet.put(name, TextSummary.cell(value)));
      if (groups) {
        sheet.put("group", finding.group());
      }
      sheet
          .put("L", TextSummary.length(finding.model().scenario()))
          .put("N", Digits.count(answer.population()));
      if (plan.definition() != ThresholdPlan.Definition.SCALING) {
        sheet.put("T", Digits.count(answer.steps()));
      }
      boolean found = answer.critical().isPresent();
      String rate = found ? Digits.withError(finding.rate(), finding.margin()) : "none";
      if (perBase) {
        String epsilon =
            Digits.withError(
                finding.rate() / finding.length(), finding.margin() / finding.length());
        sheet.put("critical epsilon", !found ? "none" : summary.hasEpsilon(finding) ? epsilon : "");
        sheet.put("mu = L * epsilon", found ? rate : "");
      } else {
        sheet.put(plan.alongRepair() ? "critical repair failure" : "critical mu", rate);
      }
      answer
          .finiteSize()
          .ifPresent(
              law ->
                  sheet
                      .put("lifetime exponent a", shown(law.lifetimeExponent()))
                      .put("window exponent b", shown(law.windowExponent())));
      reasons.append(
          found
              ? ""
              : "\nNo value" + at(finding.on(summary.axes())) + ": " + answer.reason() + ".");
    }
    text.append(sheet.text()).append(reasons).append(reasons.isEmpty() ? "" : "\n");
  }

  private void fits() {
    for (ThresholdSummary.Fit fit : summary.fits()) {
      if (fit.exponent().isPresent() && fit.limit().isPresent()) {
        text.append("\nScaling").append(at(fit.model())).append(":\n");
        text.append(TextSummary.line("exponent of L", shown(fit.exponent().get())));
        text.append(TextSummary.line("mu at infinite L", shown(fit.limit().get())));
      }
    }
  }

  private static String at(Map<String, Object> place) {
    return place.isEmpty() ? "" : " at " + Labels.of(place, false);
  }

  private static String shown(Measurement measurement) {
    return Digits.withError(measurement.value(), measurement.halfWidth());
  }
}
