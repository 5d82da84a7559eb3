package org.replisome.internal.io.sequence;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.replisome.internal.UserText;
import org.replisome.internal.io.text.TextInput;

/** Reads a file with one sequence a line, and perhaps a name and a count beside each. */
final class SequenceList {
  private static final Pattern QUOTED_OR_PLAIN = Pattern.compile("\"([^\"]*)\"|([^\\s,\"]+)");
  private static final Pattern WITH_MARKS = Pattern.compile("\\d[\\d.,' \\u00a0\\u202f]*\\d");
  private static final Pattern MAYBE_THOUSANDS = Pattern.compile("[1-9]\\d{0,2}\\.\\d{3}");
  private static final Pattern NUMBER = Pattern.compile(Abundances.NUMBER);
  private static final Pattern COUNT_COLUMN =
      Pattern.compile(
          "(?i)n|count|counts|abundance|reads|size|copies|freq|frequency|share|fraction");
  private static final Pattern COUNT_AT_END = Pattern.compile(".*[,;\\t]" + Abundances.NUMBER);
  private static final int LONG_SEQUENCE = 20;
  private static final int LINES_JUDGED = 200;

  /** A line's cells: its letters, and all others, each in order. */
  private record Cells(String letters, List<String> numbers, List<String> words, boolean leading) {
    static Cells of(String line) {
      List<String> cells = cells(line);
      int longest = 0;
      for (String cell : cells) {
        longest = Iupac.isSequence(cell) ? Math.max(longest, cell.length()) : longest;
      }
      StringBuilder letters = new StringBuilder();
      List<String> numbers = new ArrayList<>();
      List<String> words = new ArrayList<>();
      boolean inBlocks = longest <= 10 && !line.matches(".*[\\t,;].*");
      for (String cell : cells) {
        if (NUMBER.matcher(cell).matches() || WITH_MARKS.matcher(cell).matches()) {
          numbers.add(cell);
        } else if (Iupac.isSequence(cell)
            && (inBlocks || (cell.length() == longest && letters.isEmpty()))) {
          letters.append(cell);
        } else {
          words.add(cell);
        }
      }
      boolean leading = !cells.isEmpty() && NUMBER.matcher(cells.get(0)).matches();
      return new Cells(letters.toString(), numbers, words, leading);
    }

    double number() {
      return NUMBER.matcher(numbers.get(0)).matches()
          ? Double.parseDouble(numbers.get(0))
          : Double.NaN;
    }
  }

  private final TextInput text;
  private final List<Cells> first;

  private SequenceList(TextInput text, List<Cells> first) {
    this.text = text;
    this.first = first;
  }

  private static List<String> cells(String line) {
    boolean delimited = line.strip().indexOf('\t') > 0 || line.indexOf(';') >= 0;
    Stream<String> cells =
        delimited
            ? Stream.of(line.split("[\\t;]", -1)).map(cell -> cell.replace("\"", "").strip())
            : QUOTED_OR_PLAIN
                .matcher(line)
                .results()
                .map(cell -> Objects.requireNonNullElse(cell.group(1), cell.group()));
    return cells.filter(cell -> !cell.isEmpty()).toList();
  }

  /** Tells whether a line holds more letters in a row than a title would. */
  static boolean hasLongSequence(String line) {
    int run = 0;
    for (int i = 0; i < line.length() && run < LONG_SEQUENCE; i++) {
      run = Character.isLetter(line.charAt(i)) && Iupac.isCommon(line.charAt(i)) ? run + 1 : 0;
    }
    return run == LONG_SEQUENCE;
  }

  /**
   * Reads the text to its end if it is such a list, and else leaves it.
   *
   * @param title the line of words before it, which may name its columns
   */
  static void readIfItIsOne(
      TextInput text, String title, Records records, SequenceLines out, ReadOptions options)
      throws IOException {
    List<String> lines = firstLines(text);
    if (lines.isEmpty() || lines.stream().anyMatch(line -> line.strip().startsWith(">"))) {
      return;
    }
    SequenceList list = new SequenceList(text, lines.stream().map(Cells::of).toList());
    if (list.first.get(0).letters.isEmpty()
        || !(list.hasColumns() || list.hasSeparateLines(records))) {
      return;
    }
    if (list.isDamagedRow(title)) {
      throw text.problem(
          "the line before, '%s', is neither a sequence with its count nor the columns' names. Mend or remove it."
              .formatted(UserText.value(title)));
    }
    int column = list.countColumn(title, lines.get(0), options);
    options.notice(text.file(), "read as one sequence a line.");
    list.readAll(column, out);
  }

  private static boolean isData(String line) {
    return !cells(line).isEmpty() && !line.strip().startsWith("#") && !line.startsWith(";");
  }

  /** Looks ahead at whole lines, as far as it takes to see a few. */
  private static List<String> firstLines(TextInput text) throws IOException {
    for (int size = 1 << 14; ; size *= 8) {
      String head = text.preview(size);
      boolean whole = head.length() < size;
      int end =
          whole ? head.length() : Math.max(head.lastIndexOf('\n'), head.lastIndexOf('\r')) + 1;
      List<String> lines =
          head.substring(0, end).lines().filter(SequenceList::isData).limit(LINES_JUDGED).toList();
      if (whole || lines.size() > 2 || size >= TextInput.LONGEST_VOID / 2) {
        return lines;
      }
    }
  }

