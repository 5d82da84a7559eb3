package org.replisome.kernel;

/** Bit work on one word of 32 letters. */
final class Words {
  static final long LOW_BITS = 0x5555555555555555L;
  static final long LOW_PAIRS = 0x3333333333333333L;
  static final long LOW_NIBBLES = 0x0F0F0F0F0F0F0F0FL;
  static final long LOW_BYTES = 0x00FF00FF00FF00FFL;
  static final long LOW_SHORTS = 0x0000FFFF0000FFFFL;
  static final long PARTNERS = 0xAAAAAAAAAAAAAAAAL;

  private Words() {}

  /** Counts the letters that are not zero. */
  static int letters(long word) {
    return Long.bitCount((word | word >>> 1) & LOW_BITS);
  }

  /** Returns the number of unused bits in a sequence's last word. */
  static int padding(long length) {
    return (int) (-2 * length) & 63;
  }

  /** Returns the used bits of a sequence's last word. */
  static long tail(long length) {
    return -1L >>> padding(length);
  }

  static long reverseComplement(long word) {
    long bytes = Long.reverseBytes(word);
    long nibbles = (bytes & LOW_NIBBLES) << 4 | (bytes >>> 4 & LOW_NIBBLES);
    return ((nibbles & LOW_PAIRS) << 2 | (nibbles >>> 2 & LOW_PAIRS)) ^ PARTNERS;
  }

  /** Returns the reverse complement of the 32 letters that end {@code padding} bits into a word. */
  static long reverseComplementEndingIn(long[] words, int index, int padding) {
    // Two shifts, because one of 64 bits would shift by none.
    return reverseComplement(words[index] << padding | words[index - 1] >>> 1 >>> (63 - padding));
  }
}
