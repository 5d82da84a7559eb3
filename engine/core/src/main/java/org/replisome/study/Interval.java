package org.replisome.study;

import org.replisome.internal.NumberText;
import org.replisome.internal.fit.Measurement;

/** A value with its 95% confidence interval. */
public final class Interval {
  private final Measurement measurement;

  Interval(Measurement measurement) {
    this.measurement = measurement;
  }

  /** Returns the estimate. */
  public double value() {
    return measurement.value();
  }

  /** Returns the interval's lower end. */
  public double low() {
    return measurement.low();
  }

  /** Returns the interval's upper end. */
  public double high() {
    return measurement.high();
  }

  Measurement measurement() {
    return measurement;
  }

  @Override
  public String toString() {
    return "%s (95%%: %s to %s)"
        .formatted(
            NumberText.rounded(value()), NumberText.rounded(low()), NumberText.rounded(high()));
  }
}
