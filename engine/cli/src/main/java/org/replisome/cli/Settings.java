package org.replisome.cli;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.security.SecureRandom;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.replisome.BadInputException;

/** The parameters' values as the user wrote them, and the rules for reading those as types. */
final class Settings {
  /** A comma only ever separates thousands: 0,008 is refused, not read as 8. */
  private static final Pattern THOUSANDS = Pattern.compile("[1-9]\\d{0,2}(,\\d{3})+");

  private final Map<Parameter, String> values = new EnumMap<>(Parameter.class);
  private final Map<Parameter, String> profileOf = new EnumMap<>(Parameter.class);

  /** Takes a profile's values, and then the flags, which override them. */
  Settings(String profile, Map<Parameter, String> inProfile, Map<Parameter, String> flags) {
    values.putAll(inProfile);
    for (Map.Entry<Parameter, String> flag : flags.entrySet()) {
      values.remove(flag.getKey());
      for (Parameter displaced : flag.getKey().displaces(Parameter.normal(flag.getValue()))) {
        values.remove(displaced);
      }
    }
    for (Parameter parameter : values.keySet()) {
      profileOf.put(parameter, profile);
    }
    values.putAll(flags);
  }

  /** Returns the settings that {@link #byKey} gave. */
  static Settings of(Map<String, String> byKey) {
    Map<Parameter, String> values = new EnumMap<>(Parameter.class);
    for (Map.Entry<String, String> entry : byKey.entrySet()) {
      String refusal =
          "The stored key '" + entry.getKey().replaceAll("[^a-z-]", "?") + "' is unknown.";
      List<Parameter> all = List.of(Parameter.values());
      values.put(
          Parameter.named(entry.getKey(), all, refusal, "Use a newer Replisome."),
          entry.getValue());
    }
    return new Settings("", Map.of(), values);
  }

  Map<String, String> byKey() {
    Map<String, String> byKey = new LinkedHashMap<>();
    values.forEach((parameter, value) -> byKey.put(parameter.key(), value));
    return byKey;
  }

  /** Returns these settings, overridden as flags override a profile. */
  Settings with(Map<Parameter, String> overrides) {
    return new Settings("", values, overrides);
  }

  Settings with(Parameter parameter, Object value) {
    return with(
        Map.of(
            parameter, value instanceof Double number ? Digits.exact(number) : value.toString()));
  }

  Settings only(Collection<Parameter> kept) {
    Map<Parameter, String> some = new EnumMap<>(values);
    some.keySet().retainAll(kept);
    return new Settings("", Map.of(), some);
  }

  /** Returns one parameter's value alone, so that a part of some other value can be read as it. */
  static Settings lone(Parameter parameter, String value) {
    return new Settings("", Map.of(), Map.of(parameter, value));
  }

  boolean isFlagged(Parameter parameter) {
    return has(parameter) && !profileOf.containsKey(parameter);
  }

  /** Refuses a parameter that means nothing unless one of some others is given too. */
  void refuseWithout(Parameter parameter, Parameter... needed) {
    for (Parameter other : needed) {
      if (isGiven(other)) {
        return;
      }
    }
    if (isGiven(parameter)) {
      throw new BadInputException(
          "%s has no effect without %s %s. Add that, or leave it out."
              .formatted(parameter.flag(), needed[0].flag(), needed[0].label()));
    }
  }

  private boolean isGiven(Parameter parameter) {
    return parameter.kind() == Parameter.Kind.SWITCH ? isOn(parameter) : has(parameter);
  }

  String required(Parameter parameter, String purpose) {
    if (!has(parameter)) {
      throw new BadInputException(
          "%s Add %s %s.".formatted(purpose, parameter.flag(), parameter.label()));
    }
    return text(parameter).orElseThrow();
  }

  /** Returns the values of a repeated flag, or of a profile's list. */
  List<String> items(Parameter parameter) {
    return has(parameter) ? List.of(text(parameter).orElseThrow().split("\n", -1)) : List.of();
  }

