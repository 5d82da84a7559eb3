package org.replisome.internal.io.table;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.IdentityHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.replisome.BadInputException;
import org.replisome.internal.UserText;
import org.replisome.internal.io.text.TextInput;

/** The rows of a table, under the first line that names all the columns of one of its layouts. */
final class Table {
  private static final int MOST_TITLE_LINES = 100;
  private static final long MOST_LINES = 20_000_000;

  /** Makes something of a table's rows. It may be called twice, and must start anew each time. */
  interface Reading<T> {
    T of(Table table) throws IOException;
  }

  private final TextInput text;
  private final DecimalMark numbers;
  private final TableHeader header;
  private final IdentityHashMap<Column, Integer> places = new IdentityHashMap<>();
  private @Nullable Boolean rowNames;
  private List<String> cells = List.of();
  private long line;

  private Table(TextInput text, List<List<Column>> layouts, char thousands) throws IOException {
    this.text = text;
    this.numbers = new DecimalMark(thousands);
    this.header = findHeader(layouts);
    for (Column column : layouts.get(header.layout())) {
      String name = header.cells().get(column.placeIn(header.cells()));
      if (header.cells().indexOf(name) != header.cells().lastIndexOf(name)) {
        throw problem("two columns are named " + name + ". Rename one.");
      }
    }
  }

  /**
   * Reads a table.
   *
   * @param layouts the lists of columns of which it must have one, the usual one first
   * @param marksAreDecimal whether a point or comma before three digits is always decimal
   */
  static <T> T read(
      byte[] bytes,
      String file,
      List<List<Column>> layouts,
      boolean marksAreDecimal,
      Reading<T> reading)
      throws IOException {
    for (char thousands = 0; ; ) {
      try (TextInput text = new TextInput(new ByteArrayInputStream(bytes), file)) {
        Table table = new Table(text, layouts, thousands);
        T result = table.readWith(reading);
        if (thousands != 0 || marksAreDecimal) {
          return result;
        }
        thousands = table.numbers.thousandsMark(table.header.separator());
        if (thousands == 0) {
          return result;
        }
      }
    }
  }

  private <T> T readWith(Reading<T> reading) throws IOException {
    try {
      return reading.of(this);
    } catch (BadInputException fault) {
      throw numbers.likelierCause(fault);
    }
  }

  private TableHeader findHeader(List<List<Column>> layouts) throws IOException {
    List<String> ahead =
        text.preview(MOST_TITLE_LINES * TextInput.LONGEST_KEPT_LINE / 4)
            .lines()
            .limit(MOST_TITLE_LINES)
            .takeWhile(next -> next.length() < TextInput.LONGEST_KEPT_LINE)
            .toList();
    // A comment or a sentence may name the columns too, so it counts only if nothing else does.
    TableHeader found = null;
    int at = 0;
    for (int i = 0; i < ahead.size() && (found == null || isWeak(found, ahead.get(at))); i++) {
      TableHeader candidate = TableHeader.of(ahead.get(i), layouts).orElse(null);
      if (candidate != null) {
        found = candidate;
        at = i;
      }
    }
    if (found == null) {
      throw TableHeader.missing(text.file(), ahead, layouts.get(0));
    }
    for (int i = 0; i <= at; i++) {
      nextLine();
    }
    return found;
  }

  private static boolean isWeak(TableHeader header, String line) {
    return line.startsWith("#") || header.separator() == ' ' || header.layout() > 0;
  }

  /** Returns the index of the layout that the header has. */
  int layout() {
    return header.layout();
  }

  boolean has(Column column) {
    return column.placeIn(header.cells()) >= 0;
  }

  boolean hasThousandsSeparators() {
    return numbers.sawGroups();
  }

  private String nextLine() throws IOException {
    line = text.line();
    String next = text.readLine();
    if (next.length() >= TextInput.LONGEST_KEPT_LINE || line > MOST_LINES) {
      throw problem(
          "a table may have 2e7 lines of 4,000 characters. Leave out what is not needed.");
    }
    return next;
  }

  /** Moves to the next row that is neither empty nor a comment, and tells whether there is one. */
  boolean next() throws IOException {
    while (text.peek() != TextInput.END) {
      String row = nextLine();
      if (row.startsWith("#") || row.isBlank()) {
        continue;
      }
      while (row.chars().filter(c -> c == '"').count() % 2 == 1) {
        if (text.peek() == TextInput.END || row.length() > TextInput.LONGEST_KEPT_LINE) {
          throw problem("a quote is never closed. Save the table again as CSV.");
        }
        row += " " + text.readLine();
      }
      cells = TableHeader.split(row, header.separator());
      if (cells.isEmpty()) {
        throw problem("its quotes do not match. Save the table again as CSV.");
      }
      if (!cells.stream().allMatch(String::isEmpty)) {
        text.noteContent();
        fitToHeader(row);
        return true;
      }
    }
    return false;
  }

  /** R and pandas put each row's name before it, and give that column no name. */
  private void fitToHeader(String row) {
    int width = header.cells().size();
    boolean spaced = header.separator() == ' ';
    if (rowNames == null) {
      boolean likely =
          header.separator() == '\t' || spaced || (header.quoted() && row.startsWith("\""));
      rowNames = likely && cells.size() == width + 1 && !cells.get(width).isEmpty();
    }
    cells = rowNames ? cells.subList(1, cells.size()) : cells;
    if ((rowNames || spaced) && cells.size() != width) {
      throw problem("it has other cells than the first row. Save the table again as CSV.");
    }
    if (!cells.stream().skip(width).allMatch(String::isEmpty)) {
      throw problem(
          "it has more cells than the header. If its numbers have commas, separate the cells by semicolons or tabs.");
    }
  }

  /** Returns a cell, which is empty if the row or the table lacks it. */
  String cell(Column column) {
    int place = places.computeIfAbsent(column, wanted -> wanted.placeIn(header.cells()));
    return place >= 0 && place < cells.size() ? cells.get(place) : "";
  }

  String text(Column column) {
    if (cell(column).isEmpty()) {
      throw problem("the " + column.name() + " is missing. Fill it in, or remove the row.");
    }
    return cell(column);
  }

  double number(Column column) {
    return number(column, false);
  }

  private double number(Column column, boolean whole) {
    double value =
        numbers.read(
            text(column).replace('−', '-'),
            whole,
            () ->
                whole
                    ? refusal(column, "a whole number without separators")
                    : problem(
                        "the mark in '%s' may be decimal, or may separate thousands. Write the number with a decimal point and no separators."
                            .formatted(cell(column))));
    if (Double.isNaN(value)) {
      throw refusal(column, "a number");
    }
    return value;
  }

  long count(Column column) {
    double value = number(column, true);
    if (value != Math.rint(value) || Math.abs(value) > 1e15) {
      throw refusal(column, "a whole number without separators");
    }
    return (long) value;
  }

  BadInputException refusal(Column column, String expected) {
    return problem(
        "the %s must be %s, not '%s'."
            .formatted(column.name(), expected, UserText.value(text(column))));
  }

  long line() {
    return line;
  }

  BadInputException problem(String what) {
    return TextInput.problem(text.file(), line, what);
  }
}
