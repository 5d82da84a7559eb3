package org.replisome.lab.internal.summary;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.replisome.lab.internal.format.Digits;
import org.replisome.lab.internal.format.Json;
import org.replisome.lab.internal.format.Names;
import org.replisome.lab.internal.format.Sheet;
import org.replisome.lab.internal.parameter.Axis;
import org.replisome.lab.internal.parameter.Command;
import org.replisome.lab.internal.parameter.Parameter;
import org.replisome.lab.internal.plan.ThresholdPlan;
import org.replisome.lab.internal.plot.Labels;
import org.replisome.study.Interval;
import org.replisome.study.Threshold;

/** A threshold study's values and the fits over their lengths, as text, JSON and a table. */
public record ThresholdSummary(
    List<Finding> findings,
    List<Axis> axes,
    ThresholdPlan.Definition definition,
    double precision,
    long seed) {

  /** The fits over the lengths of one model; they need two lengths with a value. */
  record Fit(Map<String, Object> model, Optional<Interval> exponent, Optional<Interval> limit) {}

  List<Axis> axesBut(Parameter left) {
    return axes.stream().filter(axis -> axis.parameter() != left).toList();
  }

  /** Groups the findings that differ in one parameter alone. */
  public Map<Map<String, Object>, List<Finding>> along(Parameter parameter) {
    return findings.stream()
        .collect(
            Collectors.groupingBy(
                finding -> finding.on(axesBut(parameter)),
                LinkedHashMap::new,
                Collectors.toList()));
  }

  List<Fit> fits() {
    List<Fit> fits = new ArrayList<>();
    along(Parameter.LENGTH)
        .forEach(
            (model, series) -> {
              Map<Long, Interval> byLength = new TreeMap<>();
              series.forEach(
                  finding ->
                      finding.threshold().mu().ifPresent(mu -> byLength.put(finding.length(), mu)));
              Optional<Map<Long, Interval>> line =
                  Optional.of(byLength).filter(points -> points.size() > 1);
              fits.add(new Fit(model, line.map(Threshold::exponent), line.map(Threshold::limit)));
            });
    return fits;
  }

  public boolean isOfLoss() {
    return definition == ThresholdPlan.Definition.LOSS;
  }

  private Map<String, @Nullable Object> cells(Finding finding) {
    Map<String, @Nullable Object> cells = new LinkedHashMap<>(finding.on(axes));
    double length = (double) finding.length();
    cells.put("length", finding.length());
    cells.put("epsilon_crit", finding.mu() / length);
    cells.put("low", (finding.mu() - finding.margin()) / length);
    cells.put("high", (finding.mu() + finding.margin()) / length);
    cells.put("mu_crit", finding.mu());
    cells.put("definition", Names.word(definition));
    cells.put("population", finding.model().scenario().population());
    cells.put("steps", finding.threshold().steps());
    cells.put("reason", finding.threshold().mu().isPresent() ? null : finding.threshold().reason());
    return cells;
  }

  public Sheet sheet() {
    Sheet sheet = new Sheet();
    findings.forEach(finding -> sheet.row().putAll(cells(finding)));
    return sheet;
  }

  public String json() {
    List<Fit> fits = fits();
    Fit only =
        fits.size() == 1 ? fits.get(0) : new Fit(Map.of(), Optional.empty(), Optional.empty());
    Set<Parameter> shared = Parameter.ofScenario();
    shared.retainAll(Command.THRESHOLD.parameters());
    axes.forEach(axis -> shared.remove(axis.parameter()));
    shared.removeIf(
        key ->
            findings.stream()
                    .map(finding -> Sheet.cell(finding.model().inForce(key)))
                    .distinct()
                    .count()
                > 1);
    Json json =
        new Json()
            .put("definition", Names.word(definition))
            .put("precision", precision)
            .put("seed", seed);
    return withFit(json.put("points", findings.stream().map(this::cells).toList()), only)
        .put("fits", fits.stream().map(fit -> withFit(new Json().putAll(fit.model), fit)).toList())
        .put("parameters", findings.get(0).model().inForce(shared))
        .putVersions()
        .text();
  }

  private static Json withFit(Json json, Fit fit) {
    Function<Interval, Json> triple =
        of -> new Json().put("value", of.value()).put("low", of.low()).put("high", of.high());
    return json.put("exponent", fit.exponent.map(triple).orElse(null))
        .put("mu_crit", fit.limit.map(triple).orElse(null));
  }

  public String text() {
    boolean oneModel =
        axesBut(Parameter.LENGTH).stream()
            .allMatch(axis -> axis.parameter() == Parameter.POPULATION);
    StringBuilder text =
        new StringBuilder(oneModel ? findings.get(0).model().headline() + "\n" : "");
    text.append(
        isOfLoss()
            ? "Loss point: half of the runs have lost the master by step T."
            : "Vanishing point: the master fraction falls to zero. T is the longest run.");
    text.append("\nIntervals are 95%. Seed ").append(seed).append(".\n\n");
    Sheet sheet = new Sheet();
    StringBuilder reasons = new StringBuilder();
    for (Finding finding : findings) {
      sheet.row();
      finding.on(axesBut(Parameter.LENGTH)).forEach((name, value) -> shown(sheet, name, value));
      sheet
          .put("L", Digits.grouped(finding.length()))
          .put("N", Digits.grouped(finding.model().scenario().population()));
      sheet.put("T", Digits.grouped(finding.threshold().steps()));
      boolean found = finding.threshold().mu().isPresent();
      sheet.put(
          "critical epsilon",
          found
              ? Digits.withError(
                  finding.mu() / finding.length(), finding.margin() / finding.length())
              : "none");
      sheet.put("mu = L * epsilon", found ? Digits.withError(finding.mu(), finding.margin()) : "");
      String place = axes.isEmpty() ? "" : " at " + Labels.of(finding.on(axes), false);
      reasons.append(found ? "" : "\nNo value" + place + ": " + finding.threshold().reason() + ".");
    }
    text.append(sheet.text()).append(reasons).append(reasons.isEmpty() ? "" : "\n");
    for (Fit fit : fits()) {
      if (fit.exponent.isPresent() && fit.limit.isPresent()) {
        text.append("\nScaling")
            .append(fit.model.isEmpty() ? "" : " at " + Labels.of(fit.model, false))
            .append(":\n");
        text.append(TextSummary.line("exponent of L", shown(fit.exponent.get())));
        text.append(TextSummary.line("mu at infinite L", shown(fit.limit.get())));
      }
    }
    return text.toString();
  }

  private static void shown(Sheet sheet, String name, Object value) {
    if (!name.equals("population")) {
      sheet.put(name, Labels.value(value));
    }
  }

  private static String shown(Interval interval) {
    return Digits.withError(interval.value(), interval.high() - interval.value());
  }
}
