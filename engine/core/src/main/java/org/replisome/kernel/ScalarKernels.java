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
    return hammingFrom(0, a, b, last);
  }

  @Override
  long reversedHammingOfWords(long[] a, long[] b, int last, int padding) {
    return reversedHammingFrom(0, a, b, last, padding);
  }

  @Override
  void reverseWords(long[] source, long[] target, int last, int padding) {
    reverseFrom(0, source, target, last, padding);
  }

  @Override
  void gapsOfWords(long[] random, int count, double scale, long[] gaps) {
    gapsFrom(0, random, count, scale, gaps);
  }

  static long hammingFrom(int first, long[] a, long[] b, int last) {
    long count = 0;
    for (int i = first; i < last; i++) {
      count += Words.letters(a[i] ^ b[i]);
    }
    return count;
  }

  static long reversedHammingFrom(int first, long[] a, long[] b, int last, int padding) {
    long count = 0;
    for (int i = first; i < last; i++) {
      count += Words.letters(a[i] ^ Words.reverseComplementEndingIn(b, last - i, padding));
    }
    return count;
  }

  static void reverseFrom(int first, long[] source, long[] target, int last, int padding) {
    for (int i = first; i < last; i++) {
      target[i] = Words.reverseComplementEndingIn(source, last - i, padding);
    }
  }

  static void gapsFrom(int first, long[] random, int count, double scale, long[] gaps) {
    for (int i = first; i < count; i++) {
      gaps[i] = (long) (Logarithm.ofUniform(random[i]) * -scale);
    }
  }
}
