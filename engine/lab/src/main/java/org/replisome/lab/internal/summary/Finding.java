package org.replisome.lab.internal.summary;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.replisome.lab.internal.parameter.Axis;
import org.replisome.lab.internal.parameter.Model;
import org.replisome.lab.internal.parameter.Parameter;
import org.replisome.study.Interval;
import org.replisome.study.Threshold;

/** The threshold of one model. Its numbers are NaN where none was found. */
public record Finding(Model model, Threshold threshold) {
  public long length() {
    return model.scenario().length();
  }

  public double mu() {
    return threshold.mu().map(Interval::value).orElse(Double.NaN);
  }

  /** Returns the half-width of the interval around {@link #mu}. */
  public double margin() {
    return threshold.mu().map(mu -> mu.high() - mu.value()).orElse(Double.NaN);
  }

  /** Returns its values on some axes; with a scheme, also the replication that follows from it. */
  public Map<String, Object> on(List<Axis> axes) {
    List<Parameter> shown = new ArrayList<>(axes.stream().map(Axis::parameter).toList());
    if (shown.contains(Parameter.SCHEME)) {
      shown.add(0, Parameter.REPLICATION);
    }
    return model.inForce(shown);
  }
}
