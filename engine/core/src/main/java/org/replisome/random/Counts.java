package org.replisome.random;

import java.util.SplittableRandom;

/**
 * Exact binomial, hypergeometric, Poisson and multinomial draws, for counts up to 2^52.
 *
 * <p>They use Stadlober's ratio of uniforms, whose cost does not grow with the counts. A value is
 * drawn as its offset from the mode, and the mode is a {@code long}, so that the lowest bits of a
 * count of 10^15 are as random as any.
 */
public final class Counts {
  private static final long MOST = 1L << 52;

  private Counts() {}

  /** Draws the number of successes in {@code trials} independent trials. */
  public static long binomial(SplittableRandom random, long trials, double probability) {
    if (trials < 0 || trials > MOST || !(probability >= 0 && probability <= 1)) {
      throw new IllegalArgumentException("no binomial of " + trials + " trials at " + probability);
    }
    if (trials == 0 || probability == 0) {
      return 0;
    }
    if (probability == 1) {
      return trials;
    }
    if (trials <= 1024) {
      return byDigits(random, (int) trials, probability);
    }
    return probability > 0.5
        ? trials - draw(random, Law.binomial(trials, 1 - probability))
        : draw(random, Law.binomial(trials, probability));
  }

  /**
   * Compares a uniform number for each trial with the probability, a binary digit at a time. Each
   * digit settles about half of the trials that are still open, and a random word serves 64.
   */
  private static int byDigits(SplittableRandom random, int trials, double probability) {
    int successes = 0;
    double rest = probability;
    for (int open = trials; open > 0 && rest > 0; ) {
      int settled = Long.bitCount(random.nextLong() >>> -open);
      for (int words = (open - 1) >>> 6; words > 0; words--) {
        settled += Long.bitCount(random.nextLong());
      }
      int digit = (int) (2 * rest);
      rest = 2 * rest - digit;
      successes += digit * settled;
      open -= settled;
    }
    return successes;
  }

  /** Draws the number of marked items among {@code drawn} taken from {@code total}. */
  public static long hypergeometric(SplittableRandom random, long total, long marked, long drawn) {
    if (total > MOST || Math.min(marked, drawn) < 0 || Math.max(marked, drawn) > total) {
      throw new IllegalArgumentException(
          "cannot draw " + drawn + " from " + total + " with " + marked + " marked");
    }
    if (marked == 0 || drawn == total) {
      return marked;
    }
    if (drawn == 0 || marked == total) {
      return drawn;
    }
    // The rarer of each pair is drawn, whose mean a double holds to a small part of a deviation.
    if (2 * marked > total) {
      return drawn - hypergeometric(random, total, total - marked, drawn);
    }
    return 2 * drawn > total
        ? marked - draw(random, Law.hypergeometric(total, marked, total - drawn))
        : draw(random, Law.hypergeometric(total, marked, drawn));
  }

  /** Draws a Poisson count of a given mean. */
  public static long poisson(SplittableRandom random, double mean) {
    if (!(mean >= 0 && mean <= MOST)) {
      throw new IllegalArgumentException("no Poisson count has the mean " + mean);
    }
    return mean == 0 ? 0 : draw(random, Law.poisson(mean));
  }

  /** Deals {@code trials} out independently, in proportion to some weights that are not all 0. */
  public static long[] multinomial(SplittableRandom random, long trials, double[] weights) {
    double[] later = new double[weights.length + 1];
    for (int i = weights.length - 1; i >= 0; i--) {
      if (!(weights[i] >= 0)) {
        throw new IllegalArgumentException("a weight must be at least 0, not " + weights[i]);
      }
      later[i] = later[i + 1] + weights[i];
    }
    if (trials < 0 || (trials > 0 && !(later[0] > 0 && later[0] < Double.POSITIVE_INFINITY))) {
      throw new IllegalArgumentException("cannot deal " + trials + " by a weight of " + later[0]);
    }
    long[] counts = new long[weights.length];
    long left = trials;
    for (int i = 0; left > 0; i++) {
      // A share near 1 has lost the digits of its complement, so the smaller one is drawn.
      counts[i] =
          weights[i] > later[i + 1]
              ? left - binomial(random, left, later[i + 1] / later[i])
              : binomial(random, left, weights[i] / later[i]);
      left -= counts[i];
    }
    return counts;
  }

  private static long draw(SplittableRandom random, Law law) {
    double centre = law.centre();
    double width = law.width();
    double least = (double) (law.least() - law.mode());
    double end = (double) (law.most() - law.mode() + 1);
    while (true) {
      double u = 1 - Uniform.fraction(random);
      double x = centre + width * (Uniform.fraction(random) - 0.5) / u;
      if (x >= least && x < end && law.reaches((long) Math.floor(x), u)) {
        return law.mode() + (long) Math.floor(x);
      }
    }
  }
}
