package org.replisome.internal.search;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.replisome.internal.fit.Measurement;

/** The four definitions of a threshold, each measured by simulation alone. */
public final class Searches {
  private Searches() {}

  /**
   * Finds where the group's share of the surviving state falls to zero.
   *
   * @param mostPopulation up to this, N is raised where that is needed or cheaper
   */
  public static Answer vanishingPoint(Goal goal, long mostPopulation, TrialRunner runner) {
    Trials trials = new Trials(goal, runner);
    return answer(
        trials,
        mostPopulation,
        () -> {
          Obstacles.toVanishing(goal, trials.population());
          return new VanishingSearch(trials, trials.mayGrowTo(mostPopulation)).run();
        });
  }

  /** Finds where half of the runs have lost the group by the model's last step. */
  public static Answer lossPoint(Goal goal, TrialRunner runner) {
    Trials trials = new Trials(goal, runner);
    return answer(trials, 0, () -> new LossSearch(trials).run());
  }

  /** Finds where births no longer make up for the model's deaths. The trials must have none. */
  public static Answer extinctionPoint(Goal goal, long mostPopulation, TrialRunner runner) {
    Trials trials = new Trials(goal, runner);
    return answer(
        trials,
        mostPopulation,
        () -> {
          Obstacles.toExtinction(goal.model());
          return new ExtinctionSearch(trials).run();
        });
  }

  /** Fits the law of the group's lifetime over three or more populations, in rising order. */
  public static Answer finiteSize(Goal goal, List<Long> populations, TrialRunner runner) {
    Trials trials = new Trials(goal, runner);
    long largest = populations.get(populations.size() - 1);
    try {
      Obstacles.toVanishing(goal, largest);
      FiniteSize law = new ScalingSearch(trials, populations).run();
      return new Answer(
          Optional.of(law.critical()), Optional.of(law), "", largest, trials.longest());
    } catch (NoAnswer none) {
      return without(none, largest, trials);
    }
  }

  private static Answer answer(Trials trials, long mostPopulation, Supplier<Measurement> search) {
    while (true) {
      try {
        Optional<Measurement> found = Optional.of(search.get());
        return new Answer(found, Optional.empty(), "", trials.population(), trials.longest());
      } catch (NoAnswer none) {
        if (!(none.forWantOfMembers && trials.mayGrowTo(mostPopulation))) {
          return without(none, trials.population(), trials);
        }
        trials.grow();
      }
    }
  }

  private static Answer without(NoAnswer none, long population, Trials trials) {
    String reason = String.valueOf(none.getMessage());
    return new Answer(Optional.empty(), Optional.empty(), reason, population, trials.longest());
  }
}
