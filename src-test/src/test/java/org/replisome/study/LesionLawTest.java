package org.replisome.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.replisome.Evidence.ALARM;

import java.util.Locale;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.aggregator.ArgumentsAccessor;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;
import org.replisome.Evidence;
import org.replisome.cell.Segregation;
import org.replisome.cell.TwoStrands;
import org.replisome.model.Landscape;
import org.replisome.model.Scenario;
import org.replisome.model.ScenarioBuilder;
import org.replisome.population.Execution;
import org.replisome.theory.Solution;
import org.replisome.theory.Theory;

/** Cells with two strands, and their theory, against exact values at infinite length. */
class LesionLawTest {
  private static final int REPLICATES = 20;

  private static ScenarioBuilder cells(
      double k, double mu, double repair, int chromosomes, String segregation) {
    return Scenario.builder(1)
        .length(10_000_000)
        .landscape(Landscape.singlePeak(k))
        .mu(mu)
        .lesionRepair(repair)
        .chromosomes(chromosomes)
        .segregation(Segregation.valueOf(segregation.toUpperCase(Locale.ROOT)));
  }

  private static ScenarioBuilder of(ArgumentsAccessor row) {
    return cells(
            row.getDouble(0),
            row.getDouble(1),
            row.getDouble(2),
            row.getInteger(4),
            row.getString(5))
        .lesionsTolerated(row.getString(3).equals("any") ? TwoStrands.ANY : row.getLong(3));
  }

  private static double agreement(Result result, Scenario scenario, String name, double exact) {
    Estimate estimate = result.mean(Observable.named(name, scenario));
    assertThat(estimate.stderr()).as("the check's power").isLessThan(0.01 * exact);
    return Evidence.mean(estimate.mean(), estimate.stderr(), REPLICATES, exact);
  }

  @ParameterizedTest
  @Tag("slow")
  @CsvFileSource(resources = "/reference/lesions.csv", numLinesToSkip = 1)
  void cellsReachTheStationaryStateOfAnIndependentSolver(ArgumentsAccessor row) {
    Scenario scenario =
        of(row).population(20_000).burnIn(150).steps(300).replicates(REPLICATES).build();
    Result result = new Simulation(scenario, Execution.auto()).run();
    Solution theory = Theory.of(scenario).stationary().orElseThrow();

    assertThat(agreement(result, scenario, "viable_fraction", row.getDouble(6)))
        .isGreaterThan(ALARM);
    assertThat(agreement(result, scenario, "mean_fitness", row.getDouble(7))).isGreaterThan(ALARM);
    assertThat(agreement(result, scenario, "mean_lesions", theory.meanLesions()))
        .isGreaterThan(ALARM);
    assertThat(agreement(result, scenario, "master_fraction", theory.masterFraction()))
        .isGreaterThan(ALARM);
    assertThat(agreement(result, scenario, "mean_fitness", 1.02 * row.getDouble(7)))
        .as("two percent off")
        .isLessThan(ALARM);
  }

  @ParameterizedTest
  @CsvFileSource(resources = "/reference/lesions.csv", numLinesToSkip = 1)
  void soDoesTheTheory(ArgumentsAccessor row) {
    Solution state = Theory.of(of(row).build()).stationary().orElseThrow();

    assertThat(state.groups().get("viable")).isCloseTo(row.getDouble(6), within(1e-9));
    assertThat(state.meanFitness()).isCloseTo(row.getDouble(7), within(1e-8));
  }

  /** The closed forms of Tannenbaum and his colleagues. */
  private static double meanFitness(double mu, double repair, int chromosomes, boolean immortal) {
    double p = Math.exp(-mu * repair / 2);
    double a = Math.exp(-mu * (1 - repair / 2));
    return 10
        * (immortal ? a + p - 1 : 2 * Math.pow(half(mu, repair, chromosomes), chromosomes) - 1);
  }

  private static double half(double mu, double repair, int chromosomes) {
    return (Math.exp(-mu * (1 - repair / 2) / chromosomes)
            + Math.exp(-mu * repair / 2 / chromosomes))
        / 2;
  }

  @ParameterizedTest
  @CsvSource({
    "1, 1, random",
    "0, 1, random",
    "0.3, 64, random",
    "0.3, 64, immortal",
    "0.8, 5, random"
  })
  void theTheoryHasTheClosedFormsAndTheirThreshold(
      double repair, int chromosomes, String segregation) {
    Theory theory = Theory.of(cells(10, 0.7, repair, chromosomes, segregation).build());
    boolean immortal = segregation.equals("immortal");

    assertThat(theory.stationary().orElseThrow().meanFitness())
        .isCloseTo(meanFitness(0.7, repair, chromosomes, immortal), within(1e-9));
    assertThat(meanFitness(theory.muCrit(), repair, chromosomes, immortal))
        .isCloseTo(1, within(1e-9));
    assertThat(theory.muVanishing()).isCloseTo(theory.muCrit(), within(1e-6));
    Solution past =
        Theory.of(cells(10, 3, repair, chromosomes, segregation).build())
            .stationary()
            .orElseThrow();
    assertThat(past.masterFraction()).isZero();
    assertThat(past.meanFitness()).isCloseTo(1, within(1e-12));
  }

  @Test
  void withPerfectRepairTheTheoryIsThePlainOneOnAnyLandscape() {
    ScenarioBuilder model =
        Scenario.builder(1).length(1_000_000).mu(0.4).landscape(Landscape.multiplicative(0.2));
    Solution plain = Theory.of(model.build()).atInfiniteLength().stationary().orElseThrow();

    assertThat(Theory.of(model.chromosomes(7).build()).stationary().orElseThrow().meanDistance())
        .isCloseTo(plain.meanDistance(), within(1e-9));
  }

  @ParameterizedTest
  @CsvSource({"immortal", "random"})
  void stemCellsKeepTheirGenomeAsLongAsTheClosedFormsSay(String segregation) {
    Scenario scenario =
        cells(10, 0.3, 0.4, 4, segregation)
            .stemCells()
            .length(1_000_000)
            .population(5000)
            .steps(8)
            .burnIn(7)
            .replicates(REPLICATES)
            .build();
    double p = Math.exp(-0.3 * 0.4 / 2);
    double exact =
        segregation.equals("immortal") ? Math.pow(p, 8) : p * Math.pow(half(0.3, 0.4, 4), 4 * 7);
    Result result = new Simulation(scenario, Execution.auto()).run();

    assertThat(agreement(result, scenario, "master_fraction", exact)).isGreaterThan(ALARM);
    assertThat(agreement(result, scenario, "master_fraction", exact * p))
        .as("a division more")
        .isLessThan(ALARM);
    assertThat(Theory.of(scenario).meanAfterBurnIn().orElseThrow().masterFraction())
        .isCloseTo(exact, within(1e-12));
  }

  /** Without repair the immortal strand never changes; with it, a cell ends at her first change. */
  @Test
  void theTheoryTellsWhereStemCellsEnd() {
    ScenarioBuilder model =
        cells(10, 1, 0, 2, "immortal").stemCells().landscape(Landscape.truncation(0));

    assertThat(Theory.of(model.build()).stationary().orElseThrow().masterFraction()).isEqualTo(1);
    assertThat(Theory.of(model.lesionRepair(1).build()).stationary().orElseThrow().meanDistance())
        .isCloseTo(0.5 / -Math.expm1(-0.5), within(1e-12));
  }
}
