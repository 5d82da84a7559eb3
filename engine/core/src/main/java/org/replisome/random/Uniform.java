package org.replisome.random;

import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * Uniform draws, built on {@code nextLong()} alone because the JDK's own change between releases.
 */
public final class Uniform {
  private static final long LOW_HALF = 0xFFFFFFFFL;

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
   * {@code count}, and clears the rest of the last word. Repeats are redrawn, so it is quick while
   * the subset is not nearly everything.
   */
  public static void subset(SplittableRandom random, int size, int count, long[] marks) {
    if (count < 0 || count > size) {
      throw new IllegalArgumentException("cannot choose " + count + " of " + size);
    }
    Arrays.fill(marks, 0, (size + 63) >>> 6, 0);
    if (count == 0) {
      return;
    }
    long biased = (1L << 32) % size;
    int missing = count;
    while (missing > 1) {
      missing -= markPairs(random, size, biased, missing / 2, marks);
    }
    while (missing > 0) {
      missing -= mark(random.nextLong() >>> 32, size, biased, marks);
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
