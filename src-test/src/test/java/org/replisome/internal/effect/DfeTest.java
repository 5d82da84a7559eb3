package org.replisome.internal.effect;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.GammaDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.replisome.Evidence;
import org.replisome.effect.DfeComponent;

class DfeTest {
  private static final int LETTERS = 200_000;

  private static double[] effects(long seed, DfeComponent... components) {
    Dfe dfe = new Dfe(List.of(components), seed);
    return IntStream.range(0, LETTERS)
        .mapToLong(i -> dfe.effect(i / 4, i % 4))
        .mapToDouble(units -> units == Total.LETHAL ? Double.NEGATIVE_INFINITY : units * Total.UNIT)
        .toArray();
  }

  private static double fit(double[] effects, double mean, double shape) {
    GammaDistribution law = new GammaDistribution(shape, 1 / shape);
    long[] counts = new long[20];
    Arrays.stream(effects)
        .forEach(
            effect -> counts[(int) Math.min(19, 20 * law.cumulativeProbability(effect / mean))]++);
    return Evidence.uniform(counts);
  }

  @ParameterizedTest
  @CsvSource({"-0.03, 0.3", "0.01, 1", "-2, 1.5", "0.2, 40"})
  void gammaEffectsFollowTheirLaw(double mean, double shape) {
    double[] effects = effects(1, DfeComponent.gamma(1, mean, shape));
    assertThat(fit(effects, mean, shape)).isGreaterThan(Evidence.ALARM);
    assertThat(fit(effects, 1.06 * mean, shape)).isLessThan(Evidence.ALARM);
    assertThat(fit(effects, mean, 1.06 * shape)).isLessThan(Evidence.ALARM);
  }

  @Test
  void exponentialEffectsFollowTheirLaw() {
    double[] effects = effects(1, DfeComponent.exponential(1, 0.02));
    assertThat(fit(effects, 0.02, 1)).isGreaterThan(Evidence.ALARM);
    assertThat(fit(effects, 0.021, 1)).isLessThan(Evidence.ALARM);
  }

  @Test
  void eachLetterAndEachSeedDrawsItsComponentByTheShares() {
    DfeComponent[] dfe = {DfeComponent.lethal(0.1), DfeComponent.fixed(0.25, 0.5)};
    double[] shares = {0.1, 0.65, 0.25};
    double[] one = effects(1, dfe);
    double[] other = effects(2, dfe);
    long[] counts = new long[27];
    for (int i = 0; i < LETTERS; i += 2) {
      counts[
          (int) (9 * Math.signum(one[i]) + 3 * Math.signum(one[i + 1]) + Math.signum(other[i]))
              + 13]++;
    }
    assertThat(Evidence.fit(counts, i -> shares[i / 9] * shares[i / 3 % 3] * shares[i % 3]))
        .isGreaterThan(Evidence.ALARM);
    double[] biased = {0.105, 0.645, 0.25};
    assertThat(Evidence.fit(counts, i -> biased[i / 9] * biased[i / 3 % 3] * biased[i % 3]))
        .isLessThan(Evidence.ALARM);
  }

  /** A checkpoint goes on under the effects that its seed gives, so they are part of its format. */
  @Test
  void theEffectsOfASeedNeverChange() {
    double[] effects =
        effects(
            7,
            DfeComponent.gamma(0.3, -0.02, 0.4),
            DfeComponent.gamma(0.2, 1, 3),
            DfeComponent.exponential(0.3, 0.01),
            DfeComponent.lethal(0.1));
    assertThat(Arrays.hashCode(effects)).isEqualTo(808760980);
  }
}
