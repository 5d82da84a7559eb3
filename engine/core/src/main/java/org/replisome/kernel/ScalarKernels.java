package org.replisome.kernel;

import org.jspecify.annotations.Nullable;

/** The kernels a word at a time. The static forms also finish what the vector loops leave. */
final class ScalarKernels extends Kernels {
  static final Kernels CHOSEN = new ScalarKernels(null);

  ScalarKernels(@Nullable String fallbackReason) {
    super("scalar", fallbackReason);
  }

  @Override
  long hammingOfWords(long[] a, long[] b, int last) {
    return hammingOfRange(a, b, 0, last);
  }

  @Override
  long reversedHammingOfWords(long[] a, long[] b, int last, int padding) {
    return reversedHammingOfRange(a, b, last, padding, 0, last);
  }

  @Override
  void reverseWords(long[] source, long[] target, int last, int padding) {
    reverseRange(source, target, last, padding, 0, last);
  }

  @Override
  void gapsOfWords(long[] random, int count, double scale, long[] gaps) {
    gapsOfRange(random, scale, gaps, 0, count);
  }

  @Override
  void fillWithRandomWords(long seed, int count, long[] words) {
    randomWordsOfRange(seed, words, 0, count);
  }

  static void randomWordsOfRange(long seed, long[] words, int from, int to) {
    long state = seed + from * SplitMix.GOLDEN;
    for (int i = from; i < to; i++) {
      state += SplitMix.GOLDEN;
      words[i] = SplitMix.mix(state);
    }
  }

  static long hammingOfRange(long[] a, long[] b, int from, int to) {
    long count = 0;
    for (int i = from; i < to; i++) {
      count += Words.letters(a[i] ^ b[i]);
    }
    return count;
  }

  static long reversedHammingOfRange(long[] a, long[] b, int last, int padding, int from, int to) {
    long count = 0;
    for (int i = from; i < to; i++) {
      count += Words.letters(a[i] ^ Words.reverseComplementEndingIn(b, last - i, padding));
    }
    return count;
  }

  static void reverseRange(long[] source, long[] target, int last, int padding, int from, int to) {
    for (int i = from; i < to; i++) {
      target[i] = Words.reverseComplementEndingIn(source, last - i, padding);
    }
  }

  static void gapsOfRange(long[] random, double scale, long[] gaps, int from, int to) {
    for (int i = from; i < to; i++) {
      gaps[i] = (long) (Logarithm.ofUniform(random[i]) * -scale);
    }
  }
}
