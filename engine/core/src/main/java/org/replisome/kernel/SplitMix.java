package org.replisome.kernel;

/** The constants and the scrambler of SplitMix64, which is {@code SplittableRandom}'s generator. */
final class SplitMix {
  static final long GOLDEN = 0x9E3779B97F4A7C15L;
  static final long FIRST_FACTOR = 0xBF58476D1CE4E5B9L;
  static final long SECOND_FACTOR = 0x94D049BB133111EBL;

  private SplitMix() {}

  static long mix(long state) {
    long z = (state ^ state >>> 30) * FIRST_FACTOR;
    z = (z ^ z >>> 27) * SECOND_FACTOR;
    return z ^ z >>> 31;
  }
}
