package org.replisome.internal.io.sequence;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.replisome.internal.UserText;
import org.replisome.internal.io.gene.FeatureLines;
import org.replisome.internal.io.text.TextInput;

/** Finds out a sequence file's format, and reads FASTA, GenBank, EMBL and bare letters itself. */
final class SequenceParser {
  private static final Pattern STATED_SIZE = Pattern.compile("(?i)\\s(\\d{1,18}) +(bp|aa)\\b");
  private static final Pattern BLANKS = Pattern.compile("[\\s;]+");
  private static final Pattern RECORD_START = Pattern.compile("\\s*(>|LOCUS\\s|ID {3}).*");
  private static final long MOST_RECORDS = 100_000_000;
  private static final int PREVIEW = 1 << 13;

  private final TextInput text;
  private final Records records;
  private final ReadOptions options;
  private final SequenceLines lines;

  /** The words that mark the parts of a flat file's record. */
  private enum FlatFile {
    GENBANK("LOCUS", "ORIGIN", "ACCESSION", "VERSION"),
    EMBL("ID   ", "SQ ", "AC ", "SV ");

    final String start;
    final String sequence;
    final String accession;
    final String version;

    FlatFile(String start, String sequence, String accession, String version) {
      this.start = start;
      this.sequence = sequence;
      this.accession = accession;
      this.version = version;
    }
  }

  SequenceParser(TextInput text, Records records, ReadOptions options) {
    this.text = text;
    this.records = records;
    this.options = options;
    this.lines = new SequenceLines(text, records, options.strict());
  }

  void parse() throws IOException {
    TextFormats.refuse(text.preview(PREVIEW), text.file());
    String title = "";
    if (skipToContent() && !atRecord()) {
      if (BlockAlignment.read(text, lines)) {
        return;
      }
      title = skipTitles();
      if (!atRecord()) {
        SequenceList.readIfItIsOne(text, title, records, lines, options);
      }
    }
    for (long count = 1; skipToContent(); count++) {
      if (count > MOST_RECORDS) {
        throw text.problem("it has over 1e8 records. Give fewer.");
      }
      FlatFile flat = flatFile();
      if (flat == null) {
        fastaRecord();
      } else {
        flatRecord(flat);
      }
    }
    if (!title.isEmpty()) {
      options.notice(
          text.file(),
          "'%s' was skipped as a title, with any lines above it.".formatted(UserText.value(title)));
    }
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

  /** Skips the lines of words that stand before a record or a sequence, and returns the last. */
  private String skipTitles() throws IOException {
    List<String> ahead = text.preview(PREVIEW).lines().toList();
    int first = 0;
    while (first < ahead.size() && !startsData(ahead, first)) {
      first++;
    }
    String title = "";
    for (int i = 0; i < first && first < ahead.size(); i++) {
      String line = text.readLine().strip();
      title = line.isEmpty() ? title : line;
    }
    skipToContent();
    return title;
  }

  private static boolean startsData(List<String> ahead, int index) {
    String line = ahead.get(index).strip();
    if (RECORD_START.matcher(line).matches() || SequenceList.hasLongSequence(line)) {
      return true;
    }
    String letters = line.replaceAll("[^A-Za-z]", "");
    if (letters.isEmpty() || line.startsWith("#") || line.startsWith(";")) {
      return Iupac.isSequence(line);
    }
    int next = index + 1 < ahead.size() ? ahead.get(index + 1).strip().length() : 0;
    boolean accession = line.matches("[A-Z]{1,4}\\d{3,}(\\.\\d+)?") && next > line.length();
    boolean common = letters.chars().filter(Iupac::isCommon).count() >= 0.8 * letters.length();
    boolean codes = Iupac.isSequence(line) && line.equals(line.toUpperCase(Locale.ROOT));
    return !accession && (common || (codes && line.length() >= next));
  }

  private boolean atRecord() throws IOException {
    return text.peek() == '>' || flatFile() != null;
  }

  private @Nullable FlatFile flatFile() throws IOException {
    if (text.startsWith(FlatFile.GENBANK.start)) {
      return FlatFile.GENBANK;
    }
    return text.startsWith(FlatFile.EMBL.start) ? FlatFile.EMBL : null;
  }

  private void fastaRecord() throws IOException {
    long start = text.line();
    String header = text.peek() == '>' ? text.readLine().substring(1) : "";
    lines.begin(List.of(header.strip().split("\\s+", 2)[0]), header, start);
    while (skipToContent() && !atRecord()) {
      lines.readLine();
    }
    lines.end();
  }

  private void flatRecord(FlatFile format) throws IOException {
    long start = text.line();
    String first = text.readLine();
    List<String> names = new ArrayList<>(List.of(word(first, 1)));
    FeatureLines features = new FeatureLines();
    while (!atEndOf(format) && !text.startsWith(format.sequence)) {
      String line = text.readLine();
      features.add(line);
      if (!line.isBlank()) {
        text.noteContent();
      }
      if ((line.startsWith(format.accession) || line.startsWith(format.version))
          && names.size() < 3
          && !word(line, 1).isEmpty()) {
        names.add(word(line, 1));
      }
    }
    if (format == FlatFile.EMBL && word(first, 2).equals("SV")) {
      names.add(names.get(0) + "." + word(first, 3));
    }
    boolean wanted = lines.begin(names, first, start);
    if (wanted) {
      records.features(features.finish());
    }
    if (text.startsWith(format.sequence)) {
      text.readLine();
      while (skipToContent() && !atEndOf(format)) {
        lines.readLine();
      }
    }
    if (text.startsWith("//")) {
      text.readLine();
    }
    if (wanted) {
      checkSize(first, start);
    }
    lines.end();
  }

  private boolean atEndOf(FlatFile format) throws IOException {
    return text.peek() == TextInput.END || text.startsWith("//") || text.startsWith(format.start);
  }

  private void checkSize(String first, long line) {
    Matcher size = STATED_SIZE.matcher(first);
    boolean stated = size.find();
    String fault = null;
    if (stated && size.group(2).equalsIgnoreCase("aa")) {
      fault = "is a protein. Give a DNA or RNA sequence.";
    } else if (lines.letters() == 0) {
      fault = "has no sequence. Download the full record, or its FASTA.";
    } else if (stated && Long.parseLong(size.group(1)) != lines.letters()) {
      fault =
          "should have %s bases, but has %s. The file may be cut short: fetch it again."
              .formatted(size.group(1), lines.letters());
    }
    if (fault != null) {
      throw TextInput.problem(text.file(), line, "this record " + fault);
    }
  }

  private static String word(String line, int index) {
    String[] words = BLANKS.split(line.strip(), index + 2);
    return index < words.length ? words[index] : "";
  }
}
