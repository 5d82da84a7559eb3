package org.replisome.lab.internal.plan;

import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.replisome.lab.internal.host.Host;
import org.replisome.lab.internal.parameter.Axis;
import org.replisome.lab.internal.parameter.Command;
import org.replisome.lab.internal.parameter.Parameter;
import org.replisome.lab.internal.parameter.Settings;
import org.replisome.lab.internal.parameter.Values;

/** A grid of runs, of which this process makes every {@code parts}-th, from the {@code part}-th. */
public record SweepPlan(StudyPlan study, long part, long parts) {
  public static StudyPlan.Reader<SweepPlan> reader(Settings settings, Host host) {
    settings.required(Parameter.VARY, "A sweep needs something to vary.");
    settings.required(Parameter.OUT, "A sweep needs a folder for its runs.");
    Set<Parameter> variable = Parameter.ofScenario();
    variable.add(Parameter.SAMPLE);
    List<Axis> axes = Axis.allOf(settings, variable, List.of());
    String text = settings.text(Parameter.PART);
    Matcher share = Pattern.compile("(\\d{1,9})/(\\d{1,9})").matcher(text.strip());
    long part = share.matches() ? Long.parseLong(share.group(1)) : 0;
    long parts = share.matches() ? Long.parseLong(share.group(2)) : 0;
    if (part < 1 || part > parts) {
      throw Values.refusal(Parameter.PART, text, "I/N with I from 1 to N, such as 2/8");
    }
    return earlier -> {
      List<Settings> points = Axis.grid(StudyPlan.base(settings, earlier, host), axes);
      return new SweepPlan(StudyPlan.of(Command.SWEEP, settings, axes, points, host), part, parts);
    };
  }
}
