package org.replisome.internal.search;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.DoublePredicate;
import org.replisome.model.Group;

/** A search's way to its runner: it numbers the trials, and keeps the accounts. */
final class Trials {
  static final double MOST_MU = 512;

  /** Searches climb from here, since a run's cost grows with its error rate. */
  private static final double FIRST_RATE = 1.0 / 16;

  private static final double LEAST_RATE = 1e-7;
  private static final int FIRST_RUNS = 4;
  private static final int MOST_RUNS = 16;

  final Goal goal;
  private final TrialRunner runner;
  private long population;
  private double spent;
  private long longest;
  private int draws;
  private int growths;

  Trials(Goal goal, TrialRunner runner) {
    this.goal = goal;
    this.runner = runner;
    this.population = goal.model().populationSize();
  }

  Trial trial(double rate, long steps, long burnIn, int replicates) {
    return trial(rate, population, steps, burnIn, replicates);
  }

  /**
   * Rounds the rate, so that its last bits cannot change a trial's seed from machine to machine.
   */
  Trial trial(double rate, long size, long steps, long burnIn, int replicates) {
    longest = Math.max(longest, steps);
    return new Trial(rounded(rate), size, steps, burnIn, replicates, draws++);
  }

  /** Classes reach precisions at which seven digits would be too few. */
  private double rounded(double rate) {
    MathContext digits = new MathContext(goal.countsClasses() ? 13 : 7, RoundingMode.DOWN);
    return new BigDecimal(rate).round(digits).doubleValue();
  }

  List<Reading> measure(List<Trial> trials) {
    if (spent > goal.budget()) {
      throw new NoAnswer("the budget ran out before the precision was reached; raise --budget");
    }
    List<Reading> readings = runner.measure(trials);
    readings.forEach(reading -> spent += reading.cost());
    if (!trials.isEmpty()
        && trials.get(0).rate() < 1e-4
        && readings.get(0).lifetime() == 1
        && !goal.alongRepair()) {
      throw new NoAnswer(
          goal.subject() + " is not in the first population; give its sequence with --start");
    }
    return readings;
  }

  void narrowed(double low, double high) {
    runner.narrowed(low, high);
  }

  /** Gives up at once if so much more would pass the budget. */
  void afford(double cost, double reached) {
    if (spent + cost > goal.budget()) {
      String details =
          String.format(
              Locale.ROOT,
              ": it is %.2g so far, and would take about %.1e replications",
              reached,
              spent + cost);
      throw new NoAnswer(
          "the precision cannot be reached"
              + (Double.isFinite(reached) ? details : "")
              + "; raise --population, --budget or --precision"
              + hintAtClasses());
    }
  }

  String hintAtClasses() {
    return goal.model().fitsClasses() && !goal.countsClasses() ? ", or use --engine classes" : "";
  }

  /** Returns two rates, a factor of two apart or less, of which only the higher is too high. */
  double[] bracket(DoublePredicate tooHigh) {
    double most = Math.min(MOST_MU, goal.mostRate());
    double rate = FIRST_RATE;
    if (tooHigh.test(rate)) {
      do {
        rate /= 2;
        requireRoomBelow(rate);
      } while (tooHigh.test(rate));
      return new double[] {rate, 2 * rate};
    }
    for (; rate < most; rate *= 2) {
      if (tooHigh.test(Math.min(most, 2 * rate))) {
        return new double[] {rate, Math.min(most, 2 * rate)};
      }
    }
    throw new NoAnswer(
        goal.alongRepair()
            ? goal.subject() + " survives even where repair always fails"
            : goal.subject() + " survives every error rate tried, up to mu = " + (long) most);
  }

  /** Where repair does not pay at one low μ, it does at no lower, but takes ever longer to lose. */
  private void requireRoomBelow(double rate) {
    boolean repairers = goal.model().followed().equals(Group.REPAIRER);
    if (repairers && !goal.alongRepair()) {
      throw new NoAnswer(
          "the repairers do not last at mu = 0.0625, so repair may fail too often to pay at any error rate; give --mu in place of --repair-failure, to search along that");
    }
    if (rate < (goal.alongRepair() ? 1e-3 : LEAST_RATE)) {
      throw new NoAnswer(
          goal.subject()
              + " is lost at every "
              + (goal.alongRepair() ? "--repair-failure" : "error rate")
              + " tried; raise --population",
          true);
    }
  }

  /** Runs each point for longer and longer, until it is seen to be steady or unsafe. */
  void settle(List<RatePoint> points) {
    List<RatePoint> open = new ArrayList<>(points);
    while (!open.isEmpty()) {
      List<Reading> readings =
          measure(open.stream().map(at -> trial(at.mu, at.steps, at.burnIn(), 1)).toList());
      for (int i = 0; i < open.size(); i++) {
        open.get(i).judge(readings.get(i), goal.model().steps());
      }
      open.removeIf(point -> point.verdict != RatePoint.Verdict.UNSETTLED);
    }
  }

  /**
   * Gives each steady point about the steps wanted for it; where none are named, its first runs.
   */
  void sample(List<RatePoint> points, Map<RatePoint, Double> wanted) {
    long mostSteps = goal.model().steps();
    List<RatePoint> owners = new ArrayList<>();
    List<Trial> batch = new ArrayList<>();
    for (RatePoint point : points) {
      long least = Math.min(point.steps, mostSteps - point.burnIn());
      double total = wanted.getOrDefault(point, (double) FIRST_RUNS * least);
      long runs =
          Math.round(
              Math.min(total / least, wanted.isEmpty() ? FIRST_RUNS : Math.sqrt(total / least)));
      runs = Math.min(MOST_RUNS, runs);
      long window = Math.min(mostSteps - point.burnIn(), Math.max(least, (long) (total / runs)));
      runs = Math.max(runs, Math.min(4 * MOST_RUNS, Math.round(total / window)));
      for (long run = 0; run < runs; run++) {
        owners.add(point);
        batch.add(trial(point.mu, point.burnIn() + window, point.burnIn(), 1));
      }
    }
    List<Reading> readings = measure(batch);
    for (int i = 0; i < batch.size(); i++) {
      owners.get(i).add(batch.get(i), readings.get(i));
    }
  }

  private int growth() {
    return goal.countsClasses() ? 100 : 3;
  }

  boolean mayGrowTo(long mostPopulation) {
    return growth() * population <= mostPopulation;
  }

  /** Goes on at a larger population, from the same budget. */
  void grow() {
    population *= growth();
    growths++;
    longest = 0;
  }

  int growths() {
    return growths;
  }

  long population() {
    return population;
  }

  long longest() {
    return longest;
  }
}
