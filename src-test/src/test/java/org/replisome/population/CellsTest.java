package org.replisome.population;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.replisome.Letters;
import org.replisome.cell.TwoStrands;
import org.replisome.kernel.Kernels;
import org.replisome.model.Landscape;
import org.replisome.model.Scenario;
import org.replisome.model.ScenarioBuilder;
import org.replisome.study.Observable;

/**
 * What a census of cells with two strands says, against their letters; and that only the seed
 * decides it.
 */
class CellsTest {
  private static ScenarioBuilder model(int length, int chromosomes, double mu) {
    return Scenario.builder(7)
        .length(length)
        .chromosomes(chromosomes)
        .mu(mu)
        .lesionRepair(0.3)
        .lesionsTolerated(3)
        .landscape(Landscape.multiplicative(0.001))
        .population(60);
  }

  /**
   * They reach their partner strands, have more lesions than a batch, and outgrow a first look at a
   * chromosome.
   */
  @ParameterizedTest
  @CsvSource({
    "7, 2, 2, 40, AUTO",
    "101, 1, 8, 60, SHARED",
    "300, 64, 5, 40, AUTO",
    "1500, 3, 500, 12, SHARED",
    "6000, 64, 3, 100, SHARED",
    "70001, 1, 9000, 9, AUTO"
  })
  void theCensusIsThatOfTheLetters(int length, int chromosomes, double mu, int steps, Store store) {
    ScenarioBuilder model =
        model(length, chromosomes, mu)
            .landscape(Landscape.ofDistance(2, distance -> 2 - (double) distance / length));
    Scenario scenario = model.population(length > 10_000 ? 4 : 30).build();
    try (Engine engine = Body.EAGER.engine(model, 4, Execution.auto().withStore(store))) {
      Population population = engine.start(0);
      for (int step = 1; step <= steps; step++) {
        Census census = population.step();
        if (step < 4 || (steps - step) % 10 == 0) {
          List<double[]> cells = new ArrayList<>();
          population.sampleCells(
              (int) census.population(), cell -> cells.add(recount(cell, scenario)));
          double[] claimed = {
            census.meanDistance(),
            Observable.named("mean_lesions", scenario).of(census),
            census.masterFraction(),
            census.fraction(0),
            census.meanFitness()
          };
          for (int i = 0; i < claimed.length; i++) {
            int measure = i;
            assertThat(claimed[i])
                .as("measure %s in step %s", i, step)
                .isCloseTo(
                    cells.stream().mapToDouble(cell -> cell[measure]).average().orElseThrow(),
                    within(1e-9));
          }
          assertThat(census.leastDistance())
              .isEqualTo(cells.stream().mapToDouble(cell -> cell[0]).min().orElseThrow());
        }
      }
    }
  }

  private static double[] recount(Cell cell, Scenario scenario) {
    TwoStrands rules = scenario.twoStrands().orElseThrow();
    String masters = scenario.master().toString();
    long distance = 0;
    long lesions = 0;
    boolean damaged = false;
    for (int i = 0; i < rules.chromosomes(); i++) {
      String master = masters.substring((int) rules.start(i), (int) rules.start(i + 1));
      String older = cell.older(i).toString();
      String younger = cell.younger(i).toString();
      long unpaired = Letters.hamming(older, Letters.reverseComplement(younger));
      assertThat(cell.lesions(i)).isEqualTo(unpaired);
      assertThat(Letters.hamming(older, master)).isEqualTo(Letters.betweenMolecules(older, master));
      distance +=
          Math.min(
              Letters.betweenMolecules(older, master), Letters.betweenMolecules(younger, master));
      lesions += unpaired;
      damaged |= unpaired > 3;
    }
    return new double[] {
      distance,
      lesions,
      distance == 0 ? 1 : 0,
      distance == 0 && !damaged ? 1 : 0,
      damaged ? 1 : 2 - (double) distance / scenario.length()
    };
  }

  /** The digests pin stream version 2. */
  @ParameterizedTest
  @Tag("portable")
  @CsvSource({"40, 3, 2, 43f5da5d5dba7ab8", "2000, 23, 1.5, c4a6a4e48592f5b3"})
  void aSeedGivesOneResultOnAnyThreadsKernelsAndStoreAndAfterARestore(
      int length, int chromosomes, double mu, String digest) throws IOException {
    Scenario scenario = model(length, chromosomes, mu).population(20_000).build();
    Execution auto = Execution.auto();
    assertThat(
            digest(
                scenario,
                auto.withThreads(1).withKernels(Kernels.scalar()).withStore(Store.FLAT),
                0))
        .isEqualTo(digest);
    assertThat(digest(scenario, auto.withThreads(3).withStore(Store.SHARED), 17)).isEqualTo(digest);
  }

  private static String digest(Scenario scenario, Execution execution, int savedAfter)
      throws IOException {
    try (Engine engine = new Engine(scenario, execution)) {
      Population population = engine.start(1);
      for (int step = 1; step <= 24; step++) {
        population.step();
        if (step == savedAfter) {
          ByteArrayOutputStream bytes = new ByteArrayOutputStream();
          population.save(new DataOutputStream(bytes));
          population =
              engine.restore(1, new DataInputStream(new ByteArrayInputStream(bytes.toByteArray())));
        }
      }
      return Long.toHexString(population.digest());
    }
  }
}
