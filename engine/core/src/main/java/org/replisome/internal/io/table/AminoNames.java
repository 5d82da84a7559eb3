package org.replisome.internal.io.table;

import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.replisome.effect.AminoEffects;

/** The ways in which tables write an amino acid. */
final class AminoNames {
  private static final List<String> THREE_LETTERS =
      List.of(
          "ala cys asp glu phe gly his ile lys leu met asn pro gln arg ser thr val trp tyr ter"
              .split(" ", -1));

  /** A wide table's columns, in the order of {@link AminoEffects#AMINO_ACIDS}; the stop is last. */
  static final List<Column> COLUMNS =
      IntStream.range(0, THREE_LETTERS.size()).mapToObj(AminoNames::column).toList();

  private AminoNames() {}

  private static Column column(int place) {
    String letter = AminoEffects.AMINO_ACIDS.substring(place, place + 1).toLowerCase(Locale.ROOT);
    return letter.equals("*")
        ? Column.of("*", "ter", "stop")
        : Column.of(letter, THREE_LETTERS.get(place));
  }

  /** Returns the one letter of a name, or 0 if it names no amino acid and no stop. */
  static char letter(String name) {
    String folded = name.toLowerCase(Locale.ROOT);
    for (int place = 0; place < COLUMNS.size(); place++) {
      if (COLUMNS.get(place).names().contains(folded)) {
        return AminoEffects.AMINO_ACIDS.charAt(place);
      }
    }
    return 0;
  }
}
