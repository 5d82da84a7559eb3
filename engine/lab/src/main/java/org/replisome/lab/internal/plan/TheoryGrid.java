package org.replisome.lab.internal.plan;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.replisome.lab.internal.host.Host;
import org.replisome.lab.internal.input.Inputs;
import org.replisome.lab.internal.parameter.Axis;
import org.replisome.lab.internal.parameter.Parameter;
import org.replisome.lab.internal.parameter.Settings;

/** The questions to the theory at each point of {@code --vary}; with no axes, one question. */
public record TheoryGrid(List<Axis> axes, List<TheoryPlan> points) {
  public static TheoryGrid of(Settings settings, Host host) throws IOException {
    List<Axis> axes = Axis.allOf(settings, Parameter.ofLaw(), List.of());
    Inputs inputs =
        new Inputs(settings.has(Parameter.SEED) ? settings.count(Parameter.SEED) : 0, host);
    List<TheoryPlan> points = new ArrayList<>();
    for (Settings point : axes.isEmpty() ? List.of(settings) : Axis.grid(settings, axes)) {
      points.add(TheoryPlan.of(point, inputs));
    }
    return new TheoryGrid(axes, points);
  }

  /** Returns the value that an axis has at a point, as it was typed. */
  public String typed(int point, Axis axis) {
    int stride = 1;
    for (Axis faster : axes.subList(axes.indexOf(axis) + 1, axes.size())) {
      stride *= faster.values().size();
    }
    return axis.values().get(point / stride % axis.values().size());
  }
}
