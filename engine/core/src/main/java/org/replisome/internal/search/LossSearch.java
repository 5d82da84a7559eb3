package org.replisome.internal.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.replisome.internal.fit.Measurement;
import org.replisome.internal.fit.Polynomial;
import org.replisome.model.Scenario;

/**
 * Bisects to where about half of the runs lose the group. Then it measures the odds of a loss on
 * both sides of that, in ever larger and narrower rounds, and interpolates in the last round alone.
 */
final class LossSearch {
  private static final int BISECTION_RUNS = 16;
  private static final int FIRST_RUNS = 96;

  /** With fewer runs the two rates lie so far apart that the bend between them matters. */
  private static final int LEAST_FINAL_RUNS = 512;

  private static final int PARTS = 8;
  private static final int MOST_ROUNDS = 40;

  /** A round's two log-odds are meant to differ by this many standard errors. */
  private static final double CONTRAST = 7;

  private final Scenario model;
  private final Trials trials;
  private double costPerRun;

  LossSearch(Trials trials) {
    this.model = trials.goal.model();
    this.trials = trials;
  }

  Measurement run() {
    double[] bracket = trials.bracket(mu -> lostShare(mu) >= 0.5);
    for (int mixed = 0; mixed < 2 && bracket[1] - bracket[0] > 1e-5 * bracket[1]; ) {
      trials.narrowed(bracket[0], bracket[1]);
      double middle = (bracket[0] + bracket[1]) / 2;
      double share = lostShare(middle);
      bracket[share >= 0.5 ? 1 : 0] = middle;
      mixed += share > 0.1 && share < 0.9 ? 1 : 0;
    }
    return refine((bracket[0] + bracket[1]) / 2, bracket[1] - bracket[0]);
  }

  private double lostShare(double mu) {
    Trial trial = trials.trial(mu, model.steps(), model.steps() - 1, BISECTION_RUNS);
    return (double) trials.measure(List.of(trial)).get(0).lost() / BISECTION_RUNS;
  }

  private Measurement refine(double firstCentre, double firstReach) {
    double centre = firstCentre;
    double reach = firstReach;
    int runs = FIRST_RUNS;
    for (int round = 0; round < MOST_ROUNDS; round++) {
      double[] rates = {
        Math.max(centre / 2, centre - reach), Math.min(trials.goal.mostRate(), centre + reach)
      };
      Polynomial odds = logOdds(rates, runs);
      double slope = odds.coefficient(1);
      double at = -odds.coefficient(0) / slope;
      double half = (rates[1] - rates[0]) / 2;
      if (!(slope > 3 * odds.errorOf(1))) {
        reach *= 2;
        continue;
      }
      centre = Math.max(centre / 2, rates[0] + half + Math.max(-3, Math.min(3, at)) * half);
      Measurement point = new Measurement(centre, half * odds.influencesAt(at).getNorm() / slope);
      trials.narrowed(point.low(), point.high());
      boolean straddled = Math.abs(at) < 1 && slope < 2;
      if (straddled
          && runs >= LEAST_FINAL_RUNS
          && slope < 1
          && point.precision() <= trials.goal.precision()) {
        return point;
      }
      double needed = 1.3 * runs * StrictMath.pow(point.precision() / trials.goal.precision(), 2);
      if (straddled) {
        trials.afford(needed * costPerRun, point.precision());
        runs =
            PARTS
                * (int)
                    Math.ceil(
                        Math.max(LEAST_FINAL_RUNS, Math.min(1e8, Math.min(needed, 16.0 * runs)))
                            / PARTS);
      }
      reach = half / slope * CONTRAST * Math.sqrt(2.0 / runs);
    }
    throw new NoAnswer(
        "the share of runs that lose "
            + trials.goal.subject()
            + " does not rise clearly through one half");
  }

  /** Returns the line through the log-odds of a loss at two rates, which stand at −1 and 1. */
  private Polynomial logOdds(double[] rates, int runs) {
    List<Trial> batch = new ArrayList<>();
    for (int i = 0; i < 2 * PARTS; i++) {
      batch.add(trials.trial(rates[i % 2], model.steps(), model.steps() - 1, runs / PARTS));
    }
    List<Reading> readings = trials.measure(batch);
    costPerRun = readings.stream().mapToDouble(Reading::cost).sum() / (2 * runs);
    // Half a run more on each side keeps the odds finite, and nearly unbiased.
    double[] lost = {0.5, 0.5};
    for (int i = 0; i < readings.size(); i++) {
      lost[i % 2] += readings.get(i).lost();
    }
    return new Polynomial(
        1,
        new double[] {-1, 1},
        Arrays.stream(lost).map(count -> StrictMath.log(count / (runs + 1 - count))).toArray(),
        Arrays.stream(lost).map(count -> Math.sqrt(1 / count + 1 / (runs + 1 - count))).toArray());
  }
}
