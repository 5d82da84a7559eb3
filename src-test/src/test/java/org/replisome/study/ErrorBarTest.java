package org.replisome.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.hipparchus.stat.descriptive.StreamingStatistics;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.replisome.model.Landscape;
import org.replisome.model.Scenario;
import org.replisome.model.ScenarioBuilder;
import org.replisome.model.Scheme;
import org.replisome.population.Execution;

class ErrorBarTest {
  private static Series autoregressive(double memory, int steps, double slope, Random random) {
    Series series = new Series();
    double value = random.nextGaussian();
    for (int i = 0; i < steps; i++) {
      value = memory * value + Math.sqrt(1 - memory * memory) * random.nextGaussian();
      series.add(5 + value + slope * i);
    }
    return series;
  }

  /**
   * The mean of such a series has the variance (1 + φ)/((1 − φ) n). The estimator leans a few
   * percent to the safe side; one that ignored autocorrelation would be 77% low at φ = 0.9.
   */
  @ParameterizedTest
  @CsvSource({"0, 500", "0.5, 500", "0.9, 2000", "0.99, 30001"})
  void theErrorOfAnAutocorrelatedSeriesIsThatOfItsLaw(double memory, int steps) {
    Random random = new Random(1);
    StreamingStatistics errors = new StreamingStatistics();
    int alarms = 0;
    for (int run = 0; run < 400; run++) {
      Series series = autoregressive(memory, steps, 0, random);
      errors.addValue(series.mean().stderr());
      alarms += Math.abs(series.trend().mean()) > 5 * series.trend().stderr() ? 1 : 0;
    }
    assertThat(errors.getQuadraticMean())
        .isCloseTo(Math.sqrt((1 + memory) / (1 - memory) / steps), withinPercentage(10));
    assertThat(alarms).as("false drift").isLessThanOrEqualTo(1);
  }

  @Test
  void aTrendIsFoundUnderNoise() {
    Estimate trend = autoregressive(0.8, 10_000, 2e-4, new Random(2)).trend();
    assertThat(trend.mean()).isCloseTo(2e-4, within(5 * trend.stderr()));
    assertThat(trend.mean() / trend.stderr()).isGreaterThan(10);
  }

  @Test
  void theMeanCountsEveryValueOfAnUnfinishedBlock() {
    Series series = new Series();
    for (int i = 1; i <= 10_003; i++) {
      series.add(i);
    }
    assertThat(series.mean().mean()).isEqualTo(5002);
  }

  @Test
  void aConstantHasNoErrorAndOneValueAnUnknownOne() {
    Series series = new Series();
    series.add(0.1);
    assertThat(series.mean().stderr()).isNaN();
    for (int i = 0; i < 99; i++) {
      series.add(0.1);
    }
    assertThat(series.mean().mean()).isEqualTo(0.1);
    assertThat(series.mean().stderr()).isZero();
    assertThat(series.trend().mean()).isZero();
  }

  @Test
  void replicatesAreWeighedByTheirStepsAndGiveTheTextbookError() {
    PooledEstimate equal = new PooledEstimate();
    for (double value : new double[] {2, 4, 9}) {
      equal.add(new Estimate(value, 0.1, 7));
    }
    assertThat(equal.estimate().stderr()).isCloseTo(Math.sqrt(13.0 / 3), within(1e-12));

    PooledEstimate unequal = new PooledEstimate();
    unequal.add(new Estimate(1, 0.1, 30));
    unequal.add(Estimate.NONE);
    unequal.add(new Estimate(5, 0.1, 10));
    assertThat(unequal.estimate().mean()).isEqualTo(2);
  }

  @Test
  void twoReplicatesThatAgreeByChanceKeepTheirOwnErrors() {
    PooledEstimate pool = new PooledEstimate();
    pool.add(new Estimate(3, 0.2, 100));
    pool.add(new Estimate(3, 0.2, 100));
    assertThat(pool.estimate().stderr()).isCloseTo(0.2 / Math.sqrt(2), within(1e-12));
  }

  /**
   * Counts the runs whose bar is trusted, and those of them that miss the mean of all by two
   * errors.
   */
  private static int[] trustedAndMissing(double s, int replicates, boolean trustAll) {
    List<Estimate> estimates =
        IntStream.range(0, 200)
            .parallel()
            .mapToObj(
                seed -> {
                  ScenarioBuilder model =
                      Scenario.builder(seed)
                          .scheme(Scheme.WRIGHT_FISHER)
                          .landscape(Landscape.multiplicative(s));
                  model.mu(s).population(1000).length(1_000_000).steps(400).replicates(replicates);
                  return new Simulation(model.build(), Execution.auto().withThreads(1))
                      .run()
                      .mean(Observable.MEAN_DISTANCE);
                })
            .toList();
    double truth = estimates.stream().mapToDouble(Estimate::mean).average().orElseThrow();
    List<Estimate> trusted =
        estimates.stream().filter(one -> trustAll || one.isErrorReliable()).toList();
    return new int[] {
      trusted.size(),
      (int) trusted.stream().filter(one -> Math.abs(one.mean() - truth) > 2 * one.stderr()).count()
    };
  }

  /**
   * Where 5% of the bars miss, more than 28 of 200 do with a probability under one in a million.
   */
  @ParameterizedTest
  @CsvSource({"0.01, 1, 0", "0.1, 1, 0", "0.25, 1, 0", "0.6, 1, 190", "0.02, 3, 0"})
  @Tag("slow")
  void aBarThatIsNotFlaggedHoldsTheTruthAsOftenAsItShould(
      double s, int replicates, int leastTrusted) {
    int[] counts = trustedAndMissing(s, replicates, false);
    assertThat(counts[0]).isGreaterThanOrEqualTo(leastTrusted);
    assertThat(counts[1]).isLessThanOrEqualTo(28);
  }

  @Test
  void theBarsOfASlowRunWouldFailThatIfAllWereTrusted() {
    assertThat(trustedAndMissing(0.01, 1, true)[1]).isGreaterThan(28);
  }
}
