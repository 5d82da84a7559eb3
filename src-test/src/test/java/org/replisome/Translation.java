package org.replisome;

import org.replisome.effect.CodingRange;

/** The standard code as NCBI lists it, on plain text. */
public final class Translation {
  private static final String IN_TCAG_ORDER =
      "FFLLSSSSYY**CC*WLLLLPPPPHHQQRRRRIIIMTTTTNNKKSSRRVVVVAAAADDEEGGGG";

  private Translation() {}

  public static String of(String bases) {
    StringBuilder protein = new StringBuilder();
    for (int at = 0; at + 3 <= bases.length(); at += 3) {
      int codon =
          bases
              .substring(at, at + 3)
              .chars()
              .map("TCAG"::indexOf)
              .reduce(0, (high, low) -> 4 * high + low);
      protein.append(IN_TCAG_ORDER.charAt(codon));
    }
    return protein.toString();
  }

  public static String of(String strand, CodingRange range) {
    StringBuilder bases = new StringBuilder();
    for (CodingRange.Span span : range.spans()) {
      String part = strand.substring((int) span.first() - 1, (int) span.last());
      bases.append(span.reverse() ? Letters.reverseComplement(part) : part);
    }
    return of(bases.toString());
  }
}
