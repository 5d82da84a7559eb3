package org.replisome.kernel;

import static jdk.incubator.vector.VectorOperators.GT;
import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.XOR;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorShuffle;
import jdk.incubator.vector.VectorSpecies;

/**
 * The kernels on the CPU's preferred vectors, using only what JDK 17 compiles to vector
 * instructions on AVX2, AVX-512 and NEON.
 *
 * <p>A vector that crosses a call which the JIT does not inline is boxed, at many times the cost.
 * So each loop is written out whole, and the reversal stands here twice.
 */
final class VectorKernels extends Kernels {
  private static final VectorSpecies<Long> WORDS = LongVector.SPECIES_PREFERRED;
  private static final int LANES = WORDS.length();

  /** A byte lane gains at most 12 a round, so 21 rounds fit before it must be widened. */
  private static final int TRIPLE_BLOCK = 21 * 3 * LANES;

  /** With one vector a round, a byte lane gains at most 4. */
  private static final int SINGLE_BLOCK = 63 * LANES;

  /** Reverses 32-bit lanes: a shuffle of bytes has no fast form on some AVX-512 CPUs. */
  private static final VectorShuffle<Integer> BACKWARDS = backwards();

  VectorKernels() {
    super("vector-" + bits(), null);
  }

  static int bits() {
    return WORDS.vectorBitSize();
  }

  private static VectorShuffle<Integer> backwards() {
    int[] lanes = new int[2 * LANES];
    for (int i = 0; i < lanes.length; i++) {
      lanes[i] = lanes.length - 1 - i;
    }
    return VectorShuffle.fromArray(IntVector.SPECIES_PREFERRED, lanes, 0);
  }

  @Override
  long hammingOfWords(long[] a, long[] b, int last) {
    int end = last - last % (3 * LANES);
    long count = 0;
    for (int i = 0; i < end; i += TRIPLE_BLOCK) {
      count += hammingOfBlock(a, b, i, Math.min(end, i + TRIPLE_BLOCK));
    }
    return count + ScalarKernels.hammingFrom(end, a, b, last);
  }

  private static long hammingOfBlock(long[] a, long[] b, int from, int to) {
    LongVector bytes = LongVector.zero(WORDS);
    for (int i = from; i < to; i += 3 * LANES) {
      int j = i + LANES;
      int k = j + LANES;
      LongVector x =
          LongVector.fromArray(WORDS, a, i).lanewise(XOR, LongVector.fromArray(WORDS, b, i));
      LongVector y =
          LongVector.fromArray(WORDS, a, j).lanewise(XOR, LongVector.fromArray(WORDS, b, j));
      LongVector z =
          LongVector.fromArray(WORDS, a, k).lanewise(XOR, LongVector.fromArray(WORDS, b, k));
      LongVector pairs =
          x.or(x.lanewise(LSHR, 1))
              .and(Words.LOW_BITS)
              .add(y.or(y.lanewise(LSHR, 1)).and(Words.LOW_BITS))
              .add(z.or(z.lanewise(LSHR, 1)).and(Words.LOW_BITS));
      LongVector nibbles =
          pairs.and(Words.LOW_PAIRS).add(pairs.lanewise(LSHR, 2).and(Words.LOW_PAIRS));
      bytes = bytes.add(nibbles.add(nibbles.lanewise(LSHR, 4)).and(Words.LOW_NIBBLES));
    }
    LongVector shorts =
        bytes.and(Words.LOW_BYTES).add(bytes.lanewise(LSHR, 8).and(Words.LOW_BYTES));
    return sumOfShorts(shorts.reduceLanes(VectorOperators.ADD));
  }

  @Override
  long reversedHammingOfWords(long[] a, long[] b, int last, int padding) {
    int end = WORDS.loopBound(last);
    long count = 0;
    for (int i = 0; i < end; i += SINGLE_BLOCK) {
      count += reversedHammingOfBlock(a, b, last, padding, i, Math.min(end, i + SINGLE_BLOCK));
    }
    return count + ScalarKernels.reversedHammingFrom(end, a, b, last, padding);
  }

