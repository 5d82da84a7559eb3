package org.replisome.internal.fit;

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
  public static double errorsInHalf(double freedom) {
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

  /** Returns this with an interval that allows for a bias of up to some size. */
  public Measurement widenedBy(double bias) {
    return new Measurement(value, Math.sqrt(stderr * stderr + bias * bias / 3), freedom);
  }

  public double precision() {
    return halfWidth() / Math.abs(value);
  }
}
