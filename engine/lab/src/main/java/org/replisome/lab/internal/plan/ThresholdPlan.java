package org.replisome.lab.internal.plan;

import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.replisome.BadInputException;
import org.replisome.internal.search.Favoured;
import org.replisome.internal.search.Goal;
import org.replisome.lab.internal.host.Host;
import org.replisome.lab.internal.parameter.Axis;
import org.replisome.lab.internal.parameter.Command;
import org.replisome.lab.internal.parameter.Model;
import org.replisome.lab.internal.parameter.Parameter;
import org.replisome.lab.internal.parameter.Settings;
import org.replisome.model.EngineKind;
import org.replisome.model.Group;

/**
 * A search for the threshold of each model of a grid, in which the rate that is sought is yet 0.
 *
 * @param alongRepair whether that rate is ε_r, and not μ
 * @param crossCheck the precision of the models with sequences, where classes are checked by them
 * @param fixedPopulation whether N was given, so that the search may not raise it
 * @param populations those over which lifetimes are fitted, in rising order
 */
public record ThresholdPlan(
    StudyPlan study,
    Definition definition,
    boolean alongRepair,
    double precision,
    double crossCheck,
    double budget,
    boolean fixedPopulation,
    List<Long> populations) {
  private static final int MOST_SEARCHES = 1000;
  private static final List<Parameter> ERROR_RATES = List.of(Parameter.MU, Parameter.EPSILON);

  /** What a threshold is. */
  public enum Definition {
    VANISHING,
    LOSS,
    EXTINCTION,
    SCALING
  }

  /** Returns what is asked of one of the models. */
  public Goal goal(Model model) {
    boolean classes = model.scenario().engine() == EngineKind.CLASSES;
    return new Goal(model.scenario(), alongRepair, classes ? precision : crossCheck, budget);
  }

  /** Takes whether the folder holds a study from when only the master could be followed. */
  public static StudyPlan.Reader<ThresholdPlan> reader(
      Settings given, boolean ofMasterAlone, Host host) {
    Definition definition = given.choice(Parameter.DEFINITION, Definition.values());
    boolean alongRepair = goesAlongRepair(given, definition);
    Settings settings = alongRepair ? given : withoutErrorRate(given, host);
    double precision = settings.number(Parameter.PRECISION);
    double crossCheck =
        settings.has(Parameter.CROSS_CHECK) ? settings.number(Parameter.CROSS_CHECK) : precision;
    ThresholdSizes sizes = new ThresholdSizes(settings, definition);
    Set<Parameter> variable = Parameter.ofScenario();
    variable.retainAll(Command.THRESHOLD.parameters());
    variable.removeAll(List.of(Parameter.LENGTH, Parameter.POPULATION));
    variable.removeAll(alongRepair ? List.of() : ERROR_RATES);
    List<Axis> axes = Axis.allOf(settings, variable, sizes.axes());
    return earlier -> {
      Settings base =
          StudyPlan.base(settings, earlier, host)
              .with(alongRepair ? Parameter.REPAIR_FAILURE : Parameter.MU, 0);
      List<Settings> points =
          Axis.grid(base, axes).stream()
              .map(point -> sizes.completed(point, precision, crossCheck))
              .toList();
      if (points.size() > MOST_SEARCHES) {
        throw new BadInputException("A threshold study may have 1,000 points. Take fewer values.");
      }
      StudyPlan study = StudyPlan.of(Command.THRESHOLD, settings, axes, points, host);
      boolean chosen = ofMasterAlone || points.get(0).has(Parameter.GROUP);
      return new ThresholdPlan(
          chosen ? study : followingTheFavoured(study, alongRepair),
          definition,
          alongRepair,
          precision,
          crossCheck,
          settings.number(Parameter.BUDGET),
          settings.has(Parameter.POPULATION) || settings.has(Parameter.POPULATIONS),
          sizes.fitted());
    };
  }

  private static StudyPlan followingTheFavoured(StudyPlan study, boolean alongRepair)
      throws IOException {
    List<Model> models = new ArrayList<>();
    for (Model model : study.models()) {
      String group = alongRepair ? Group.REPAIRER : Favoured.group(model.scenario());
      models.add(group.equals(Group.MASTER) ? model : model.with(Map.of(Parameter.GROUP, group)));
    }
    return study.withModels(models);
  }

  /**
   * The search goes along ε_r where that is left open, or a flag fixes the error rate in its place.
   */
  private static boolean goesAlongRepair(Settings settings, Definition definition) {
    if (definition == Definition.EXTINCTION && settings.isFlagged(Parameter.GROUP)) {
      throw new BadInputException(
          "--group has no effect on --definition extinction, which is of the whole population. Leave it out.");
    }
    boolean rateFixed =
        ERROR_RATES.stream()
            .anyMatch(rate -> settings.isFlagged(rate) || Axis.varies(settings, rate));
    boolean open =
        !settings.isFlagged(Parameter.REPAIR_FAILURE)
            && !Axis.varies(settings, Parameter.REPAIR_FAILURE)
            && (rateFixed || !settings.has(Parameter.REPAIR_FAILURE));
    if (!(settings.has(Parameter.REPAIR_GENE) && open)) {
      return false;
    }
    if (!rateFixed && ERROR_RATES.stream().noneMatch(settings::has)) {
      throw new BadInputException(
          "With --repair-gene, give --repair-failure to find the critical mu, or --mu to find the critical --repair-failure.");
    }
    return true;
  }

  private static Settings withoutErrorRate(Settings settings, Host host) {
    Set<Parameter> kept = EnumSet.allOf(Parameter.class);
    for (Parameter rate : ERROR_RATES) {
      if (settings.isFlagged(rate)) {
        throw new BadInputException(
            "%s is what threshold looks for. Leave it out; or, to search along --repair-failure, leave that out and give --repair-gene."
                .formatted(rate.flag()));
      }
      if (settings.has(rate)) {
        host.notice("threshold has no use for the profile's " + rate.key() + ".");
        kept.remove(rate);
      }
    }
    return settings.keeping(kept);
  }
}
