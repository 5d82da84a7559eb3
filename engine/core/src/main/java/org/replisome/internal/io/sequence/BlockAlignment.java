package org.replisome.internal.io.sequence;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.replisome.BadInputException;
import org.replisome.internal.io.text.TextInput;

/**
 * Reads PHYLIP and Clustal. Their records may be interleaved, so the text is held until its end.
 * PHYLIP does not say how it is laid out: the layout is the one that gives the stated sizes.
 */
final class BlockAlignment {
  private static final Pattern PHYLIP =
      Pattern.compile("([1-9]\\d{0,8})[ \\t]+([1-9]\\d{0,8})([ \\t]+[IS])?[ \\t]*\\R");
  private static final Pattern CLUSTAL =
      Pattern.compile("CLUSTAL|(MUSCLE|PROBCONS|MSAPROBS|Kalign).* multiple sequence alignment");
  private static final Pattern NOT_LETTERS = Pattern.compile("[\\s\\d]+");
  private static final int STRICT_NAME = 10;

  private record Line(long number, String text) {}

  private record Row(String name, long line, StringBuilder letters) {}

  private BlockAlignment() {}

  /** Reads the text if it is in one of these formats, and tells whether it was. */
  static boolean read(TextInput text, SequenceLines out) throws IOException {
    String head = text.preview(100);
    Matcher phylip = PHYLIP.matcher(head);
    List<Row> rows;
    if (phylip.lookingAt()) {
      int count = Integer.parseInt(phylip.group(1));
      rows = phylip(body(text), count, Integer.parseInt(phylip.group(2)), text.file());
    } else if (CLUSTAL.matcher(head).lookingAt()) {
      rows = clustal(body(text));
    } else {
      return false;
    }
    for (Row row : rows) {
      out.record(row.name, row.name, row.line, row.letters);
    }
    return true;
  }

  private static List<Line> body(TextInput text) throws IOException {
    text.readLine();
    List<Line> lines = new ArrayList<>();
    long room = Runtime.getRuntime().maxMemory() / 8;
    while (text.peek() != TextInput.END) {
      Line line = new Line(text.line(), text.readLine(Integer.MAX_VALUE));
      if (!line.text.isBlank()) {
        text.noteContent();
        lines.add(line);
        room -= line.text.length() + 80;
      }
      if (room < 0) {
        throw text.problem(
            "PHYLIP and Clustal may take an eighth of the heap. Convert it to FASTA.");
      }
    }
    return lines;
  }

  private static List<Row> clustal(List<Line> lines) {
    Map<String, Row> rows = new LinkedHashMap<>();
    for (Line line : lines) {
      // The line under a block, which marks the conserved columns, starts with a blank.
      if (!Character.isWhitespace(line.text.charAt(0))) {
        Row part = named(line, false);
        rows.computeIfAbsent(part.name, name -> new Row(name, line.number, new StringBuilder()))
            .letters
            .append(part.letters);
      }
    }
    return List.copyOf(rows.values());
  }

  private static List<Row> phylip(List<Line> lines, int count, int length, String file) {
    for (boolean strict : new boolean[] {false, true}) {
      for (List<Row> rows :
          List.of(sequential(lines, length, strict), interleaved(lines, count, strict))) {
        if (rows.size() == count && rows.stream().allMatch(row -> row.letters.length() == length)) {
          return rows;
        }
      }
    }
    throw new BadInputException(
        "%s starts as PHYLIP, but does not hold the %s sequences of %s sites that its first line states. Is it cut short? Convert it to FASTA."
            .formatted(file, count, length));
  }

  private static List<Row> sequential(List<Line> lines, int length, boolean strict) {
    List<Row> rows = new ArrayList<>();
    for (Line line : lines) {
      if (rows.isEmpty() || rows.get(rows.size() - 1).letters.length() >= length) {
        rows.add(named(line, strict));
      } else if (!extend(rows.get(rows.size() - 1), line)) {
        return List.of();
      }
    }
    return rows;
  }

  private static List<Row> interleaved(List<Line> lines, int count, boolean strict) {
    List<Row> rows = new ArrayList<>();
    for (int i = 0; i < lines.size(); i++) {
      if (i < count) {
        rows.add(named(lines.get(i), strict));
      } else if (!extend(rows.get(i % count), lines.get(i))) {
        return List.of();
      }
    }
    return rows;
  }

  /** Adds a line to a record, unless it has more than letters, and so must begin another. */
  private static boolean extend(Row row, Line line) {
    String letters = NOT_LETTERS.matcher(line.text).replaceAll("");
    row.letters.append(letters);
    return Iupac.isSequence(letters) && !line.text.matches("\\s*[A-Za-z]+\\d.*");
  }

  /**
   * A strict name fills ten columns, and may have blanks; a relaxed one ends at the first blank.
   */
  private static Row named(Line line, boolean strict) {
    String text = strict ? line.text : line.text.strip();
    int end = strict ? Math.min(STRICT_NAME, text.length()) : text.split("\\s", 2)[0].length();
    String letters = NOT_LETTERS.matcher(text.substring(end)).replaceAll("");
    return new Row(text.substring(0, end).strip(), line.number, new StringBuilder(letters));
  }
}
