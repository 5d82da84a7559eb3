package org.replisome.io;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.replisome.BadInputException;

/** Decides which of a file's records make the master, and objects if that is not clear. */
final class RecordChoice {
  private static final int NAMES_SHOWN = 6;

  private final String file;
  private final @Nullable String wanted;
  private final List<String> firstNames = new ArrayList<>();
  private long records;
  private long matches;

  RecordChoice(String file, @Nullable String wanted) {
    this.file = file;
    this.wanted = wanted;
  }

  /** Notes a record, by its name and then its other names, and tells whether to read it. */
  boolean takes(List<String> names) {
    if (++records <= NAMES_SHOWN) {
      String name = names.get(0).replaceAll("\\p{Cc}", "?");
      firstNames.add(name.isEmpty() ? "one with no name" : name);
    }
    if (wanted == null) {
      return records == 1;
    }
    boolean match = wanted.equals("all") || names.contains(wanted);
    matches += match ? 1 : 0;
    return match;
  }

  /** Is called at the end of the file. */
  void check() {
    String names = String.join(", ", firstNames) + (records > NAMES_SHOWN ? ", ..." : "");
    if (records == 0) {
      throw new BadInputException(file + " is empty. Give a FASTA or GenBank file of DNA or RNA.");
    }
    if (wanted == null && records > 1) {
      throw new BadInputException(
          "%s has %s records (%s). Choose one with --record NAME, or join them with --record all."
              .formatted(file, records, names));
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
  }
}
