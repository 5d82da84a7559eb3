package org.replisome.cli;

import java.io.IOException;
import java.util.Collections;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.replisome.BadInputException;
import org.replisome.model.ScenarioBuilder;

/** Reads the schedule that {@code --change} gives. */
final class Changes {
  private static final int MOST = 100_000;

  private Changes() {}

  private static Set<Parameter> changeable() {
    Set<Parameter> keys = EnumSet.range(Parameter.LANDSCAPE, Parameter.TOLERANCE);
    keys.addAll(List.of(Parameter.EPSILON, Parameter.MU, Parameter.SCALE, Parameter.POPULATION));
    return keys;
  }

  /** Returns what changes at each step. */
  static SortedMap<Long, Map<Parameter, String>> of(Settings settings) {
    SortedMap<Long, Map<Parameter, String>> changes = new TreeMap<>();
    if (settings.items(Parameter.CHANGE).size() > MOST) {
      throw new BadInputException("--change may be given 100,000 times. Give fewer.");
    }
    for (String item : settings.items(Parameter.CHANGE)) {
      String[] parts = item.split("[:=]", -1);
      long step =
          parts.length == 3
              ? Settings.lone(Parameter.CHANGE, parts[0]).count(Parameter.CHANGE).orElseThrow()
              : 0;
      if (step < 2) {
        throw Settings.lone(Parameter.CHANGE, item)
            .refusal(Parameter.CHANGE, "a step from 2 on, a key and a value, such as 100:mu=2", "");
      }
      Parameter key =
          Parameter.named(
              parts[1],
              changeable(),
              "--change cannot change '" + parts[1] + "'.",
              "It takes epsilon, mu, population, landscape, k, s, epistasis, tolerance and scale.");
      if (changes.computeIfAbsent(step, unused -> new EnumMap<>(Parameter.class)).put(key, parts[2])
          != null) {
        throw new BadInputException(
            "--change sets " + key.key() + " twice at step " + step + ". Keep one.");
      }
    }
    return changes;
  }

  static void apply(Settings first, Inputs inputs, ScenarioBuilder builder) throws IOException {
    Settings inForce = first;
    for (Map.Entry<Long, Map<Parameter, String>> change : of(first).entrySet()) {
      long step = change.getKey();
      inForce = inForce.with(change.getValue());
      Settings changed = inForce.only(change.getValue().keySet());
      changed.number(Parameter.EPSILON).ifPresent(value -> builder.epsilonFrom(step, value));
      changed.number(Parameter.MU).ifPresent(value -> builder.muFrom(step, value));
      changed.count(Parameter.POPULATION).ifPresent(value -> builder.populationFrom(step, value));
      if (!Collections.disjoint(change.getValue().keySet(), LandscapeKind.allParameters())) {
        builder.landscapeFrom(step, LandscapeKind.of(inForce).build(inForce, inputs));
      }
    }
  }
}
