package org.replisome.study;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.replisome.internal.fit.LengthFits;
import org.replisome.internal.fit.Measurement;
import org.replisome.internal.search.Answer;
import org.replisome.internal.search.Goal;
import org.replisome.internal.search.Reading;
import org.replisome.internal.search.Searches;
import org.replisome.internal.search.Trial;
import org.replisome.internal.search.TrialRunner;
import org.replisome.model.Scenario;

/** The outcome of a search for the critical error rate, by simulation alone. */
public final class Threshold {
  private final Answer answer;

  private Threshold(Answer answer) {
    this.answer = answer;
  }

  /**
   * Finds where the master fraction of the surviving state falls to zero.
   *
   * @param model gives L, the landscape and the first N, and with its steps the most that a run may
   *     take
   * @param mostPopulation up to this, N is raised where that is needed or cheaper
   * @param precision the interval's greatest half-width, relative to the value
   * @param budget the most replications to spend
   */
  public static Threshold vanishingPoint(
      Scenario model, int mostPopulation, double precision, double budget, Laboratory laboratory) {
    Goal goal = new Goal(model, false, precision, budget);
    return new Threshold(Searches.vanishingPoint(goal, mostPopulation, runnerOf(laboratory)));
  }

  /** Finds where half of the runs have lost the master by the model's last step. */
  public static Threshold lossPoint(
      Scenario model, double precision, double budget, Laboratory laboratory) {
    Goal goal = new Goal(model, false, precision, budget);
    return new Threshold(Searches.lossPoint(goal, runnerOf(laboratory)));
  }

  private static TrialRunner runnerOf(Laboratory laboratory) {
    return trials ->
        laboratory.measure(trials.stream().map(Threshold::asked).toList()).stream()
            .map(Threshold::read)
            .toList();
  }

  private static Laboratory.Trial asked(Trial trial) {
    int population = Math.toIntExact(trial.population());
    return new Laboratory.Trial(
        trial.rate(), population, trial.steps(), trial.burnIn(), trial.replicates(), trial.draw());
  }

  private static Reading read(Laboratory.Reading of) {
    return new Reading(
        of.mean(),
        of.stderr(),
        of.deviation(),
        of.drifting(),
        of.lost(),
        Double.NaN,
        Double.NaN,
        (double) of.replications());
  }

  /** Returns L·ε_crit, if there is a sharp threshold and the precision was reached. */
  public Optional<Interval> mu() {
    return answer.critical().map(Interval::new);
  }

  /** Returns why there is no value; it is empty if there is one. */
  public String reason() {
    return answer.reason();
  }

  /** Returns the N at which the search ended. */
  public int population() {
    return Math.toIntExact(answer.population());
  }

  /** Returns the steps of the longest run at that N. */
  public long steps() {
    return answer.steps();
  }

  /** Fits ln ε_crit against ln L over two or more lengths, and returns the slope. */
  public static Interval exponent(Map<Long, Interval> muByLength) {
    return new Interval(LengthFits.exponent(measurements(muByLength)));
  }

  /** Fits L·ε_crit against 1/L over two or more lengths, and returns its value at infinite L. */
  public static Interval limit(Map<Long, Interval> muByLength) {
    return new Interval(LengthFits.limit(measurements(muByLength)));
  }

  private static Map<Long, Measurement> measurements(Map<Long, Interval> muByLength) {
    Map<Long, Measurement> measurements = new HashMap<>();
    muByLength.forEach((length, mu) -> measurements.put(length, mu.measurement()));
    return measurements;
  }

  @Override
  public String toString() {
    return mu().map(mu -> "Threshold[mu=" + mu + "]").orElse("Threshold[none: " + reason() + "]");
  }
}
