package org.replisome.internal.io.table;

import java.util.Objects;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.replisome.BadInputException;

/**
 * Reads a table's numbers. Whether {@code 1,000} is one or a thousand follows from the table's
 * other numbers, so a table in which the first guess proves wrong is read a second time.
 */
final class DecimalMark {
  private static final Pattern PLAIN =
      Pattern.compile("[-+]?(\\d{1,300}([.,]\\d{0,400})?|[.,]\\d{1,400})([eE][-+]?\\d{1,3})?");
  private static final Pattern UNCLEAR = Pattern.compile("[-+]?[1-9]\\d{0,2}[.,]\\d{3}");
  private static final Pattern GROUPED =
      Pattern.compile(
          "[-+]?[1-9]\\d{0,2}([.,' \\u00a0\\u202f\\u2019])\\d{3}(?:\\1\\d{3}){0,30}(?:(?!\\1)([.,])\\d{1,400})?");

  /** The mark that separates thousands, or 0 while both marks are taken as decimal. */
  private final char thousands;

  /** For the point and the comma: whether a cell shows it to be decimal, and the first unclear. */
  private final boolean[] decimal = new boolean[2];

  private final @Nullable BadInputException[] unclear = new BadInputException[2];
  private boolean unclearCount;
  private boolean sawGroups;

  DecimalMark(char thousands) {
    this.thousands = thousands;
  }

  private static int index(char mark) {
    return mark == '.' ? 0 : 1;
  }

  /**
   * Returns a cell's value, or NaN if it is no number.
   *
   * @param whole whether it must be a whole number
   * @param refusal makes the refusal of this cell, in case it turns out to be ambiguous
   */
  double read(String cell, boolean whole, Supplier<BadInputException> refusal) {
    char mark = cell.indexOf(',') >= 0 ? ',' : cell.indexOf('.') >= 0 ? '.' : 0;
    if (mark != 0 && UNCLEAR.matcher(cell).matches()) {
      unclear[index(mark)] = unclear[index(mark)] == null ? refusal.get() : unclear[index(mark)];
      if (mark == thousands || (whole && thousands == 0)) {
        unclearCount |= whole;
        sawGroups = true;
        return Double.parseDouble(cell.replace(String.valueOf(mark), ""));
      }
    } else if (!PLAIN.matcher(cell).matches()) {
      return grouped(cell);
    } else if (mark != 0) {
      decimal[index(mark)] = true;
    }
    return Double.parseDouble(cell.replace(',', '.'));
  }

  private double grouped(String cell) {
    Matcher parts = GROUPED.matcher(cell);
    if (!parts.matches()) {
      return Double.NaN;
    }
    sawGroups = true;
    if (parts.group(2) != null) {
      decimal[index(parts.group(2).charAt(0))] = true;
    } else if (".,".contains(parts.group(1))) {
      decimal[1 - index(parts.group(1).charAt(0))] = true;
    }
    return Double.parseDouble(cell.replace(parts.group(1), "").replace(',', '.'));
  }

  /** Returns the doubt about a whole number, if a wrong guess at one may have led to a fault. */
  BadInputException likelierCause(BadInputException fault) {
    return unclearCount && !decimal[0] && !decimal[1]
        ? Objects.requireNonNullElse(unclear[0], unclear[1])
        : fault;
  }

  /** Tells whether any cell was read as having thousands separators. */
  boolean sawGroups() {
    return sawGroups;
  }

  /**
   * Returns, after the last row, the mark that separates thousands, or 0 if none does. Where no
   * cell tells, a point is decimal, and so is a comma between semicolons.
   *
   * @throws BadInputException if a number can be read in two ways
   */
  char thousandsMark(char separator) {
    char found = 0;
    for (char mark : new char[] {'.', ','}) {
      BadInputException doubt = unclear[index(mark)];
      boolean own = decimal[index(mark)];
      boolean other = decimal[1 - index(mark)];
      if (doubt == null) {
        continue;
      }
      if (other && !own) {
        found = mark;
      } else if (other || !(own || mark == '.' || separator == ';')) {
        throw doubt;
      }
    }
    if (found == 0 && unclearCount) {
      throw Objects.requireNonNullElse(unclear[0], unclear[1]);
    }
    return found;
  }
}
