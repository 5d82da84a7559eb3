package org.replisome.population;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.replisome.internal.organism.OrganismEngine;
import org.replisome.internal.step.Memory;
import org.replisome.internal.store.StoreKind;
import org.replisome.kernel.Kernels;
import org.replisome.model.Landscape;
import org.replisome.model.Scenario;
import org.replisome.model.ScenarioBuilder;
import org.replisome.model.Scheme;

class ExtremesTest {
  private static final long GIGABYTE = 1L << 30;

  private static Census after(int steps, ScenarioBuilder model) {
    try (Engine engine = new Engine(model.build(), Execution.auto())) {
      Population population = engine.start(0);
      IntStream.range(0, steps).forEach(step -> population.step());
      return population.census();
    }
  }

  /**
   * Each offspring gains Poisson(100) differences, and at this s the parents are the very best of
   * 20,000, who gained under 70. Without selection the distance would grow by 100 a step.
   */
  @Test
  void selectionGoesOnWhereRatesAreTooSmallForADouble() {
    Census census =
        after(
            20,
            Scenario.builder(1)
                .scheme(Scheme.WRIGHT_FISHER)
                .landscape(Landscape.multiplicative(0.999999))
                .population(20_000)
                .length(100_000_000)
                .mu(100));
    assertThat(census.population()).isEqualTo(20_000);
    assertThat(census.meanFitness()).isZero();
    assertThat(census.meanDistance()).isBetween(100 + 19 * 50.0, 100 + 19 * 70.0);
  }

  @Test
  void underTheCullSchemeSuchRatesMeanThatNobodyReplicates() {
    ScenarioBuilder model =
        Scenario.builder(1).landscape(Landscape.multiplicative(0.999)).length(2000).epsilon(0.5);
    Census census = after(5, model);
    assertThat(census.replications()).isEqualTo(10_000);
    assertThat(census.meanFitness()).isZero();
    assertThat(census.meanDistance()).isBetween(495.0, 505.0);
  }

  @Test
  void withNoErrorsAllStayMastersAndAllReplicateAtEveryStep() {
    // 49 × (1/49) is just under 1 in doubles.
    Census census = after(10, Scenario.builder(1).epsilon(0).landscape(Landscape.singlePeak(49)));
    assertThat(census.masters()).isEqualTo(10_000);
    assertThat(census.replications()).isEqualTo(100_000);
  }

  @Test
  @Tag("slow")
  void aGenomeOfTheGreatestLengthEvolvesAndCanBeWrittenOut() {
    Scenario scenario =
        Scenario.builder(1)
            .length(1L << 32)
            .mu(60)
            .population(1)
            .landscape(Landscape.neutral())
            .build();
    try (Engine engine = new Engine(scenario, Execution.auto())) {
      Population population = engine.start(0);
      IntStream.range(0, 50).forEach(step -> population.step());
      long[] recount = {0};
      population.sample(
          1, genome -> recount[0] = genome.hamming(scenario.master(), Kernels.auto()));
      assertThat(population.census().meanDistance())
          .isEqualTo(recount[0])
          .isBetween(1300.0, 1700.0);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "100000000, 101, 0.8, 6, FLAT",
    "10000000, 4641652, 0.8, 4, SHARED",
    "1000000, 3100000000, 0.8, 4, SHARED",
    "1000, 100000, 5000, 1, FLAT"
  })
  void theStoreSuitsTheRunAndFitsItsHeap(
      int size, long length, double mu, int heap, StoreKind store) {
    Scenario scenario = Scenario.builder(1).population(size).length(length).mu(mu).build();
    assertThat(memory(heap * GIGABYTE, scenario, StoreKind.AUTO).layout().store()).isEqualTo(store);
  }

  @Test
  void aRunThatCannotFitIsRefusedWithWhatItNeedsAndTheWayOut() {

    Scenario many = Scenario.builder(1).population(1_000_000_000).build();
    assertThatThrownBy(() -> memory(18 * GIGABYTE, many, StoreKind.AUTO))
        .hasMessageMatching(
            "--population 1000000000 at length 101 needs about [34]\\d GB; this JVM may use 19 GB."
                + " Lower it, or raise -Xmx in JAVA_OPTS. If you need no sequences, --engine classes runs any N.");
    Scenario wide = Scenario.builder(1).length(1_000_000).mu(1).build();
    assertThatThrownBy(() -> memory(GIGABYTE, wide, StoreKind.FLAT))
        .hasMessageEndingWith("Use --store shared.");
  }

  private static Memory memory(long heap, Scenario scenario, StoreKind store) {
    return Memory.within(
        heap, scenario, store, layout -> OrganismEngine.memory(scenario, layout, 2));
  }
}
