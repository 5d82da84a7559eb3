package org.replisome.lab.internal.summary;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.replisome.BadInputException;
import org.replisome.lab.internal.format.Digits;
import org.replisome.lab.internal.format.Json;
import org.replisome.lab.internal.format.Names;
import org.replisome.lab.internal.format.Sheet;
import org.replisome.lab.internal.parameter.Parameter;
import org.replisome.lab.internal.plan.TheoryPlan;
import org.replisome.model.Scenario;
import org.replisome.model.Scheme;
import org.replisome.theory.Solution;
import org.replisome.theory.Theory;

/** The theory's answer to a question, as text and JSON. */
public final class TheorySummary {
  /** The text leaves out classes that hold less. */
  private static final double LEAST_SHOWN = 1e-4;

  private final TheoryPlan plan;
  private final Scenario scenario;
  private final Theory theory;
  private final Solution state;
  private final boolean persists;
  private final List<Solution> course;
  private final double muExtinction;

  /** Solves the equations. */
  public TheorySummary(TheoryPlan plan) {
    this.plan = plan;
    this.scenario = plan.model().scenario();
    Theory chosen = plan.typical() ? Theory.of(scenario).forTypicalMaster() : Theory.of(scenario);
    chosen = plan.infinite() ? chosen.atInfiniteLength() : chosen;
    this.theory = plan.method().map(chosen::by).orElse(chosen);
    this.state = theory.stationary().orElseThrow(() -> uncovered(plan));
    this.persists = Prediction.persists(theory, scenario, state);
    this.muExtinction = theory.muExtinction();
    this.course =
        plan.times().isEmpty()
            ? List.of()
            : theory
                .at(plan.times().stream().mapToDouble(time -> time).toArray())
                .orElseThrow(TheorySummary::tooLate);
  }

  private static BadInputException uncovered(TheoryPlan plan) {
    if (plan.method().isPresent()) {
      return new BadInputException("--method does not fit this model or length. Leave it out.");
    }
    Scenario scenario = plan.model().scenario();
    boolean ofDistance =
        scenario.landscape().dependsOnDistanceAlone()
            && scenario.repairGene().isEmpty()
            && scenario.transitionRatio() == 0.5;
    return new BadInputException(
        ofDistance
            ? "The stationary state cannot be resolved: its rates are too small, or its classes too many. Lower the error rate, or use 'replisome run'."
            : "The theory covers this model only up to 2^18 sequences, as at --length 9. Shorten it, or use 'replisome run'.");
  }

  private static BadInputException tooLate() {
    return new BadInputException(
        "--times would take too long to integrate. Give earlier times, or leave it out: the stationary state is the limit of late times.");
  }

  private Map<String, Double> stationaryValues() {
    Map<String, Double> values = Prediction.valuesOf(state);
    values.replaceAll((name, value) -> persists ? value : Double.NaN);
    return values;
  }

  private boolean countsGenerations() {
    return scenario.scheme() == Scheme.WRIGHT_FISHER;
  }

  public String json() {
    return addTo(new Json(), true).text();
  }

  Json addTo(Json json, boolean withVersions) {
    Set<Parameter> shown = Parameter.ofLaw();
    shown.removeAll(plan.infinite() ? List.of(Parameter.LENGTH, Parameter.EPSILON) : List.of());
    double growth = theory.growthPerStep(state);
    json.put("method", Names.word(state.method()))
        .put("length", plan.infinite() ? null : scenario.length())
        .put("mu_crit", theory.muCrit())
        .put("epsilon_crit", theory.epsilonCrit())
        .put("above_threshold", theory.isAboveThreshold())
        .put("dies_out", (!persists && Double.isNaN(growth)) ? null : !persists)
        .putAll(stationaryValues());
    if (scenario.death() > 0) {
      json.put("mu_extinction", muExtinction);
      json.put("epsilon_extinction", plan.infinite() ? null : muExtinction / scenario.length());
    }
    if (scenario.repairGene().isPresent()) {
      json.put("repair_failure_crit", theory.repairFailureCrit());
    }
    if (!course.isEmpty()) {
      json.put("course_time", countsGenerations() ? "generations" : "continuous");
      json.put(
          "course",
          IntStream.range(0, course.size())
              .mapToObj(
                  i ->
                      new Json()
                          .put("time", plan.times().get(i))
                          .putAll(Prediction.valuesOf(course.get(i))))
              .toList());
    }
    json.put("parameters", plan.model().inForce(shown));
    if (withVersions) {
      json.putVersions();
    }
    return json.put(
        "classes", persists ? Arrays.stream(state.classes()).boxed().toList() : List.of());
  }

