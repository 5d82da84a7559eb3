package org.replisome.lab.internal.summary;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.replisome.internal.fit.LengthFits;
import org.replisome.internal.fit.Measurement;
import org.replisome.internal.search.Answer;
import org.replisome.internal.search.FiniteSize;
import org.replisome.lab.internal.format.Json;
import org.replisome.lab.internal.format.Names;
import org.replisome.lab.internal.format.Sheet;
import org.replisome.lab.internal.parameter.Axis;
import org.replisome.lab.internal.parameter.Command;
import org.replisome.lab.internal.parameter.Parameter;
import org.replisome.lab.internal.plan.ThresholdPlan;
import org.replisome.model.Group;

/** A threshold study's values and the fits over their lengths, as JSON and tables. */
public record ThresholdSummary(List<Finding> findings, ThresholdPlan plan) {

  /** The fits over the lengths of one model; they need two lengths with a value. */
  record Fit(
      Map<String, Object> model, Optional<Measurement> exponent, Optional<Measurement> limit) {}

  public List<Axis> axes() {
    return plan.study().axes();
  }

  List<Axis> axesBut(Parameter left) {
    return axes().stream().filter(axis -> axis.parameter() != left).toList();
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
              Map<Long, Measurement> byLength = new TreeMap<>();
              for (Finding finding : series) {
                if (hasEpsilon(finding)) {
                  finding
                      .answer()
                      .critical()
                      .ifPresent(mu -> byLength.put((long) finding.length(), mu));
                }
              }
              Optional<Map<Long, Measurement>> line =
                  Optional.of(byLength).filter(points -> points.size() > 1);
              fits.add(new Fit(model, line.map(LengthFits::exponent), line.map(LengthFits::limit)));
            });
    return fits;
  }

  /** Tells whether a finding is an error rate at a finite length. */
  boolean hasEpsilon(Finding finding) {
    return !plan.alongRepair() && Double.isFinite(finding.length());
  }

  private Map<String, @Nullable Object> cells(Finding finding) {
    Map<String, @Nullable Object> cells = new LinkedHashMap<>(finding.on(axes()));
    Answer answer = finding.answer();
    double unit = hasEpsilon(finding) ? finding.length() : 1;
    cells.put(
        "length", Double.isFinite(finding.length()) ? (Object) (long) finding.length() : null);
    cells.put("epsilon_crit", hasEpsilon(finding) ? finding.rate() / unit : null);
    cells.put("low", (finding.rate() - finding.margin()) / unit);
    cells.put("high", (finding.rate() + finding.margin()) / unit);
    cells.put("mu_crit", plan.alongRepair() ? null : finding.rate());
    cells.put("definition", Names.word(plan.definition()));
    cells.put("population", answer.population());
    cells.put("steps", answer.steps());
    cells.put("reason", answer.critical().isPresent() ? null : answer.reason());
    cells.put(
        "group", plan.definition() == ThresholdPlan.Definition.EXTINCTION ? null : finding.group());
    if (plan.alongRepair()) {
      cells.put("repair_failure_crit", finding.rate());
    }
    return cells;
  }

  public Sheet sheet() {
    Sheet sheet = new Sheet();
    boolean groups = findings.stream().anyMatch(finding -> !finding.group().equals(Group.MASTER));
    for (Finding finding : findings) {
      Map<String, @Nullable Object> cells = cells(finding);
      cells.keySet().removeAll(groups ? List.of() : List.of("group"));
      sheet.row().putAll(cells);
      finding
          .answer()
          .finiteSize()
          .map(ThresholdSummary::exponents)
          .orElse(Map.of())
          .forEach(
              (name, of) ->
                  sheet
                      .put(name, of.value())
                      .put(name + "_low", of.low())
                      .put(name + "_high", of.high()));
    }
    return sheet;
  }

  private static Map<String, Measurement> exponents(FiniteSize law) {
    return new TreeMap<>(
        Map.of(
            "lifetime_exponent", law.lifetimeExponent(), "window_exponent", law.windowExponent()));
  }

  /** Returns the mean lifetimes that any laws were fitted to. */
  public Sheet lifetimes() {
    Sheet sheet = new Sheet();
    for (Finding finding : findings) {
      for (FiniteSize.Lifetime point :
          finding.answer().finiteSize().map(FiniteSize::lifetimes).orElse(List.of())) {
        sheet.row().putAll(finding.on(axes())).put("population", point.population());
        sheet
            .put(plan.alongRepair() ? "repair_failure" : "mu", point.rate())
            .put("runs", point.runs());
        sheet.put("lifetime", point.mean()).put("lifetime_stderr", point.stderr());
      }
    }
    return sheet;
  }

  public String json() {
    List<Fit> fits = fits();
    Fit only =
        fits.size() == 1 ? fits.get(0) : new Fit(Map.of(), Optional.empty(), Optional.empty());
    Json json =
        new Json()
            .put("definition", Names.word(plan.definition()))
            .put("precision", plan.precision())
            .put("seed", plan.study().seed());
    List<Json> points = new ArrayList<>();
    for (Finding finding : findings) {
      points.add(withLaw(new Json().putAll(cells(finding)), Optional.of(finding)));
    }
    withFit(json.put("points", points), only);
    json.put("fits", fits.stream().map(fit -> withFit(new Json().putAll(fit.model), fit)).toList());
    return withLaw(json, Optional.of(findings.get(0)).filter(unused -> findings.size() == 1))
        .put("parameters", findings.get(0).model().inForce(sharedParameters()))
        .putVersions()
        .text();
  }

  private Set<Parameter> sharedParameters() {
    Set<Parameter> shared = Parameter.ofScenario();
    shared.retainAll(Command.THRESHOLD.parameters());
    shared.removeAll(
        plan.alongRepair()
            ? List.of(Parameter.REPAIR_FAILURE)
            : List.of(Parameter.MU, Parameter.EPSILON));
    axes().forEach(axis -> shared.remove(axis.parameter()));
    shared.removeIf(
        key ->
            findings.stream()
                    .map(finding -> Sheet.cell(finding.model().inForce(key)))
                    .distinct()
                    .count()
                > 1);
    return shared;
  }

  private Json withLaw(Json json, Optional<Finding> finding) {
    if (plan.definition() != ThresholdPlan.Definition.SCALING) {
      return json;
    }
    FiniteSize law = finding.flatMap(one -> one.answer().finiteSize()).orElse(null);
    if (law == null) {
      return json.put("finite_size", null);
    }
    Json fitted =
        new Json()
            .put(plan.alongRepair() ? "repair_failure_crit" : "mu_crit", triple(law.critical()));
    exponents(law).forEach((name, exponent) -> fitted.put(name, triple(exponent)));
    return json.put("finite_size", fitted.put("populations", plan.populations()));
  }

  private static Json withFit(Json json, Fit fit) {
    return json.put("exponent", fit.exponent.map(ThresholdSummary::triple).orElse(null))
        .put("mu_crit", fit.limit.map(ThresholdSummary::triple).orElse(null));
  }

  private static Json triple(Measurement of) {
    return new Json().put("value", of.value()).put("low", of.low()).put("high", of.high());
  }
}
