package org.replisome.lab.internal.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.replisome.BadInputException;
import org.replisome.internal.range.Range;
import org.replisome.lab.internal.host.Host;
import org.replisome.lab.internal.parameter.Axis;
import org.replisome.lab.internal.parameter.Command;
import org.replisome.lab.internal.parameter.Parameter;
import org.replisome.lab.internal.parameter.Settings;
import org.replisome.lab.internal.parameter.Values;

/**
 * A search for the threshold of each model of a grid, whose error rates are yet 0.
 *
 * @param fixedPopulation whether N was given, so that the search may not raise it
 */
public record ThresholdPlan(
    StudyPlan study,
    Definition definition,
    double precision,
    double budget,
    boolean fixedPopulation) {
  private static final int MOST_SEARCHES = 1000;

  /** What a threshold is. */
  public enum Definition {
    VANISHING,
    LOSS
  }

  public static StudyPlan.Reader<ThresholdPlan> reader(Settings settings, Host host) {
    Definition definition = settings.choice(Parameter.DEFINITION, Definition.values());
    double precision = settings.number(Parameter.PRECISION);
    double budget = settings.number(Parameter.BUDGET);
    Set<Parameter> variable = Parameter.ofScenario();
    variable.retainAll(Command.THRESHOLD.parameters());
    variable.removeAll(List.of(Parameter.LENGTH, Parameter.POPULATION));
    List<Axis> axes = Axis.allOf(settings, variable, sizes(settings));
    boolean fixed = settings.has(Parameter.POPULATION) || settings.has(Parameter.POPULATIONS);
    return earlier -> {
      Settings base = StudyPlan.base(settings, earlier, host).with(Parameter.MU, 0);
      List<Settings> points =
          Axis.grid(definition == Definition.LOSS ? base : withDefaults(base, precision), axes);
      if (points.size() > MOST_SEARCHES) {
        throw new BadInputException("A threshold study may have 1,000 points. Take fewer values.");
      }
      StudyPlan study = StudyPlan.of(Command.THRESHOLD, settings, axes, points, host);
      study
          .models()
          .forEach(
              model ->
                  Range.ORGANISMS.check(
                      "--population of a threshold", model.scenario().populationSize()));
      return new ThresholdPlan(study, definition, precision, budget, fixed);
    };
  }

  private static List<Axis> sizes(Settings settings) {
    List<Axis> sizes = new ArrayList<>();
    boolean fixed =
        Stream.of(Parameter.LENGTH, Parameter.SEQUENCE, Parameter.MASTER, Parameter.START)
                .anyMatch(settings::has)
            || settings.items(Parameter.VARY).stream()
                .anyMatch(axis -> axis.matches("\\s*(sequence|master)=.*"));
    if ((fixed && settings.has(Parameter.LENGTHS))
        || (settings.has(Parameter.POPULATIONS) && settings.has(Parameter.POPULATION))) {
      throw new BadInputException(
          "--lengths and --populations take the place of a single master, length or population. Give only one of each.");
    }
    if (settings.has(Parameter.POPULATIONS)) {
      sizes.add(new Axis(Parameter.POPULATION, settings.numbers(Parameter.POPULATIONS)));
    }
    if (!fixed) {
      sizes.add(
          new Axis(
              Parameter.LENGTH, Values.list(Parameter.LENGTHS, settings.text(Parameter.LENGTHS))));
    }
    return sizes;
  }

  private static Settings withDefaults(Settings base, double precision) {
    Settings sized =
        base.has(Parameter.POPULATION)
            ? base
            : base.with(Parameter.POPULATION, precision < 0.01 ? 100_000 : 10_000);
    return sized.has(Parameter.STEPS) ? sized : sized.with(Parameter.STEPS, 1 << 20);
  }
}
