package org.replisome.random;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.replisome.kernel.Kernels;

/** Draws the number of failures before a success, in batches, for any probability in [0, 1]. */
public final class Geometric {
  /** The gap that stands for itself and all longer ones. */
  public static final long NEVER = 1L << 58;

  /** Below this, one 52-bit uniform is too coarse to give each gap its due share. */
  private static final double RARE = 0x1p-36;

  private static final long BLOCK = 1L << 30;

  private final double probability;
  private final double hazard;
  private final Kernels kernels;

  /** Takes the probability of a success at each trial. */
  public Geometric(double probability, Kernels kernels) {
    if (!(probability >= 0 && probability <= 1)) {
      throw new IllegalArgumentException("probability must be in [0, 1], not " + probability);
    }
    this.probability = probability;
    this.hazard = -StrictMath.log1p(-probability);
    this.kernels = kernels;
  }

  /**
   * Returns how many gaps to draw at once so as to pass {@code trials} trials with little waste. It
   * fills whole vectors, but does not depend on their width: that would change the stream.
   */
  public int batchFor(long trials, int most) {
    return (int) Math.min(most, ((long) (trials * probability) + 12) & -8);
  }

  /**
   * Draws {@code count} gaps. It leaves a random word for each in {@code words}, whose low 12 bits
   * are independent of the gap and free for the caller's use.
   */
  public void draw(SplittableRandom random, int count, long[] words, long[] gaps) {
    kernels.randomWords(random.nextLong(), count, words);
    if (probability >= RARE) {
      kernels.gaps(words, count, 1 / hazard, gaps);
    } else if (probability == 0) {
      Arrays.fill(gaps, 0, count, NEVER);
    } else {
      for (int i = 0; i < count; i++) {
        gaps[i] = rareGap(random);
      }
    }
  }

  /** The count of whole blocks in a gap and its remainder are independent: draw them apart. */
  private long rareGap(SplittableRandom random) {
    double blocks = -StrictMath.log1p(-Uniform.fraction(random)) / (hazard * BLOCK);
    if (blocks >= (double) NEVER / BLOCK) {
      return NEVER;
    }
    long remainder;
    do {
      remainder = Uniform.below(random, BLOCK);
    } while (Uniform.fraction(random) >= StrictMath.exp(-hazard * remainder));
    long wholeBlocks = (long) blocks;
    return wholeBlocks * BLOCK + remainder;
  }
}