  /**
   * Tells whether what was taken for a title has a sequence like the rows', or a column with a
   * count.
   */
  private boolean isDamagedRow(String title) {
    Cells cells = Cells.of(title);
    Cells row = first.get(0);
    return cells.letters.length() == row.letters.length()
        || (!row.numbers.isEmpty() && COUNT_AT_END.matcher(title).matches());
  }

  private boolean hasColumns() {
    boolean named =
        first.stream()
            .allMatch(cells -> cells.words.stream().anyMatch(word -> !isWrapped(cells, word)));
    boolean numbered =
        first.stream()
            .anyMatch(
                cells ->
                    !cells.numbers.isEmpty() && !cells.letters.isEmpty() && cells.words.isEmpty());
    return named || (numbered && !arePositions());
  }

  /** Tells whether a word is rather one more block of the sequence than a name. */
  private static boolean isWrapped(Cells cells, String word) {
    return (Iupac.isSequence(word) && 2 * word.length() > cells.letters.length())
        || hasLongSequence(word)
        || cells.letters.chars().filter(Iupac::isCommon).count() < 0.8 * cells.letters.length();
  }

  /**
   * Tells whether the numbers count the letters before or up to each line's end, from any start.
   */
  private boolean arePositions() {
    Set<Double> starts = new HashSet<>();
    long before = 0;
    int numbered = 0;
    for (Cells cells : first) {
      if (!cells.numbers.isEmpty() && !cells.letters.isEmpty()) {
        starts.add(cells.number() - (cells.leading ? before + 1 : before + cells.letters.length()));
        numbered++;
      }
      before += cells.letters.length();
    }
    return starts.size() == 1
        && !starts.contains(Double.NaN)
        && (numbered > 2 || starts.contains(0.0) || starts.contains(-1.0));
  }

  private boolean hasSeparateLines(Records records) {
    return first.size() > 1
        && first.stream().allMatch(cells -> cells.numbers.isEmpty() && cells.words.isEmpty())
        && records.areSeparate(new BareLines(first.stream().map(Cells::letters).toList()));
  }

  /** Returns which of a line's numbers is its abundance, or −1 if none is. */
  private int countColumn(String title, String line, ReadOptions options) {
    List<String> cells = cells(line);
    List<String> names = cells(title);
    int numbers = first.get(0).numbers.size();
    // R and pandas leave the first column, of row names, without a name.
    int unnamed = cells.size() - names.size();
    for (int i = 0; i < names.size() && unnamed >= 0 && unnamed <= 1; i++) {
      if (COUNT_COLUMN.matcher(names.get(i)).matches()
          && WITH_MARKS
              .asMatchPredicate()
              .or(NUMBER.asMatchPredicate())
              .test(cells.get(i + unnamed))) {
        return (int) cells.stream().limit(i + unnamed).filter(NUMBER.asMatchPredicate()).count();
      }
    }
    if (numbers > 1) {
      throw text.problem(
          "it has several numbers beside the sequence. Keep one, or head its column 'count'.");
    }
    if (numbers == 1 && areSerial()) {
      options.notice(
          text.file(),
          "its numbers were taken as serial numbers. If they are counts, head their column 'count'.");
      return -1;
    }
    return numbers - 1;
  }

  private boolean areSerial() {
    return first.size() > 1
        && first.get(0).leading
        && first.get(0).number() <= 1
        && IntStream.range(1, first.size())
            .allMatch(i -> first.get(i).number() == first.get(i - 1).number() + 1);
  }

  private boolean isUnclear(String number, int column) {
    return !NUMBER.matcher(number).matches()
        || (MAYBE_THOUSANDS.matcher(number).matches()
            && first.stream()
                .allMatch(
                    cells ->
                        cells.numbers.size() <= column
                            || cells.numbers.get(column).matches("\\d+|[1-9]\\d*\\.\\d{3}")));
  }

  private void readAll(int column, SequenceLines out) throws IOException {
    while (text.peek() != TextInput.END) {
      long number = text.line();
      String line = text.readLine(Integer.MAX_VALUE);
      if (isData(line)) {
        Cells cells = Cells.of(line);
        if (cells.letters.isEmpty()
            || cells.numbers.size() != first.get(0).numbers.size()
            || cells.words.isEmpty() != first.get(0).words.isEmpty()) {
          throw TextInput.problem(
              text.file(),
              number,
              "this line and the first differ in what stands beside the sequence. Is a count missing?");
        }
        if (column >= 0 && isUnclear(cells.numbers.get(column), column)) {
          throw TextInput.problem(
              text.file(),
              number,
              "the marks in '%s' may be decimal, or may separate thousands. Write a count with none, and a share with a point."
                  .formatted(UserText.value(cells.numbers.get(column))));
        }
        String name = cells.words.isEmpty() ? "line" + number : cells.words.get(0);
        String header = column < 0 ? name : "count=" + cells.numbers.get(column);
        out.record(name, header, number, cells.letters);
      }
    }
  }
}
