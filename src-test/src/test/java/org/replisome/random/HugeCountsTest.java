package org.replisome.random;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Named.named;
import static org.replisome.Evidence.ALARM;

import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToLongFunction;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.hipparchus.distribution.continuous.NormalDistribution;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.replisome.Evidence;

/**
 * At 10^15 the laws are normal to 1 part in 10^6, and that is what the draws are tested against.
 */
class HugeCountsTest {
  private static final long HUGE = 1_000_000_000_000_000L;
  private static final int DRAWS = 2_000_000;
  private static final NormalDistribution NORMAL = new NormalDistribution();

  private record Sampler(long mean, double variance, ToLongFunction<SplittableRandom> draw) {}

  static Stream<Named<Sampler>> samplers() {
    return Stream.of(
        named(
            "binomial",
            new Sampler(HUGE / 4, HUGE * 3.0 / 16, r -> Counts.binomial(r, HUGE, 0.25))),
        named(
            "binomial near 1",
            new Sampler(
                HUGE - HUGE / 1024,
                HUGE * 1023.0 / 1024 / 1024,
                r -> Counts.binomial(r, HUGE, 1023.0 / 1024))),
        named("Poisson", new Sampler(HUGE, HUGE, r -> Counts.poisson(r, HUGE))),
        named(
            "hypergeometric",
            new Sampler(
                HUGE / 2 * 3 / 4,
                2.0 * HUGE * 0.75 * 0.25 * 0.25 * 0.75,
                r -> Counts.hypergeometric(r, 2 * HUGE, HUGE / 2, HUGE / 2 * 3))),
        named(
            "multinomial",
            new Sampler(
                HUGE / 8,
                HUGE * 7.0 / 64,
                r -> Counts.multinomial(r, HUGE, new double[] {5, 1, 2})[1])));
  }

  /** Cells are a quarter of a deviation wide, and the outer ones begin at four deviations. */
  private static double shape(long[] draws, long mean, double variance) {
    long[] cells = new long[34];
    for (long draw : draws) {
      cells[(int) Math.max(0, Math.min(33, 17 + 4 * (draw - mean) / Math.sqrt(variance)))]++;
    }
    IntToDoubleFunction below =
        cell -> cell == 0 ? 0 : cell == 34 ? 1 : NORMAL.cumulativeProbability((cell - 17) / 4.0);
    return Evidence.fit(cells, cell -> below.applyAsDouble(cell + 1) - below.applyAsDouble(cell));
  }

  private static double lowestBits(long[] draws) {
    long[] cells = new long[256];
    for (long draw : draws) {
      cells[(int) draw & 255]++;
    }
    return Evidence.uniform(cells);
  }

  @ParameterizedTest
  @MethodSource("samplers")
  void theBodyTheTailsAndTheLowestBitsAreRight(Sampler sampler) {
    SplittableRandom random = new SplittableRandom(1);
    long[] draws =
        LongStream.generate(() -> sampler.draw.applyAsLong(random)).limit(DRAWS).toArray();
    assertThat(shape(draws, sampler.mean, sampler.variance)).isGreaterThan(ALARM);
    assertThat(lowestBits(draws)).isGreaterThan(ALARM);

    long reach = (long) (3.9 * Math.sqrt(sampler.variance));
    long[] clipped =
        LongStream.of(draws).map(draw -> Math.min(draw, sampler.mean + reach)).toArray();
    assertThat(shape(clipped, sampler.mean, sampler.variance))
        .as("a clipped tail")
        .isLessThan(ALARM);
    long[] rounded =
        LongStream.of(draws)
            .map(draw -> draw % 256 == 1 && draw % 7 == 0 ? draw - 1 : draw)
            .toArray();
    assertThat(lowestBits(rounded)).as("one draw in 1,800 rounded").isLessThan(ALARM);
  }

  /** No sample reaches twelve deviations, so there the law itself is compared, term by term. */
  @ParameterizedTest
  @CsvSource({"-12", "-1", "3", "12"})
  void theLogarithmOfAProbabilityIsRightFarIntoTheTails(int deviations) {
    long total = 100_000_000_000L;
    Law law = Law.hypergeometric(total, total / 3, total / 5);
    long offset = (long) (deviations * Math.sqrt(law.variance()));
    double log = 0;
    for (long k = Math.min(0, offset) + law.mode(); k < Math.max(0, offset) + law.mode(); k++) {
      log +=
          Math.log(
              (total / 5 - k)
                  / (k + 1.0)
                  * (total / 3 - k)
                  / (total - total / 3 - total / 5 + k + 1.0));
    }
    assertThat(law.logHeight(offset)).isCloseTo(Math.signum(offset) * log, within(1e-8));
    assertThat(Law.poisson(HUGE).logHeight(deviations * 3e7))
        .isCloseTo(-0.45 * deviations * deviations, within(1e-4));
  }
}
