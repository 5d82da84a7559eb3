package org.replisome.io;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.replisome.BadInputException;

/** Decides which of a file's records make the master, and objects if that is not clear. */
final class RecordChoice implements Records {
  private static final int NAMES_SHOWN = 6;

  private final String file;
  private final @Nullable String wanted;
  private final List<String> firstNames = new ArrayList<>();
  private final Packer packer;
  private String name = "";
  private long firstLine;
  private long secondLine;
  private long records;
  private long matches;

  RecordChoice(String file, @Nullable String wanted, Packer packer) {
    this.packer = packer;
    this.file = file;
    this.wanted = wanted;
  }

  /** Returns the name of the one record that was read, or nothing if several were joined. */
  String name() {
    return matches > 1 ? "" : name;
  }

  @Override
  public @Nullable Packer begin(List<String> names, String header, long line) {
    secondLine = records == 1 ? line : secondLine;
    if (!takes(names)) {
      return null;
    }
    name = names.get(names.size() - 1);
    firstLine = line;
    return packer;
  }

  @Override
  public void end() {}

  private boolean takes(List<String> names) {
    if (++records <= NAMES_SHOWN) {
      String shown = TextInput.shown(names.get(0));
      firstNames.add(shown.isEmpty() ? "one with no name" : shown);
    }
    if (wanted == null) {
      return records == 1;
    }
    boolean match = wanted.equals("all") || names.contains(wanted);
    matches += match ? 1 : 0;
    return match;
  }

  @Override
  public void check() {
    String names = String.join(", ", firstNames) + (records > NAMES_SHOWN ? ", ..." : "");
    if (records == 0) {
      throw new BadInputException(file + " is empty. Give a FASTA or GenBank file of DNA or RNA.");
    }
    if (wanted == null && records > 1) {
      throw new BadInputException(
          "%s has %s records (%s). Choose one with --record NAME, or join them with --record all. The second starts at line %s."
              .formatted(file, records, names, secondLine));
    }
    if (wanted != null && matches == 0) {
      throw new BadInputException(
          "%s has no record named '%s'. Choose from: %s.".formatted(file, wanted, names));
    }
    if (matches > 1 && !"all".equals(wanted)) {
      throw new BadInputException(
          "%s has %s records named '%s'. Rename all but one, or join all records with --record all."
              .formatted(file, matches, wanted));
    }
    if (packer.length() == 0) {
      throw TextInput.problem(
          file, firstLine, "there are no bases in the record read. Choose one that has some.");
    }
  }
}
