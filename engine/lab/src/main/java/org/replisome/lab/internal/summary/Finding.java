package org.replisome.lab.internal.summary;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.replisome.internal.fit.Measurement;
import org.replisome.internal.search.Answer;
import org.replisome.lab.internal.format.Names;
import org.replisome.lab.internal.parameter.Axis;
import org.replisome.lab.internal.parameter.Model;
import org.replisome.lab.internal.parameter.Parameter;
import org.replisome.model.Scenario;

/** The threshold of one model. Its numbers are NaN where none was found. */
public record Finding(Model model, Answer answer) {
  /** Returns L, which may be infinite. */
  public double length() {
    Scenario scenario = model.scenario();
    return scenario.hasInfiniteLength() ? Double.POSITIVE_INFINITY : (double) scenario.length();
  }

  /** Returns the critical μ, or ε_r where the search went along that. */
  public double rate() {
    return answer.critical().map(Measurement::value).orElse(Double.NaN);
  }

  /** Returns the half-width of the interval around {@link #rate}. */
  public double margin() {
    return answer.critical().map(Measurement::halfWidth).orElse(Double.NaN);
  }

  /** Returns the name of the group that was followed, as users type it. */
  public String group() {
    return Names.normal(model.scenario().followed());
  }

  /** Returns its values on some axes; with a scheme, also the replication that follows from it. */
  public Map<String, Object> on(List<Axis> axes) {
    List<Parameter> shown = new ArrayList<>(axes.stream().map(Axis::parameter).toList());
    if (shown.contains(Parameter.SCHEME)) {
      shown.add(0, Parameter.REPLICATION);
    }
    Map<String, Object> place = model.inForce(shown);
    if (shown.contains(Parameter.GROUP)) {
      place.put(Parameter.GROUP.field(), group());
    }
    if (shown.contains(Parameter.ENGINE)) {
      place.put(Parameter.ENGINE.field(), Names.word(model.scenario().engine()));
    }
    return place;
  }
}
