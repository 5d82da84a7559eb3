package org.replisome.lab.internal.summary;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.replisome.lab.internal.format.Digits;
import org.replisome.lab.internal.format.Names;
import org.replisome.model.EngineKind;
import org.replisome.model.Group;
import org.replisome.model.Scenario;
import org.replisome.population.Engine;
import org.replisome.study.Estimate;
import org.replisome.study.Event;
import org.replisome.study.Observable;
import org.replisome.study.Result;
import org.replisome.study.Statistic;

/** What a run measured, as the cells of a row. That is how a study stores and sends it. */
public record Measured(Map<String, String> cells) {
  private static final String STREAM = "stream";
  static final String GROUP_LOST = "group_lost";
  public static final String DIVERSITY = "pairwise_diversity";

  /** What stands for the unreliable errors of a run that was stored before they were judged. */
  private static final String NOT_JUDGED = "unknown";

  public static Measured of(Result result, Scenario scenario) {
    Map<String, String> cells = new LinkedHashMap<>();
    List<String> unreliable = new ArrayList<>();
    BiConsumer<String, Estimate> put =
        (name, estimate) -> {
          cells.put(name, Digits.exact(estimate.mean()));
          cells.put(name + "_stderr", Digits.exact(estimate.stderr()));
          if (!estimate.isErrorReliable()) {
            unreliable.add(name);
          }
        };
    List<String> drifting = new ArrayList<>();
    for (Observable observable : result.observables()) {
      put.accept(observable.name(), result.mean(observable));
      if (result.isDrifting(observable)) {
        drifting.add(observable.name());
      }
    }
    cells.put(
        "master_fraction_sd", Digits.exact(result.mean(Observable.MASTER_FRACTION).deviation()));
    put.accept(DIVERSITY, result.diversity());
    for (Event event : Event.values()) {
      put.accept(stepField(event), result.step(event));
      cells.put(Names.field(event) + "_runs", Long.toString(result.step(event).count()));
    }
    cells.put(Caveat.DRIFTING.field(), String.join(" ", drifting));
    cells.put("replications", result.replicationCount().toString());
    cells.put("population_digest", result.populationDigest());
    cells.put(STREAM, Integer.toString(Engine.streamVersion()));
    cells.put("mean_fitness_sd", Digits.exact(result.mean(Observable.MEAN_FITNESS).deviation()));
    if (lossOfFollowed(scenario).equals(GROUP_LOST)) {
      for (Group group : scenario.groups()) {
        Observable share = Observable.named(group.name() + "_fraction", scenario);
        cells.put(share.name() + "_sd", Digits.exact(result.mean(share).deviation()));
      }
      put.accept(GROUP_LOST + "_step", result.groupLostStep());
      cells.put(GROUP_LOST + "_runs", Long.toString(result.groupLostStep().count()));
    }
    cells.put(Caveat.UNRELIABLE_ERROR.field(), String.join(" ", unreliable));
    for (Statistic statistic : Statistic.allOf(scenario)) {
      Estimate value = result.statistic(statistic);
      List<String> fields = fieldsOf(statistic);
      List<String> texts =
          List.of(
              Digits.exact(value.mean()),
              Digits.exact(value.stderr()),
              Long.toString(value.count()));
      for (int i = 0; i < fields.size(); i++) {
        cells.put(fields.get(i), texts.get(i));
      }
    }
    return new Measured(cells);
  }

  /**
   * Returns the names of a statistic's cells: its mean, its error, and perhaps the runs that have
   * it.
   */
  public static List<String> fieldsOf(Statistic statistic) {
    String name = Names.field(statistic);
    return statistic == Statistic.TMRCA
        ? List.of(name, name + "_stderr", name + "_runs")
        : List.of(name, name + "_stderr");
  }

  public static String stepField(Event event) {
    return Names.field(event) + "_step";
  }

  /** Returns the name of the event in which the group that a scenario follows is lost. */
  public static String lossOfFollowed(Scenario scenario) {
    return scenario.followed().equals(Group.MASTER) ? Names.field(Event.MASTER_LOST) : GROUP_LOST;
  }

  /** Returns the names of the events that a scenario's runs are timed to. */
  public static List<String> eventsOf(Scenario scenario) {
    return Stream.concat(
            Stream.of(Event.values()).map(Names::field), Stream.of(lossOfFollowed(scenario)))
        .distinct()
        .toList();
  }

  /** Reads a cell as a number, which is NaN if it is empty or not there. */
  public double number(String name) {
    String cell = cells.getOrDefault(name, "");
    return cell.isEmpty() ? Double.NaN : Double.parseDouble(cell);
  }

  /** Tells whether the run was made with random streams other than today's. */
  public boolean hasOlderStream() {
    return number(STREAM) < Engine.streamVersion();
  }

  /** Returns the engine that made the run. The first streams had only one. */
  public EngineKind engine(Scenario scenario) {
    return number(STREAM) == 1 ? EngineKind.ORGANISMS : Engine.kindOf(scenario);
  }

  /** Returns the number of runs that reached an event. */
  public long runs(Event event) {
    return runs(Names.field(event));
  }

  public long runs(String event) {
    return (long) number(event + "_runs");
  }

  /** Returns the names of the estimates that a caveat holds for. */
  public List<String> under(Caveat caveat, Scenario scenario) {
    if (caveat != Caveat.CENSORED) {
      String cell = cells.getOrDefault(caveat.field(), NOT_JUDGED);
      return cell.isEmpty() ? List.of() : List.of(cell.split(" "));
    }
    List<String> names = new ArrayList<>();
    if (endedEarly(scenario)) {
      Observable.allOf(scenario).forEach(observable -> names.add(observable.name()));
      names.add(DIVERSITY);
    }
    for (String event : eventsOf(scenario)) {
      if (runs(event) < scenario.replicates()) {
        names.add(event + "_step");
      }
    }
    if (runs(Names.field(Statistic.TMRCA)) < scenario.replicates()) {
      names.add(Names.field(Statistic.TMRCA));
    }
    names.removeIf(name -> Double.isNaN(number(name)));
    return names;
  }

  boolean endedEarly(Scenario scenario) {
    return runs(Event.EXTINCT) > 0
        || runs(Event.STERILE) > 0
        || (scenario.stopWhenLost() && runs(lossOfFollowed(scenario)) > 0);
  }

  /** Returns the weightiest caveat of an estimate, if it has any. */
  public Optional<Caveat> caveat(String name, Scenario scenario) {
    return Stream.of(Caveat.values())
        .filter(caveat -> under(caveat, scenario).contains(name))
        .findFirst();
  }
}
