package org.replisome.kernel;

import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A back end for the hot loops. All back ends give the same bits.
 *
 * <p>Sequences hold 32 two-bit letters a word, the first in the lowest bits, and a letter's partner
 * is {@code letter ^ 2}. Bits past the last letter are ignored.
 */
public abstract class Kernels {
  /** The largest scale that {@link #gaps} takes; every gap is then an exact double. */
  public static final double MAX_GAP_SCALE = 0x1p45;

  private final String name;
  private final @Nullable String fallbackReason;

  Kernels(String name, @Nullable String fallbackReason) {
    this.name = name;
    this.fallbackReason = fallbackReason;
  }

  /** Returns the vector back end where it is fast, else a scalar one that says why it is not. */
  public static Kernels auto() {
    return Provider.BEST;
  }

  /** Returns the back end that does not use the Vector API. */
  public static Kernels scalar() {
    return ScalarKernels.CHOSEN;
  }

  /** Returns {@code scalar}, or {@code vector-} and the width in bits. */
  public final String name() {
    return name;
  }

  @Override
  public final String toString() {
    return name();
  }

  /**
   * Returns the name of the back end that has done this one's work so far. The vector loops are
   * left to long jobs, so until one has been taken up that is {@code scalar}.
   */
  public final String nameInUse() {
    return hasUsedVectors() ? name : "scalar";
  }

  boolean hasUsedVectors() {
    return false;
  }

  /** Returns why {@link #auto} fell back to this back end, if it did. */
  public final Optional<String> fallbackReason() {
    return Optional.ofNullable(fallbackReason);
  }

  /** Counts the sites at which two sequences of {@code length} letters differ. */
  public final long hamming(long[] a, long[] b, long length) {
    int last = lastWord(a, b, length);
    return hammingOfWords(a, b, last) + Words.letters((a[last] ^ b[last]) & Words.tail(length));
  }

  /** Counts the sites at which {@code a} differs from the reverse complement of {@code b}. */
  public final long hammingToReverseComplement(long[] a, long[] b, long length) {
    int last = lastWord(a, b, length);
    int padding = Words.padding(length);
    long end = Words.reverseComplement(b[0] << padding);
    return reversedHammingOfWords(a, b, last, padding)
        + Words.letters((a[last] ^ end) & Words.tail(length));
  }

  /** Writes the reverse complement of {@code source} to another array, with zero padding. */
  public final void reverseComplement(long[] source, long[] target, long length) {
    int last = lastWord(source, target, length);
    if (source == target) {
      throw new IllegalArgumentException("source and target must be different arrays");
    }
    int padding = Words.padding(length);
    reverseWords(source, target, last, padding);
    target[last] = Words.reverseComplement(source[0] << padding) & Words.tail(length);
  }

  /**
   * Turns random words into geometric gaps: {@code floor(-scale * ln u)}, where u in (0, 1) comes
   * from the top 52 bits of a word. With {@code scale = -1 / ln(1 - p)} a gap is the number of
   * failures before a success of probability p.
   */
  public final void gaps(long[] random, int count, double scale, long[] gaps) {
    Objects.checkFromIndexSize(0, count, Math.min(random.length, gaps.length));
    if (random == gaps) {
      throw new IllegalArgumentException("random and gaps must be different arrays");
    }
    if (!(scale >= 0 && scale <= MAX_GAP_SCALE)) {
      throw new IllegalArgumentException("scale must be from 0 to 2^45, not " + scale);
    }
    gapsOfWords(random, count, Math.abs(scale), gaps);
  }

  /**
   * Writes the first words of the SplitMix64 stream that {@code new SplittableRandom(seed)} has.
   */
  public final void randomWords(long seed, int count, long[] words) {
    Objects.checkFromIndexSize(0, count, words.length);
    fillWithRandomWords(seed, count, words);
  }

  abstract void fillWithRandomWords(long seed, int count, long[] words);

  /** Counts the differing letters in the words before {@code last}. */
  abstract long hammingOfWords(long[] a, long[] b, int last);

  /** Counts them against the reverse complement of {@code b}, whose last word is {@code last}. */
  abstract long reversedHammingOfWords(long[] a, long[] b, int last, int padding);

  /** Writes the words of the reverse complement before {@code last}. */
  abstract void reverseWords(long[] source, long[] target, int last, int padding);

  abstract void gapsOfWords(long[] random, int count, double scale, long[] gaps);

  private static int lastWord(long[] a, long[] b, long length) {
    return (int) (Objects.checkIndex(length - 1, 32L * Math.min(a.length, b.length)) >>> 5);
  }
}
