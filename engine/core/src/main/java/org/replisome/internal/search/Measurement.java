package org.replisome.internal.search;

import org.hipparchus.distribution.continuous.TDistribution;

/**
 * A value with its 95% confidence interval.
 *
 * @param freedom the degrees of freedom of the standard error, which are infinite if it is known
 */
public record Measurement(double value, double stderr, double freedom) {
  /** Takes a standard error that is known. */
  public Measurement(double value, double stderr) {
    this(value, stderr, Double.POSITIVE_INFINITY);
  }

  /** Returns the standard errors in half of an interval. */
  static double errorsInHalf(double freedom) {
    return new TDistribution(Math.min(freedom, 1e6)).inverseCumulativeProbability(0.975);
  }

  public double halfWidth() {
    return stderr * errorsInHalf(freedom);
  }

  public double low() {
    return value - halfWidth();
  }

  public double high() {
    return value + halfWidth();
  }

  double precision() {
    return halfWidth() / Math.abs(value);
  }
}
