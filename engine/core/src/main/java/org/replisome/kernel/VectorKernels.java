package org.replisome.kernel;

import static org.replisome.kernel.VectorLoops.BLOCK;
import static org.replisome.kernel.VectorLoops.LANES;

import java.util.stream.Stream;

/**
 * The vector back end: it gives blocks of whole vectors to the vector loops, and the rest to scalar
 * ones.
 */
final class VectorKernels extends Kernels {
  private static final long PATIENCE = 1 << 23;

  private final WarmUp hamming;
  private final WarmUp reversedHamming;
  private final WarmUp reverse;
  private final WarmUp gaps;
  private final WarmUp randomWords;

  /** JDK 17 has no instruction for swapping two lanes, and there the scalar byte swap is faster. */
  private final boolean reversesInVectors;

  /** If {@code always}, the vector loops get all that they can take, however slow that is. */
  VectorKernels(boolean always) {
    super("vector-" + bits(), null);
    hamming = new WarmUp(LANES, PATIENCE, always);
    reversedHamming = new WarmUp(LANES, PATIENCE, always);
    reverse = new WarmUp(LANES, PATIENCE, always);
    gaps = new WarmUp(LANES, PATIENCE, always);
    // Without AVX-512 a product of longs takes several instructions, and older JDKs gain nothing.
    boolean multiplies = LANES >= 8 || (LANES == 4 && Runtime.version().feature() >= 25);
    randomWords = new WarmUp(LANES, multiplies ? 64 * PATIENCE : Long.MAX_VALUE, always);
    reversesInVectors = always || LANES > 2;
  }

  static int bits() {
    return 64 * LANES;
  }

  @Override
  long hammingOfWords(long[] a, long[] b, int last) {
    int third = last / (3 * LANES) * LANES;
    long count = ScalarKernels.hammingOfRange(a, b, 3 * third, last);
    for (int from = 0; from < third; from += BLOCK / 3) {
      int to = Math.min(third, from + BLOCK / 3);
      int split = hamming.split(from, to);
      if (split > from) {
        long start = hamming.start();
        count += VectorLoops.hamming(a, b, from, split, third);
        hamming.stop(start);
      }
      for (int offset = 0; offset < 3 * third && split < to; offset += third) {
        count += ScalarKernels.hammingOfRange(a, b, offset + split, offset + to);
      }
    }
    return count;
  }

  @Override
  long reversedHammingOfWords(long[] a, long[] b, int last, int padding) {
    int end = reversesInVectors ? last - last % LANES : 0;
    long count = ScalarKernels.reversedHammingOfRange(a, b, last, padding, end, last);
    for (int from = 0; from < end; from += BLOCK) {
      int to = Math.min(end, from + BLOCK);
      int split = reversedHamming.split(from, to);
      if (split > from) {
        long start = reversedHamming.start();
        count += VectorLoops.reversedHamming(a, b, last, padding, from, split);
        reversedHamming.stop(start);
      }
      count += ScalarKernels.reversedHammingOfRange(a, b, last, padding, split, to);
    }
    return count;
  }

  @Override
  void reverseWords(long[] source, long[] target, int last, int padding) {
    int end = reversesInVectors ? last - last % LANES : 0;
    for (int from = 0; from < end; from += BLOCK) {
      int to = Math.min(end, from + BLOCK);
      int split = reverse.split(from, to);
      if (split > from) {
        long start = reverse.start();
        VectorLoops.reverse(source, target, last, padding, from, split);
        reverse.stop(start);
      }
      ScalarKernels.reverseRange(source, target, last, padding, split, to);
    }
    ScalarKernels.reverseRange(source, target, last, padding, end, last);
  }

  @Override
  void gapsOfWords(long[] random, int count, double scale, long[] out) {
    int end = count - count % LANES;
    for (int from = 0; from < end; from += BLOCK) {
      int to = Math.min(end, from + BLOCK);
      int split = gaps.split(from, to);
      if (split > from) {
        long start = gaps.start();
        VectorLoops.gaps(random, from, split, scale, out);
        gaps.stop(start);
      }
      ScalarKernels.gapsOfRange(random, scale, out, split, to);
    }
    ScalarKernels.gapsOfRange(random, scale, out, end, count);
  }

  @Override
  void fillWithRandomWords(long seed, int count, long[] words) {
    int end = count - count % LANES;
    int split = randomWords.split(0, end);
    if (split > 0) {
      long start = randomWords.start();
      VectorLoops.randomWords(seed, words, split);
      randomWords.stop(start);
    }
    ScalarKernels.randomWordsOfRange(seed, words, split, count);
  }

  @Override
  boolean hasUsedVectors() {
    return Stream.of(hamming, reversedHamming, reverse, gaps, randomWords).anyMatch(WarmUp::isDone);
  }
}
