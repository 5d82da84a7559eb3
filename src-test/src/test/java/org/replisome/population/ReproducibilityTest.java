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

  /** The digests pin stream version 1. If they change, so must the version and the changelog. */
  @ParameterizedTest
  @CsvSource({
    "CULL, single-peak, 101, 0.8, 300000, 6, cd7c9fdc739f8785",
    "CULL, single-peak, 9, 4, 40000, 30, eaa25698c43006f4",
    "CULL, multiplicative, 1000, 3, 40000, 20, e7d2300092b5a9aa",
    "WRIGHT_FISHER, multiplicative, 101, 1, 40000, 20, 92314ba1a0701aff",
    "WRIGHT_FISHER, neutral, 1000, 10, 20000, 15, a077b1df3ed21dd6",
    "WRIGHT_FISHER, single-peak, 300, 2, 20000, 10, 48f6a8cafbc50f34"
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
    assertThat(Engine.streamVersion() + ":" + expected.get(0)).isEqualTo("1:" + digest);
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
