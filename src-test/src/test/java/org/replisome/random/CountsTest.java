package org.replisome.random;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.replisome.Evidence.ALARM;

import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.function.LongSupplier;
import org.hipparchus.distribution.IntegerDistribution;
import org.hipparchus.distribution.discrete.BinomialDistribution;
import org.hipparchus.distribution.discrete.HypergeometricDistribution;
import org.hipparchus.distribution.discrete.PoissonDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.replisome.Evidence;

class CountsTest {
  private final SplittableRandom random = new SplittableRandom(1);

  /** Cells go out to where 50 draws are left, so the tails are tested down to 1 in 10^4. */
  private static double fit(IntegerDistribution law, LongSupplier sampler) {
    double deviation = Math.sqrt(law.getNumericalVariance());
    int from = (int) Math.max(0, law.getNumericalMean() - 9 * deviation - 20);
    long[] counts = new long[(int) (18 * deviation) + 42];
    for (int i = deviation > 1000 ? 20_000 : 500_000; i > 0; i--) {
      counts[(int) sampler.getAsLong() - from]++;
    }
    return Evidence.fit(counts, cell -> law.probability(from + cell));
  }

  @ParameterizedTest
  @CsvSource({
    "1, 0.5",
    "5, 0.9",
    "40, 0.01",
    "64, 0.5",
    "1000, 0.3",
    "1025, 0.3",
    "1500, 0.5",
    "1000, 0.999",
    "2000000000, 1e-9",
    "100000000, 0.4"
  })
  void binomialsFollowTheirLaw(int trials, double p) {
    assertThat(fit(new BinomialDistribution(trials, p), () -> Counts.binomial(random, trials, p)))
        .isGreaterThan(ALARM);
  }

  @ParameterizedTest
  @CsvSource({
    "2, 1, 1",
    "10, 7, 8",
    "40, 20, 20",
    "10100, 5050, 100",
    "13300, 6600, 3300",
    "1000000, 3, 500000",
    "2000000000, 30000, 600000000",
    "130000000, 66000000, 30000000"
  })
  void hypergeometricsFollowTheirLaw(int total, int marked, int drawn) {
    assertThat(
            fit(
                new HypergeometricDistribution(total, marked, drawn),
                () -> Counts.hypergeometric(random, total, marked, drawn)))
        .isGreaterThan(ALARM);
  }

  @ParameterizedTest
  @CsvSource({"1e-3", "0.7", "12", "255", "257", "3e6"})
  void poissonCountsFollowTheirLaw(double mean) {
    assertThat(fit(new PoissonDistribution(mean), () -> Counts.poisson(random, mean)))
        .isGreaterThan(ALARM);
  }

  @Test
  void aMultinomialDrawKeepsItsTotalAndGivesARareCellItsShareBesideAHugeOne() {
    long trials = 1_000_000_000_000_000L;
    double[] weights = {1, 0, 2.5e-15, 1e-30};
    LongSupplier rare =
        () -> {
          long[] counts = Counts.multinomial(random, trials, weights);
          assertThat(counts[0] + counts[2]).isEqualTo(trials);
          return counts[2];
        };
    assertThat(fit(new PoissonDistribution(2.5), rare)).isGreaterThan(ALARM);
    assertThat(fit(new PoissonDistribution(2.52), rare)).isLessThan(ALARM);
  }

  @Test
  void theFitCatchesABinomialForAHypergeometricAndAClippedTail() {
    IntegerDistribution law = new HypergeometricDistribution(10_000, 5000, 500);
    assertThat(fit(law, () -> Counts.binomial(random, 500, 0.5))).isLessThan(ALARM);
    assertThat(fit(law, () -> Math.min(286, Counts.hypergeometric(random, 10_000, 5000, 500))))
        .isLessThan(ALARM);
  }

  /** Rejection is exact if the hat covers the law; unlike sampling, this sees all of the tails. */
  @Test
  void theHatCoversEveryValueOfEveryLaw() {
    for (int n = 2; n <= 45; n++) {
      for (int marked = 1; marked < n; marked++) {
        for (int drawn = 1; drawn < n; drawn++) {
          checkHat(
              Law.hypergeometric(n, marked, drawn),
              new HypergeometricDistribution(n, marked, drawn)::probability);
        }
      }
    }
    for (int n : new int[] {1, 2, 3, 5, 10, 30, 100, 1000}) {
      for (double p = 1e-6; p < 0.5; p *= 1.1) {
        checkHat(Law.binomial(n, p), new BinomialDistribution(n, p)::probability);
        checkHat(Law.binomial(n, 1 - p), new BinomialDistribution(n, 1 - p)::probability);
      }
    }
  }

  private static void checkHat(Law law, IntToDoubleFunction probability) {
    double peak = probability.applyAsDouble((int) law.mode());
    for (int k = (int) law.least(); k <= Math.min(law.most(), 30_000); k++) {
      double height = probability.applyAsDouble(k) / peak;
      double reach = Math.max((law.mode() + law.centre()) - k, k + 1 - (law.mode() + law.centre()));
      boolean covered = height <= 1 + 1e-9 && reach * Math.sqrt(height) <= law.width() / 2;
      boolean tested =
          height < 1e-30
              || law.reaches(k - law.mode(), Math.sqrt(height * 0.999999))
                  && !law.reaches(k - law.mode(), Math.sqrt(height * 1.000001));
      assertThat(covered && tested).as("%s at %s", law, k).isTrue();
    }
  }

  @Test
  void theHatAndTheLogarithmsHoldForWideLawsToo() {
    for (double mean = 0.01; mean < 3000; mean *= 1.7) {
      checkHat(Law.poisson(mean), new PoissonDistribution(mean)::probability);
    }
    checkHat(Law.binomial(1100, 0.45), new BinomialDistribution(1100, 0.45)::probability);
    checkHat(Law.binomial(30_000, 0.01), new BinomialDistribution(30_000, 0.01)::probability);
    checkHat(
        Law.hypergeometric(9000, 4000, 2500),
        new HypergeometricDistribution(9000, 4000, 2500)::probability);
  }

  @Test
  void certainOutcomesAreReturnedAndImpossibleLawsRefused() {
    assertThat(Counts.binomial(random, 7, 1)).isEqualTo(7);
    assertThat(Counts.binomial(random, 7, 0)).isZero();
    assertThat(Counts.hypergeometric(random, 9, 4, 9)).isEqualTo(4);
    assertThat(Counts.hypergeometric(random, 9, 9, 3)).isEqualTo(3);
    assertThatThrownBy(() -> Counts.binomial(random, 7, Double.NaN)).hasMessageContaining("NaN");
    assertThatThrownBy(() -> Counts.hypergeometric(random, 3, 4, 1)).hasMessageContaining("4");
  }
}
