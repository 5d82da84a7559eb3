package org.replisome.population;

import static org.assertj.core.api.Assertions.assertThat;
import static org.replisome.Evidence.ALARM;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.hipparchus.distribution.discrete.BinomialDistribution;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.replisome.Evidence;
import org.replisome.genome.Sequence;
import org.replisome.model.Founder;
import org.replisome.model.Landscape;
import org.replisome.model.Scenario;
import org.replisome.model.ScenarioBuilder;
import org.replisome.model.Scheme;

/** The sequences that lazy rows work out, long after the steps that made them. */
class LazyRowsTest {
  private static final Execution ALONE = Execution.auto().withThreads(1);

  private static ScenarioBuilder drifting(Scheme scheme) {
    return Scenario.builder(1)
        .scheme(scheme)
        .landscape(Landscape.neutral())
        .population(30)
        .length(40_000)
        .mu(1.5);
  }

  private static byte[] saved(Population population) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    population.save(new DataOutputStream(bytes));
    return bytes.toByteArray();
  }

  /** The steps are enough for old ancestors to be worked out unasked, several times over. */
  @ParameterizedTest
  @EnumSource(Scheme.class)
  void neitherLookingNorSavingChangesAnyGenome(Scheme scheme) throws IOException {
    ScenarioBuilder model = drifting(scheme).muFrom(700, 0.2).muFrom(1500, 3);
    try (Engine engine = Body.LAZY.engine(model, 3, ALONE)) {
      Population unseen = engine.start(0);
      Population watched = engine.start(0);
      for (int step = 1; step <= 4000; step++) {
        assertThat(watched.step().meanDistance()).isEqualTo(unseen.step().meanDistance());
        if (step % 331 == 0) {
          watched.sampleMutations(step % 7);
          watched =
              engine.restore(0, new DataInputStream(new ByteArrayInputStream(saved(watched))));
        }
      }
      assertThat(watched.digest()).isEqualTo(unseen.digest());
      assertThat(RecountTest.genomes(watched)).isEqualTo(RecountTest.genomes(unseen));
      assertThat(unseen.sampleMutations(30).stream().mapToInt(Mutations::size).average())
          .hasValue(unseen.census().meanDistance());
    }
  }

  /** Two letters at the highest rate that lazy rows take have the most events a birth. */
  @Test
  void theHighestRateGivesItsShareOfChanges() {
    ScenarioBuilder model =
        drifting(Scheme.WRIGHT_FISHER).length(750).mu(300).alphabet(2).population(4000);
    assertThat(Body.allFor(model)).contains(Body.LAZY);
    try (Engine engine = Body.LAZY.engine(model, 1, ALONE)) {
      double stderr = Math.sqrt(750 * 0.4 * 0.6 / 4000);
      assertThat(Evidence.mean(engine.start(0).step().meanDistance(), stderr, 4000, 300))
          .isGreaterThan(ALARM);
    }
  }

  @Test
  void aNewRateAtEveryStepLeavesEachGenomeAtItsDistance() {
    ScenarioBuilder model = drifting(Scheme.CULL);
    IntStream.range(2, 600).forEach(step -> model.muFrom(step, step % 7));
    try (Engine engine = Body.LAZY.engine(model, 2, ALONE)) {
      Population population = engine.start(0);
      IntStream.range(0, 600).forEach(step -> population.step());
      assertThat(population.sampleMutations(30).stream().mapToInt(Mutations::size).average())
          .hasValue(population.census().meanDistance());
    }
  }

  /** Each site then has the Jukes–Cantor law of its 60 copyings, by itself. */
  @ParameterizedTest
  @CsvSource({"4, 0.01", "4, 0.3", "2, 0.01"})
  @Tag("slow")
  void eachLetterAtEachSiteIsAsLikelyAsTheModelSays(int alphabet, double epsilon) {
    int length = 12;
    ScenarioBuilder model =
        Scenario.builder(1)
            .scheme(Scheme.WRIGHT_FISHER)
            .master(Sequence.of("A".repeat(length)))
            .alphabet(alphabet)
            .population(1)
            .epsilon(epsilon);
    long[] letters = new long[4 * length];
    long[] distances = new long[length + 1];
    try (Engine engine = Body.LAZY.engine(model, 1, ALONE)) {
      for (int run = 0; run < 20_000; run++) {
        Population population = engine.start(run);
        IntStream.range(0, 60).forEach(step -> population.step());
        int site = run % length;
        population.sample(1, genome -> letters[4 * site + genome.letter(site)]++);
        distances[(int) population.census().meanDistance()]++;
      }
    }
    double most = 1 - 1.0 / alphabet;
    double differs = most * (1 - Math.pow(1 - epsilon / most, 60));
    IntToDoubleFunction law =
        letter ->
            letter == 0 ? 1 - differs : alphabet == 4 ? differs / 3 : letter == 2 ? differs : 0;
    assertThat(Evidence.fit(letters, cell -> law.applyAsDouble(cell % 4) / length))
        .isGreaterThan(ALARM);
    assertThat(Evidence.fit(distances, new BinomialDistribution(length, differs)::probability))
        .isGreaterThan(ALARM);
    assertThat(
            Evidence.fit(distances, new BinomialDistribution(length, differs * 1.03)::probability))
        .isLessThan(ALARM);
  }

  /**
   * One parent's offspring are far more than a path can tell apart, or one batch of picks holds.
   */
  @Test
  void theManyOffspringOfOneMutantMutateIndependently() {
    Sequence master = Sequence.of("A".repeat(20_000));
    ScenarioBuilder model =
        Scenario.builder(1)
            .scheme(Scheme.WRIGHT_FISHER)
            .master(master)
            .start(List.of(new Founder(Sequence.of("C" + "A".repeat(19_999)), 1)))
            .population(70_000)
            .mu(20);
    try (Engine engine = Body.LAZY.engine(model, 1, ALONE)) {
      Population population = engine.start(0);
      population.step();
      assertThat(
              population.sampleMutations(70_000).stream()
                  .filter(own -> own.size() > 4)
                  .map(
                      own ->
                          List.of(own.site(1), own.site(2), own.site(3), own.site(4), own.size())))
          .doesNotHaveDuplicates();
    }
  }

  /** A genome of 2,000 sites is small, so a line that is not worked out would soon show. */
  @Test
  void whatIsKeptDoesNotGrowWithTime() throws IOException {
    try (Engine engine = Body.LAZY.engine(drifting(Scheme.WRIGHT_FISHER).length(2000), 1, ALONE)) {
      Population population = engine.start(0);
      IntStream.range(0, 10_000).forEach(step -> population.step());
      int early = saved(population).length;
      IntStream.range(0, 90_000).forEach(step -> population.step());
      assertThat(saved(population).length).isLessThan(2 * early);
    }
  }
}
