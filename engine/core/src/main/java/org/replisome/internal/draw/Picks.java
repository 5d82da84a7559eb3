package org.replisome.internal.draw;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.replisome.kernel.Kernels;
import org.replisome.random.Uniform;

/** Uniform picks in no order, two from each random word, by Lemire's multiply-and-reject. */
public final class Picks {
  private static final long LOW_HALF = 0xFFFFFFFFL;
  private static final int BATCH = 256;

  private final Kernels kernels;
  private final long[] words = new long[BATCH];

  public Picks(Kernels kernels) {
    this.kernels = kernels;
  }

  /** Fills a part of a list with independent picks from 0 to {@code size} − 1. */
  public void fill(int size, int[] list, int first, int end, SplittableRandom random) {
    for (int from = first; from + 1 < end; from += 2 * BATCH) {
      int pairs = Math.min(BATCH, (end - from) / 2);
      do {
        kernels.randomWords(random.nextLong(), pairs, words);
      } while (!fillPairs(size, list, from, pairs));
    }
    if ((end - first) % 2 == 1) {
      list[end - 1] = (int) Uniform.below(random, size);
    }
  }

  /**
   * Returns false if a word must be rejected. All are then drawn again, which is rare and as fair.
   */
  private boolean fillPairs(int size, int[] list, int from, int pairs) {
    long biased = (1L << 32) % size;
    long rejected = 0;
    for (int i = 0; i < pairs; i++) {
      long one = (words[i] >>> 32) * size;
      long other = (words[i] & LOW_HALF) * size;
      list[from + 2 * i] = (int) (one >>> 32);
      list[from + 2 * i + 1] = (int) (other >>> 32);
      rejected |= ((one & LOW_HALF) - biased) | ((other & LOW_HALF) - biased);
    }
    return rejected >= 0;
  }

  /** Tells whether {@link #distinct} is quick for a subset: a small one, of a shard's size. */
  public static boolean suit(int size, long count) {
    return size <= 1 << 20 && 8 * count < size;
  }

  /** Lists a uniformly random subset, and overwrites the first {@code size} bits with its marks. */
  public void distinct(int size, int count, int[] list, long[] marks, SplittableRandom random) {
    Arrays.fill(marks, 0, (size + 63) >>> 6, 0);
    for (int found = 0; found < count; ) {
      fill(size, list, found, count, random);
      found = keepNew(list, found, count, marks);
    }
  }

  private static int keepNew(int[] list, int first, int end, long[] marks) {
    int kept = first;
    for (int i = first; i < end; i++) {
      int pick = list[i];
      long word = marks[pick >>> 6];
      marks[pick >>> 6] = word | 1L << pick;
      list[kept] = pick;
      kept += (int) (~word >>> pick) & 1;
    }
    return kept;
  }
}
