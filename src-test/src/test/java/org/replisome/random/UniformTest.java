package org.replisome.random;

import static org.assertj.core.api.Assertions.assertThat;
import static org.replisome.Evidence.ALARM;

import java.util.Arrays;
import java.util.BitSet;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.replisome.Evidence;

class UniformTest {
  private final SplittableRandom random = new SplittableRandom(1);

  @ParameterizedTest
  @CsvSource({"2, 1", "7, 3", "9, 8", "12, 5"})
  void everySubsetIsAsLikely(int size, int count) {
    long[] bySubset = new long[1 << size];
    long[] marks = {-1};
    for (int i = 0; i < 400_000; i++) {
      Uniform.subset(random, size, count, marks);
      bySubset[(int) marks[0]]++;
    }
    long[] counts =
        IntStream.range(0, 1 << size)
            .filter(subset -> Integer.bitCount(subset) == count)
            .mapToLong(subset -> bySubset[subset])
            .toArray();
    assertThat(Arrays.stream(counts).sum()).isEqualTo(400_000);
    assertThat(Evidence.uniform(counts)).isGreaterThan(ALARM);
  }

  /** One random member of each subset is counted, which makes the counts multinomial. */
  @ParameterizedTest
  @CsvSource({"64, 64", "129, 2", "200, 51", "321, 160"})
  void subsetsOfSeveralWordsHaveTheirSizeAndFavourNoPlace(int size, int count) {
    long[] counts = new long[size];
    long[] marks = new long[(size + 63) / 64];
    for (int i = 0; i < 100_000; i++) {
      Uniform.subset(random, size, count, marks);
      int[] members = BitSet.valueOf(marks).stream().toArray();
      assertThat(members.length).isEqualTo(count);
      counts[members[random.nextInt(count)]]++;
    }
    assertThat(Evidence.uniform(counts)).isGreaterThan(ALARM);
  }

  @Test
  void boundedDrawsAreUniformWhereARemainderIsNot() {
    long bound = 3L << 61;
    long[] thirds = new long[3];
    long[] planted = new long[3];
    for (int i = 0; i < 100_000; i++) {
      thirds[(int) (Uniform.below(random, bound) >>> 61)]++;
      planted[(int) ((random.nextLong() >>> 1) % bound >>> 61)]++;
    }
    assertThat(Evidence.uniform(thirds)).isGreaterThan(ALARM);
    assertThat(Evidence.uniform(planted)).isLessThan(ALARM);
  }

  @Test
  void neighbouringStreamsAreIndependent() {
    long[] pairs = new long[256];
    for (int i = 0; i < 200_000; i++) {
      Streams node = Streams.of(i % 500).branch(i / 500);
      long one = node.branch(0).open().nextLong();
      long other = node.branch(1).open().nextLong();
      pairs[(int) (one >>> 60 << 4 | other >>> 60)]++;
    }
    assertThat(Evidence.uniform(pairs)).isGreaterThan(ALARM);
  }
}
