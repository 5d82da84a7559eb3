package org.replisome.internal.store;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.SplittableRandom;
import org.replisome.internal.edit.Edits;
import org.replisome.kernel.Kernels;
import org.replisome.model.Scenario;
import org.replisome.random.Geometric;
import org.replisome.random.Uniform;

/**
 * The mutations of a row of daughters, a batch at a time. The daughters' sites form one long run,
 * which is skipped through with geometric gaps.
 */
public final class Mismatches {
  public static final int BATCH = 256;

  /** For each mutation: the daughter's number. */
  public final long[] daughters = new long[BATCH];

  /** For each mutation: the same at first, and her slot once the caller knows it. */
  public final int[] slots = new int[BATCH];

  public final long[] edits = new long[BATCH];

  /** For each mutation: the place of the daughter's birth in a log, if there is one. */
  final int[] places = new int[BATCH];

  /** For each mutation: the XOR of the site's old letter with the master's. */
  public final int[] before = new int[BATCH];

  int count;

  final LayerSearch search = new LayerSearch();

  private final long[] words = new long[BATCH];
  private final long[] gaps = new long[BATCH];
  private final Geometric geometric;
  private final long length;

  /** A position times this, shifted right by 62 + {@code log2Length}, is its daughter, exactly. */
  private final long reciprocal;

  private final int log2Length;
  private final boolean fourLetters;

  /** The transitions' share of the mutations, or NaN where each change is as likely. */
  private final double transitions;

  private long position;
  private long end;

  public Mismatches(Scenario scenario, double epsilon, Kernels kernels) {
    geometric = new Geometric(scenario.changeProbability(epsilon), kernels);
    double ratio = scenario.transitionRatio();
    transitions = ratio == 0.5 ? Double.NaN : ratio / (ratio + 1);
    length = scenario.length();
    log2Length = 63 - Long.numberOfLeadingZeros(length);
    BigInteger unit = BigInteger.ONE.shiftLeft(62 + log2Length);
    reciprocal = unit.divide(BigInteger.valueOf(length)).longValueExact() + 1;
    fourLetters = scenario.alphabet() == 4;
  }

  public int count() {
    return count;
  }

  /** Makes the batch the first so many entries of its arrays, as a caller has written them. */
  public void setCount(int value) {
    count = value;
  }

  /** Returns the most daughters that one run may have. */
  public long mostDaughters() {
    return Geometric.NEVER / length;
  }

  /** Starts on the sites of the daughters in a range of numbers. */
  public void start(long firstDaughter, long endDaughter) {
    position = firstDaughter * length - 1;
    end = endDaughter * length;
  }

  /** Draws the next mutations, in order of daughter and site; false if there are no more. */
  public boolean next(SplittableRandom random) {
    if (position >= end - 1) {
      return false;
    }
    int drawn = geometric.batchFor(end - position, BATCH);
    geometric.draw(random, drawn, words, gaps);
    count = skip(drawn);
    locate();
    if (!fourLetters) {
      swapLetters();
    } else if (!Double.isNaN(transitions)) {
      chooseBiasedLetters(random);
    } else if (!chooseLetters()) {
      redrawLetters(random);
    }
    return count > 0;
  }

  /** Turns gaps into positions, and returns how many lie within the daughters. */
  private int skip(int drawn) {
    long at = position;
    int i = 0;
    for (; i < drawn; i++) {
      at += gaps[i] + 1;
      if (at >= end) {
        break;
      }
      edits[i] = Edits.of(at, 0);
    }
    position = at;
    return i;
  }

  private void locate() {
    long perDaughter = Edits.of(length, 0);
    for (int i = 0; i < count; i++) {
      long daughter = Math.multiplyHigh(edits[i], reciprocal) >>> log2Length;
      daughters[i] = daughter;
      slots[i] = (int) daughter;
      edits[i] -= daughter * perDaughter;
    }
  }

  private void swapLetters() {
    for (int i = 0; i < count; i++) {
      edits[i] |= 2;
    }
  }

  /**
   * Of 12 random bits, the 4,095 values other than zero fall evenly on the changes 1 to 3.
   *
   * @return false if a zero has left an edit with no change
   */
  private boolean chooseLetters() {
    long zeros = 0;
    for (int i = 0; i < count; i++) {
      long bits = words[i] & 0xFFF;
      edits[i] |= (3 * bits + 0xFFF) >>> 12;
      zeros |= bits - 1;
    }
    return zeros >= 0;
  }

  /** The change 1 swaps A with G and T with C; the changes 2 and 3 are the transversions. */
  private void chooseBiasedLetters(SplittableRandom random) {
    for (int i = 0; i < count; i++) {
      edits[i] |= Uniform.fraction(random) < transitions ? 1 : 2 | (words[i] & 1);
    }
  }

  /** Makes the batch some given edits of one row, at different sites. */
  public void load(int slot, LongArrayList given, int first) {
    count = Math.min(BATCH, given.size() - first);
    given.getElements(first, edits, 0, count);
    Arrays.fill(slots, 0, count, slot);
  }

  private void redrawLetters(SplittableRandom random) {
    for (int i = 0; i < count; i++) {
      if (Edits.change(edits[i]) == 0) {
        edits[i] |= 1 + Uniform.below(random, 3);
      }
    }
  }
}
