package org.replisome.random;

/**
 * A law with P(k + 1)/P(k) = odds × (a − k)(b − k) / ((k + 1)(d + k + 1)). The hypergeometric has
 * all four factors, the binomial lacks those of b and d, and the Poisson that of a too.
 *
 * @param a infinite where its factor is absent, as are {@code b} and {@code d}
 */
record Law(
    long least,
    long most,
    long mode,
    double mean,
    double variance,
    double odds,
    double a,
    double b,
    double d) {
  private static final double WIDTH_PER_DEVIATION = 2 * Math.sqrt(2 / Math.E);
  private static final double EXTRA_WIDTH = 3 - 2 * Math.sqrt(3 / Math.E);
  private static final double ABSENT = Double.POSITIVE_INFINITY;

  /** From this variance on, logarithms are quicker than a product over the way from the mode. */
  private static final double WIDE = 256;

  static Law binomial(long trials, double p) {
    double n = (double) trials;
    long mode = Math.min(trials, (long) ((n + 1) * p));
    return new Law(0, trials, mode, n * p, n * p * (1 - p), p / (1 - p), n, ABSENT, ABSENT);
  }

  static Law poisson(double mean) {
    return new Law(0, 1L << 53, (long) mean, mean, mean, mean, ABSENT, ABSENT, ABSENT);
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
        1,
        (double) drawn,
        (double) marked,
        (double) (total - marked - drawn));
  }

  /** Returns the middle of the hat, as an offset from the mode. */
  double centre() {
    return mean - (double) mode + 0.5;
  }

  double width() {
    return WIDTH_PER_DEVIATION * Math.sqrt(variance + 0.5) + EXTRA_WIDTH;
  }

  /** Tells whether P(mode + offset)/P(mode) is at least u², for a u from 2^-53 to 1. */
  boolean reaches(long offset, double u) {
    if (variance < WIDE) {
      return productReaches(offset, u * u);
    }
    double log = logHeight((double) offset);
    // 2 ln u lies from u − 1/u to u(4 − u) − 3, and is seldom needed itself.
    return u * (4 - u) - 3 <= log || (u * (u - log) < 1 && 2 * StrictMath.log(u) <= log);
  }

  /** The ratio only falls along the way. */
  private boolean productReaches(long offset, double level) {
    double ratio = 1;
    double value = (double) (mode + offset);
    for (double k = (double) mode; k < value && ratio >= level; k++) {
      ratio *= above(k) / below(k + 1);
    }
    for (double k = mode - 1.0; k >= value && ratio >= level; k--) {
      ratio *= below(k + 1) / above(k);
    }
    return ratio >= level;
  }

  private double above(double k) {
    return odds * (a == ABSENT ? 1 : a - k) * (b == ABSENT ? 1 : b - k);
  }

  private double below(double k) {
    return d == ABSENT ? k : k * (d + k);
  }

  /** Returns ln(P(mode + offset)/P(mode)) of a wide law. */
  double logHeight(double offset) {
    double m = (double) mode;
    double log = offset * logOfRatio(above(m), below(m)) - excess(m, offset);
    if (a != ABSENT) {
      log -= excess(a - m, -offset);
    }
    return b == ABSENT ? log : log - excess(b - m, -offset) - excess(d + m, offset);
  }

  /**
   * Returns ln((n + k)!/n!) − k ln n in Loader's saddle-point form. As a difference of logarithms
   * of factorials it would have no correct digit at n = 10^15. A wide law has n of 250 or more, so
   * a value with n + k under 16 has a probability under 10^-80, which no draw can resolve.
   */
  private static double excess(double n, double k) {
    double x = n + k;
    if (x < 16) {
      return Double.POSITIVE_INFINITY;
    }
    double v = k / (x + n);
    double rest = atanhLessArgument(v);
    return k * v + 2 * x * rest + (v + rest) + (stirlingError(x) - stirlingError(n));
  }

  private static double logOfRatio(double x, double y) {
    double v = (x - y) / (x + y);
    return 2 * (v + atanhLessArgument(v));
  }

  private static double atanhLessArgument(double v) {
    double z = v * v;
    if (z > 0.01) {
      return StrictMath.log((1 + v) / (1 - v)) / 2 - v;
    }
    double tail = 1.0 / 11 + z * (1.0 / 13 + z * (1.0 / 15 + z * (1.0 / 17)));
    return v * z * (1.0 / 3 + z * (1.0 / 5 + z * (1.0 / 7 + z * (1.0 / 9 + z * tail))));
  }

  private static double stirlingError(double n) {
    double r = 1 / n;
    double z = r * r;
    return r * (1.0 / 12 - z * (1.0 / 360 - z * (1.0 / 1260 - z * (1.0 / 1680))));
  }
}
