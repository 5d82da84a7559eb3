package org.replisome.io;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.replisome.BadInputException;
import org.replisome.genome.Sequence;
import org.replisome.model.Founder;

/** Collects the records of a first population, and joins those that are alike. */
final class Roster implements Records {
  private static final int MOST_GENOMES = 10_000_000;
  private static final Pattern SIZE =
      Pattern.compile("[;\\s]size=([^;\\s]*)", Pattern.CASE_INSENSITIVE);

  private final String file;
  private final Packer packer;
  private final Map<Sequence, Long> counts = new LinkedHashMap<>();
  private long length;
  private long total;
  private long count;
  private long line;

  Roster(String file, Packer packer) {
    this.file = file;
    this.packer = packer;
  }

  @Override
  public Packer begin(List<String> names, String header, long line) {
    this.line = line;
    Matcher size = SIZE.matcher(header);
    String digits = size.find() ? size.group(1) : "1";
    count = digits.matches("\\d{1,10}") ? Long.parseLong(digits) : 0;
    total += count;
    if (count == 0 || total > 2_000_000_000) {
      throw TextInput.problem(
          file, line, "size= must be a whole number from 1, and all together at most 2000000000.");
    }
    return packer;
  }

  @Override
  public void end() throws IOException {
    length = length == 0 ? packer.length() : length;
    if (packer.length() == 0) {
      throw TextInput.problem(file, line, "this record has no bases. Remove it.");
    }
    if (packer.length() != length) {
      throw TextInput.problem(
          file,
          line,
          "this record has %s bases, but the first has %s. Give sequences of one length, without gaps."
              .formatted(packer.length(), length));
    }
    counts.merge(packer.takeSequence(), count, Long::sum);
    if (counts.size() > MOST_GENOMES) {
      throw TextInput.problem(file, line, "it has over 1e7 different genomes. Give fewer.");
    }
  }

  @Override
  public void check() {
    if (counts.isEmpty()) {
      throw new BadInputException(
          file + " is empty. Give a FASTA file with a record for each organism.");
    }
  }

  List<Founder> founders() {
    return counts.entrySet().stream()
        .map(entry -> new Founder(entry.getKey(), entry.getValue()))
        .toList();
  }
}
