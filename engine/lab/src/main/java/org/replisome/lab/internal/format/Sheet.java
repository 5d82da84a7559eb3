package org.replisome.lab.internal.format;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.IOException;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A table of results, as CSV or as aligned text. Its columns are its rows' keys, as they first
 * come.
 */
public final class Sheet {
  private static final Pattern NUMBER = Pattern.compile("-?\\d+(\\.\\d+)?([eE][-+]?\\d+)?");
  private static final Pattern FORMULA = Pattern.compile("\\s*[-=+@]|[\\t\\r]");

  private final Set<String> columns = new LinkedHashSet<>();
  private final List<Map<String, String>> rows = new ArrayList<>();

  /** Begins a row. */
  public Sheet row() {
    rows.add(new HashMap<>());
    return this;
  }

  public Sheet put(String column, @Nullable Object value) {
    columns.add(column);
    rows.get(rows.size() - 1).put(column, cell(value));
    return this;
  }

  public Sheet putAll(Map<String, ?> cells) {
    cells.forEach(this::put);
    return this;
  }

  /** Makes some columns the last. */
  public Sheet moveToEnd(List<String> last) {
    columns.removeAll(last);
    columns.addAll(last);
    return this;
  }

  public static String cell(@Nullable Object value) {
    if (value instanceof List<?> items) {
      return items.stream().map(Sheet::cell).collect(Collectors.joining(" "));
    }
    return value instanceof Double number ? Digits.exact(number) : Objects.toString(value, "");
  }

  /** Returns the header, and then the rows. */
  public List<List<String>> lines() {
    List<List<String>> lines = new ArrayList<>(List.of(List.copyOf(columns)));
    for (Map<String, String> row : rows) {
      lines.add(columns.stream().map(column -> row.getOrDefault(column, "")).toList());
    }
    return lines;
  }

  /** Text that a spreadsheet would run as a formula gets an apostrophe in front. */
  public String csv() throws IOException {
    StringWriter text = new StringWriter();
    try (CsvWriter csv = CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(text)) {
      for (List<String> line : lines()) {
        csv.writeRecord(line.stream().map(cell -> isFormula(cell) ? "'" + cell : cell).toList());
      }
    }
    return text.toString();
  }

  private static boolean isFormula(String cell) {
    return FORMULA.matcher(cell).lookingAt() && !NUMBER.matcher(cell).matches();
  }

  public String text() {
    List<List<String>> lines = lines();
    int[] widths = new int[columns.size()];
    Arrays.setAll(
        widths, i -> lines.stream().mapToInt(line -> line.get(i).length()).max().orElse(0));
    StringBuilder text = new StringBuilder();
    for (List<String> line : lines) {
      StringBuilder padded = new StringBuilder();
      for (int i = 0; i < widths.length; i++) {
        padded
            .append("  ")
            .append(line.get(i))
            .append(" ".repeat(widths[i] - line.get(i).length()));
      }
      text.append(padded.toString().stripTrailing()).append('\n');
    }
    return text.toString();
  }
}
