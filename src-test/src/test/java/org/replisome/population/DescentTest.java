package org.replisome.population;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.replisome.genome.Sequence;
import org.replisome.io.Checkpoint;
import org.replisome.kernel.Kernels;
import org.replisome.model.Founder;
import org.replisome.model.Landscape;
import org.replisome.model.Replication;
import org.replisome.model.Sampling;
import org.replisome.model.Scenario;
import org.replisome.model.ScenarioBuilder;
import org.replisome.model.Scheme;

/** What must hold exactly, in every run, of genealogies, fixations and the least distance. */
class DescentTest {
  private static final String MODELS = "org.replisome.population.DescentModels#inEachBody";
  private static final Execution ONE = Execution.auto().withThreads(1);
  private static final Long[] EVERY_STEP =
      LongStream.rangeClosed(1, 60).boxed().toArray(Long[]::new);

  @ParameterizedTest(name = "{0}, {1}")
  @MethodSource(MODELS)
  void theTreeOfEveryoneAtEveryStepHasTheirGenomesAndTheirFixations(String name, Body body) {
    ScenarioBuilder model = DescentModels.ALL.get(name).get();
    int most = model.build().greatestPopulation();
    model.sampling(Sampling.of(most).withGenealogy(EVERY_STEP).withFixations());
    int fixed = 0;
    try (Engine engine = body.engine(model, 2, 1, ONE)) {
      for (int run = 0; run < 25; run++) {
        Population population = engine.start(run);
        List<Sequence> genomes = new ArrayList<>();
        for (int step = 0; step < EVERY_STEP.length; step++) {
          population.sample((int) population.step().population(), genomes::add);
        }
        Genealogy tree = population.genealogy(step -> true);
        assertThat(written(tree)).isEqualTo(genomes);
        assertThat(population.fixations())
            .usingRecursiveFieldByFieldElementComparator()
            .containsAll(fixationsIn(tree));
        fixed += population.fixations().size();
      }
    }
    assertThat(fixed).isPositive();
  }

  private static List<Sequence> written(Genealogy tree) {
    return IntStream.range(0, tree.sampled())
        .mapToObj(
            node ->
                tree.isTurnedInSample(node)
                    ? tree.strand(node).reverseComplement(Kernels.scalar())
                    : tree.strand(node))
        .toList();
  }

  /** It leaves out those above a root, where a tree tells only the net changes. */
  private static List<Fixation> fixationsIn(Genealogy tree) {
    List<Fixation> fixations = new ArrayList<>();
    Set<Integer> seen = new HashSet<>();
    for (int first = 0, end = 0; first < tree.sampled(); first = end) {
      int common = first;
      for (; end < tree.sampled() && tree.step(end) == tree.step(first); end++) {
        common = common < 0 ? -1 : DescentLawTest.meeting(tree, common, end);
      }
      for (int node = common;
          node >= 0 && tree.parent(node) >= 0 && seen.add(node);
          node = tree.parent(node)) {
        for (Genealogy.Mutation one : tree.mutations(node)) {
          if (!one.turn()) {
            fixations.add(
                new Fixation(one.site(), one.from(), one.to(), one.step(), tree.step(first)));
          }
        }
      }
    }
    return fixations;
  }

  static Stream<Arguments> schemesAndBodies() {
    return Stream.of("semiconservative", "conservative", "wright-fisher")
        .flatMap(scheme -> Stream.of(Body.values()).map(body -> Arguments.of(scheme, body)));
  }

  private static ScenarioBuilder under(String scheme, int size) {
    ScenarioBuilder model =
        Scenario.builder(3).population(size).landscape(Landscape.multiplicative(0.02));
    return switch (scheme) {
      case "wright-fisher" -> model.scheme(Scheme.WRIGHT_FISHER);
      case "conservative" -> model.replication(Replication.CONSERVATIVE).dt(0.5);
      default -> model.dt(0.7);
    };
  }

  /** On so long a genome no site changes twice, so the letters alone show what has fixed. */
  @ParameterizedTest
  @MethodSource("schemesAndBodies")
  void aMutationArisesWhenItIsFirstSeenAndFixesWhenAllHaveIt(String scheme, Body body) {
    ScenarioBuilder model =
        under(scheme, 12).length(100_000_000).mu(0.25).sampling(Sampling.NONE.withFixations());
    Map<Long, Long> arose = new HashMap<>();
    Map<Long, List<Long>> expected = new HashMap<>();
    try (Engine engine = body.engine(model, 2, 64, ONE)) {
      Population population = engine.start(0);
      for (int i = 0; i < 500; i++) {
        long step = population.step().step();
        Map<Long, Integer> bearers = new HashMap<>();
        for (Mutations one : population.sampleMutations(12)) {
          IntStream.range(0, one.size())
              .forEach(index -> bearers.merge(one.site(index), 1, Integer::sum));
        }
        bearers.keySet().forEach(site -> arose.putIfAbsent(site, step));
        bearers.keySet().stream()
            .filter(site -> bearers.get(site) == 12)
            .forEach(site -> expected.putIfAbsent(site, List.of(arose.get(site), step)));
      }
      assertThat(
              population.fixations().stream()
                  .collect(
                      Collectors.toMap(
                          Fixation::site, one -> List.of(one.aroseStep(), one.fixedStep()))))
          .hasSizeGreaterThan(10)
          .isEqualTo(expected);
    }
  }

