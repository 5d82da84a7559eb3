package org.replisome.internal.io.sequence;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.replisome.internal.io.text.TextInput;

/** Reads a file with one sequence a line, and perhaps a name and a count beside each. */
final class SequenceList {
  private static final Pattern SEPARATORS = Pattern.compile("[\\s,;\"]+");
  private static final Pattern NUMBER = Pattern.compile(Abundances.NUMBER);
  private static final Pattern COUNT_COLUMN =
      Pattern.compile(
          "(?i)n|count|counts|abundance|reads|size|copies|freq|frequency|share|fraction");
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
        if (NUMBER.matcher(cell).matches()) {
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
      return Double.parseDouble(numbers.get(0));
    }
  }

  private final TextInput text;
  private final List<Cells> first;

  private SequenceList(TextInput text, List<Cells> first) {
    this.text = text;
    this.first = first;
  }

  private static List<String> cells(String line) {
    return SEPARATORS.splitAsStream(line).filter(cell -> !cell.isEmpty()).toList();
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
   * Reads the text if it is such a list, and tells whether it was.
   *
   * @param title the line of words before it, which may name its columns
   */
  static boolean read(
      TextInput text, String title, Records records, SequenceLines out, ReadOptions options)
      throws IOException {
    List<String> lines = firstLines(text);
    if (lines.isEmpty() || lines.stream().anyMatch(line -> line.strip().startsWith(">"))) {
      return false;
    }
    SequenceList list = new SequenceList(text, lines.stream().map(Cells::of).toList());
    if (list.first.stream().anyMatch(cells -> cells.letters.isEmpty())
        || !(list.hasColumns() || list.hasSeparateLines(records))) {
      return false;
    }
    int column = list.countColumn(title, lines.get(0), options);
    options.notice(text.file(), "read as one sequence a line.");
    list.readAll(column, out);
    return true;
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

  private boolean hasColumns() {
    Cells top = first.get(0);
    boolean alike =
        first.stream()
            .allMatch(
                cells ->
                    cells.words.isEmpty() == top.words.isEmpty()
                        && cells.numbers.isEmpty() == top.numbers.isEmpty());
    boolean named =
        first.stream().allMatch(cells -> cells.words.stream().anyMatch(w -> !isWrapped(cells, w)));
    return alike && (named || (!top.numbers.isEmpty() && top.words.isEmpty() && !arePositions()));
  }

  /** Tells whether a word is rather one more block of the sequence than a name. */
  private static boolean isWrapped(Cells cells, String word) {
    return (Iupac.isSequence(word) && 2 * word.length() > cells.letters.length())
        || hasLongSequence(word)
        || cells.letters.chars().filter(Iupac::isCommon).count() < 0.8 * cells.letters.length();
  }

  /** Tells whether the numbers count the letters before or up to each line's end. */
  private boolean arePositions() {
    Cells top = first.get(0);
    if (first.size() == 1) {
      return top.leading ? top.number() <= 1 : top.number() == top.letters.length();
    }
    return IntStream.range(1, first.size())
        .allMatch(
            i ->
                first.get(i).number() - first.get(i - 1).number()
                    == first.get(top.leading ? i - 1 : i).letters.length());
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
          && NUMBER.matcher(cells.get(i + unnamed)).matches()) {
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

  private void readAll(int column, SequenceLines out) throws IOException {
    while (text.peek() != TextInput.END) {
      long number = text.line();
      String line = text.readLine(Integer.MAX_VALUE);
      if (isData(line)) {
        Cells cells = Cells.of(line);
        if (cells.letters.isEmpty() || cells.numbers.size() != first.get(0).numbers.size()) {
          throw TextInput.problem(
              text.file(),
              number,
              "this line is not laid out as the first. Mend it, or give FASTA.");
        }
        String name = cells.words.isEmpty() ? "line" + number : cells.words.get(0);
        String header = column < 0 ? name : "count=" + cells.numbers.get(column);
        out.record(name, header, number, cells.letters);
      }
    }
  }
}
