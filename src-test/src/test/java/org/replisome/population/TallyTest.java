package org.replisome.population;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.replisome.Evidence;
import org.replisome.Letters;
import org.replisome.genome.Sequence;
import org.replisome.model.Founder;
import org.replisome.model.Gene;
import org.replisome.model.Landscape;
import org.replisome.model.Peak;
import org.replisome.model.Replication;
import org.replisome.model.Scenario;
import org.replisome.model.ScenarioBuilder;
import org.replisome.model.Scheme;
import org.replisome.model.SiteEffects;
import org.replisome.random.Streams;

/** Checks genes, peaks and site effects against plain text, and that a saved population goes on. */
class TallyTest {
  private record Model(
      ScenarioBuilder scenario, ToDoubleFunction<String> rate, List<Predicate<String>> groups) {}

  static IntStream seeds() {
    return IntStream.range(0, 135);
  }

  private static Model model(int seed) {
    Random random = new Random(Streams.mix(seed));
    int length = new int[] {4, 7, 33, 400}[random.nextInt(4)];
    String master = Letters.random(length, random);
    int kind = random.nextInt(4);
    Function<String, Stream<String>> strands =
        genome -> Stream.of(genome, kind < 2 ? genome : Letters.reverseComplement(genome));
    Predicate<String> repairs =
        genome ->
            strands.apply(genome).anyMatch(strand -> strand.endsWith(master.substring(length - 2)));
    ScenarioBuilder builder =
        Scenario.builder(seed)
            .master(Sequence.of(master))
            .population(1 + random.nextInt(70))
            .mu(3 * random.nextDouble())
            .scheme(kind == 0 ? Scheme.WRIGHT_FISHER : Scheme.CULL)
            .replication(kind < 2 ? Replication.CONSERVATIVE : Replication.SEMICONSERVATIVE)
            .repairGene(Gene.of(length - 1, length), 0.5);
    if (seed % 3 == 0) {
      Predicate<String> viable =
          genome ->
              strands
                  .apply(genome)
                  .anyMatch(strand -> strand.startsWith(master.substring(1, 3), 1));
      builder.landscape(Landscape.viabilityGene(1.5, Gene.of(2, 3)));
      return new Model(builder, genome -> viable.test(genome) ? 1.5 : 1, List.of(viable, repairs));
    }
    if (seed % 3 == 1) {
      String centre = Letters.random(length, random);
      int reach = 3 * length / 4 - 1;
      Predicate<String> low =
          genome -> strands.apply(genome).anyMatch(s -> Letters.hamming(s, master) <= 2);
      Predicate<String> high =
          genome -> strands.apply(genome).anyMatch(s -> Letters.hamming(s, centre) <= reach);
      builder.landscape(
          Landscape.peaks(List.of(Peak.atMaster(0.5, 2), Peak.at(Sequence.of(centre), 2, reach))));
      return new Model(
          builder,
          genome -> high.test(genome) ? 2 : low.test(genome) ? 0.5 : 1,
          List.of(low, high, repairs));
    }
    return measured(builder, master, strands, repairs, random);
  }

  private static Model measured(
      ScenarioBuilder builder,
      String master,
      Function<String, Stream<String>> strands,
      Predicate<String> repairs,
      Random random) {
    int length = master.length();
    SiteEffects effects = new SiteEffects();
    double[][] table = new double[length][4];
    for (int i = 0; i < 4 * length; i++) {
      table[i / 4][i % 4] = (random.nextInt(33) - 16) / 64.0;
      effects.put(i / 4 + 1, "ACGT".charAt(i % 4), table[i / 4][i % 4]);
    }
    ToDoubleFunction<String> sum =
        strand ->
            IntStream.range(0, length)
                .mapToDouble(i -> table[i]["ACGT".indexOf(strand.charAt(i))])
                .sum();
    Comparator<String> nearerThenFitter =
        Comparator.<String>comparingLong(strand -> -Letters.hamming(strand, master))
            .thenComparingDouble(sum);
    ToDoubleFunction<String> rate =
        genome -> {
          String read = strands.apply(genome).max(nearerThenFitter).orElseThrow();
          return Math.exp(0.3 * (sum.applyAsDouble(read) - sum.applyAsDouble(master)));
        };
    return new Model(builder.landscape(Landscape.measured(effects, 0.3)), rate, List.of(repairs));
  }

