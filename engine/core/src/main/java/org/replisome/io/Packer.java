package org.replisome.io;

import java.io.IOException;
import java.util.SplittableRandom;
import org.replisome.genome.Sequence;
import org.replisome.random.Uniform;

/** Packs the letters of a file as they are read, so that the text is never held. */
final class Packer {

  private static final int A_OR_T = 0b0101;

  /** For each IUPAC code, a bit for each letter that it may stand for. */
  private static final byte[] MEANINGS = meanings();

  private final WordBuffer words;
  private final SplittableRandom random;
  private final int alphabet;
  private long word;
  private long length;
  private long ambiguous;

  Packer(int alphabet, SplittableRandom random, WordBuffer words) {
    this.words = words;
    this.alphabet = alphabet;
    this.random = random;
  }

  private static byte[] meanings() {
    byte[] meanings = new byte[128];
    String codes = "AA GG TT UT CC RAG YCT SCG WAT KGT MAC BCGT DAGT HACT VACG NACGT";
    for (String code : codes.split(" ", -1)) {
      for (int i = 1; i < code.length(); i++) {
        meanings[code.charAt(0)] |= (byte) (1 << "AGTC".indexOf(code.charAt(i)));
      }
      meanings[Character.toLowerCase(code.charAt(0))] = meanings[code.charAt(0)];
    }
    return meanings;
  }

  static boolean isNucleotide(int c) {
    return c < MEANINGS.length && MEANINGS[c] != 0;
  }

  static boolean isAmbiguous(int nucleotide) {
    return Integer.bitCount(MEANINGS[nucleotide]) > 1;
  }

  void add(int nucleotide) throws IOException {
    int meaning = MEANINGS[nucleotide];
    if ((meaning & (meaning - 1)) != 0) {
      meaning = choose(meaning);
    }
    word |= (long) Integer.numberOfTrailingZeros(meaning) << (2 * length);
    if (++length % 32 == 0) {
      words.add(word);
      word = 0;
    }
  }

  /** Clears a random number of the lowest bits, so that the lowest one left is the choice. */
  private int choose(int meaning) {
    ambiguous++;
    int choices = alphabet == 2 && (meaning & A_OR_T) != 0 ? meaning & A_OR_T : meaning;
    for (long skip = Uniform.below(random, Integer.bitCount(choices)); skip > 0; skip--) {
      choices &= choices - 1;
    }
    return choices;
  }

  long length() {
    return length;
  }

  long ambiguous() {
    return ambiguous;
  }

  /** Returns the letters so far, and starts anew. */
  Sequence takeSequence() throws IOException {
    if (length % 32 != 0) {
      words.add(word);
    }
    Sequence sequence = Sequence.wrap(words.take(), length);
    word = 0;
    length = 0;
    return sequence;
  }
}
