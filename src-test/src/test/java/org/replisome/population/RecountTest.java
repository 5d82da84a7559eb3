package org.replisome.population;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.replisome.Evidence.ALARM;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.LongToDoubleFunction;
import java.util.stream.IntStream;
import org.hipparchus.stat.descriptive.StreamingStatistics;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.replisome.Evidence;
import org.replisome.Letters;
import org.replisome.genome.Sequence;
import org.replisome.model.Landscape;
import org.replisome.model.Replication;
import org.replisome.model.Scenario;
import org.replisome.model.ScenarioBuilder;
import org.replisome.model.Scheme;

/** Checks what the engine keeps up to date against the genomes that it writes out. */
class RecountTest {
  static IntStream seeds() {
    return IntStream.range(0, 240);
  }

  static List<String> genomes(Population population) {
    List<String> genomes = new ArrayList<>();
    int size = (int) population.census().population();
    population.sample(size, genome -> genomes.add(genome.toString()));
    return genomes;
  }

  /** A third of the masters are a few letters from their own reverse complement. */
  private static String master(Random random) {
    int[] lengths = {1, 2, 5, 27, 28, 31, 32, 33, 64, 101, 112, 113, 250, 700, 3000};
    int length = lengths[random.nextInt(lengths.length)];
    if (length < 5 || random.nextInt(3) > 0) {
      return Letters.random(length, random);
    }
    String arm = Letters.random(length / 2 - 2, random);
    return arm + Letters.random(4 + length % 2, random) + Letters.reverseComplement(arm);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void bothStoresHoldTheSameGenomesAndTheirCensusMatchesARecount(int seed) {
    Random random = new Random(seed * 7919L);
    String master = master(random);
    int size = 1 + random.nextInt(90);
    boolean graded = random.nextBoolean();
    LongToDoubleFunction rate = graded ? d -> Math.pow(0.99, d) : d -> d == 0 ? 2 : 1;
    int kind = random.nextInt(4);
    ScenarioBuilder model =
        Scenario.builder(seed)
            .master(Sequence.of(master))
            .population(size)
            .mu(Math.min(master.length(), Math.pow(60, random.nextDouble()) / 3))
            .landscape(graded ? Landscape.multiplicative(0.01) : Landscape.singlePeak(2))
            .scheme(kind == 0 ? Scheme.WRIGHT_FISHER : Scheme.CULL)
            .replication(kind < 2 ? Replication.CONSERVATIVE : Replication.SEMICONSERVATIVE);
    int shards = 1 + random.nextInt(6);
    Body body = Body.values()[seed % 3];
    Execution alone = Execution.auto().withThreads(1);
    try (Engine flat = body.engine(model, shards, alone.withStore(Store.FLAT));
        Engine shared = body.engine(model, shards, alone.withStore(Store.SHARED))) {
      Population one = flat.start(0);
      Population other = shared.start(0);
      for (int step = 1; step <= 128; step++) {
        Census census = one.step();
        assertThat(other.step().meanDistance()).isEqualTo(census.meanDistance());
        if (Integer.bitCount(step) == 1) {
          List<String> genomes = genomes(one);
          assertThat(genomes).hasSize(size).isEqualTo(genomes(other));
          assertThat(other.digest()).isEqualTo(one.digest());
          assertThat(other.diversity(8)).isEqualTo((Double) one.diversity(8));
          recount(other, genomes, master, kind >= 2, rate);
        }
      }
    }
  }

  private static void recount(
      Population population,
      List<String> genomes,
      String master,
      boolean bothStrands,
      LongToDoubleFunction rate) {
    Map<Long, Long> classes = new TreeMap<>();
    long distances = 0;
    double rates = 0;
    for (String genome : genomes) {
      long distance = Letters.hamming(genome, master);
      if (bothStrands) {
        assertThat(Letters.betweenMolecules(genome, master))
            .as("nearer strand")
            .isEqualTo(distance);
      }
      classes.merge(distance, 1L, Long::sum);
      distances += distance;
      rates += rate.applyAsDouble(distance);
    }
    Census census = population.census();
    assertThat(population.hammingClasses()).isEqualTo(classes);
    assertThat(census.masters()).isEqualTo(classes.getOrDefault(0L, 0L));
    assertThat(census.meanDistance()).isEqualTo((double) distances / genomes.size());
    assertThat(census.meanFitness()).isCloseTo(rates / genomes.size(), withinPercentage(1e-9));
  }

  @ParameterizedTest
  @CsvSource({"9, 3, FLAT", "40000, 2, SHARED"})
  void sampledDiversityEstimatesTheMeanOverAllPairs(int length, double mu, Store store) {
    Scenario scenario =
        Scenario.builder(1)
            .length(length)
            .mu(mu)
            .population(8)
            .landscape(Landscape.neutral())
            .build();
    try (Engine engine = new Engine(scenario, Execution.auto().withStore(store))) {
      Population population = engine.start(0);
      IntStream.range(0, 30).forEach(step -> population.step());
      List<String> genomes = genomes(population);
      StreamingStatistics pairs = new StreamingStatistics();
      for (int i = 0; i < genomes.size(); i++) {
        for (int j = 0; j < i; j++) {
          pairs.addValue(Letters.betweenMolecules(genomes.get(i), genomes.get(j)));
        }
      }
      int sampled = 40_000;
      double stderr = Math.sqrt(pairs.getPopulationVariance() / sampled);
      double diversity = population.diversity(sampled);
      assertThat(Evidence.mean(diversity, stderr, sampled, pairs.getMean())).isGreaterThan(ALARM);
      assertThat(Evidence.mean(diversity, stderr, sampled, pairs.getMean() * 7 / 8))
          .as("as if an organism could be paired with itself")
          .isLessThan(ALARM);
    }
  }

  @Test
  void eitherStrandOfTheMasterCountsAsMaster() {
    // Repair always fails, so every A becomes a T and every T an A: AAA turns into its partner.
    ScenarioBuilder model =
        Scenario.builder(1).master(Sequence.of("AAA")).alphabet(2).epsilon(1).repairFidelity(0);
    try (Engine engine = new Engine(model.build(), Execution.auto())) {
      Population population = engine.start(0);
      assertThat(population.step().masterFraction()).isEqualTo(1);
      assertThat(population.step().masterFraction()).isEqualTo(1);
    }
  }
}
