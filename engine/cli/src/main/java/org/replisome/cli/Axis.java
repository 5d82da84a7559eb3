package org.replisome.cli;

import java.math.BigDecimal;
import java.math.MathContext;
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

/** A parameter and the values that it takes in turn. */
record Axis(Parameter parameter, List<String> values) {
  static final int MOST_POINTS = 100_000;

  /** Reads {@code key=values}. */
  static Axis of(String text, Collection<Parameter> allowed) {
    String[] parts = text.split("=", 2);
    if (parts.length < 2) {
      throw Settings.lone(Parameter.VARY, text)
          .refusal(Parameter.VARY, "a key and its values, such as mu=0.1:1.5:0.1 or k=10,100", "");
    }
    Parameter parameter =
        Parameter.named(
            parts[0].replaceFirst("^--", ""),
            allowed,
            "--vary cannot vary '" + parts[0] + "' here.",
            "It takes the keys that describe the model, the population and the steps.");
    return new Axis(parameter, expand(parameter, parts[1]));
  }

  /** Returns an axis with the files that it lists, if it lists any, replaced. */
  static String withFiles(String text, UnaryOperator<String> replacement) {
    Axis axis = of(text, List.of(Parameter.values()));
    return axis.parameter.kind() == Parameter.Kind.PATH
        ? axis.parameter.key()
            + "="
            + axis.values.stream().map(replacement).collect(Collectors.joining(","))
        : text;
  }

  /** Returns all values of a parameter that is itself a list of numbers. */
  static List<String> valuesOf(Settings settings, Parameter parameter) {
    return settings.has(parameter)
        ? expand(parameter, String.join(",", settings.items(parameter)))
        : List.of();
  }

  private static List<String> expand(Parameter parameter, String text) {
    boolean numeric =
        parameter.kind() == Parameter.Kind.COUNT
            || parameter.kind() == Parameter.Kind.NUMBER
            || (parameter.kind() == Parameter.Kind.LIST
                && !Parameter.ofScenario().contains(parameter));
    List<String> values = new ArrayList<>();
    for (String item : text.split(",", -1)) {
      if (item.isBlank() || (numeric && item.matches("0\\d+"))) {
        throw Settings.lone(parameter, text)
            .refusal(
                parameter, "values with commas between them and none inside, such as 1e3,1e6", "");
      }
      values.addAll(numeric && item.contains(":") ? range(parameter, item) : List.of(item.strip()));
      requireFew(values.size());
    }
    return values;
  }

  /** Decimal arithmetic makes 0.1:0.3:0.1 end at 0.3, and each value what a user would type. */
  private static List<String> range(Parameter parameter, String text) {
    String[] parts = text.replace(" ", "").split(":", -1);
    BadInputException refusal =
        Settings.lone(parameter, text)
            .refusal(
                parameter,
                "FIRST:LAST:STEP with a step that leads there, or FIRST:LAST:xFACTOR",
                "");
    try {
      boolean factor = parts.length == 3 && parts[2].startsWith("x");
      BigDecimal by = Settings.decimal(parts.length == 3 ? parts[2].substring(factor ? 1 : 0) : "");
      BigDecimal value = Settings.decimal(parts[0]);
      BigDecimal last = Settings.decimal(parts[1]);
      int direction = factor ? by.compareTo(BigDecimal.ONE) : by.signum();
      if (direction == 0
          || (factor && Math.min(value.signum(), Math.min(by.signum(), last.signum())) <= 0)
          || value.compareTo(last) == direction) {
        throw refusal;
      }
      List<String> values = new ArrayList<>();
      for (;
          value.compareTo(last) != direction;
          value = factor ? value.multiply(by, MathContext.DECIMAL64) : value.add(by)) {
        values.add(value.toString());
        requireFew(values.size());
      }
      return values;
    } catch (NumberFormatException e) {
      throw refusal;
    }
  }

  private static void requireFew(long points) {
    if (points > MOST_POINTS) {
      throw new BadInputException(
          "A grid may have 100,000 points. Take fewer values, or split it into several.");
    }
  }

  /** Reads the axes of {@code --vary}, which may not set what a flag or another axis does. */
  static List<Axis> allOf(Settings settings, Collection<Parameter> allowed, List<Axis> more) {
    List<Axis> axes = new ArrayList<>();
    settings.items(Parameter.VARY).forEach(item -> axes.add(of(item, allowed)));
    Set<Parameter> taken = EnumSet.noneOf(Parameter.class);
    more.forEach(axis -> taken.add(axis.parameter));
    for (Axis axis : axes) {
      for (Parameter rival : axis.rivals()) {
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
  static List<Settings> grid(Settings base, List<Axis> axes) {
    long count = 1;
    for (Axis axis : axes) {
      count *= axis.values.size();
      requireFew(count);
    }
    List<Settings> points = new ArrayList<>();
    for (long point = 0; point < count; point++) {
      Map<Parameter, String> values = new EnumMap<>(Parameter.class);
      base.text(Parameter.RECORD).ifPresent(record -> values.put(Parameter.RECORD, record));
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

  /** Returns the parameters that set the same thing as this axis. */
  private List<Parameter> rivals() {
    return switch (parameter) {
      case MU, EPSILON -> List.of(Parameter.MU, Parameter.EPSILON);
      case LENGTH, SEQUENCE, MASTER ->
          List.of(Parameter.LENGTH, Parameter.SEQUENCE, Parameter.MASTER);
      default -> List.of(parameter);
    };
  }

  String field() {
    return Parameter.field(parameter);
  }

  /** Returns where a point of the grid lies on this axis, or NaN if that is no number. */
  double numberAt(Map<String, Object> place) {
    return place.get(field()) instanceof Number number ? number.doubleValue() : Double.NaN;
  }

  boolean isNumeric() {
    return parameter.kind() == Parameter.Kind.COUNT || parameter.kind() == Parameter.Kind.NUMBER;
  }
}
