package org.replisome.cli;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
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
      for (Parameter displaced : flag.getKey().displaces(normal(flag.getValue()))) {
        values.remove(displaced);
      }
    }
    for (Parameter parameter : values.keySet()) {
      profileOf.put(parameter, profile);
    }
    values.putAll(flags);
  }

  private static String normal(String word) {
    return word.strip().toLowerCase(Locale.ROOT).replace('_', '-');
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

  private static BigDecimal decimal(String text) {
    return new BigDecimal(text.replace("_", ""));
  }

  boolean isOn(Parameter parameter) {
    return switch (normal(values.getOrDefault(parameter, "false"))) {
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
      if (Parameter.spelling(choice).equals(normal(text))) {
        return Optional.of(choice);
      }
      names.add(Parameter.spelling(choice));
    }
    throw refusal(parameter, String.join(" or ", names), Spelling.suggestion(text, names));
  }

  private BadInputException refusal(Parameter parameter, String expected, String hint) {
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
