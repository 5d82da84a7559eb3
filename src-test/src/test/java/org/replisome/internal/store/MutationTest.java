package org.replisome.internal.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.replisome.Evidence.ALARM;

import java.util.SplittableRandom;
import org.hipparchus.distribution.discrete.BinomialDistribution;
import org.hipparchus.distribution.discrete.PoissonDistribution;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.replisome.Evidence;
import org.replisome.genome.Sequence;
import org.replisome.internal.edit.Edits;
import org.replisome.kernel.Kernels;
import org.replisome.model.Landscape;
import org.replisome.model.Scenario;
import org.replisome.model.Scheme;
import org.replisome.population.Engine;
import org.replisome.population.Execution;
import org.replisome.population.Population;
import org.replisome.population.Store;

class MutationTest {
  @ParameterizedTest
  @CsvSource({"FLAT, 67", "SHARED, 67", "FLAT, 128", "SHARED, 129"})
  void mutationsAreBinomialInNumberAndUniformOverSitesAndLetters(Store store, int length) {
    double epsilon = 0.08;
    Scenario scenario =
        Scenario.builder(1)
            .length(length)
            .epsilon(epsilon)
            .population(100_000)
            .scheme(Scheme.WRIGHT_FISHER)
            .landscape(Landscape.neutral())
            .build();
    Sequence master = scenario.master();
    long[] bySiteAndLetter = new long[3 * length];
    long[] byNumber = new long[length + 1];
    try (Engine engine = new Engine(scenario, Execution.auto().withStore(store))) {
      Population population = engine.start(0);
      population.step();
      population.sample(
          scenario.population(),
          genome -> {
            int number = 0;
            for (int site = 0; site < length; site++) {
              int turn = Math.floorMod(genome.letter(site) - master.letter(site), 4);
              if (turn != 0) {
                bySiteAndLetter[3 * site + turn - 1]++;
                number++;
              }
            }
            byNumber[number]++;
          });
    }
    // A site has one letter at most, so these counts scatter a little less than the test allows.
    assertThat(Evidence.uniform(bySiteAndLetter)).isGreaterThan(ALARM);
    assertThat(Evidence.fit(byNumber, new BinomialDistribution(length, epsilon)::probability))
        .isGreaterThan(ALARM);
    assertThat(Evidence.fit(byNumber, new PoissonDistribution(length * epsilon)::probability))
        .as("a Poisson in place of the binomial")
        .isLessThan(ALARM);
    bySiteAndLetter[3 * 32] /= 2;
    assertThat(Evidence.uniform(bySiteAndLetter)).as("a word's edge at half").isLessThan(ALARM);
  }

  @ParameterizedTest
  @ValueSource(longs = {65_537, 1_000_000_000, 4_294_967_295L, 4_294_967_296L})
  void inLongGenomesMutationsAreUniformInTheHighAndLowBitsOfTheSite(long length) {
    Scenario scenario = Scenario.builder(1).length(length).mu(2).build();
    Mismatches batch = new Mismatches(scenario, scenario.epsilon(), Kernels.auto());
    SplittableRandom random = new SplittableRandom(length);
    int[] byDaughter = new int[500_000];
    long[] coarse = new long[64];
    long[] fine = new long[64];
    batch.start(0, byDaughter.length);
    while (batch.next(random)) {
      for (int i = 0; i < batch.count; i++) {
        long site = Edits.site(batch.edits[i]);
        byDaughter[batch.slots[i]]++;
        coarse[(int) (site * 64 / length)]++;
        fine[(int) (site % 64)]++;
      }
    }
    long[] byNumber = new long[30];
    for (int number : byDaughter) {
      byNumber[number]++;
    }
    assertThat(Evidence.uniform(coarse)).isGreaterThan(ALARM);
    assertThat(Evidence.uniform(fine)).isGreaterThan(ALARM);
    // Repair halves μ; at these lengths the binomial is a Poisson to better than the test can see.
    assertThat(Evidence.fit(byNumber, new PoissonDistribution(1)::probability))
        .isGreaterThan(ALARM);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 32, 101, 255, 256, 257, 1000})
  void aCertainMismatchHitsEverySiteOfEveryDaughterOnce(int length) {
    Scenario scenario = Scenario.builder(1).length(length).epsilon(1).repairFidelity(0).build();
    Mismatches batch = new Mismatches(scenario, scenario.epsilon(), Kernels.auto());
    SplittableRandom random = new SplittableRandom(1);
    long first = 1_999_999_900;
    long position = first * length;
    batch.start((int) first, (int) first + 100);
    while (batch.next(random)) {
      for (int i = 0; i < batch.count; i++, position++) {
        assertThat(batch.slots[i]).isEqualTo(position / length);
        assertThat(Edits.site(batch.edits[i])).isEqualTo(position % length);
        assertThat(Edits.change(batch.edits[i])).isPositive();
      }
    }
    assertThat(position).isEqualTo((first + 100) * length);
  }
}
