package org.replisome.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.replisome.Evidence.ALARM;

import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.aggregator.ArgumentsAccessor;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.replisome.Evidence;
import org.replisome.genome.Sequence;
import org.replisome.model.EngineKind;
import org.replisome.model.Landscape;
import org.replisome.model.Replication;
import org.replisome.model.Scenario;
import org.replisome.model.ScenarioBuilder;
import org.replisome.population.Execution;

/** Checks the simulator against values that an independent solver computed exactly. */
class ReferenceTest {
  private static final int REPLICATES = 20;

  private static Result run(ScenarioBuilder model) {
    return new Simulation(model.build(), Execution.auto()).run();
  }

  /** The burn-in covers over ten relaxation times of the slowest row. */
  private static ScenarioBuilder stationary(String replication, double k, double epsilon) {
    return Scenario.builder(1)
        .replication(Replication.valueOf(replication.toUpperCase(Locale.ROOT)))
        .landscape(Landscape.singlePeak(k))
        .epsilon(epsilon)
        .population(40_000)
        .burnIn(200)
        .steps(400)
        .replicates(REPLICATES);
  }

  private static double agreement(Estimate estimate, long values, double exact) {
    return Evidence.mean(estimate.mean(), estimate.stderr(), values, exact);
  }

  private static void check(ScenarioBuilder model, ArgumentsAccessor row, int firstColumn) {
    check(run(model.engine(EngineKind.ORGANISMS)), row, firstColumn);
  }

  private static void check(Result result, ArgumentsAccessor row, int firstColumn) {
    for (Observable observable : result.observables()) {
      double exact = row.getDouble(firstColumn + result.observables().indexOf(observable));
      Estimate estimate = result.mean(observable);
      assertThat(agreement(estimate, REPLICATES, exact)).as("%s", observable).isGreaterThan(ALARM);
      assertThat(estimate.stderr()).as("the check's power").isLessThan(0.01 * exact);
    }
  }

  @ParameterizedTest
  @CsvFileSource(resources = "/reference/finite_length.csv", numLinesToSkip = 1)
  void longMastersReachTheStationaryStateOfTheHammingClasses(ArgumentsAccessor row) {
    check(
        stationary(row.getString(0), row.getDouble(1), row.getDouble(3)).length(row.getLong(2)),
        row,
        5);
  }

  @ParameterizedTest
  @CsvFileSource(resources = "/reference/short_masters.csv", numLinesToSkip = 1)
  @Tag("slow")
  void shortMastersReachTheStationaryStateOfAllSequences(ArgumentsAccessor row) {
    ScenarioBuilder model =
        stationary(row.getString(0), row.getDouble(2), row.getDouble(3))
            .master(Sequence.of(row.getString(1)));
    // A slow population, with a mean fitness near 1, needs more steps.
    check(row.getDouble(5) < 2 ? model.burnIn(600).steps(1200) : model, row, 4);
  }

  @ParameterizedTest
  @Tag("slow")
  @CsvFileSource(resources = "/reference/finite_length.csv", numLinesToSkip = 1)
  void soDoClonesOfLongMasters(ArgumentsAccessor row) {
    ScenarioBuilder model = stationary(row.getString(0), row.getDouble(1), row.getDouble(3));
    check(run(model.length(row.getLong(2)).population(15_000).engine(EngineKind.CLONES)), row, 5);
  }

  @ParameterizedTest
  @Tag("slow")
  @CsvFileSource(resources = "/reference/short_masters.csv", numLinesToSkip = 1)
  void soDoClonesOfShortMasters(ArgumentsAccessor row) {
    ScenarioBuilder model =
        stationary(row.getString(0), row.getDouble(2), row.getDouble(3))
            .master(Sequence.of(row.getString(1)));
    check(
        run(
            model
                .burnIn(row.getDouble(5) < 2 ? 600 : 200)
                .steps(row.getDouble(5) < 2 ? 1200 : 400)
                .engine(EngineKind.CLONES)),
        row,
        4);
  }

  @Test
  void aSmallerDtLeavesTheStationaryStateAsItIs() {
    Result result = run(stationary("semiconservative", 100, 0.008).dt(0.003));
    assertThat(agreement(result.mean(Observable.MASTER_FRACTION), REPLICATES, 0.327511219))
        .isGreaterThan(ALARM);
  }

  @Test
  void theCheckCatchesAnErrorRateOnePercentOff() {
    Result result = run(stationary("semiconservative", 100, 0.008 * 1.01));
    assertThat(agreement(result.mean(Observable.MASTER_FRACTION), REPLICATES, 0.327511219))
        .isLessThan(ALARM);
  }

  @ParameterizedTest
  @CsvFileSource(resources = "/reference/master_loss.csv", numLinesToSkip = 1)
  @Tag("slow")
  void tinyPopulationsLoseTheMasterWhenTheMarkovChainSays(
      int population, double k, long length, double epsilon, double exact) {
    int runs = 30_000;
    for (EngineKind engine : List.of(EngineKind.ORGANISMS, EngineKind.CLONES, EngineKind.CLASSES)) {
      Estimate lost =
          run(Scenario.builder(1)
                  .engine(engine)
                  .population(population)
                  .landscape(Landscape.singlePeak(k))
                  .length(length)
                  .epsilon(epsilon)
                  .steps(100_000)
                  .stopWhenLost(true)
                  .replicates(runs))
              .step(Event.MASTER_LOST);
      assertThat(lost.count()).isEqualTo(runs);
      assertThat(agreement(lost, runs, exact)).isGreaterThan(ALARM);
      assertThat(agreement(lost, runs, exact * 1.05)).as("five percent off").isLessThan(ALARM);
    }
  }
}
