package org.replisome.lab.internal.report;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.replisome.lab.internal.parameter.Model;
import org.replisome.lab.internal.summary.Measured;
import org.replisome.lab.internal.summary.Prediction;
import org.replisome.model.EngineKind;
import org.replisome.model.Replication;
import org.replisome.model.Scenario;
import org.replisome.theory.Method;
import org.replisome.theory.Solution;
import org.replisome.theory.Theory;

/**
 * The stationary states of a sweep's models, within a bound on the work. The bound is counted, and
 * not timed, so that a sweep's files are the same on every machine. Its unit is one easy solution,
 * which takes a millisecond or two.
 */
final class SweepTheory {
  /** A grid of up to this many points has the theory at every one, whatever that takes. */
  static final int SMALL_GRID = 400;

  private static final double HARD = 25;

  /** What the points of a larger grid share, besides what each earns. */
  private static final double SHARED = 2000;

  /** A point earns one unit, and one more for this much of its simulation. */
  private static final double REPLICATIONS_A_UNIT = 200_000;

  private static final double STEPS_OF_CLASSES_A_UNIT = 200;

  /** Past this many Hamming classes the equations were solved again, in a wider window. */
  private static final int FEW_CLASSES = 256;

  private final int points;
  private final Map<String, Map<String, Double>> solved = new HashMap<>();
  private double earned;
  private double spent;
  private int skipped;

  SweepTheory(int points) {
    this.points = points;
  }

  /** Returns the theory of the next point of the grid, or nothing if that would be too much. */
  Map<String, Double> atPoint(Model model, Measured measured) {
    Scenario scenario = model.scenario();
    double simulation =
        measured.engine(scenario) == EngineKind.CLASSES
            ? (double) scenario.steps() * scenario.replicates() / STEPS_OF_CLASSES_A_UNIT
            : measured.number("replications") / REPLICATIONS_A_UNIT;
    earned += 1 + SHARED / points + Math.min(HARD, simulation);
    if (points <= SMALL_GRID || spent < earned || has(model)) {
      return of(model);
    }
    skipped++;
    return Map.of();
  }

  boolean has(Model model) {
    return solved.containsKey(Prediction.keyOf(model));
  }

  /** Returns a model's stationary values by observable, which are none where it has no state. */
  Map<String, Double> of(Model model) {
    return solved.computeIfAbsent(Prediction.keyOf(model), key -> solve(model.scenario()));
  }

  private Map<String, Double> solve(Scenario scenario) {
    Theory theory = Prediction.theoryOf(scenario);
    // Each point draws a master of its own, and one curve is to stand for them all.
    theory = scenario.hasRandomMaster() ? theory.forTypicalMaster() : theory;
    Optional<Solution> state = Prediction.of(theory, scenario).state();
    spent += state.isPresent() && wasEasy(state.get(), scenario) ? 1 : HARD;
    return state.map(Prediction::valuesOf).orElse(Map.of());
  }

  /** Molecules that stray towards the master's other strand have had strand classes tried too. */
  private static boolean wasEasy(Solution state, Scenario scenario) {
    int classes = state.classes().length;
    boolean strays =
        scenario.replication() == Replication.SEMICONSERVATIVE
            && classes > 0.375 * scenario.length();
    return (state.method() == Method.HAMMING_CLASSES || state.method() == Method.GENE_CLASSES)
        && classes <= FEW_CLASSES
        && !strays
        && !Double.isNaN(state.meanFitness());
  }

  double spent() {
    return spent;
  }

  /** Returns the number of points that were left without the theory to save time. */
  int skipped() {
    return skipped;
  }
}