  /**
   * Returns a value in its type, so that two ways to write it are equal; null if it is not given.
   */
  @Nullable Object typed(Parameter parameter) {
    if (!has(parameter)) {
      return null;
    }
    return switch (parameter.kind()) {
      case COUNT -> count(parameter).orElseThrow();
      case NUMBER -> number(parameter).orElseThrow();
      case WORD -> Parameter.normal(text(parameter).orElseThrow());
      case TEXT, PATH -> text(parameter).orElseThrow();
      case LIST -> items(parameter);
      case SWITCH -> isOn(parameter);
    };
  }

  /** Returns the given seed, or draws 53 bits, which readers of JSON keep whole even as doubles. */
  long seedOrEntropy() {
    if (has(Parameter.SEED)) {
      return count(Parameter.SEED).orElseThrow();
    }
    byte[] bytes = new byte[8];
    // The device is SecureRandom's own source, without the time that its providers take to load.
    try (InputStream device = new FileInputStream("/dev/urandom")) {
      device.readNBytes(bytes, 0, bytes.length);
    } catch (IOException noSuchDevice) {
      new SecureRandom().nextBytes(bytes);
    }
    return ByteBuffer.wrap(bytes).getLong() >>> 11;
  }

  boolean has(Parameter parameter) {
    return values.containsKey(parameter);
  }

  Optional<String> text(Parameter parameter) {
    return Optional.ofNullable(values.get(parameter));
  }

  Optional<Long> count(Parameter parameter) {
    String text = values.get(parameter);
    if (text == null) {
      return Optional.empty();
    }
    String digits = text.strip();
    if (digits.contains(",") && THOUSANDS.matcher(digits).matches()) {
      digits = digits.replace(",", "");
    }
    try {
      return Optional.of(decimal(digits).longValueExact());
    } catch (NumberFormatException | ArithmeticException e) {
      throw refusal(parameter, "a whole number of at most 18 digits, such as 1000000 or 1e6", "");
    }
  }

  Optional<Double> number(Parameter parameter) {
    String text = values.get(parameter);
    if (text == null) {
      return Optional.empty();
    }
    try {
      BigDecimal exact = decimal(text.strip());
      double value = Double.parseDouble(exact.toString());
      if (Double.isInfinite(value) || (value == 0 && exact.signum() != 0)) {
        throw refusal(parameter, "a number within the range of a double", "");
      }
      return Optional.of(value);
    } catch (NumberFormatException e) {
      throw refusal(parameter, "a number, such as 0.008 or 8e-3", "");
    }
  }

  /** A huge exponent or count of digits would take minutes to expand. */
  static BigDecimal decimal(String text) {
    BigDecimal value = new BigDecimal(text.length() > 400 ? "" : text.replace("_", ""));
    if (Math.abs(value.scale()) > 1000) {
      throw new NumberFormatException();
    }
    return value;
  }

  boolean isOn(Parameter parameter) {
    return switch (Parameter.normal(values.getOrDefault(parameter, "false"))) {
      case "true" -> true;
      case "false" -> false;
      default -> throw refusal(parameter, "true or false", "");
    };
  }

  <E extends Enum<E>> Optional<E> choice(Parameter parameter, E[] choices) {
    String text = values.get(parameter);
    if (text == null) {
      return Optional.empty();
    }
    List<String> names = new ArrayList<>();
    for (E choice : choices) {
      if (Parameter.spelling(choice).equals(Parameter.normal(text))) {
        return Optional.of(choice);
      }
      names.add(Parameter.spelling(choice));
    }
    throw refusal(parameter, String.join(" or ", names), Spelling.suggestion(text, names));
  }

  BadInputException refusal(Parameter parameter, String expected, String hint) {
    return new BadInputException(
        "%s must be %s, not '%s'.%s"
            .formatted(parameter.flag(), expected, values.get(parameter), hint));
  }

  /** Adds to a message that names a flag where its value was set, if that was in a profile. */
  BadInputException located(BadInputException problem) {
    String message = String.valueOf(problem.getMessage());
    for (Map.Entry<Parameter, String> set : profileOf.entrySet()) {
      if (message.contains(set.getKey().flag() + " ")) {
        return new BadInputException(
            "%s ('%s' is set in %s.)".formatted(message, set.getKey().key(), set.getValue()));
      }
    }
    return problem;
  }
}
