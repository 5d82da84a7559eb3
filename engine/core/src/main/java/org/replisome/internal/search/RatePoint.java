package org.replisome.internal.search;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;

/** One error rate below the threshold, and the runs that were made at it. */
final class RatePoint {
  /** A run is stationary when it holds this many independent values, and has no trend. */
  private static final double LEAST_INDEPENDENT = 16;

  /** Members that swing by more than this share of their mean are in danger of being lost. */
  private static final double GREATEST_SWING = 0.14;

  private static final long FIRST_STEPS = 128;

  enum Verdict {
    UNSETTLED,
    STEADY,
    UNSAFE
  }

  final double mu;
  final DoubleArrayList fractions = new DoubleArrayList();
  final LongArrayList windows = new LongArrayList();
  Verdict verdict = Verdict.UNSETTLED;

  /** The length and the share of the run that settled it. */
  long steps;

  double fraction;

  private final double floor;
  private double weightedVariance;
  private double measuredSteps;
  private double cost;
  private double allSteps;

  /** Takes a value under which a run that has not settled is not worth following. */
  RatePoint(double mu, long mostSteps, double floor) {
    this.floor = floor;
    this.mu = mu;
    this.steps = Math.min(FIRST_STEPS, mostSteps);
  }

  /** A run may have passed as settled by luck, so those that count wait twice as long. */
  long burnIn() {
    return verdict == Verdict.UNSETTLED ? steps / 4 : steps / 2;
  }

  /** Judges a run of {@link #steps}, and lengthens those if it was too short to tell. */
  void judge(Reading reading, long mostSteps) {
    double swing = reading.deviation() / reading.mean();
    double independent =
        reading.deviation() == 0
            ? LEAST_INDEPENDENT
            : square(reading.deviation() / reading.stderr());
    if (isLost(reading) || (independent > LEAST_INDEPENDENT / 2 && swing > 2 * GREATEST_SWING)) {
      verdict = Verdict.UNSAFE;
    } else if (independent >= LEAST_INDEPENDENT && !reading.drifting()) {
      verdict = swing > GREATEST_SWING ? Verdict.UNSAFE : Verdict.STEADY;
      fraction = reading.mean();
    } else if (steps == mostSteps || reading.mean() < floor) {
      verdict = Verdict.UNSAFE;
    } else {
      steps = Math.min(mostSteps, 2 * steps);
    }
  }

  /**
   * Takes in a run that counts. Its share is averaged over members, not over steps: in a stationary
   * state they break even there, so it lacks the plain mean's shortfall of order 1/N.
   */
  void add(Trial trial, Reading reading) {
    if (isLost(reading)) {
      verdict = Verdict.UNSAFE;
      return;
    }
    fractions.add(reading.mean() + square(reading.deviation()) / reading.mean());
    windows.add(trial.steps() - trial.burnIn());

    double window = (double) (trial.steps() - trial.burnIn());
    weightedVariance += square(reading.stderr() * window);
    measuredSteps += window;
    cost += reading.cost();
    allSteps += trial.steps();
  }

  /** Returns the standard error of a run with so many steps after burn-in. */
  double errorOver(double window) {
    return Math.max(1e-12, Math.sqrt(weightedVariance / measuredSteps / window));
  }

  double costPerStep() {
    return cost / allSteps;
  }

  /** Returns the cost of the steps after burn-in in the runs that count. */
  double countedCost() {
    return windows.isEmpty() ? 0 : costPerStep() * measuredSteps;
  }

  private static boolean isLost(Reading reading) {
    return reading.lost() > 0 || reading.mean() <= 0;
  }

  private static double square(double x) {
    return x * x;
  }
}
