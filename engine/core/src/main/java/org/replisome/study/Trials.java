package org.replisome.study;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Locale;
import java.util.function.DoublePredicate;
import org.replisome.study.Laboratory.Reading;
import org.replisome.study.Laboratory.Trial;

/** A search's way to its laboratory: it numbers the trials, and keeps the accounts. */
final class Trials {
  /** Searches climb from here, since a run's cost grows with its error rate. */
  private static final double FIRST_MU = 1.0 / 16;

  private static final double LEAST_MU = 1e-7;
  private static final double MOST_MU = 512;

  final double precision;

  private final Laboratory laboratory;
  private final double budget;
  private int population;
  private double spent;
  private long longest;
  private int draws;

  Trials(Laboratory laboratory, int population, double precision, double budget) {
    this.population = population;
    this.laboratory = laboratory;
    this.precision = precision;
    this.budget = budget;
  }

  /**
   * Rounds the rate, so that its last bits cannot change a trial's seed from machine to machine.
   */
  Trial trial(double mu, long steps, long burnIn, int replicates) {
    longest = Math.max(longest, steps);
    double rounded = new BigDecimal(mu).round(new MathContext(7, RoundingMode.DOWN)).doubleValue();
    return new Trial(rounded, population, steps, burnIn, replicates, draws++);
  }

  List<Reading> measure(List<Trial> trials) {
    if (spent > budget) {
      throw new Threshold.None(
          "the budget ran out before the precision was reached; raise --budget");
    }
    List<Reading> readings = laboratory.measure(trials);
    readings.forEach(reading -> spent += reading.replications());
    return readings;
  }

  /** Gives up at once if so many more replications would pass the budget. */
  void afford(double replications, double reached) {
    if (spent + replications > budget) {
      String details =
          String.format(
              Locale.ROOT,
              ": it is %.2g so far, and would take about %.1e replications",
              reached,
              spent + replications);
      throw new Threshold.None(
          "the precision cannot be reached"
              + (Double.isFinite(reached) ? details : "")
              + "; raise --population, --budget or --precision");
    }
  }

  /** Returns two rates, a factor of two apart or less, of which only the higher is too high. */
  double[] bracket(long length, DoublePredicate tooHigh) {
    double most = Math.min(MOST_MU, (double) length);
    double mu = FIRST_MU;
    if (tooHigh.test(mu)) {
      do {
        mu /= 2;
        if (mu < LEAST_MU) {
          throw new Threshold.None(
              "the master is lost at every error rate tried; raise --population", true);
        }
      } while (tooHigh.test(mu));
      return new double[] {mu, 2 * mu};
    }
    for (; mu < most; mu *= 2) {
      if (tooHigh.test(Math.min(most, 2 * mu))) {
        return new double[] {mu, Math.min(most, 2 * mu)};
      }
    }
    throw new Threshold.None(
        "the master survives every error rate tried, up to mu = " + (long) most);
  }

  /** Goes on at three times the population, from the same budget. */
  void grow() {
    population *= 3;
    longest = 0;
  }

  int population() {
    return population;
  }

  long longest() {
    return longest;
  }
}
