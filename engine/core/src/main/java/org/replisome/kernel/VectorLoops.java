package org.replisome.kernel;

import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.XOR;
import static org.replisome.kernel.Words.LOW_BITS;
import static org.replisome.kernel.Words.LOW_BYTES;
import static org.replisome.kernel.Words.LOW_NIBBLES;
import static org.replisome.kernel.Words.LOW_PAIRS;
import static org.replisome.kernel.Words.LOW_SHORTS;
import static org.replisome.kernel.Words.PARTNERS;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorShuffle;
import jdk.incubator.vector.VectorSpecies;

/**
 * The loops over whole vectors of the CPU's preferred width.
 *
 * <p>The JIT boxes vectors, at many times the cost, in two cases that are avoided here. One is a
 * vector that crosses a call which is not inlined: so each loop is written out whole, and the
 * reversal is repeated. The other, on JDK 17, is a program that reinterprets vectors among more
 * than two lane types: so there are only longs and doubles, and no shuffle of bytes.
 */
final class VectorLoops {
  private static final VectorSpecies<Long> WORDS = LongVector.SPECIES_PREFERRED;

  static final int LANES = WORDS.length();

  /** The most words for a counting loop: a byte lane gains at most 4 a vector, and holds 255. */
  static final int BLOCK = 63 * LANES;

  private static final VectorShuffle<Long> BACKWARDS =
      VectorShuffle.fromOp(WORDS, lane -> LANES - 1 - lane);

  private static final long[] FIRST_STATES = new long[LANES];

  static {
    for (int lane = 0; lane < LANES; lane++) {
      FIRST_STATES[lane] = (lane + 1) * SplitMix.GOLDEN;
    }
  }

  private VectorLoops() {}

  static void randomWords(long seed, long[] words, int count) {
    for (int i = 0; i < count; i += LANES) {
      LongVector z = LongVector.fromArray(WORDS, FIRST_STATES, 0).add(seed + i * SplitMix.GOLDEN);
      z = z.lanewise(XOR, z.lanewise(LSHR, 30)).mul(SplitMix.FIRST_FACTOR);
      z = z.lanewise(XOR, z.lanewise(LSHR, 27)).mul(SplitMix.SECOND_FACTOR);
      z.lanewise(XOR, z.lanewise(LSHR, 31)).intoArray(words, i);
    }
  }

  /**
   * Takes a vector from each third of the arrays a round, and adds their flags before any bits are
   * counted. Three streams draw more from memory than one.
   */
  static long hamming(long[] a, long[] b, int from, int to, int third) {
    LongVector bytes = LongVector.zero(WORDS);
    for (int i = from; i < to; i += LANES) {
      int j = i + third;
      int k = j + third;
      LongVector x =
          LongVector.fromArray(WORDS, a, i).lanewise(XOR, LongVector.fromArray(WORDS, b, i));
      LongVector y =
          LongVector.fromArray(WORDS, a, j).lanewise(XOR, LongVector.fromArray(WORDS, b, j));
      LongVector z =
          LongVector.fromArray(WORDS, a, k).lanewise(XOR, LongVector.fromArray(WORDS, b, k));
      LongVector pairs =
          x.or(x.lanewise(LSHR, 1))
              .and(LOW_BITS)
              .add(y.or(y.lanewise(LSHR, 1)).and(LOW_BITS))
              .add(z.or(z.lanewise(LSHR, 1)).and(LOW_BITS));
      LongVector nibbles = pairs.and(LOW_PAIRS).add(pairs.lanewise(LSHR, 2).and(LOW_PAIRS));
      bytes = bytes.add(nibbles.add(nibbles.lanewise(LSHR, 4)).and(LOW_NIBBLES));
    }
    LongVector shorts = bytes.and(LOW_BYTES).add(bytes.lanewise(LSHR, 8).and(LOW_BYTES));
    return sumOfShorts(shorts.reduceLanes(VectorOperators.ADD));
  }

  static long reversedHamming(long[] a, long[] b, int last, int padding, int from, int to) {
    LongVector bytes = LongVector.zero(WORDS);
    for (int i = from; i < to; i += LANES) {
      int at = last - i - LANES;
      LongVector low = LongVector.fromArray(WORDS, b, at).lanewise(LSHR, 1);
      LongVector high = LongVector.fromArray(WORDS, b, at + 1).lanewise(LSHL, padding);
      LongVector v = high.or(low.lanewise(LSHR, 63 - padding)).rearrange(BACKWARDS);
      v = v.lanewise(LSHL, 32).or(v.lanewise(LSHR, 32));
      v = v.lanewise(LSHL, 16).bitwiseBlend(v.lanewise(LSHR, 16), LOW_SHORTS);
      v = v.lanewise(LSHL, 8).bitwiseBlend(v.lanewise(LSHR, 8), LOW_BYTES);
      v = v.lanewise(LSHL, 4).bitwiseBlend(v.lanewise(LSHR, 4), LOW_NIBBLES);
      v = v.lanewise(LSHL, 2).bitwiseBlend(v.lanewise(LSHR, 2), LOW_PAIRS);
      LongVector x = LongVector.fromArray(WORDS, a, i).lanewise(XOR, PARTNERS).lanewise(XOR, v);
      x = x.or(x.lanewise(LSHR, 1)).and(LOW_BITS);
      x = x.add(x.lanewise(LSHR, 2)).and(LOW_PAIRS);
      bytes = bytes.add(x.add(x.lanewise(LSHR, 4)).and(LOW_NIBBLES));
    }
    LongVector shorts = bytes.and(LOW_BYTES).add(bytes.lanewise(LSHR, 8).and(LOW_BYTES));
    return sumOfShorts(shorts.reduceLanes(VectorOperators.ADD));
  }

