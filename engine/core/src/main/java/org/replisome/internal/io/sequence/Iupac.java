package org.replisome.internal.io.sequence;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.replisome.random.Uniform;

/**
 * The letters of sequence files. A letter's meaning has a bit for each base that it may stand for.
 */
final class Iupac {
  /** The meaning of a gap. */
  static final int GAP = 0;

  /** The meaning of a character that is neither a nucleotide nor a gap. */
  static final int NONE = -1;

  static final int ANY = 0b1111;

  private static final int A_OR_T = 0b0101;
  private static final byte[] MEANINGS = meanings();

  private Iupac() {}

  private static byte[] meanings() {
    byte[] meanings = new byte[128];
    Arrays.fill(meanings, (byte) NONE);
    String codes = "AA GG TT UT CC RAG YCT SCG WAT KGT MAC BCGT DAGT HACT VACG NACGT ?ACGT - . ~";
    for (String code : codes.split(" ", -1)) {
      int meaning = GAP;
      for (int i = 1; i < code.length(); i++) {
        meaning |= 1 << "AGTC".indexOf(code.charAt(i));
      }
      meanings[code.charAt(0)] = (byte) meaning;
      meanings[Character.toLowerCase(code.charAt(0))] = (byte) meaning;
    }
    return meanings;
  }

  static int meaning(int character) {
    return character < MEANINGS.length ? MEANINGS[character] : NONE;
  }

  static boolean isDefinite(int meaning) {
    return Integer.bitCount(meaning) == 1;
  }

  /** Tells whether a character is what sequences mostly consist of: a base, N or a gap. */
  static boolean isCommon(int character) {
    int meaning = meaning(character);
    return isDefinite(meaning) || meaning == ANY || meaning == GAP;
  }

  static boolean isSequence(String text) {
    return !text.isEmpty() && text.chars().allMatch(character -> meaning(character) != NONE);
  }

  /** Draws one of the letters of a meaning; with two letters, A or T where it can. */
  static int draw(int meaning, int alphabet, SplittableRandom random) {
    int choices = alphabet == 2 && (meaning & A_OR_T) != 0 ? meaning & A_OR_T : meaning;
    for (long skip = Uniform.below(random, Integer.bitCount(choices)); skip > 0; skip--) {
      choices &= choices - 1;
    }
    return Integer.numberOfTrailingZeros(choices);
  }
}
