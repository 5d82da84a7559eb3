package org.replisome.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.replisome.internal.range.Range;
import org.replisome.internal.range.Require;

/** The changes in ε, landscape, N and δ that a builder has been given, by step. */
final class Schedule {

  /** The bound at infinite length. */
  private static final long MOST_MU = 1_000_000;

  final Map<Long, Double> epsilon = new HashMap<>();
  final Map<Long, Double> mu = new HashMap<>();
  final Map<Long, Landscape> landscape = new HashMap<>();
  final Map<Long, Long> population = new HashMap<>();
  final Map<Long, Double> death = new HashMap<>();
  @Nullable Long period;

  /** Returns the epochs in order. Step 1 sets the first; what it leaves out is as given here. */
  List<Epoch> epochs(long length, boolean infinite, Epoch defaults) {
    SortedSet<Long> steps = new TreeSet<>(List.of(1L));
    for (Map<Long, ?> changes : List.of(epsilon, mu, landscape, population, death)) {
      steps.addAll(changes.keySet());
    }
    List<Epoch> epochs = new ArrayList<>();
    Epoch last = defaults;
    for (long step : steps) {
      long cap = population.getOrDefault(step, last.populationSize());
      last =
          new Epoch(
              Range.STEPS.check("The step of a change", step),
              epsilonAt(step, length, infinite, last.epsilon()),
              landscape.getOrDefault(step, last.landscape()),
              Range.POPULATION.check("--population", cap),
              Range.PROBABILITY.check("--death", death.getOrDefault(step, last.death())));
      last.landscape().checkLength(length);
      epochs.add(last);
    }
    return List.copyOf(epochs);
  }

  /** Returns the steps after which some epochs begin again, or 0 if they do not. */
  long periodOf(List<Epoch> epochs) {
    if (period == null) {
      return 0;
    }
    long last = epochs.get(epochs.size() - 1).firstStep();
    Require.that(
        last > 1,
        "--period repeats the changes, and there are none. Add --change, or leave it out.");
    Require.that(
        Range.STEPS.check("--period", period) >= last,
        "--period %s ends before the change at step %s. Give the changes of one period only."
            .formatted(period, last));
    return period;
  }

  private double epsilonAt(long step, long length, boolean infinite, double before) {
    Double perGenome = mu.get(step);
    if (perGenome == null) {
      return Range.PROBABILITY.check("--epsilon", epsilon.getOrDefault(step, before));
    }
    Require.that(
        !epsilon.containsKey(step), "--epsilon and --mu both set the error rate. Give only one.");
    Require.that(
        perGenome >= 0 && perGenome <= (infinite ? MOST_MU : length),
        "--mu must be from 0 to "
            + (infinite ? MOST_MU : "the length (" + length + ")")
            + ", not "
            + perGenome
            + ".");
    return perGenome / length;
  }
}