  /** The sum must fit 16 bits: a block holds at most 64,512 letters, at 2,048 bits a vector. */
  private static long sumOfShorts(long shorts) {
    return (shorts * 0x0001000100010001L) >>> 48;
  }

  /** Without AVX-512's one-step blend the chain is too long, and is cut as in {@link #gaps}. */
  static void reverse(long[] source, long[] target, int last, int padding, int from, int to) {
    boolean cut = LANES < 8;
    for (int i = from; i < to; i += LANES) {
      int at = last - i - LANES;
      LongVector low = LongVector.fromArray(WORDS, source, at).lanewise(LSHR, 1);
      LongVector high = LongVector.fromArray(WORDS, source, at + 1).lanewise(LSHL, padding);
      LongVector v = high.or(low.lanewise(LSHR, 63 - padding)).rearrange(BACKWARDS);
      v = v.lanewise(LSHL, 32).or(v.lanewise(LSHR, 32));
      v = v.lanewise(LSHL, 16).bitwiseBlend(v.lanewise(LSHR, 16), LOW_SHORTS);
      if (!cut) {
        v = v.lanewise(LSHL, 8).bitwiseBlend(v.lanewise(LSHR, 8), LOW_BYTES);
        v = v.lanewise(LSHL, 4).bitwiseBlend(v.lanewise(LSHR, 4), LOW_NIBBLES);
        v =
            v.lanewise(LSHL, 2)
                .bitwiseBlend(v.lanewise(LSHR, 2), LOW_PAIRS)
                .lanewise(XOR, PARTNERS);
      }
      v.intoArray(target, i);
    }
    for (int i = from; cut && i < to; i += LANES) {
      LongVector v = LongVector.fromArray(WORDS, target, i);
      v = v.lanewise(LSHL, 8).bitwiseBlend(v.lanewise(LSHR, 8), LOW_BYTES);
      v = v.lanewise(LSHL, 4).bitwiseBlend(v.lanewise(LSHR, 4), LOW_NIBBLES);
      v = v.lanewise(LSHL, 2).bitwiseBlend(v.lanewise(LSHR, 2), LOW_PAIRS);
      v.lanewise(XOR, PARTNERS).intoArray(target, i);
    }
  }

  /**
   * Repeats {@link Logarithm#ofUniform}, operation for operation. As one loop it is a chain too
   * long for the CPU to overlap with the next, so it is cut in three, with {@code gaps} as scratch.
   */
  static void gaps(long[] random, int from, int to, double scale, long[] gaps) {
    for (int i = from; i < to; i += LANES) {
      LongVector bits = LongVector.fromArray(WORDS, random, i).lanewise(LSHR, 12);
      DoubleVector u = bits.or(Logarithm.ONE).reinterpretAsDoubles().sub(Logarithm.ALMOST_ONE);
      LongVector shifted = u.reinterpretAsLongs().add(Logarithm.ONE - Logarithm.ROOT_HALF);
      LongVector mantissa = shifted.and(Logarithm.MANTISSA).add(Logarithm.ROOT_HALF);
      DoubleVector m = mantissa.reinterpretAsDoubles();
      m.sub(1).div(m.add(1)).reinterpretAsLongs().intoArray(gaps, i);
    }
    for (int i = from; i < to; i += LANES) {
      DoubleVector s = LongVector.fromArray(WORDS, gaps, i).reinterpretAsDoubles();
      DoubleVector z = s.mul(s);
      DoubleVector zz = z.mul(z);
      DoubleVector even = zz.mul(Logarithm.C17).add(Logarithm.C13).mul(zz).add(Logarithm.C9);
      even = even.mul(zz).add(Logarithm.C5).mul(zz).add(Logarithm.C1);
      DoubleVector odd = zz.mul(Logarithm.C19).add(Logarithm.C15).mul(zz).add(Logarithm.C11);
      odd = odd.mul(zz).add(Logarithm.C7).mul(zz).add(Logarithm.C3);
      odd.mul(z).add(even).mul(s).reinterpretAsLongs().intoArray(gaps, i);
    }
    for (int i = from; i < to; i += LANES) {
      LongVector bits = LongVector.fromArray(WORDS, random, i).lanewise(LSHR, 12);
      DoubleVector u = bits.or(Logarithm.ONE).reinterpretAsDoubles().sub(Logarithm.ALMOST_ONE);
      LongVector shifted = u.reinterpretAsLongs().add(Logarithm.ONE - Logarithm.ROOT_HALF);
      LongVector exponent = shifted.lanewise(LSHR, 52).or(Logarithm.ROUNDER_BITS);
      DoubleVector e = exponent.reinterpretAsDoubles().sub(Logarithm.EXPONENT_ZERO);
      DoubleVector logM = LongVector.fromArray(WORDS, gaps, i).reinterpretAsDoubles();
      DoubleVector x = logM.add(e.mul(Logarithm.LN2)).mul(-scale);
      // JDK 17 has no vector cast from double to long: round, then step back if that went up.
      DoubleVector rounded = x.add(Logarithm.ROUNDER);
      LongVector wentUp =
          x.sub(rounded.sub(Logarithm.ROUNDER)).reinterpretAsLongs().lanewise(LSHR, 63);
      rounded.reinterpretAsLongs().and(Logarithm.MANTISSA).sub(wentUp).intoArray(gaps, i);
    }
  }
}
