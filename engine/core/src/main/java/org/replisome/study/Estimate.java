package org.replisome.study;

import org.replisome.internal.NumberText;

/** A measured mean with its standard error. Either is NaN where there are too few values for it. */
public final class Estimate {
  static final Estimate NONE = new Estimate(Double.NaN, Double.NaN, 0);

  private final double mean;
  private final double stderr;
  private final long count;
  private final double deviation;
  private final boolean reliable;

  Estimate(double mean, double stderr, long count) {
    this(mean, stderr, count, 0);
  }

  Estimate(double mean, double stderr, long count, double deviation) {
    this(mean, stderr, count, deviation, true);
  }

  Estimate(double mean, double stderr, long count, double deviation, boolean reliable) {
    this.reliable = reliable;
    this.deviation = deviation;
    this.mean = mean;
    this.stderr = stderr;
    this.count = count;
  }

  /** Returns the mean. */
  public double mean() {
    return mean;
  }

  /** Returns the standard error of the mean, which allows for autocorrelation. */
  public double stderr() {
    return stderr;
  }

  /**
   * Tells whether the standard error rests on enough independent values. If not, it is often far
   * too small.
   */
  public boolean isErrorReliable() {
    return reliable;
  }

  Estimate withReliableError(boolean value) {
    return new Estimate(mean, stderr, count, deviation, value);
  }

  /** Returns the number of values behind the mean. */
  public long count() {
    return count;
  }

  /** Returns the root mean square of the values' differences from the mean. */
  public double deviation() {
    return count == 0 ? Double.NaN : deviation;
  }

  @Override
  public String toString() {
    return NumberText.withError(mean, stderr) + (reliable ? "" : " (error bar unreliable)");
  }
}
