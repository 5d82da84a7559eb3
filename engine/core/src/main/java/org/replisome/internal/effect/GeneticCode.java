package org.replisome.internal.effect;

import org.replisome.effect.AminoEffects;

/** The standard code. A codon is its three letters' codes, the first in the highest two bits. */
public final class GeneticCode {
  /** The number of amino acids, with the stop. */
  public static final int KINDS = AminoEffects.AMINO_ACIDS.length();

  /** The stop's place among the amino acids. */
  public static final int STOP = KINDS - 1;

  /** Each letter runs through A, G, T, C. */
  private static final String BY_CODON =
      "KKNNRRSSIMIITTTTEEDDGGGGVVVVAAAA**YY*WCCLLFFSSSSQQHHRRRRLLLLPPPP";

  private static final byte[] PLACES = new byte[64];

  static {
    for (int codon = 0; codon < PLACES.length; codon++) {
      PLACES[codon] = (byte) AminoEffects.AMINO_ACIDS.indexOf(BY_CODON.charAt(codon));
    }
  }

  private GeneticCode() {}

  /** Returns a codon's amino acid, as its one letter. */
  public static char aminoAcid(int codon) {
    return BY_CODON.charAt(codon);
  }

  /** Returns its place in {@link AminoEffects#AMINO_ACIDS}. */
  static int place(int codon) {
    return PLACES[codon];
  }
}
