package org.replisome.study;

import org.hipparchus.distribution.continuous.TDistribution;

/** A value with its 95% confidence interval. */
public final class Interval {
  private final double value;
  private final double stderr;
  private final double halfWidth;

  /** Takes the degrees of freedom of the standard error, which are infinite if it is known. */
  Interval(double value, double stderr, double freedom) {
    this.value = value;
    this.stderr = stderr;
    this.halfWidth = stderr * errorsInHalf(freedom);
  }

  /** Returns the standard errors in half of an interval. */
  static double errorsInHalf(double freedom) {
    return new TDistribution(Math.min(freedom, 1e6)).inverseCumulativeProbability(0.975);
  }

  /** Returns the estimate. */
  public double value() {
    return value;
  }

  /** Returns the interval's lower end. */
  public double low() {
    return value - halfWidth;
  }

  /** Returns the interval's upper end. */
  public double high() {
    return value + halfWidth;
  }

  double stderr() {
    return stderr;
  }

  double precision() {
    return halfWidth / Math.abs(value);
  }
}
