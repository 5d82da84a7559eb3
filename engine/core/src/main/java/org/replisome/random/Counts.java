package org.replisome.random;

import java.util.SplittableRandom;

/**
 * Exact binomial and hypergeometric draws, for counts up to 2^40.
 *
 * <p>Both use Stadlober's ratio of uniforms. The acceptance test multiplies out the ratios of
 * neighbouring probabilities from the mode, so it needs no logarithm of a factorial, which would
 * lose digits at large counts. A draw takes time in proportion to the standard deviation.
 */
public final class Counts {
  private static final long MOST = 1L << 40;
  private static final double WIDTH_PER_DEVIATION = 2 * Math.sqrt(2 / Math.E);
  private static final double EXTRA_WIDTH = 3 - 2 * Math.sqrt(3 / Math.E);

  private Counts() {}

  /** Draws the number of successes in {@code trials} independent trials. */
  public static long binomial(SplittableRandom random, long trials, double probability) {
    if (trials < 0 || trials > MOST || !(probability >= 0 && probability <= 1)) {
      throw new IllegalArgumentException("no binomial of " + trials + " trials at " + probability);
    }
    if (trials == 0 || probability == 0) {
      return 0;
    }
    return probability == 1 ? trials : draw(random, Law.binomial(trials, probability));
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
    return draw(random, Law.hypergeometric(total, marked, drawn));
  }

  private static long draw(SplittableRandom random, Law law) {
    double centre = law.centre();
    double width = law.width();
    while (true) {
      double u = 1 - Uniform.fraction(random);
      double x = centre + width * (Uniform.fraction(random) - 0.5) / u;
      if (x >= law.least && x < law.most + 1 && law.reaches((long) x, u * u)) {
        return (long) x;
      }
    }
  }

  /**
   * A law with P(k + 1)/P(k) = (a − k)(b − ck) / ((k + 1)(d + ck)), which covers the binomial at c
   * = 0 and the hypergeometric at c = 1.
   */
  record Law(
      long least,
      long most,
      long mode,
      double mean,
      double variance,
      double a,
      double b,
      double c,
      double d) {

    static Law binomial(long trials, double p) {
      long mode = Math.min(trials, (long) ((trials + 1) * p));
      double n = (double) trials;
      return new Law(0, trials, mode, n * p, n * p * (1 - p), n, p, 0, 1 - p);
    }

    static Law hypergeometric(long total, long marked, long drawn) {
      long least = Math.max(0, drawn + marked - total);
      long most = Math.min(drawn, marked);
      long mode = (long) ((drawn + 1.0) * (marked + 1.0) / (total + 2.0));
      double mean = (double) drawn * marked / total;
      return new Law(
          least,
          most,
          Math.max(least, Math.min(most, mode)),
          mean,
          mean * (total - marked) / total * (total - drawn) / (total - 1),
          (double) drawn,
          (double) marked,
          1,
          total - marked - drawn + 1.0);
    }

    double centre() {
      return mean + 0.5;
    }

    double width() {
      return WIDTH_PER_DEVIATION * Math.sqrt(variance + 0.5) + EXTRA_WIDTH;
    }

    /** Tells whether P(value)/P(mode) is at least {@code level}; it only falls along the way. */
    boolean reaches(long value, double level) {
      double ratio = 1;
      for (double k = (double) mode; k < value && ratio >= level; k++) {
        ratio *= (a - k) * (b - c * k) / ((k + 1) * (d + c * k));
      }
      for (double k = mode - 1.0; k >= value && ratio >= level; k--) {
        ratio *= (k + 1) * (d + c * k) / ((a - k) * (b - c * k));
      }
      return ratio >= level;
    }
  }
}
