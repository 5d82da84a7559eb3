package org.replisome.io;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.replisome.BadInputException;
import org.replisome.genome.Sequence;

/** Reads FASTA, GenBank or bare letters, and packs those of the chosen records. */
final class SequenceParser {
  private static final Pattern LOCUS_SIZE = Pattern.compile("\\s(\\d{1,18}) +(bp|aa)\\b");
  private static final Pattern BLANKS = Pattern.compile("\\s+");

  private static final long MOST_RECORDS = 100_000_000;

  private final TextInput text;
  private final String file;
  private final Records records;
  private final boolean strict;
  private long gaps;

  SequenceParser(TextInput text, String file, Records records, boolean strict) {
    this.text = text;
    this.file = file;
    this.records = records;
    this.strict = strict;
  }

  long gaps() {
    return gaps;
  }

  void parse() throws IOException {
    for (long count = 1; skipToContent(); count++) {
      if (count > MOST_RECORDS) {
        throw problem(text.line(), "it has over 1e8 records. Give fewer.");
      }
      if (text.startsWith("LOCUS")) {
        genBankRecord();
      } else {
        fastaRecord();
      }
    }
    records.check();
  }

  /** Skips blank lines and comments, and tells whether anything follows. */
  private boolean skipToContent() throws IOException {
    while (true) {
      text.skipBlanks();
      int c = text.peek();
      if (c != '\n' && c != '\r' && c != ';' && c != '#') {
        return c != TextInput.END;
      }
      text.readLine();
    }
  }

  private void fastaRecord() throws IOException {
    long start = text.line();
    String header = text.peek() == '>' ? text.readLine().substring(1) : "";
    Packer packer = records.begin(List.of(word(header, 0)), header, start);
    while (skipToContent() && text.peek() != '>' && !text.startsWith("LOCUS")) {
      sequenceLine(packer);
    }
    if (packer != null) {
      records.end();
    }
  }

  private void genBankRecord() throws IOException {
    long start = text.line();
    String locus = text.readLine();
    List<String> names = new ArrayList<>(List.of(word(locus, 1)));
    while (!atEndOfGenBankRecord() && !text.startsWith("ORIGIN")) {
      String line = text.readLine();
      if ((line.startsWith("ACCESSION") || line.startsWith("VERSION")) && names.size() < 3) {
        names.add(word(line, 1));
      }
    }
    Packer packer = records.begin(names, locus, start);
    long letters = 0;
    if (text.startsWith("ORIGIN")) {
      text.readLine();
      while (skipToContent() && !atEndOfGenBankRecord()) {
        letters += sequenceLine(packer);
      }
    }
    if (text.startsWith("//")) {
      text.readLine();
    }
    if (packer != null) {
      checkSize(locus, start, letters);
      records.end();
    }
  }

  private boolean atEndOfGenBankRecord() throws IOException {
    return text.peek() == TextInput.END || text.startsWith("//") || text.startsWith("LOCUS");
  }

  private void checkSize(String locus, long line, long letters) {
    Matcher size = LOCUS_SIZE.matcher(locus);
    boolean stated = size.find();
    if (stated && size.group(2).equals("aa")) {
      throw problem(line, "this record is a protein. Give a DNA or RNA sequence.");
    }
    if (letters == 0) {
      throw problem(line, "this record has no sequence. Download the full record, or its FASTA.");
    }
    if (stated && Long.parseLong(size.group(1)) != letters) {
      throw problem(
          line,
          "this record should have %s bases, but has %s. The file may be cut short: fetch it again."
              .formatted(size.group(1), letters));
    }
  }

  /** Reads a line of letters, and returns how many there were, gaps included. */
  private long sequenceLine(@Nullable Packer packer) throws IOException {
    long before = packer == null ? 0 : packer.length() + gaps;
    for (int c = text.read(); c != '\n' && c != TextInput.END; c = text.read()) {
      if (c == '>') {
        throw problem(text.line(), "a header starts in mid-line. Put a line break before the '>'.");
      }
      if (packer != null) {
        take(c, packer);
      }
    }
    return packer == null ? 0 : packer.length() + gaps - before;
  }

  private void take(int c, Packer packer) throws IOException {
    boolean gap = c == '-' || c == '.';
    if (strict && (gap || (Packer.isNucleotide(c) && Packer.isAmbiguous(c)))) {
      throw problem(
          text.line(),
          "'%c' is %s, which --strict refuses. Mend it, or leave --strict out."
              .formatted(c, gap ? "a gap" : "an ambiguity code"));
    }
    if (Packer.isNucleotide(c)) {
      if (packer.length() == Sequence.MAX_LENGTH) {
        throw problem(
            text.line(), "the sequence passes 2^32 bases. Choose one with --record NAME.");
      }
      packer.add(c);
    } else if (gap) {
      gaps++;
    } else if (c != '\t' && !Character.isSpaceChar(c) && !(c >= '0' && c <= '9')) {
      String shown = c > ' ' && c < 127 ? "'" + (char) c + "'" : "U+%04X".formatted(c);
      String hint = Character.isLetter(c) || c == '*' ? " Is it a protein?" : "";
      throw problem(
          text.line(),
          shown + " is not a nucleotide." + hint + " Give DNA or RNA, as FASTA or GenBank.");
    }
  }

  private static String word(String line, int index) {
    String[] words = BLANKS.split(line.strip(), index + 2);
    return index < words.length ? words[index] : "";
  }

  private BadInputException problem(long line, String what) {
    return TextInput.problem(file, line, what);
  }
}
