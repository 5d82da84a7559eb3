package org.replisome.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.replisome.Evidence.ALARM;

import java.util.Locale;
import org.hipparchus.stat.StatUtils;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.aggregator.ArgumentsAccessor;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.replisome.Evidence;
import org.replisome.genome.Sequence;
import org.replisome.model.EngineKind;
import org.replisome.model.Gene;
import org.replisome.model.Landscape;
import org.replisome.model.Replication;
import org.replisome.model.Scenario;
import org.replisome.model.ScenarioBuilder;
import org.replisome.population.Census;
import org.replisome.population.Execution;

/** Checks the class engine at sizes that no other engine reaches. */
class ClassLawTest {
  private static final int REPLICATES = 20;
  private static final long QUADRILLION = 1_000_000_000_000_000L;

  private static Result run(ScenarioBuilder model) {
    return new Simulation(model.engine(EngineKind.CLASSES).build(), Execution.auto()).run();
  }

  private static ScenarioBuilder stationary(String replication, double k) {
    return Scenario.builder(1)
        .replication(Replication.valueOf(replication.toUpperCase(Locale.ROOT)))
        .landscape(Landscape.singlePeak(k))
        .replicates(REPLICATES);
  }

  private static double agreement(Estimate estimate, double exact) {
    return Evidence.mean(estimate.mean(), estimate.stderr(), REPLICATES, exact);
  }

  /** The tables have nine digits, so N is as large as those can judge. */
  private static void check(ScenarioBuilder model, ArgumentsAccessor row, int firstColumn) {
    int burnIn = row.getDouble(firstColumn + 1) < 2 ? 3000 : 600;
    Result result = run(model.population(10_000_000_000L).burnIn(burnIn).steps(burnIn + 200));
    for (int i = 0; i < 3; i++) {
      Estimate estimate = result.mean(result.observables().get(i));
      double exact = row.getDouble(firstColumn + i);
      assertThat(agreement(estimate, exact))
          .as("%s", result.observables().get(i))
          .isGreaterThan(ALARM);
      assertThat(agreement(estimate, exact * 1.001)).as("0.1% off").isLessThan(ALARM);
    }
  }

  @ParameterizedTest
  @Tag("slow")
  @CsvFileSource(resources = "/reference/finite_length.csv", numLinesToSkip = 1)
  void longMastersReachTheStationaryStateOfTheHammingClasses(ArgumentsAccessor row) {
    ScenarioBuilder model = stationary(row.getString(0), row.getDouble(1));
    check(model.length(row.getLong(2)).epsilon(row.getDouble(3)), row, 5);
  }

  @ParameterizedTest
  @CsvFileSource(resources = "/reference/short_masters.csv", numLinesToSkip = 1)
  void shortMastersReachTheStationaryStateOfAllSequences(ArgumentsAccessor row) {
    ScenarioBuilder model = stationary(row.getString(0), row.getDouble(2));
    check(model.master(Sequence.of(row.getString(1))).epsilon(row.getDouble(3)), row, 4);
  }

  @ParameterizedTest
  @CsvFileSource(resources = "/reference/fluctuations.csv", numLinesToSkip = 1)
  @Tag("slow")
  void theMasterFractionHasItsVarianceAndItsMemoryAtAnySize(
      double k, double mu, double mean, double variance, double correlation) {
    for (long size : new long[] {1_000_000, 10_000_000_000L, QUADRILLION}) {
      ScenarioBuilder model = stationary("semiconservative", k).infiniteLength().mu(mu);
      double[][] moments = moments(model.population(size).skipDistances(size < QUADRILLION), mean);
      assertThat(fit(moments[0], variance)).as("variance at %s", size).isGreaterThan(ALARM);
      assertThat(fit(moments[1], variance * correlation)).as("covariance").isGreaterThan(ALARM);
      assertThat(fit(moments[0], variance * 1.2)).as("a fifth off").isLessThan(ALARM);
    }
  }

  /** Returns each replicate's N times the variance, and the covariance of successive steps. */
  private static double[][] moments(ScenarioBuilder model, double mean) {
    int burnIn = 300;
    int steps = 2500;
    Scenario scenario = model.engine(EngineKind.CLASSES).steps(burnIn + steps).build();
    double[][] moments = new double[2][REPLICATES];
    double[] last = new double[REPLICATES];
    Observer observer =
        new Observer() {
          @Override
          public void stepped(int replicate, Census census) {
            double miss =
                (census.masterFraction() - mean) * Math.sqrt((double) census.population());
            if (census.step() > burnIn) {
              moments[0][replicate] += miss * miss / steps;
              moments[1][replicate] += miss * last[replicate] / steps;
            }
            last[replicate] = miss;
          }
        };
    new Simulation(scenario, Execution.auto()).run(observer);
    return moments;
  }

  private static double fit(double[] values, double exact) {
    double stderr = Math.sqrt(StatUtils.variance(values) / values.length);
    return Evidence.mean(StatUtils.mean(values), stderr, values.length, exact);
  }

  /** At the threshold the diffusion limit gives π^1.5/2 × √(2N(k + 1)/(k − 1)) steps. */
  @Test
  @Tag("slow")
  void aMillionMastersLastAsLongAsTheDiffusionLimitSays() {
    int runs = 1500;
    Estimate lost =
        run(stationary("semiconservative", 100)
                .infiniteLength()
                .skipDistances(true)
                .mu(2 * Math.log(2 / 1.01))
                .population(1_000_000)
                .steps(1_000_000)
                .stopWhenLost(true)
                .replicates(runs))
            .step(Event.MASTER_LOST);
    double exact = Math.pow(Math.PI, 1.5) / 2 * Math.sqrt(2e6 * 101 / 99);
    assertThat(Evidence.mean(lost.mean(), lost.stderr(), runs, exact)).isGreaterThan(ALARM);
    assertThat(Evidence.mean(lost.mean(), lost.stderr(), runs, exact * 1.12)).isLessThan(ALARM);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void genesKeepTheirSharesAtInfiniteLength(boolean skipDistances) {
    Result result =
        run(
            stationary("semiconservative", 1)
                .landscape(Landscape.viabilityGene(10, Gene.of(1, 1)))
                .repairGene(Gene.of(2, 2), 0.1)
                .infiniteLength()
                .skipDistances(skipDistances)
                .mu(3)
                .population(10_000_000_000L)
                .steps(200));
    // Viable repairers set the mean fitness, as masters would at ε_r·μ.
    double exact = 10 * (2 * Math.exp(-0.3 / 2) - 1);
    assertThat(agreement(result.mean(Observable.MEAN_FITNESS), exact)).isGreaterThan(ALARM);
    assertThat(agreement(result.mean(Observable.MEAN_FITNESS), exact * 1.0001)).isLessThan(ALARM);
  }
}
