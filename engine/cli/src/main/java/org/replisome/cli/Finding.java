package org.replisome.cli;

import java.util.List;
import java.util.Map;
import org.replisome.study.Interval;
import org.replisome.study.Threshold;

/** The threshold of one model. Its numbers are NaN where none was found. */
record Finding(RunRequest model, Threshold threshold) {
  long length() {
    return model.scenario.length();
  }

  double mu() {
    return threshold.mu().map(Interval::value).orElse(Double.NaN);
  }

  /** Returns the half-width of the interval around {@link #mu}. */
  double margin() {
    return threshold.mu().map(mu -> mu.high() - mu.value()).orElse(Double.NaN);
  }

  /** Returns its values on some axes. */
  Map<String, Object> on(List<Axis> axes) {
    return model.inForce(axes.stream().map(Axis::parameter).toList());
  }
}
