package org.replisome.internal.io.sequence;

import java.math.BigDecimal;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.replisome.BadInputException;
import org.replisome.internal.UserText;
import org.replisome.internal.io.text.TextInput;

/**
 * Finds how the headers of a first population give each record's count or share. A form counts only
 * if it fits all records, so each is followed to the end of the file before one is chosen.
 */
public final class Abundances {
  static final String NUMBER = "(?:\\d{1,18}(?:\\.\\d{0,30})?|\\.\\d{1,30})(?:[eE][-+]?\\d{1,2})?";

  private static final String DECIMAL = "(?=\\d*\\.|\\d+[eE]-)" + NUMBER;
  private static final String KEY = "(?i)(?:^|[;\\s|,_])";

  /** What {@code --abundance} may ask for. */
  public enum Rule {
    /** Any form that is known. */
    AUTO,
    /** Each record is one organism. */
    NONE,
    /** The last number of each header. */
    LAST_NUMBER
  }

  /** The forms, in the order in which they are preferred. */
  enum Form {
    /** USEARCH and VSEARCH. A record without it is one organism. */
    SIZE("size=", "(?i)[;\\s]size=([^;\\s]*)"),
    /** ShoRAH's windows and OBITools, and the lines of a list. */
    COUNT("count", KEY + "(?:ave_reads|abundance|counts?|reads)[=:] ?(" + NUMBER + ")(?![\\w.])"),
    /** CliqueSNV, ShoRAH's global haplotypes, and others that name a frequency. */
    FREQUENCY(
        "frequency",
        "(?:"
            + KEY
            + "(?:freq(?:uency)?[=:] ?|fr(?:eq)?_(?=\\d*\\.))|^HAP\\d+_(?=\\d*\\.))("
            + NUMBER
            + ")(?![\\d.])"),
    /** QSutils: a name, a count, and a percentage that agrees with it. */
    PIPES("name|count|percent", "^[^|]*\\|(" + NUMBER + ")\\|(" + NUMBER + ")%?\\s*$"),
    /** Swarm, where the name is a hash. */
    HASH("hash_count", "^\\p{XDigit}{32,}_(\\d{1,18})(?:\\s|$)"),
    /** Fractions that add up to about 1. */
    FRACTION("last number", "[_|\\s-](" + DECIMAL + ")\\s*$"),
    LAST("last number", "(?<![\\d.])(" + NUMBER + ")\\D*$");

    private final String description;
    private final Pattern pattern;

    Form(String description, String pattern) {
      this.description = description;
      this.pattern = Pattern.compile(pattern);
    }
  }

  /** How the headers were read; without a form, each record is one organism. */
  record Choice(@Nullable Form form, boolean shares, boolean scalable) {
    double weightIn(double[] sums) {
      return sums[form == null ? FORMS.length : form.ordinal()];
    }
  }

  private static final Form[] FORMS = Form.values();
  private static final Pattern MAYBE_A_COUNT =
      Pattern.compile("(?:^\\S*[_|-]x?|\\s)(" + NUMBER + ")\\s*$");

  private final String file;
  private final Rule rule;
  private final long[] matches = new long[FORMS.length];
  private final long[] firstMiss = new long[FORMS.length];
  private final double[] totals = new double[FORMS.length];
  private final boolean[] fractional = new boolean[FORMS.length];
  private double leastPercentEach;
  private double mostPercentEach = Double.POSITIVE_INFINITY;
  private double percent;
  private long records;
  private long maybeCounts;
  private boolean serial = true;
  private double lastSuffix;
  private String example = "";

  Abundances(String file, Rule rule) {
    this.file = file;
    this.rule = rule;
  }

  /** Returns a record's weight under each form, and last its weight as one organism. */
  double[] read(String header, long line) {
    double[] weights = new double[FORMS.length + 1];
    weights[FORMS.length] = 1;
    weights[Form.SIZE.ordinal()] = 1;
    example = records++ == 0 ? UserText.value(header) : example;
    for (Form form : FORMS) {
      int at = form.ordinal();
      Matcher found = form.pattern.matcher(header);
      if (rule == (form == Form.LAST ? Rule.LAST_NUMBER : Rule.AUTO) && found.find()) {
        weights[at] = valueOf(form, found, line);
        matches[at]++;
        totals[at] += weights[at];
        fractional[at] |= weights[at] != Math.rint(weights[at]);
      } else if (firstMiss[at] == 0) {
        firstMiss[at] = line;
      }
    }
    noteSuffix(header);
    return weights;
  }

  private double valueOf(Form form, Matcher found, long line) {
    if (form == Form.SIZE && !found.group(1).matches("(?!0+$)\\d{1,10}")) {
      throw TextInput.problem(file, line, "size= must be a whole number from 1.");
    }
    double value = Double.parseDouble(found.group(1));
    if (form == Form.PIPES) {
      BigDecimal stated = new BigDecimal(found.group(2));
      double rounding = Math.max(stated.ulp().doubleValue(), 1e-9 * stated.doubleValue());
      leastPercentEach = Math.max(leastPercentEach, (stated.doubleValue() - rounding) / value);
      mostPercentEach = Math.min(mostPercentEach, (stated.doubleValue() + rounding) / value);
      percent += stated.doubleValue();
    }
    return value;
  }

  private void noteSuffix(String header) {
    Matcher suffix = MAYBE_A_COUNT.matcher(header);
    if (suffix.find()) {
      double value = Double.parseDouble(suffix.group(1));
      serial &= maybeCounts++ == 0 ? value == 0 || value == 1 : value == lastSuffix + 1;
      lastSuffix = value;
    }
  }

  /** Chooses a form after the last record, and says which. */
  Choice choose(ReadOptions options) {
    for (Form form : FORMS) {
      if (fits(form)) {
        if (totals[form.ordinal()] == 0) {
          throw new BadInputException(
              file + " gives each record an abundance of 0. Mend it, or use --abundance none.");
        }
        boolean shares =
            form == Form.FREQUENCY || form == Form.FRACTION || fractional[form.ordinal()];
        if (form != Form.SIZE) {
          options.notice(
              file,
              "each record's %s was read, as in '%s'. With --abundance none, each is one organism."
                  .formatted(shares ? "share" : "count", example));
        }
        return new Choice(form, shares, shares || form == Form.PIPES);
      }
    }
    if (rule == Rule.AUTO && records > 1 && maybeCounts == records && !serial) {
      options.notice(
          file,
          "each record is one organism. If the number that ends a header, as in '%s', is a count or a share, add --abundance last-number."
              .formatted(example));
    }
    return new Choice(null, false, false);
  }

  private boolean fits(Form form) {
    int at = form.ordinal();
    boolean all = matches[at] == records;
    boolean required = form == Form.LAST ? rule == Rule.LAST_NUMBER : matches[at] > 0;
    return switch (form) {
      case SIZE -> required;
      case COUNT, FREQUENCY, HASH, LAST -> required && requireAll(form);
      case PIPES ->
          leastPercentEach <= mostPercentEach
              && (Math.abs(percent - 100) < 50 || Math.abs(percent - 1) < 0.5)
              && requireAll(form);
      case FRACTION -> all && Math.abs(totals[at] - 1) < 0.1;
    };
  }

  private boolean requireAll(Form form) {
    if (matches[form.ordinal()] < records) {
      throw TextInput.problem(
          file,
          firstMiss[form.ordinal()],
          "this header gives no abundance (%s). Give each record one, or use --abundance none."
              .formatted(form.description));
    }
    return true;
  }
}
