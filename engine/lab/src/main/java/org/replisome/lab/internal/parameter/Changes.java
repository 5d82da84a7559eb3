package org.replisome.lab.internal.parameter;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.replisome.BadInputException;
import org.replisome.internal.UserText;

/** Reads the schedule that {@code --change} gives. */
final class Changes {
  private static final Pattern PARTS = Pattern.compile("[:=]");

  private Changes() {}

  /** Returns what changes at each step. */
  static SortedMap<Long, Map<Parameter, String>> of(List<String> items) {
    SortedMap<Long, Map<Parameter, String>> changes = new TreeMap<>();
    if (items.size() > Values.MOST) {
      throw new BadInputException("--change may be given 100,000 times. Give fewer.");
    }
    Set<Parameter> changeable = Parameter.where(declaration -> declaration.changer().isPresent());
    String known = changeable.stream().map(Parameter::key).collect(Collectors.joining(", "));
    for (String item : items) {
      String[] parts = PARTS.split(item, -1);
      long step = parts.length == 3 ? Values.count(Parameter.CHANGE, parts[0]) : 0;
      if (step < 2) {
        throw Values.refusal(
            Parameter.CHANGE, item, "a step from 2 on, a key and a value, such as 100:mu=2");
      }
      Parameter key =
          Parameter.named(
              parts[1],
              changeable,
              "--change cannot change '" + UserText.value(parts[1]) + "'.",
              "It takes " + known + ".");
      if (changes.computeIfAbsent(step, unused -> new TreeMap<>()).put(key, parts[2]) != null) {
        throw new BadInputException(
            "--change sets " + key.key() + " twice at step " + step + ". Keep one.");
      }
    }
    return changes;
  }
}
