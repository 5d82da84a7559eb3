package org.replisome.io;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.replisome.BadInputException;

/**
 * The rows of a table as spreadsheets save it. Its header is the first line that names all wanted
 * columns, in any order and case, and that line shows whether commas, semicolons or tabs part them.
 */
final class Table {
  private static final int MOST_TITLE_LINES = 100;
  private static final long MOST_LINES = 20_000_000;
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?(\\d{1,300}([.,]\\d{0,400})?|[.,]\\d{1,400})([eE][-+]?\\d{1,3})?");

  private final TextInput text;
  private final String file;
  private final List<List<String>> wanted;
  private int[] places = new int[0];
  private int width;
  private char separator;
  private List<String> cells = List.of();
  private long line;

  /** Takes, for each column, the names that it may have. */
  Table(InputStream in, String file, List<List<String>> wanted) throws IOException {
    this.text = new TextInput(in, file);
    this.file = file;
    this.wanted = wanted;
    while (places.length == 0) {
      if (text.peek() == TextInput.END || text.line() > MOST_TITLE_LINES) {
        throw new BadInputException(
            "%s has no header line. It needs the columns %s."
                .formatted(
                    file, String.join(", ", wanted.stream().map(names -> names.get(0)).toList())));
      }
      String header = nextLine();
      for (int i = 0; i < 3 && places.length == 0; i++) {
        separator = ",;\t".charAt(i);
        findColumns(split(header).stream().map(cell -> cell.toLowerCase(Locale.ROOT)).toList());
      }
    }
  }

  private void findColumns(List<String> header) {
    int[] found = new int[wanted.size()];
    for (int i = 0; i < found.length; i++) {
      found[i] =
          wanted.get(i).stream()
              .mapToInt(header::indexOf)
              .filter(at -> at >= 0)
              .findFirst()
              .orElse(-1);
      if (found[i] < 0) {
        return;
      }
      if (header.lastIndexOf(header.get(found[i])) != found[i]) {
        throw problem("two columns are named " + header.get(found[i]) + ". Rename one.");
      }
    }
    places = found;
    width = header.size();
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

  private List<String> split(String row) {
    if (row.indexOf('"') < 0) {
      return Arrays.stream(row.split(String.valueOf(separator), -1)).map(String::strip).toList();
    }
    try (CsvReader<CsvRecord> reader =
        CsvReader.builder().fieldSeparator(separator).ofCsvRecord(row)) {
      return reader.stream()
          .flatMap(record -> record.getFields().stream())
          .map(String::strip)
          .toList();
    } catch (IOException | CsvParseException e) {
      throw problem("its quotes do not match. Save the table again as CSV.");
    }
  }

  /** Moves to the next row that is neither empty nor a comment, and tells whether there is one. */
  boolean next() throws IOException {
    while (text.peek() != TextInput.END) {
      String row = nextLine();
      while (!row.startsWith("#") && row.chars().filter(c -> c == '"').count() % 2 == 1) {
        if (text.peek() == TextInput.END || row.length() > TextInput.LONGEST_KEPT_LINE) {
          throw problem("a quote is never closed. Save the table again as CSV.");
        }
        row += " " + text.readLine();
      }
      cells = split(row);
      if (!row.startsWith("#") && !cells.stream().allMatch(String::isEmpty)) {
        if (!cells.stream().skip(width).allMatch(String::isEmpty)) {
          throw problem(
              "it has more cells than the header. With decimal commas, part cells by semicolons or tabs.");
        }
        return true;
      }
    }
    return false;
  }

  String text(int column) {
    if (places[column] >= cells.size() || cells.get(places[column]).isEmpty()) {
      throw problem(
          "the " + wanted.get(column).get(0) + " is missing. Fill it in, or remove the row.");
    }
    return cells.get(places[column]);
  }

  double number(int column) {
    String cell = text(column).replace('−', '-');
    if (!NUMBER.matcher(cell).matches()) {
      throw refusal(column, "a number");
    }
    return Double.parseDouble(cell.replace(',', '.'));
  }

  /**
   * A whole number has no decimals, so a comma or point before three digits is refused as unclear.
   */
  long count(int column) {
    double value = number(column);
    if (value != Math.rint(value)
        || Math.abs(value) > 1e15
        || text(column).matches(".*[.,]\\d{3}")) {
      throw refusal(column, "a whole number without separators");
    }
    return (long) value;
  }

  BadInputException refusal(int column, String expected) {
    return problem(
        "the %s must be %s, not '%s'."
            .formatted(wanted.get(column).get(0), expected, TextInput.shown(text(column))));
  }

  BadInputException problem(String what) {
    return TextInput.problem(file, line, what);
  }
}
