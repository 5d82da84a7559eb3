package org.replisome.study;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.replisome.model.Group;
import org.replisome.model.Scenario;
import org.replisome.population.Census;

/** What is measured at every step. Two observables are equal if their names are. */
public final class Observable {
  /** The masters' share of the population. */
  public static final Observable MASTER_FRACTION =
      new Observable("master_fraction", Census::masterFraction);

  /** The mean of κ. */
  public static final Observable MEAN_FITNESS = new Observable("mean_fitness", Census::meanFitness);

  /** The mean distance to the master. */
  public static final Observable MEAN_DISTANCE =
      new Observable("mean_distance", Census::meanDistance);

  /** The number of organisms. It is measured only where it can change. */
  public static final Observable MEAN_POPULATION =
      new Observable("mean_population", census -> (double) census.population());

  private final String name;
  private final ToDoubleFunction<Census> value;

  private Observable(String name, ToDoubleFunction<Census> value) {
    this.name = name;
    this.value = value;
  }

  /**
   * Returns a scenario's observables: the first three above, its groups' shares, with two strands
   * {@code mean_lesions}, and its size.
   */
  public static List<Observable> allOf(Scenario scenario) {
    List<Observable> all = new ArrayList<>(List.of(MASTER_FRACTION, MEAN_FITNESS, MEAN_DISTANCE));
    List<Group> groups = scenario.groups();
    for (int i = 0; i < groups.size(); i++) {
      int group = i;
      all.add(new Observable(groups.get(i).name() + "_fraction", census -> census.fraction(group)));
    }
    if (scenario.twoStrands().isPresent()) {
      all.add(new Observable("mean_lesions", census -> census.fraction(groups.size())));
    }
    if (scenario.death() > 0
        || scenario.epochs().size() > 1
        || !scenario.founders().isEmpty()
        || scenario.transferSize() > 0
        || scenario.startSize() < scenario.populationSize()) {
      all.add(MEAN_POPULATION);
    }
    return List.copyOf(all);
  }

  /**
   * Returns the one of a scenario's observables that has a name, such as {@code viable_fraction}.
   *
   * @throws IllegalArgumentException if it has none of that name
   */
  public static Observable named(String name, Scenario scenario) {
    for (Observable observable : allOf(scenario)) {
      if (observable.name.equals(name)) {
        return observable;
      }
    }
    throw new IllegalArgumentException(name + " is not among " + allOf(scenario));
  }

  /** Returns the share of the group that a scenario follows. */
  public static Observable followedIn(Scenario scenario) {
    return named(scenario.followed() + "_fraction", scenario);
  }

  /** Returns the key under which the command reports it. */
  public String name() {
    return name;
  }

  /** Returns this observable's value in a census. */
  public double of(Census census) {
    return value.applyAsDouble(census);
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Observable that && name.equals(that.name);
  }

  @Override
  public int hashCode() {
    return name.hashCode();
  }

  @Override
  public String toString() {
    return name;
  }
}