  private static long reversedHammingOfBlock(
      long[] a, long[] b, int last, int padding, int from, int to) {
    LongVector bytes = LongVector.zero(WORDS);
    for (int i = from; i < to; i += LANES) {
      int at = last - i - LANES;
      LongVector low = LongVector.fromArray(WORDS, b, at).lanewise(LSHR, 1);
      LongVector high = LongVector.fromArray(WORDS, b, at + 1).lanewise(LSHL, padding);
      IntVector v = high.or(low.lanewise(LSHR, 63 - padding)).reinterpretAsInts();
      v = v.rearrange(BACKWARDS);
      v = v.lanewise(LSHL, 16).or(v.lanewise(LSHR, 16));
      v = v.and(0x00FF00FF).lanewise(LSHL, 8).or(v.lanewise(LSHR, 8).and(0x00FF00FF));
      v = v.and(0x0F0F0F0F).lanewise(LSHL, 4).or(v.lanewise(LSHR, 4).and(0x0F0F0F0F));
      v = v.and(0x33333333).lanewise(LSHL, 2).or(v.lanewise(LSHR, 2).and(0x33333333));
      LongVector x = LongVector.fromArray(WORDS, a, i).lanewise(XOR, Words.PARTNERS);
      x = x.lanewise(XOR, v.reinterpretAsLongs());
      x = x.or(x.lanewise(LSHR, 1)).and(Words.LOW_BITS);
      x = x.add(x.lanewise(LSHR, 2)).and(Words.LOW_PAIRS);
      bytes = bytes.add(x.add(x.lanewise(LSHR, 4)).and(Words.LOW_NIBBLES));
    }
    LongVector shorts =
        bytes.and(Words.LOW_BYTES).add(bytes.lanewise(LSHR, 8).and(Words.LOW_BYTES));
    return sumOfShorts(shorts.reduceLanes(VectorOperators.ADD));
  }

  /** The sum must fit 16 bits: a block's 63 vectors hold at most 64,512 letters, at 2,048 bits. */
  private static long sumOfShorts(long shorts) {
    return shorts * 0x0001000100010001L >>> 48;
  }

  @Override
  void reverseWords(long[] source, long[] target, int last, int padding) {
    int end = WORDS.loopBound(last);
    for (int i = 0; i < end; i += LANES) {
      int at = last - i - LANES;
      LongVector low = LongVector.fromArray(WORDS, source, at).lanewise(LSHR, 1);
      LongVector high = LongVector.fromArray(WORDS, source, at + 1).lanewise(LSHL, padding);
      IntVector v = high.or(low.lanewise(LSHR, 63 - padding)).reinterpretAsInts();
      v = v.rearrange(BACKWARDS);
      v = v.lanewise(LSHL, 16).or(v.lanewise(LSHR, 16));
      v = v.and(0x00FF00FF).lanewise(LSHL, 8).or(v.lanewise(LSHR, 8).and(0x00FF00FF));
      v = v.and(0x0F0F0F0F).lanewise(LSHL, 4).or(v.lanewise(LSHR, 4).and(0x0F0F0F0F));
      v = v.and(0x33333333).lanewise(LSHL, 2).or(v.lanewise(LSHR, 2).and(0x33333333));
      v.reinterpretAsLongs().lanewise(XOR, Words.PARTNERS).intoArray(target, i);
    }
    ScalarKernels.reverseFrom(end, source, target, last, padding);
  }

  /** Repeats {@link Logarithm#ofUniform}, operation for operation. */
  @Override
  void gapsOfWords(long[] random, int count, double scale, long[] gaps) {
    int end = WORDS.loopBound(count);
    for (int i = 0; i < end; i += LANES) {
      LongVector bits = LongVector.fromArray(WORDS, random, i).lanewise(LSHR, 12);
      DoubleVector u = bits.or(Logarithm.ONE).reinterpretAsDoubles().sub(Logarithm.ALMOST_ONE);
      LongVector shifted = u.reinterpretAsLongs().add(Logarithm.ONE - Logarithm.ROOT_HALF);
      LongVector exponent = shifted.lanewise(LSHR, 52).or(Logarithm.ROUNDER_BITS);
      DoubleVector e = exponent.reinterpretAsDoubles().sub(Logarithm.EXPONENT_ZERO);
      DoubleVector m =
          shifted.and(Logarithm.MANTISSA).add(Logarithm.ROOT_HALF).reinterpretAsDoubles();
      DoubleVector s = m.sub(1).div(m.add(1));
      DoubleVector z = s.mul(s);
      DoubleVector zz = z.mul(z);
      DoubleVector even = zz.mul(Logarithm.C17).add(Logarithm.C13).mul(zz).add(Logarithm.C9);
      even = even.mul(zz).add(Logarithm.C5).mul(zz).add(Logarithm.C1);
      DoubleVector odd = zz.mul(Logarithm.C19).add(Logarithm.C15).mul(zz).add(Logarithm.C11);
      odd = odd.mul(zz).add(Logarithm.C7).mul(zz).add(Logarithm.C3);
      DoubleVector x = odd.mul(z).add(even).mul(s).add(e.mul(Logarithm.LN2)).mul(-scale);
      // JDK 17 has no vector cast from double to long: round, then step back if that went up.
      DoubleVector rounded = x.add(Logarithm.ROUNDER);
      DoubleVector floor =
          rounded.blend(rounded.sub(1), rounded.sub(Logarithm.ROUNDER).compare(GT, x));
      floor.reinterpretAsLongs().and(Logarithm.MANTISSA).intoArray(gaps, i);
    }
    ScalarKernels.gapsFrom(end, random, count, scale, gaps);
  }
}
