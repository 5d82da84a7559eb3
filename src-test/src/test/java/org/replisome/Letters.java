package org.replisome;

import java.util.Random;

/** Sequences as plain text, a letter at a time: what the packed forms are checked against. */
public final class Letters {
  private Letters() {}

  public static String random(int length, Random random) {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < length; i++) {
      text.append("ACGT".charAt(random.nextInt(4)));
    }
    return text.toString();
  }

  public static String reverseComplement(String strand) {
    StringBuilder text = new StringBuilder();
    for (int i = strand.length() - 1; i >= 0; i--) {
      text.append("TGCA".charAt("ACGT".indexOf(strand.charAt(i))));
    }
    return text.toString();
  }

  public static long hamming(String one, String other) {
    long count = 0;
    for (int i = 0; i < one.length(); i++) {
      count += one.charAt(i) == other.charAt(i) ? 0 : 1;
    }
    return count;
  }

  public static long betweenMolecules(String one, String other) {
    return Math.min(hamming(one, other), hamming(one, reverseComplement(other)));
  }

  public static long[] pack(String strand) {
    long[] words = new long[(strand.length() + 31) / 32];
    for (int i = 0; i < strand.length(); i++) {
      words[i / 32] |= (long) "AGTC".indexOf(strand.charAt(i)) << 2 * (i % 32);
    }
    return words;
  }
}