  private static Engine engine(int seed, ScenarioBuilder model, Store store) {
    return Body.values()[seed / 3 % 3].engine(
        model, 3, Execution.auto().withThreads(1).withStore(store));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void ratesAndGroupsMatchARecountOnBothStores(int seed) {
    Model model = model(seed);
    try (Engine flat = engine(seed, model.scenario, Store.FLAT);
        Engine shared = engine(seed, model.scenario, Store.SHARED)) {
      Population one = flat.start(0);
      Population other = shared.start(0);
      for (int step = 1; step <= 64; step++) {
        Census census = one.step();
        assertThat(other.step().meanFitness()).isEqualTo(census.meanFitness());
        if (Integer.bitCount(step) == 1) {
          List<String> genomes = RecountTest.genomes(other);
          assertThat(census.meanFitness())
              .isCloseTo(
                  genomes.stream().mapToDouble(model.rate).average().orElseThrow(),
                  withinPercentage(1e-9));
          for (int i = 0; i < model.groups.size(); i++) {
            long members = genomes.stream().filter(model.groups.get(i)).count();
            assertThat(census.fraction(i)).isEqualTo((double) members / genomes.size());
          }
        }
      }
    }
  }

  @ParameterizedTest
  @MethodSource("seeds")
  @Tag("slow")
  void aPopulationThatIsSavedAfterEveryFewStepsKeepsItsCourse(int seed) throws IOException {
    try (Engine engine =
        engine(seed, model(seed).scenario, seed % 2 == 0 ? Store.FLAT : Store.SHARED)) {
      Population unbroken = engine.start(2);
      Population broken = engine.start(2);
      for (int step = 0; step < 150; step++) {
        if (step % 37 == 0) {
          ByteArrayOutputStream bytes = new ByteArrayOutputStream();
          broken.save(new DataOutputStream(bytes));
          broken =
              engine.restore(2, new DataInputStream(new ByteArrayInputStream(bytes.toByteArray())));
        }
        assertThat(broken.step()).usingRecursiveComparison().isEqualTo(unbroken.step());
      }
      assertThat(RecountTest.genomes(broken)).isEqualTo(RecountTest.genomes(unbroken));
    }
  }

  @ParameterizedTest
  @CsvSource({"0", "3", "6"})
  void aRunThatIsGivenFoundersStartsWithExactlyThoseMolecules(int body) {
    Random random = new Random(1);
    String master = Letters.random(5000, random);
    String mutant = Letters.random(300, random) + master.substring(300);
    List<Founder> founders =
        List.of(
            new Founder(Sequence.of(master), 2),
            new Founder(Sequence.of(Letters.reverseComplement(master)), 1),
            new Founder(Sequence.of(Letters.reverseComplement(mutant)), 4));
    try (Engine engine = engine(body, Scenario.builder(1).start(founders), Store.SHARED)) {
      assertThat(RecountTest.genomes(engine.start(0)))
          .containsExactlyInAnyOrder(master, master, master, mutant, mutant, mutant, mutant);
    }
  }

  @ParameterizedTest
  @CsvSource({"0.5", "2", "20"})
  void aBiasChangesTheLettersButNotTheTotalRate(double ratio) {
    int size = 20_000;
    long[] counts = new long[4];
    Scenario scenario =
        Scenario.builder(1)
            .master(Sequence.of("A".repeat(50)))
            .scheme(Scheme.WRIGHT_FISHER)
            .population(size)
            .epsilon(0.2)
            .transitionRatio(ratio)
            .build();
    try (Engine engine = new Engine(scenario, Execution.auto())) {
      Population population = engine.start(0);
      population.step();
      population.countLetters((atSite, site) -> Arrays.setAll(counts, i -> counts[i] + atSite[i]));
    }
    DoubleFunction<IntToDoubleFunction> law =
        r -> letter -> letter == 0 ? 0.8 : letter == 1 ? 0.2 * r / (r + 1) : 0.1 / (r + 1);
    assertThat(Evidence.fit(counts, law.apply(ratio))).isGreaterThan(Evidence.ALARM);
    assertThat(Evidence.fit(counts, law.apply(ratio * 1.1))).isLessThan(Evidence.ALARM);
  }
}