  @ParameterizedTest
  @MethodSource("schemesAndBodies")
  void tracingChangesNoRunAndNeitherSavesNorThreadsNorLooksChangeATree(String scheme, Body body)
      throws IOException {
    ScenarioBuilder model = under(scheme, 300).length(200).mu(0.15);
    long digest;
    try (Engine engine = body.engine(model, 4, ONE)) {
      Population population = engine.start(0);
      IntStream.range(0, 600).forEach(step -> population.step());
      digest = population.digest();
    }
    model.sampling(Sampling.of(20).withGenealogy(450L, 590L).withFixations());
    List<Object> plain = outcome(body.engine(model, 4, 1000, ONE), 10_000);
    assertThat(plain.get(0)).isEqualTo(digest);
    assertThat(
            outcome(
                body.engine(
                    model, 4, 1000, Execution.auto().withThreads(3).withStore(Store.SHARED)),
                37))
        .isEqualTo(plain);
  }

  private static List<Object> outcome(Engine engine, int betweenSaves) throws IOException {
    try (engine) {
      Population population = engine.start(0);
      for (int step = 1; step <= 600; step++) {
        population.step();
        if (step % betweenSaves == 0) {
          assertThat(written(population.genealogy())).hasSize(20);
          population.fixations();
          population =
              engine.restore(
                  0, new DataInputStream(new ByteArrayInputStream(bytes(population::save))));
        }
      }
      return List.of(
          population.digest(),
          HexFormat.of().formatHex(bytes(population.genealogy(step -> true)::save)),
          population.fixations(),
          HexFormat.of().formatHex(bytes(population.lineages()::save)));
    }
  }

  private static byte[] bytes(Checkpoint.Setup saved) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    saved.save(new DataOutputStream(bytes));
    return bytes.toByteArray();
  }

  @ParameterizedTest
  @CsvSource({
    "EAGER, 0.8, 100",
    "LAZY, 0.8, 1",
    "CLONES, 0.001, 100",
    "CLONES, 0.1, 1",
    "EAGER, 0, 1"
  })
  void whatIsKeptDoesNotGrowWithTheSteps(Body body, double mu, double k) throws IOException {
    ScenarioBuilder model =
        Scenario.builder(8)
            .population(40)
            .length(90)
            .mu(mu)
            .replication(Replication.CONSERVATIVE)
            .landscape(Landscape.singlePeak(k))
            .sampling(Sampling.of(5).withGenealogy());
    long[] most = new long[2];
    try (Engine engine = body.engine(model, 1, 256, ONE)) {
      Population population = engine.start(1);
      for (int step = 1; step <= 40_000; step++) {
        population.step();
        if (step % 97 == 0) {
          int part = step <= 4000 ? 0 : 1;
          most[part] = Math.max(most[part], bytes(population::save).length);
        }
      }
      List<Sequence> sample = new ArrayList<>();
      population.sample(5, sample::add);
      assertThat(written(population.genealogy())).isEqualTo(sample);
    }
    assertThat(most[1]).isLessThan(2 * most[0]);
  }

  @ParameterizedTest(name = "{0}, {1}")
  @MethodSource(MODELS)
  void theLeastDistanceIsThatOfTheNearestClass(String name, Body body) {
    ScenarioBuilder model = DescentModels.ALL.get(name).get().population(40);
    try (Engine engine = body.engine(model, 4, ONE)) {
      Population population = engine.start(0);
      for (int step = 0; step < 1500; step++) {
        double least = population.step().leastDistance();
        SortedMap<Long, Long> classes = population.hammingClasses();
        assertThat(Double.valueOf(least))
            .isEqualTo(Double.valueOf(classes.isEmpty() ? Double.NaN : classes.firstKey()));
      }
    }
  }

  /** The first population has 30% of one genome, which is lethal from step 3 on. */
  @ParameterizedTest
  @EnumSource(Body.class)
  void aLineagesShareFollowsItsMembers(Body body) {
    Sequence master = Sequence.of("ACGTACGTAC");
    ScenarioBuilder model =
        Scenario.builder(2)
            .scheme(Scheme.WRIGHT_FISHER)
            .start(List.of(new Founder(master, 70), new Founder(Sequence.of("TTGTACGTAC"), 30)))
            .mu(0)
            .landscape(Landscape.neutral())
            .landscapeFrom(3, Landscape.truncation(0))
            .sampling(Sampling.of(2).withGenealogy());
    try (Engine engine = body.engine(model, 2, ONE)) {
      Population population = engine.start(0);
      double[] mutants = new double[4];
      Arrays.setAll(mutants, step -> (100 - population.step().masters()) / 100.0);
      Lineages lineages = population.lineages();
      assertThat(lineages.steps()).containsExactly(1, 2, 3, 4);
      assertThat(lineages.size()).isEqualTo(2);
      assertThat(lineages.shares(1)).containsExactly(mutants);
    }
  }

  @Test
  void aPopulationThatIsNotTracedSaysSo() {
    try (Engine engine = new Engine(Scenario.builder(1).population(10).build(), ONE)) {
      Population population = engine.start(0);
      assertThatThrownBy(population::genealogy)
          .hasMessage("the scenario's sampling does not ask for a genealogy");
      assertThatThrownBy(population::fixations)
          .hasMessage("the scenario's sampling does not ask for fixations");
    }
  }
}
