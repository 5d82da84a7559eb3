package org.replisome.lab.internal.parameter;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.replisome.BadInputException;
import org.replisome.effect.DfeComponent;
import org.replisome.internal.UserText;
import org.replisome.lab.internal.format.Names;
import org.replisome.model.Gene;

/** The rules for reading a parameter's text, or a part of it, as a value within its range. */
public final class Values {
  /** The length that is no number. */
  public static final String INFINITE = "infinite";

  /** The most values in a list, and points in a grid. */
  static final int MOST = 100_000;

  /** A comma only ever separates thousands: 0,008 is refused, not read as 8. */
  private static final Pattern THOUSANDS = Pattern.compile("[1-9]\\d{0,2}(,\\d{3})+");

  private Values() {}

  static boolean isInfinite(String text) {
    return Names.normal(text).matches("inf(inite|inity)?");
  }

  public static long count(Parameter parameter, String text) {
    String digits = text.strip();
    if (digits.contains(",") && digits.length() < 40 && THOUSANDS.matcher(digits).matches()) {
      digits = digits.replace(",", "");
    }
    try {
      long value = decimal(digits).longValueExact();
      parameter.declaration().range().ifPresent(range -> range.check(parameter.flag(), value));
      return value;
    } catch (NumberFormatException | ArithmeticException e) {
      throw refusal(
          parameter,
          text,
          "a whole number of at most 18 digits, such as 1000000 or 1e6"
              + parameter.declaration().orItsWord());
    }
  }

  public static double number(Parameter parameter, String text) {
    try {
      BigDecimal exact = decimal(text.strip());
      double value = Double.parseDouble(exact.toString());
      if (Double.isInfinite(value) || (value == 0 && exact.signum() != 0)) {
        throw refusal(parameter, text, "a number within the range of a double");
      }
      parameter.declaration().range().ifPresent(range -> range.check(parameter.flag(), value));
      return value;
    } catch (NumberFormatException e) {
      throw refusal(parameter, text, "a number, such as 0.008 or 8e-3");
    }
  }

  /** A huge exponent or count of digits would take minutes to expand. */
  private static BigDecimal decimal(String text) {
    BigDecimal value = new BigDecimal(text.length() > 400 ? "" : text.replace("_", ""));
    if (Math.abs(value.scale()) > 1000) {
      throw new NumberFormatException();
    }
    return value;
  }

  static boolean isOn(Parameter parameter, String text) {
    return switch (Names.normal(text)) {
      case "true" -> true;
      case "false" -> false;
      default -> throw refusal(parameter, text, "true or false");
    };
  }

  static <E extends Enum<E>> E choice(Parameter parameter, String text, E[] choices) {
    List<String> names = new ArrayList<>();
    for (E choice : choices) {
      if (Names.word(choice).equals(Names.normal(text))) {
        return choice;
      }
      names.add(Names.word(choice));
    }
    String message = refusal(parameter, text, String.join(" or ", names)).getMessage();
    throw new BadInputException(message + Spelling.suggestion(text, names));
  }

  public static Gene gene(Parameter parameter, String text) {
    String[] ends = text.split("-", -1);
    if (ends.length != 2) {
      throw refusal(parameter, text, "a range of sites, such as 1-50");
    }
    return Gene.of(count(parameter, ends[0]), count(parameter, ends[1]));
  }

  /** Returns the items of a list with commas; where they are numbers, each range written out. */
  public static List<String> list(Parameter parameter, String text) {
    boolean numeric = parameter.type().isNumeric() || parameter.type() == ValueType.NUMBERS;
    List<String> values = new ArrayList<>();
    for (String item : text.split("[,\n]", -1)) {
      if (item.isBlank() || (numeric && item.matches("0\\d+"))) {
        throw refusal(
            parameter, text, "values with commas between them and none inside, such as 1e3,1e6");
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
        refusal(
            parameter, text, "FIRST:LAST:STEP with a step that leads there, or FIRST:LAST:xFACTOR");
    try {
      boolean factor = parts.length == 3 && parts[2].startsWith("x");
      BigDecimal by = decimal(parts.length == 3 ? parts[2].substring(factor ? 1 : 0) : "");
      BigDecimal value = decimal(parts[0]);
      BigDecimal last = decimal(parts[1]);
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

  static void requireFew(long points) {
    if (points > MOST) {
      throw new BadInputException(
          "A grid may have 100,000 points. Take fewer values, or split it into several.");
    }
  }

  public static BadInputException refusal(Parameter parameter, String text, String expected) {
    return new BadInputException(
        "%s must be %s, not '%s'.".formatted(parameter.flag(), expected, UserText.value(text)));
  }

  /** Reads one item of {@code --dfe}. */
  static DfeComponent dfeComponent(String item) {
    String[] parts = item.strip().split("\\s*:\\s*", -1);
    Parameter dfe = Parameter.DFE;
    return switch (parts.length < 2 ? "" : Names.normal(parts[1]) + "/" + (parts.length - 2)) {
      case "lethal/0" -> DfeComponent.lethal(number(dfe, parts[0]));
      case "fixed/1" -> DfeComponent.fixed(number(dfe, parts[0]), number(dfe, parts[2]));
      case "exponential/1" ->
          DfeComponent.exponential(number(dfe, parts[0]), number(dfe, parts[2]));
      case "gamma/2" ->
          DfeComponent.gamma(number(dfe, parts[0]), number(dfe, parts[2]), number(dfe, parts[3]));
      default ->
          throw refusal(
              dfe,
              item,
              "SHARE:fixed:E, SHARE:exponential:MEAN, SHARE:gamma:MEAN:SHAPE or SHARE:lethal, such as 0.3:gamma:-0.02:0.5");
    };
  }
}
