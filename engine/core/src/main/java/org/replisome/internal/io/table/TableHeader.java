package org.replisome.internal.io.table;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.replisome.BadInputException;
import org.replisome.internal.UserText;

/**
 * The line that names a table's columns, in any order and case. It also shows what separates them.
 *
 * @param cells the names, in lower case
 * @param layout the index of the first list of wanted columns that it has all of
 */
record TableHeader(List<String> cells, char separator, int layout, boolean quoted) {
  private static final List<Character> SEPARATORS = List.of(',', ';', '\t', ' ');
  private static final Pattern SPACED_CELL = Pattern.compile("\"([^\"]*)\"|(\\S+)");

  /** Returns the header that a line is, if it is one. */
  static Optional<TableHeader> of(String line, List<List<Column>> layouts) {
    for (int layout = 0; layout < layouts.size(); layout++) {
      for (char separator : SEPARATORS) {
        List<String> cells = names(line, separator);
        if (layouts.get(layout).stream().allMatch(column -> column.placeIn(cells) >= 0)) {
          return Optional.of(new TableHeader(cells, separator, layout, line.startsWith("\"")));
        }
      }
    }
    return Optional.empty();
  }

  private static List<String> names(String line, char separator) {
    return split(line.replaceFirst("^#+ *", "").toLowerCase(Locale.ROOT), separator);
  }

  /** Returns a row's cells, or none if its quotes do not match. */
  static List<String> split(String row, char separator) {
    if (separator == ' ') {
      return SPACED_CELL
          .matcher(row)
          .results()
          .map(cell -> Objects.requireNonNullElse(cell.group(1), cell.group(0)))
          .toList();
    }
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
      return List.of();
    }
  }

  /** Says which columns the likeliest of some lines has, and which of those wanted it lacks. */
  static BadInputException missing(String file, List<String> lines, List<Column> wanted) {
    List<String> best = List.of();
    long bestScore = 0;
    for (String line : lines) {
      for (char separator : SEPARATORS) {
        List<String> cells = names(line, separator);
        long known = wanted.stream().filter(column -> column.placeIn(cells) >= 0).count();
        boolean words = cells.size() > 1 && cells.stream().noneMatch(c -> c.matches("[-+.\\d].*"));
        long score = words ? 2 * known + (separator == ' ' ? 0 : 1) : 0;
        best = score > bestScore ? split(line, separator) : best;
        bestScore = Math.max(bestScore, score);
      }
    }
    List<String> found = best.stream().map(cell -> cell.toLowerCase(Locale.ROOT)).toList();
    String lacking =
        wanted.stream()
            .filter(column -> column.placeIn(found) < 0)
            .map(Column::name)
            .collect(Collectors.joining(", "));
    return new BadInputException(
        best.isEmpty()
            ? "%s has no header line. It needs the columns %s.".formatted(file, lacking)
            : "%s has the columns %s, but lacks %s. Rename or add columns."
                .formatted(
                    file,
                    best.stream().limit(12).map(UserText::value).collect(Collectors.joining(", ")),
                    lacking));
  }
}
