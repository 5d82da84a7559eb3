package org.replisome.population;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.replisome.internal.parallel.Workers;
import org.replisome.kernel.Kernels;
import org.replisome.model.Gene;
import org.replisome.model.Landscape;
import org.replisome.model.Scenario;
import org.replisome.model.Scheme;

@Tag("portable")
class ReproducibilityTest {
  @BeforeAll
  static void letTheWorkersStartAtOnce() {
    try (Workers workers = new Workers(1)) {
      workers.run(1, Workers.WARM_UP_WORK, (worker, index) -> {});
    }
  }

  @BeforeAll
  static void letTheVectorLoopBeTakenUp() {
    long[] words = new long[1 << 16];
    long[] gaps = new long[words.length];
    for (int round = 0; round < 3000; round++) {
      Kernels.auto().gaps(words, words.length, 1, gaps);
    }
  }

  /** The digests pin stream version 2. If they change, so must the version and the changelog. */
  @ParameterizedTest
  @CsvSource({
    "CULL, single-peak, 101, 0.8, 300000, 6, f0ab6bafbebecde5",
    "CULL, single-peak, 9, 4, 40000, 30, 548767bcd15b029d",
    "CULL, multiplicative, 1000, 3, 40000, 20, 788dcc49ec73ebff",
    "WRIGHT_FISHER, multiplicative, 101, 1, 40000, 20, 9cd9082ff6cba74e",
    "WRIGHT_FISHER, neutral, 1000, 10, 20000, 15, 35830f9c8af93c62",
    "WRIGHT_FISHER, single-peak, 300, 2, 20000, 10, 6decb4b32a2b1eeb",
    "CULL, single-peak, 5000, 1.5, 40000, 300, 678778e283ca39e",
    "CULL, gene, 5000, 2, 40000, 60, 9bb866e61080470f",
    "CULL, multiplicative, 1000, 0.01, 1000000, 40, 12caa0e7021b1f4b",
    "WRIGHT_FISHER, multiplicative, 1000, 0.0001, 100000000, 30, fbb4472053c08ce"
  })
  void aSeedGivesOneResultOnAnyThreadsKernelsAndStore(
      Scheme scheme, String landscape, int length, double mu, int size, int steps, String digest) {
    Scenario scenario =
        Scenario.builder(2004)
            .scheme(scheme)
            .landscape(
                switch (landscape) {
                  case "single-peak" -> Landscape.singlePeak(10);
                  case "multiplicative" -> Landscape.multiplicative(0.1);
                  case "gene" -> Landscape.viabilityGene(10, Gene.of(1, 2000));
                  default -> Landscape.neutral();
                })
            .length(length)
            .mu(mu)
            .population(size)
            .steps(steps)
            .build();
    Execution auto = Execution.auto();
    List<Object> expected =
        course(scenario, auto.withThreads(1).withKernels(Kernels.scalar()).withStore(Store.FLAT));
    assertThat(course(scenario, auto.withThreads(2).withStore(Store.SHARED))).isEqualTo(expected);
    assertThat(course(scenario, auto.withThreads(3).withStore(Store.FLAT))).isEqualTo(expected);
    assertThat(course(scenario, auto.withThreads(64))).isEqualTo(expected);
    assertThat(Engine.streamVersion() + ":" + expected.get(0)).isEqualTo("2:" + digest);
  }

  private static List<Object> course(Scenario scenario, Execution execution) {
    List<Object> course = new ArrayList<>();
    try (Engine engine = new Engine(scenario, execution)) {
      Population population = engine.start(3);
      for (int step = 0; step < scenario.steps(); step++) {
        Census census = population.step();
        course.add(List.of(census.masters(), census.meanFitness(), census.meanDistance()));
      }
      course.add(population.diversity(10));
      population.sample(3, course::add);
      course.add(0, Long.toHexString(population.digest()));
    }
    return course;
  }
}
