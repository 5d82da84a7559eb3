package org.replisome.lab.internal.plan;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.replisome.BadInputException;
import org.replisome.lab.internal.format.Names;
import org.replisome.lab.internal.parameter.Axis;
import org.replisome.lab.internal.parameter.Parameter;
import org.replisome.lab.internal.parameter.Settings;
import org.replisome.lab.internal.parameter.Values;
import org.replisome.model.EngineKind;

/** The lengths, populations and steps of a threshold study, as given or by default. */
final class ThresholdSizes {
  private static final int LEAST_FITTED = 3;
  private static final String CLASSES = Names.word(EngineKind.CLASSES);

  private final Settings settings;
  private final ThresholdPlan.Definition definition;

  ThresholdSizes(Settings settings, ThresholdPlan.Definition definition) {
    this.settings = settings;
    this.definition = definition;
    if ((hasOneLength() && settings.has(Parameter.LENGTHS))
        || (settings.has(Parameter.POPULATIONS) && settings.has(Parameter.POPULATION))) {
      throw new BadInputException(
          "--lengths and --populations take the place of a single master, length or population. Give only one of each.");
    }
    if (settings.has(Parameter.CROSS_CHECK) && (!countsClasses(settings) || isScaling())) {
      throw new BadInputException(
          "--cross-check repeats a search of --engine classes with organisms, by any definition but scaling. Use it so, or leave it out.");
    }
    if (isScaling() && settings.isFlagged(Parameter.STEPS)) {
      throw new BadInputException(
          "--steps has no effect on --definition scaling, whose runs last until the group is lost. Leave it out.");
    }
  }

  private boolean isScaling() {
    return definition == ThresholdPlan.Definition.SCALING;
  }

  private static boolean countsClasses(Settings of) {
    return of.choice(Parameter.ENGINE, EngineKind.values()) == EngineKind.CLASSES;
  }

  private boolean hasOneLength() {
    return Stream.of(Parameter.LENGTH, Parameter.SEQUENCE, Parameter.MASTER, Parameter.START)
            .anyMatch(settings::has)
        || Axis.varies(settings, Parameter.SEQUENCE)
        || Axis.varies(settings, Parameter.MASTER);
  }

  List<Axis> axes() {
    List<Axis> axes = new ArrayList<>();
    if (settings.has(Parameter.CROSS_CHECK)) {
      axes.add(new Axis(Parameter.ENGINE, List.of(CLASSES, Names.word(EngineKind.ORGANISMS))));
    }
    if (settings.has(Parameter.POPULATIONS) && !isScaling()) {
      axes.add(new Axis(Parameter.POPULATION, settings.numbers(Parameter.POPULATIONS)));
    }
    if (!hasOneLength()) {
      String one = countsClasses(settings) ? Values.INFINITE : "1e6";
      String lengths =
          isScaling() && !settings.has(Parameter.LENGTHS) ? one : settings.text(Parameter.LENGTHS);
      axes.add(new Axis(Parameter.LENGTH, Values.list(Parameter.LENGTHS, lengths)));
    }
    return axes;
  }

  /** Returns the populations over which lifetimes are fitted, if they are. */
  List<Long> fitted() {
    if (!isScaling()) {
      return List.of();
    }
    String usual = countsClasses(settings) ? "1e4,1e6,1e8" : "1e2,1e3,1e4";
    List<Long> populations =
        Values.list(Parameter.POPULATIONS, settings.given(Parameter.POPULATIONS).orElse(usual))
            .stream()
            .map(text -> Values.count(Parameter.POPULATION, text))
            .distinct()
            .sorted()
            .toList();
    if (populations.size() < LEAST_FITTED || settings.isFlagged(Parameter.POPULATION)) {
      throw new BadInputException(
          "--definition scaling needs three or more populations, as in --populations "
              + usual
              + ".");
    }
    return populations;
  }

  /** Returns a point with the first N and the most steps that its search is to have. */
  Settings completed(Settings point, double precision, double crossCheck) {
    if (definition == ThresholdPlan.Definition.LOSS) {
      return point;
    }
    Settings sized = point;
    if (isScaling()) {
      sized = point.with(Parameter.POPULATION, Collections.max(fitted()));
    } else if (!point.has(Parameter.POPULATION) && countsClasses(point)) {
      sized =
          point.with(
              Parameter.POPULATION,
              Math.round(Math.max(1e7, Math.min(1e15, 30 / precision / precision))));
    } else if (!point.has(Parameter.POPULATION)) {
      sized = point.with(Parameter.POPULATION, crossCheck < 0.01 ? 100_000 : 10_000);
    }
    return sized.has(Parameter.STEPS) ? sized : sized.with(Parameter.STEPS, 1 << 20);
  }
}
