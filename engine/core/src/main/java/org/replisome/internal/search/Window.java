package org.replisome.internal.search;

import java.util.ArrayList;
import java.util.List;

/**
 * The rates around the threshold at one N: from where lifetimes begin to scatter like waiting
 * times, up to where they are a sixth as long. Far above the threshold they hardly scatter.
 *
 * @param lifetime the mean at the low end
 * @param cost that of one run there
 */
record Window(long population, double low, double high, double lifetime, double cost) {
  private static final int RUNS = 48;

  /** The deviation of lifetimes over their mean, at the low end. */
  private static final double SCATTER = 0.6;

  private static final double SPAN = 6;

  /** Each rung of the ladder down should make lifetimes about so many times longer. */
  private static final double RISE = 1.6;

  private static final int MOST_RUNGS = 200;
  private static final int MOST_CLIMBS = 6;

  private record Rung(double rate, Reading reading) {}

  /** Walks down from a rate that is above the threshold, by a first stride. */
  static Window below(
      Trials trials, long population, double start, double firstStride, long patience) {
    List<Rung> ladder = new ArrayList<>();
    double rate = start;
    double stride = firstStride;
    long steps = patience;
    for (int tries = 0; tries < MOST_RUNGS; tries++) {
      Trial trial = trials.trial(rate, population, steps, steps - 1, RUNS);
      Reading reading = trials.measure(List.of(trial)).get(0);
      Rung last = ladder.isEmpty() ? null : ladder.get(ladder.size() - 1);
      double rise = last == null ? RISE : reading.lifetime() / last.reading.lifetime();
      if (last == null && reading.lost() < RUNS) {
        rate = Math.min(trials.goal.mostRate(), rate + stride);
        continue;
      }
      if (last != null && (reading.lost() < RUNS || rise > RISE * RISE)) {
        stride /= 2;
        rate = Math.max(last.rate / 2, last.rate - stride);
        continue;
      }
      ladder.add(new Rung(trial.rate(), reading));
      if (ladder.size() > 2
          && reading.lifetimeError() * Math.sqrt(RUNS) > SCATTER * reading.lifetime()) {
        climb(trials, population, ladder);
        return of(population, ladder);
      }
      // The way that is left to the threshold shrinks as lifetimes grow.
      double gained = Math.max(StrictMath.log(rise), StrictMath.log(RISE) / 2);
      stride *= last == null ? 1 : StrictMath.log(RISE) / gained / Math.max(1, rise);
      rate = Math.max(rate / 2, rate - stride);
      steps = (long) Math.ceil(20 * reading.lifetime());
      trials.afford(RISE * reading.cost(), Double.NaN);
    }
    throw new NoAnswer(
        "lifetimes do not grow steadily as the error rate falls; --definition loss may have an answer");
  }

  /** Adds rungs above the first, until the ladder spans the window. */
  private static void climb(Trials trials, long population, List<Rung> ladder) {
    Rung lowest = ladder.get(ladder.size() - 1);
    double most = trials.goal.mostRate();
    for (int i = 0; i < MOST_CLIMBS; i++) {
      Rung highest = ladder.get(0);
      if (SPAN * highest.reading.lifetime() <= lowest.reading.lifetime() || highest.rate >= most) {
        return;
      }
      long steps = (long) Math.ceil(20 * highest.reading.lifetime());
      Trial trial =
          trials.trial(
              Math.min(most, 2 * highest.rate - lowest.rate), population, steps, steps - 1, RUNS);
      ladder.add(0, new Rung(trial.rate(), trials.measure(List.of(trial)).get(0)));
    }
  }

  private static Window of(long population, List<Rung> ladder) {
    Rung top = ladder.get(ladder.size() - 1);
    double wanted = SPAN / top.reading.lifetime();
    double high = ladder.get(0).rate;
    for (int i = 1; i < ladder.size(); i++) {
      double before = 1 / ladder.get(i - 1).reading.lifetime();
      double after = 1 / ladder.get(i).reading.lifetime();
      if (before > wanted && after <= wanted) {
        double stride = ladder.get(i - 1).rate - ladder.get(i).rate;
        high = ladder.get(i).rate + stride * (wanted - after) / (before - after);
      }
    }
    return new Window(
        population, top.rate, high, top.reading.lifetime(), top.reading.cost() / RUNS);
  }
}
