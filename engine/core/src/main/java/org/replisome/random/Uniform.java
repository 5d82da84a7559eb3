package org.replisome.random;

import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * Uniform draws, built on {@code nextLong()} alone because the JDK's own change between releases.
 */
public final class Uniform {
  private static final long LOW_HALF = 0xFFFFFFFFL;
  private static final int DENSITIES = 32;

  private Uniform() {}

  /** Draws a multiple of 2^-53 from [0, 1). */
  public static double fraction(SplittableRandom random) {
    return (random.nextLong() >>> 11) * 0x1p-53;
  }

  /** Draws from [0, bound), without bias. */
  public static long below(SplittableRandom random, long bound) {
    if (bound < 1) {
      throw new IllegalArgumentException("bound must be positive, not " + bound);
    }
    long mask = bound == 1 ? 0 : -1L >>> Long.numberOfLeadingZeros(bound - 1);
    long value;
    do {
      value = random.nextLong() & mask;
    } while (value >= bound);
    return value;
  }

  /**
   * Overwrites the first {@code size} bits of {@code marks} with a uniformly random subset of
   * {@code count}, and clears the rest of the last word.
   *
   * <p>Independent bits of about the right density, a word at a time, are a uniform subset of their
   * own size. Single random marks or erasures then make up the difference.
   */
  public static void subset(SplittableRandom random, int size, int count, long[] marks) {
    if (count < 0 || count > size) {
      throw new IllegalArgumentException("cannot choose " + count + " of " + size);
    }
    if (size == 0) {
      return;
    }
    int missing = count - sprinkle(random, size, (int) ((long) DENSITIES * count / size), marks);
    long biased = (1L << 32) % size;
    while (missing > 1) {
      missing -= markPairs(random, size, biased, missing / 2, marks);
    }
    while (missing > 0) {
      missing -= mark(random.nextLong() >>> 32, size, biased, marks);
    }
    while (missing < 0) {
      int index = (int) below(random, size);
      missing += (int) (marks[index >>> 6] >>> index) & 1;
      marks[index >>> 6] &= ~(1L << index);
    }
  }

  /** Sets each bit with probability {@code density / 32}, and returns how many it set. */
  private static int sprinkle(SplittableRandom random, int size, int density, long[] marks) {
    int words = (size + 63) >>> 6;
    Arrays.fill(marks, 0, words, density == DENSITIES ? -1L : 0);
    if (density == 0) {
      return 0;
    }
    // An OR with random bits takes p to (1 + p)/2, and an AND to p/2: a binary digit each.
    for (int digit = Integer.lowestOneBit(density); digit < DENSITIES; digit *= 2) {
      blend(random, (density & digit) == 0 ? 0 : -1L, words, marks);
    }
    marks[words - 1] &= -1L >>> -size;
    int marked = 0;
    for (int i = 0; i < words; i++) {
      marked += Long.bitCount(marks[i]);
    }
    return marked;
  }

  private static void blend(SplittableRandom random, long towards, int words, long[] marks) {
    for (int i = 0; i < words; i++) {
      marks[i] ^= (marks[i] ^ towards) & random.nextLong();
    }
  }

  private static int markPairs(
      SplittableRandom random, int size, long biased, int pairs, long[] marks) {
    int marked = 0;
    for (int i = 0; i < pairs; i++) {
      long bits = random.nextLong();
      marked += mark(bits >>> 32, size, biased, marks);
      marked += mark(bits & LOW_HALF, size, biased, marks);
    }
    return marked;
  }

  /** Marks an index by Lemire's multiply-and-reject, and returns 1 if it is new, without a jump. */
  private static int mark(long bits, int size, long biased, long[] marks) {
    long product = bits * size;
    long accepted = ~((product & LOW_HALF) - biased) >>> 63;
    int index = (int) (product >>> 32);
    long word = marks[index >>> 6];
    marks[index >>> 6] = word | accepted << index;
    return (int) (~word >>> index & accepted);
  }
}
