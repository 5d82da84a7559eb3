package org.replisome.internal.draw;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.replisome.Evidence.ALARM;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.hipparchus.distribution.IntegerDistribution;
import org.hipparchus.distribution.discrete.BinomialDistribution;
import org.hipparchus.distribution.discrete.HypergeometricDistribution;
import org.hipparchus.distribution.discrete.PoissonDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.replisome.Evidence;
import org.replisome.kernel.Kernels;

class SharesTest {
  private final SplittableRandom random = new SplittableRandom(1);
  private final Shares shares = new Shares(Kernels.auto());

  private static double fit(IntegerDistribution law, long[] draws) {
    long[] cells =
        new long[(int) (law.getNumericalMean() + 10 * Math.sqrt(law.getNumericalVariance())) + 20];
    for (long draw : draws) {
      cells[(int) draw]++;
    }
    return Evidence.fit(cells, law::probability);
  }

  /** The means fall under the tables' unit, on each digit, at their end and past it. */
  @ParameterizedTest
  @CsvSource({
    "0.04", "0.99", "1.97", "2", "37.3", "63.99", "64", "700.7", "2047.99", "2048", "5000.5"
  })
  void poissonCountsOfAnyMeanFollowTheirLaw(double mean) {
    double[] weights = new double[1_000_003];
    Arrays.setAll(weights, i -> i % 3 == 0 ? 0 : 4 * mean);
    long[] counts = new long[weights.length];
    long sum = new Poissons(Kernels.auto()).draw(weights, 0.25, counts.length, counts, random);
    long[] draws =
        IntStream.range(0, counts.length)
            .filter(i -> i % 3 > 0)
            .mapToLong(i -> counts[i])
            .toArray();
    assertThat(sum).isEqualTo(LongStream.of(counts).sum()).isEqualTo(LongStream.of(draws).sum());
    assertThat(fit(new PoissonDistribution(mean), draws)).isGreaterThan(ALARM);
    assertThat(fit(new PoissonDistribution(mean + 0.015 * Math.sqrt(mean)), draws))
        .isLessThan(ALARM);
  }

  @ParameterizedTest
  @CsvSource({"1", "5", "60", "5000"})
  void aMultinomialDrawHasItsTotalAndBinomialMargins(int trials) {
    double[] weights = {0, 5, 0.1, 3, 0, 1.9, 0};
    long[][] margins = new long[2][100_000];
    long[] counts = new long[weights.length];
    for (int i = 0; i < margins[0].length; i++) {
      shares.multinomial(weights, weights.length, trials, counts, random);
      assertThat(counts[1] + counts[2] + counts[3] + counts[5]).isEqualTo(trials);
      margins[0][i] = counts[1];
      margins[1][i] = counts[2] + counts[5];
    }
    assertThat(fit(new BinomialDistribution(trials, 0.5), margins[0])).isGreaterThan(ALARM);
    assertThat(fit(new BinomialDistribution(trials, 0.2), margins[1])).isGreaterThan(ALARM);
    assertThat(fit(new PoissonDistribution(trials * 0.2), margins[1]))
        .as("a size that floats")
        .isLessThan(ALARM);
  }

  @ParameterizedTest
  @CsvSource({"1, 3", "1, 9", "8, 50", "300, 1000", "300, 2500"})
  void aCullKeepsItsNumberAndHasHypergeometricMargins(int scale, int kept) {
    long[] margin = new long[60_000];
    for (int i = 0; i < margin.length; i++) {
      long[] counts = {0, 5L * scale, scale, 0, 3L * scale, scale, 0};
      shares.keep(counts, counts.length, kept, random);
      assertThat(counts[1] + counts[2] + counts[4] + counts[5]).isEqualTo(kept);
      margin[i] = counts[2] + counts[4];
    }
    assertThat(fit(new HypergeometricDistribution(10 * scale, 4 * scale, kept), margin))
        .isGreaterThan(ALARM);
    assertThat(fit(new BinomialDistribution(kept, 0.4), margin))
        .as("with replacement")
        .isLessThan(ALARM);
  }

  @Test
  void bothSplitAQuadrillionExactly() {
    long total = 1_000_000_000_000_000L;
    long[] counts = new long[3];
    shares.multinomial(new double[] {1, 1e-14, 3}, 3, total, counts, random);
    assertThat(LongStream.of(counts).sum()).isEqualTo(total);
    assertThat(counts[0]).isCloseTo(total / 4, within(100_000_000L));
    shares.keep(counts, 3, total / 5, random);
    assertThat(LongStream.of(counts).sum()).isEqualTo(total / 5);
    assertThat(counts[0]).isCloseTo(total / 20, within(100_000_000L));
  }

  @Test
  void aFewDistinctPicksAreAUniformSubset() {
    Picks picks = new Picks(Kernels.auto());
    long[] pairs = new long[7 * 7];
    int[] list = new int[3];
    long[] marks = {-1};
    for (int i = 0; i < 100_000; i++) {
      picks.distinct(7, 3, list, marks, random);
      assertThat(marks[0]).isEqualTo((1L << list[0]) + (1L << list[1]) + (1L << list[2]));
      pairs[7 * list[0] + list[2]]++;
    }
    assertThat(Evidence.fit(pairs, cell -> cell % 8 == 0 ? 0 : 1.0 / 42)).isGreaterThan(ALARM);
  }

  @Test
  void anExactSumForgetsWhatWasTakenOut() {
    ExactSum sum = new ExactSum();
    double[] passing = {1e100, 0.1, Double.MIN_VALUE, 3e-200};
    sum.add(0.3, 7);
    Arrays.stream(passing).forEach(term -> sum.add(term, 1000));
    assertThat(sum.value()).isCloseTo(1e103, withinPercentage(1e-13));
    Arrays.stream(passing).forEach(term -> sum.add(term, -1000));
    sum.add(0.3, -6);
    assertThat(sum.value()).isEqualTo(0.3);
  }
}
