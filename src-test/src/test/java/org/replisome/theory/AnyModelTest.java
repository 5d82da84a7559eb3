package org.replisome.theory;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.replisome.model.Gene;
import org.replisome.model.Landscape;
import org.replisome.model.Replication;
import org.replisome.model.Scenario;
import org.replisome.model.ScenarioBuilder;
import org.replisome.random.Streams;

/** A run asks for a prediction when its work is done, so no model may make the theory fail. */
class AnyModelTest {
  static IntStream seeds() {
    return IntStream.range(0, 120);
  }

  private static double oneOf(Random random, double... values) {
    return values[random.nextInt(values.length)];
  }

  @ParameterizedTest
  @MethodSource("seeds")
  @Tag("slow")
  void aQuickPredictionIsADistributionOrNothing(int seed) {
    Random random = new Random(Streams.mix(seed));
    long length = (long) oneOf(random, 1, 2, 5, 12, 40, 300, 5000, 1e9);
    double k = oneOf(random, 1e-100, 0.5, 1, 10, 1e6, 1e100);
    List<Landscape> landscapes =
        List.of(
            Landscape.singlePeak(k),
            Landscape.singlePeak(k),
            Landscape.epistatic(oneOf(random, 1e-9, 0.1, 0.999999), oneOf(random, 0.2, 1, 10)),
            Landscape.truncation((long) oneOf(random, 0, 3, 1e6)),
            Landscape.table(0, oneOf(random, 0, 1), k, 0),
            Landscape.viabilityGene(k, Gene.of(1, (length + 1) / 2)));
    ScenarioBuilder model =
        Scenario.builder(seed)
            .length(length)
            .alphabet((long) oneOf(random, 2, 4))
            .mu(Math.min(length, oneOf(random, 0, 1e-12, 0.3, 1.4, 30, 1e9)))
            .landscape(landscapes.get(random.nextInt(landscapes.size())))
            .replication(Replication.values()[random.nextInt(2)]);
    if (random.nextInt(5) == 0) {
      model.repairGene(Gene.of(length / 2 + 1, length), oneOf(random, 0, 0.3, 1));
    }
    Theory theory = Theory.of(model.build()).forTypicalMaster().quickly();
    List<Solution> solutions = new ArrayList<>(theory.afterSteps(0, 3).orElse(List.of()));
    theory.stationary().ifPresent(solutions::add);
    for (Solution solution : solutions) {
      assertThat(Arrays.stream(solution.classes())).allMatch(share -> share >= 0);
      assertThat(Arrays.stream(solution.classes()).sum()).isBetween(0.0, 1 + 1e-9);
      assertThat(
              solution.meanFitness() < 0
                  || solution.meanDistance() < 0
                  || solution.meanDistance() > length * (1 + 1e-9))
          .isFalse();
    }
  }
}