  /** Returns the model in two lines. */
  String setting() {
    StringBuilder text = new StringBuilder(plan.model().headline()).append("\nL = ");
    text.append(
        plan.infinite()
            ? "infinite"
            : Digits.count(scenario.length())
                + ", epsilon = "
                + Digits.rounded(scenario.epsilon(), 6));
    return text.append(", mu = ").append(Digits.rounded(scenario.mu(), 6)).toString();
  }

  public String text() {
    StringBuilder text = new StringBuilder(setting()).append("\n\n");
    text.append(persists ? stationaryState() : dying());
    text.append(critical("critical mu", theory.muCrit(), plan.infinite() ? "" : " at infinite L"));
    text.append(critical("critical epsilon", theory.epsilonCrit(), ", back mutation neglected"));
    text.append(critical("extinct from mu", muExtinction, ""));
    text.append(critical("repairers lost at", theory.repairFailureCrit(), " (--repair-failure)"));
    if (theory.isAboveThreshold()) {
      text.append("\nThis is above the error threshold: selection alone cannot keep the master.\n");
    }
    if (persists && state.meanFitness() == 0) {
      text.append(
          "\nAll lines of descent end in genomes of rate 0. This is the state in which they stop.\n");
    }
    if (Double.isNaN(state.meanFitness())) {
      text.append(
          "\nThe population moves out of the classes that can be followed, so its means are unknown.\n");
    }
    return text + (course.isEmpty() ? "" : courseTable());
  }

  private String dying() {
    double growth = theory.growthPerStep(state);
    return Double.isNaN(growth)
        ? "The theory cannot tell whether births make up for deaths, so it gives no stationary state.\n"
        : "The population dies out, so there is no stationary state: in the end a step leaves %s of it.\n"
            .formatted(Digits.rounded(growth, 8));
  }

  private String stationaryState() {
    StringBuilder text =
        new StringBuilder("Stationary state, by " + Names.word(state.method()) + ":\n");
    stationaryValues()
        .forEach(
            (name, value) ->
                text.append(TextSummary.line(Names.title(name), Digits.rounded(value, 8))));
    SortedMap<Long, Double> classes = new TreeMap<>();
    double[] shares = state.classes();
    IntStream.range(0, shares.length)
        .filter(i -> shares[i] >= LEAST_SHOWN)
        .forEach(i -> classes.put((long) i, shares[i]));
    return text
        + (classes.isEmpty()
            ? ""
            : TextSummary.line("Hamming classes", TextSummary.classes(classes)));
  }

  /** Completes a table's row with the stationary state and the critical rates. */
  void addState(Sheet row) {
    stationaryValues().forEach((name, value) -> row.put(Names.title(name), cell(value)));
    addIfKnown(row, "critical mu", theory.muCrit());
    addIfKnown(row, "critical epsilon", theory.epsilonCrit());
    addIfKnown(row, "extinct from mu", muExtinction);
    addIfKnown(row, "repairers lost at", theory.repairFailureCrit());
  }

  private String cell(double value) {
    return persists || Double.isNaN(theory.growthPerStep(state))
        ? Digits.rounded(value, 6)
        : "dies out";
  }

  private static void addIfKnown(Sheet row, String title, double value) {
    if (!Double.isNaN(value)) {
      row.put(title, Digits.rounded(value, 6));
    }
  }

  /** Adds a row for each time, which begins with some given cells. */
  void addCourse(Sheet sheet, Map<String, String> first) {
    for (int i = 0; i < course.size(); i++) {
      sheet.row().putAll(first).put("time", Digits.rounded(plan.times().get(i), 8));
      Prediction.valuesOf(course.get(i))
          .forEach((name, value) -> sheet.put(Names.title(name), Digits.rounded(value, 6)));
    }
  }

  private String courseTable() {
    Sheet sheet = new Sheet();
    addCourse(sheet, Map.of());
    return "\nFrom a population of masters, %s%s:\n%s"
        .formatted(
            countsGenerations() ? "by generations" : "in continuous time",
            persists ? "" : ", while any are left",
            sheet.text());
  }

  private static String critical(String title, double value, String remark) {
    return Double.isNaN(value) ? "" : TextSummary.line(title, Digits.rounded(value, 8) + remark);
  }
}
