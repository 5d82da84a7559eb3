package org.replisome.lab.internal.parameter;

import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.replisome.BadInputException;
import org.replisome.internal.UserText;
import org.replisome.lab.internal.format.Names;

/** A parameter and the values that it takes in turn. */
public record Axis(Parameter parameter, List<String> values) {
  /** Reads {@code key=values}. */
  static Axis of(String text, Collection<Parameter> allowed) {
    String[] parts = text.split("=", 2);
    if (parts.length < 2) {
      throw Values.refusal(
          Parameter.VARY, text, "a key and its values, such as mu=0.1:1.5:0.1 or k=10,100");
    }
    Parameter parameter =
        Parameter.named(
            parts[0].replaceFirst("^--", ""),
            allowed,
            "--vary cannot vary '" + UserText.value(parts[0]) + "' here.",
            allowed.contains(Parameter.STEPS)
                ? "It takes the keys that describe the model, the population and the steps."
                : "It takes the keys that describe the model.");
    return new Axis(parameter, Values.list(parameter, parts[1]));
  }

  /** Returns an axis with the files that it lists, if it lists any, replaced. */
  static String withFiles(String text, UnaryOperator<String> replacement) {
    Axis axis = of(text, List.of(Parameter.values()));
    return axis.parameter.type() == ValueType.PATH || axis.parameter == Parameter.AMINO_EFFECTS
        ? axis.parameter.key()
            + "="
            + axis.values.stream().map(replacement).collect(Collectors.joining(","))
        : text;
  }

  /** Tells whether {@code --vary} names a parameter. */
  public static boolean varies(Settings settings, Parameter parameter) {
    return settings.items(Parameter.VARY).stream()
        .anyMatch(
            item ->
                Names.normal(item.split("=", 2)[0])
                    .replaceFirst("^--", "")
                    .equals(parameter.key()));
  }

  /** Reads the axes of {@code --vary}, which may not set what a flag or another axis does. */
  public static List<Axis> allOf(
      Settings settings, Collection<Parameter> allowed, List<Axis> more) {
    List<Axis> axes = new ArrayList<>();
    settings.items(Parameter.VARY).forEach(item -> axes.add(of(item, allowed)));
    Set<Parameter> taken = EnumSet.noneOf(Parameter.class);
    more.forEach(axis -> taken.add(axis.parameter));
    for (Axis axis : axes) {
      Set<Parameter> same = EnumSet.of(axis.parameter);
      same.addAll(axis.parameter.rivals());
      for (Parameter rival : same) {
        if (settings.isFlagged(rival) || !taken.add(rival)) {
          throw new BadInputException(
              "--vary sets %s, and so does another flag. Keep one."
                  .formatted(axis.parameter.key()));
        }
      }
    }
    axes.addAll(more);
    return axes;
  }

  /** Returns each combination of the axes' values, with the last axis turning fastest. */
  public static List<Settings> grid(Settings base, List<Axis> axes) {
    long count = 1;
    for (Axis axis : axes) {
      count *= axis.values.size();
      Values.requireFew(count);
    }
    List<Settings> points = new ArrayList<>();
    for (long point = 0; point < count; point++) {
      Map<Parameter, String> values = new EnumMap<>(Parameter.class);
      base.given(Parameter.RECORD).ifPresent(record -> values.put(Parameter.RECORD, record));
      long rest = point;
      for (int i = axes.size() - 1; i >= 0; i--) {
        Axis axis = axes.get(i);
        values.put(axis.parameter, axis.values.get((int) (rest % axis.values.size())));
        rest /= axis.values.size();
      }
      points.add(base.with(values));
    }
    return points;
  }

  public String field() {
    return parameter.field();
  }

  /** Returns where a point of the grid lies on this axis, or NaN if that is no number. */
  public double numberAt(Map<String, Object> place) {
    return place.get(field()) instanceof Number number ? number.doubleValue() : Double.NaN;
  }

  public boolean isNumeric() {
    return parameter.type().isNumeric();
  }
}
