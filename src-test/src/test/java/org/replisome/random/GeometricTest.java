package org.replisome.random;

import static org.assertj.core.api.Assertions.assertThat;
import static org.replisome.Evidence.ALARM;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.replisome.Evidence;
import org.replisome.kernel.Kernels;

class GeometricTest {
  private static long[] draw(double p, int count) {
    long[] gaps = new long[count];
    new Geometric(p, Kernels.auto()).draw(new SplittableRandom(1), count, new long[count], gaps);
    return gaps;
  }

  /** Uses cells of a tenth of the mean, out to a tail of 1 in 40,000. */
  private static double fit(long[] gaps, double p) {
    long width = (long) Math.ceil(0.1 / p);
    long[] counts = new long[400];
    for (long gap : gaps) {
      counts[(int) (gap / width)]++;
    }
    double logStay = width * Math.log1p(-p);
    return Evidence.fit(counts, cell -> -Math.exp(cell * logStay) * Math.expm1(logStay));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.999, 0.5, 0.004, 1e-6, 2e-11, 1e-11, 1e-12, 1e-15})
  void gapsFollowTheirLaw(double p) {
    assertThat(fit(draw(p, 2_000_000), p)).isGreaterThan(ALARM);
  }

  @Test
  void theFitCatchesARateThatIsTwoPercentOff() {
    assertThat(fit(draw(1.02e-6, 2_000_000), 1e-6)).isLessThan(ALARM);
  }

  @ParameterizedTest
  @ValueSource(doubles = {2e-11, 1e-12, 1e-16})
  void longGapsReachEverySiteAlike(double p) {
    long[] counts = new long[64];
    Arrays.stream(draw(p, 200_000))
        .filter(gap -> gap < Geometric.NEVER)
        .forEach(gap -> counts[(int) (gap % 64)]++);
    assertThat(Evidence.uniform(counts)).isGreaterThan(ALARM);
  }

  @Test
  void certaintyGivesNoGapAndImpossibilityAnEndlessOne() {
    assertThat(draw(1, 100)).containsOnly(0);
    assertThat(draw(0, 100)).containsOnly(Geometric.NEVER);
    assertThat(draw(Double.MIN_VALUE, 100)).containsOnly(Geometric.NEVER);
  }
}
