package org.replisome.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.replisome.Letters;

@Tag("portable")
class KernelsTest {
  private static final Kernels VECTOR = new VectorKernels(true);

  /** The last splits its blocks between vector and scalar loops until it has warmed up. */
  private static final List<Kernels> ALL =
      List.of(Kernels.scalar(), VECTOR, new VectorKernels(false));

  /** Every length up to 3 vectors of 512 bits, and lengths around the ends of blocks. */
  private static IntStream lengths() {
    int block = 32 * VectorLoops.BLOCK;
    return IntStream.concat(
        IntStream.rangeClosed(1, 840),
        IntStream.of(block - 1, block, block + 1, block + 33, 2 * block + 801, 100_003));
  }

  @Test
  void theVectorPathRunsAtTheWidthAskedFor() {
    assumeTrue(
        System.getenv("CI") != null || Kernels.auto().fallbackReason().isEmpty(),
        "this machine has no fast vectors");
    assertThat(Kernels.auto().name()).isEqualTo("vector-" + VectorKernels.bits());
    assertThat(VectorKernels.bits())
        .isBetween(128, Integer.getInteger("replisome.vectorBits", 2048));
  }

  @Test
  void allBackEndsAgreeWithALetterAtATime() {
    Random random = new Random(1);
    lengths().forEach(n -> check(Letters.random(n, random), Letters.random(n, random)));
  }

  @Test
  void countsDoNotOverflowWhenEverySiteDiffers() {
    for (String other : List.of("A", "C", "G", "T")) {
      check("A".repeat(70_001), other.repeat(70_001));
    }
  }

  private static void check(String one, String other) {
    int length = one.length();
    long[] a = withDirtyPadding(one, -1L);
    long[] b = withDirtyPadding(other, 0x6C6C6C6C6C6C6C6CL);
    String reversed = Letters.reverseComplement(other);
    for (Kernels kernels : ALL) {
      String what = kernels.name() + " at length " + length;
      assertThat(kernels.hamming(a, b, length)).as(what).isEqualTo(Letters.hamming(one, other));
      assertThat(kernels.hammingToReverseComplement(a, b, length))
          .as(what)
          .isEqualTo(Letters.hamming(one, reversed));
      long[] target = a.clone();
      kernels.reverseComplement(b, target, length);
      assertThat(target).as(what).isEqualTo(Letters.pack(reversed));
    }
  }

  private static long[] withDirtyPadding(String strand, long dirt) {
    long[] words = Letters.pack(strand);
    if (strand.length() % 32 != 0) {
      words[words.length - 1] |= dirt << 2 * (strand.length() % 32);
    }
    return words;
  }

  /** Runs long enough for C2, whose vector instructions replace the API's fallback in Java. */
  @Test
  void compiledVectorsGiveTheScalarBits() {
    Random random = new Random(2);
    Kernels scalar = Kernels.scalar();
    long[] a = random.longs(61).toArray();
    long[] b = random.longs(61).toArray();
    long[] expected = new long[61];
    long[] actual = new long[61];
    for (int round = 0; round < 200_000; round++) {
      a[round % 61] = random.nextLong();
      int length = 1 + random.nextInt(61 * 32);
      assertThat(VECTOR.hamming(a, b, length)).isEqualTo(scalar.hamming(a, b, length));
      assertThat(VECTOR.hammingToReverseComplement(b, a, length))
          .isEqualTo(scalar.hammingToReverseComplement(b, a, length));
      scalar.reverseComplement(a, expected, length);
      VECTOR.reverseComplement(a, actual, length);
      assertThat(actual).isEqualTo(expected);
      double scale = Math.scalb(random.nextDouble(), random.nextInt(46));
      scalar.gaps(a, length % 62, scale, expected);
      VECTOR.gaps(a, length % 62, scale, actual);
      assertThat(actual).isEqualTo(expected);
    }
  }

  @Test
  void gapsAreTheFloorOfAScaledLogarithmFromTheLeastUniformToTheGreatest() {
    Random random = new Random(3);
    long[] words = new long[1024];
    for (int i = 2; i < words.length; i++) {
      long small = random.nextLong() >>> random.nextInt(64);
      words[i] = i % 2 == 0 ? small : ~small;
    }
    words[1] = -1L;
    long[] gaps = new long[words.length];
    for (Kernels kernels : ALL) {
      for (double scale : new double[] {0, 0.3, 125, 1e9, Kernels.MAX_GAP_SCALE}) {
        kernels.gaps(words, words.length, scale, gaps);
        for (int i = 0; i < words.length; i++) {
          double exact = -scale * logOfUniform(words[i]);
          assertThat(gaps[i]).isBetween((long) (exact * (1 - 1e-15)), (long) (exact * (1 + 1e-15)));
        }
      }
    }
  }

  @Test
  void randomWordsAreThoseOfSplittableRandom() {
    for (int count = 0; count < 70; count++) {
      SplittableRandom random = new SplittableRandom(-77L * count);
      long[] expected = LongStream.generate(random::nextLong).limit(count).toArray();
      for (Kernels kernels : List.of(Kernels.scalar(), VECTOR)) {
        long[] words = new long[count];
        kernels.randomWords(-77L * count, count, words);
        assertThat(words).isEqualTo(expected);
      }
    }
  }

  @Test
  void vectorKernelsAreNamedOnlyOnceTheyHaveBeenTakenUp() {
    Kernels fresh = new VectorKernels(false);
    fresh.gaps(new long[64], 64, 1, new long[64]);
    assertThat(fresh.nameInUse()).isEqualTo("scalar");
    assertThat(VECTOR.nameInUse()).startsWith("vector-");
  }

  @Test
  void theLogarithmIsRightToAFewUnitsInTheLastPlace() {
    new Random(4)
        .longs(200_000)
        .forEach(
            word -> {
              double exact = logOfUniform(word);
              assertThat(Logarithm.ofUniform(word)).isCloseTo(exact, within(4 * Math.ulp(exact)));
            });
  }

  private static double logOfUniform(long word) {
    return StrictMath.log(((word >>> 12) + 0.5) * 0x1p-52);
  }

  @Test
  void argumentsOutsideTheArraysOrTheRangeAreRefused() {
    long[] words = new long[2];
    assertThatThrownBy(() -> VECTOR.hamming(words, words, 65))
        .isInstanceOf(IndexOutOfBoundsException.class);
    assertThatThrownBy(() -> VECTOR.reverseComplement(words, words, 5))
        .hasMessageContaining("different arrays");
    assertThatThrownBy(() -> VECTOR.gaps(words, 2, Double.NaN, new long[2]))
        .hasMessageContaining("NaN");
  }

  @ParameterizedTest
  @CsvSource({
    "17, aarch64, 1, true",
    "17, aarch64, 2, true",
    "17, aarch64, 0, false",
    "21, aarch64, 2, false",
    "17, amd64, 0, false"
  })
  void onlyJdkSeventeenOnSveLacksTheVectorLoops(
      int jdk, String architecture, int sve, boolean lacks) {
    assertThat(
            Provider.lacksSveLoops(
                jdk, architecture, (name, otherwise) -> name.equals("UseSVE") ? sve : otherwise))
        .isEqualTo(lacks);
  }
}
