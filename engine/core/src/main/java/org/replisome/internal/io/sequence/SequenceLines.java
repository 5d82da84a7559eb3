package org.replisome.internal.io.sequence;

import java.io.IOException;
import java.util.List;
import org.replisome.BadInputException;
import org.replisome.internal.io.text.TextInput;

/** Reads the lines of letters of one record after another, and hands on those that are wanted. */
final class SequenceLines {
  /** A title among sequence lines is told from them only after so many ordinary letters. */
  private static final int SETTLED = 30;

  private static final int LONGEST_TITLE = 60;

  private final TextInput text;
  private final Records records;
  private final boolean strict;
  private boolean wanted;
  private long letters;
  private long rareLetters;

  SequenceLines(TextInput text, Records records, boolean strict) {
    this.text = text;
    this.records = records;
    this.strict = strict;
  }

  /** Begins a record, and tells whether it is wanted. */
  boolean begin(List<String> names, String header, long line) {
    text.noteContent();
    letters = 0;
    rareLetters = 0;
    wanted = records.begin(names, header, line);
    return wanted;
  }

  /** Returns the letters and gaps of the record so far. */
  long letters() {
    return letters;
  }

  void end() throws IOException {
    if (wanted) {
      records.end();
    }
  }

  /** Takes a whole record that was read by other means. */
  void record(String name, String header, long line, CharSequence sequence) throws IOException {
    if (begin(List.of(name), header, line)) {
      for (int i = 0; i < sequence.length(); i++) {
        take(sequence.charAt(i), line);
      }
    }
    end();
  }

  void readLine() throws IOException {
    long line = text.line();
    long before = letters;
    long rareBefore = rareLetters;
    int kinds = 0;
    for (int c = text.read(); c != '\n' && c != TextInput.END; c = text.read()) {
      if (c == '>') {
        throw text.problem("a header starts in mid-line. Put a line break before the '>'.");
      }
      if (wanted) {
        take(c, line);
        kinds |= c >= 'a' ? 1 : c >= 'A' ? 2 : c >= '0' && letters > before ? 4 : 0;
      } else if (c >= 'A') {
        text.noteContent();
      }
    }
    long count = letters - before;
    long rare = rareLetters - rareBefore;
    boolean wordLike = rare > 0 && 4 * rare >= count && Integer.bitCount(kinds) > 1;
    if (wordLike && count <= LONGEST_TITLE && before >= SETTLED && 100 * rareBefore < before) {
      throw TextInput.problem(
          text.file(),
          line,
          "this looks like a title, not bases. Put a '>' before it, or remove it.");
    }
  }

  private void take(int c, long line) throws IOException {
    int meaning = Iupac.meaning(c);
    if (meaning == Iupac.NONE) {
      if (c != '\t' && !Character.isSpaceChar(c) && !(c >= '0' && c <= '9')) {
        throw notANucleotide(c, line);
      }
      return;
    }
    if (!Iupac.isDefinite(meaning)) {
      if (strict) {
        throw TextInput.problem(
            text.file(),
            line,
            "'%c' is %s, which --strict refuses. Mend it, or leave --strict out."
                .formatted(c, meaning == Iupac.GAP ? "a gap" : "an ambiguity code"));
      }
      rareLetters += Iupac.isCommon(c) ? 0 : 1;
    }
    letters++;
    text.noteContent();
    records.add(meaning);
  }

  private BadInputException notANucleotide(int c, long line) {
    String shown = c > ' ' && c < 127 ? "'" + (char) c + "'" : "U+%04X".formatted(c);
    String hint =
        Character.isLetter(c) || c == '*' ? " Is it a protein? Or a title without its '>'?" : "";
    return TextInput.problem(
        text.file(),
        line,
        shown + " is not a nucleotide." + hint + " Give DNA or RNA, as FASTA or GenBank.");
  }
}
