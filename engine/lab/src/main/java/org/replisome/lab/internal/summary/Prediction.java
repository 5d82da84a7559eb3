package org.replisome.lab.internal.summary;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.replisome.lab.internal.parameter.Model;
import org.replisome.lab.internal.parameter.Parameter;
import org.replisome.model.Scenario;
import org.replisome.study.Event;
import org.replisome.study.Observable;
import org.replisome.theory.Solution;
import org.replisome.theory.Theory;

/**
 * What the theory says of a run's stationary state, where that applies to it.
 *
 * @param note why there is no state, or what limits it; empty if there is nothing to say
 */
public record Prediction(Optional<Solution> state, String note) {
  public static final Prediction NONE = new Prediction(Optional.empty(), "");

  private static final Set<Parameter> IN_THEORY = inTheory();

  /** Returns a quick theory, which need not draw a long random master: any is as good. */
  public static Theory theoryOf(Scenario scenario) {
    Theory quick = Theory.of(scenario).quickly();
    return scenario.hasRandomMaster() && scenario.length() >= 100_000
        ? quick.forTypicalMaster()
        : quick;
  }

  public static Prediction of(Theory theory, Scenario scenario, Measured measured) {
    if (measured.runs(Event.EXTINCT) > 0) {
      return new Prediction(
          Optional.empty(), "No stationary state is shown, since the population died out.");
    }

    Prediction infinite = of(theory, scenario);
    boolean lost =
        !scenario.hasStemCells()
            && measured.runs(Event.MASTER_LOST) > 0
            && infinite.of(Observable.MASTER_FRACTION.name()) > 0;
    return lost
        ? new Prediction(
            infinite.state,
            "The theory is of an infinite population, which keeps its master. This one lost it, and may differ.")
        : infinite;
  }

  /** Returns the state of an infinite population, whatever became of a finite one. */
  public static Prediction of(Theory theory, Scenario scenario) {
    if (scenario.hasStemCells()) {
      Optional<Solution> mean = theory.meanAfterBurnIn();
      return mean.isEmpty()
          ? NONE
          : new Prediction(
              mean,
              "Stem cells do not settle, so the theory is the mean over the same steps, at infinite length.");
    }
    Optional<Solution> state = theory.stationary();
    if (state.isEmpty()) {
      return NONE;
    }
    if (!persists(theory, scenario, state.get())) {
      return new Prediction(
          Optional.empty(),
          "No stationary state is shown, since the theory does not find that births make up for deaths.");
    }
    return new Prediction(
        state,
        scenario.twoStrands().isPresent() && scenario.length() < 10_000
            ? "The theory of two strands is at infinite length, from which so short a genome differs a little."
            : "");
  }

  /** Returns the critical μ without back mutation, or NaN. */
  public static double closedThreshold(Scenario scenario) {
    Theory theory = Theory.of(scenario);
    return isAtInfiniteLength(scenario)
        ? theory.muCrit()
        : theory.epsilonCrit() * scenario.length();
  }

  /** Returns the critical ε without back mutation, or NaN. */
  public static double closedThresholdPerBase(Scenario scenario) {
    return scenario.hasInfiniteLength()
        ? Double.NaN
        : closedThreshold(scenario) / scenario.length();
  }

  private static boolean isAtInfiniteLength(Scenario scenario) {
    return scenario.hasInfiniteLength() || scenario.twoStrands().isPresent();
  }

  /** Returns text that is the same for models of one study if they have the same theory. */
  public static String keyOf(Model model) {
    Scenario scenario = model.scenario();
    // Stem cells do not settle, so their theory is a mean over the steps that are measured.
    String span = scenario.hasStemCells() ? scenario.burnIn() + " to " + scenario.steps() : "";
    return model.inForce(IN_THEORY) + span;
  }

  private static Set<Parameter> inTheory() {
    Set<Parameter> parameters = Parameter.ofScenario();
    parameters.removeAll(
        List.of(
            Parameter.POPULATION,
            Parameter.STEPS,
            Parameter.BURN_IN,
            Parameter.REPLICATES,
            Parameter.ENGINE));
    return parameters;
  }

  static boolean persists(Theory theory, Scenario scenario, Solution state) {
    double growth = theory.growthPerStep(state);
    return growth >= 1 || (Double.isNaN(growth) && scenario.death() == 0);
  }

  /** Returns a solution's values, by the names of the observables that they predict. */
  public static Map<String, Double> valuesOf(Solution solution) {
    Map<String, Double> values = new LinkedHashMap<>();
    values.put(Observable.MASTER_FRACTION.name(), solution.masterFraction());
    values.put(Observable.MEAN_FITNESS.name(), solution.meanFitness());
    values.put(Observable.MEAN_DISTANCE.name(), solution.meanDistance());
    solution.groups().forEach((group, share) -> values.put(group + "_fraction", share));
    if (!Double.isNaN(solution.meanLesions())) {
      values.put("mean_lesions", solution.meanLesions());
    }
    return values;
  }

  /** Returns NaN where there is no prediction. */
  public double of(String observable) {
    return state.isPresent()
        ? valuesOf(state.get()).getOrDefault(observable, Double.NaN)
        : Double.NaN;
  }
}
