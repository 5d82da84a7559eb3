package org.replisome.population;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.hipparchus.stat.StatUtils;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.replisome.Evidence;
import org.replisome.model.EngineKind;
import org.replisome.model.Landscape;
import org.replisome.model.Sampling;
import org.replisome.model.Scenario;
import org.replisome.model.ScenarioBuilder;
import org.replisome.model.Scheme;
import org.replisome.study.Estimate;
import org.replisome.study.Observer;
import org.replisome.study.Result;
import org.replisome.study.Simulation;
import org.replisome.study.Statistic;

/**
 * The law of genealogies and fixations, against a twin that keeps every organism, and exact values.
 */
class DescentLawTest {
  private static final int RUNS = 5000;
  private static final int SAMPLE = 3;
  private static final long EARLIER = 26;
  private static final Execution ONE = Execution.auto().withThreads(1);
  private static final List<String> MEASURES =
      List.of(
          "meeting of two",
          "meeting of three",
          "meeting across samples",
          "mutations between two",
          "fixations",
          "their sojourns");
  private static final Map<String, double[][]> OF_TWIN = new HashMap<>();

  @ParameterizedTest
  @CsvSource({"masters return, LAZY", "other strand, EAGER", "parents stay, CLONES"})
  void treesAndFixationsHaveTheTwinsLawWherePoolsMix(String name, Body body) {
    treesAndFixationsHaveTheTwinsLaw(name, body);
  }

  @Tag("slow")
  @ParameterizedTest(name = "{0}, {1}")
  @MethodSource("org.replisome.population.DescentModels#inEachBody")
  void treesAndFixationsHaveTheTwinsLaw(String name, Body body) {
    double[][] twin = OF_TWIN.computeIfAbsent(name, unused -> ofTwin(name, 1));
    double[][] engine = ofEngine(name, body);
    for (int i = 0; i < MEASURES.size(); i++) {
      assertThat(Evidence.sameMean(twin[i], engine[i]))
          .as(MEASURES.get(i))
          .isGreaterThan(Evidence.ALARM);
      assertThat(Evidence.sameVariance(twin[i], engine[i]))
          .as(MEASURES.get(i))
          .isGreaterThan(Evidence.ALARM);
    }
  }

  @Test
  void aTwinWithTenOrganismsForEightIsCaught() {
    assertThat(
            Evidence.sameMean(
                ofTwin("masters return", 1.25)[1], ofEngine("masters return", Body.CLONES)[1]))
        .isLessThan(Evidence.ALARM);
  }

  /**
   * A meeting is the step of the common ancestor, or −1 if there is none or too few are sampled.
   */
  private static double[][] ofTwin(String name, double crowding) {
    Scenario scenario = DescentModels.ALL.get(name).get().build();
    SplittableRandom random = new SplittableRandom(61);
    double[][] values = new double[MEASURES.size()][RUNS];
    for (int run = 0; run < RUNS; run++) {
      PedigreeTwin twin = new PedigreeTwin(scenario, crowding, random);
      List<PedigreeTwin.Organism> early = twin.sample(twin.steps.get((int) EARLIER - 1), SAMPLE);
      List<PedigreeTwin.Organism> late = twin.sample(twin.steps.get(twin.steps.size() - 1), SAMPLE);
      boolean enough = late.size() == SAMPLE;
      PedigreeTwin.Organism ofTwo = enough ? PedigreeTwin.ancestorOf(late.subList(0, 2)) : null;
      values[0][run] = stepOf(ofTwo);
      values[1][run] = stepOf(enough ? PedigreeTwin.ancestorOf(late) : null);
      values[2][run] =
          stepOf(enough ? PedigreeTwin.ancestorOf(List.of(early.get(0), late.get(0))) : null);
      for (int tip = 0; ofTwo != null && tip < 2; tip++) {
        for (PedigreeTwin.Organism one = late.get(tip);
            one.step() > ofTwo.step();
            one = one.parent()) {
          values[3][run] += one.mutations();
        }
      }
      List<Integer> sojourns = twin.sojourns();
      values[4][run] = sojourns.size();
      values[5][run] = sojourns.stream().mapToInt(Integer::intValue).sum();
    }
    return values;
  }

  private static int stepOf(PedigreeTwin.Organism organism) {
    return organism == null ? -1 : organism.step();
  }

  /** Odd replicates are pruned all the time, and have their pools expanded. */
  private static double[][] ofEngine(String name, Body body) {
    ScenarioBuilder model =
        DescentModels.ALL
            .get(name)
            .get()
            .sampling(Sampling.of(SAMPLE).withGenealogy(EARLIER).withFixations());
    double[][] values = new double[MEASURES.size()][RUNS];
    try (Engine seldom = body.engine(model, 1, ONE);
        Engine often = body.engine(model, 2, 1, ONE)) {
      for (int run = 0; run < RUNS; run++) {
        Population population = (run % 2 == 0 ? seldom : often).start(run + 1);
        for (int step = 0; step < 30; step++) {
          population.step();
        }
        measure(population, values, run);
      }
    }
    return values;
  }

  private static void measure(Population population, double[][] values, int run) {
    Genealogy tree = population.genealogy(step -> true);
    boolean enough = population.census().population() >= SAMPLE;
    int late = tree.sampled() - SAMPLE;
    int ofTwo = enough ? meeting(tree, late, late + 1) : -1;
    int[] meetings = {
      ofTwo, ofTwo < 0 ? -1 : meeting(tree, ofTwo, late + 2), enough ? meeting(tree, 0, late) : -1
    };
    for (int i = 0; i < meetings.length; i++) {
      values[i][run] = meetings[i] < 0 ? -1 : tree.step(meetings[i]);
    }
    for (int tip = late; ofTwo >= 0 && tip < late + 2; tip++) {
      for (int node = tip; node != ofTwo; node = tree.parent(node)) {
        values[3][run] +=
            tree.mutations(node).stream().filter(mutation -> !mutation.turn()).count();
      }
    }
    List<Fixation> fixations = population.fixations();
    values[4][run] = fixations.size();
    values[5][run] = fixations.stream().mapToLong(one -> one.fixedStep() - one.aroseStep()).sum();
  }

  static int meeting(Genealogy tree, int first, int second) {
    int one = first;
    int other = second;
    while (one != other && one >= 0 && other >= 0) {
      if (tree.step(one) >= tree.step(other)) {
        one = tree.parent(one);
      } else {
        other = tree.parent(other);
      }
    }
    return one == other ? one : -1;
  }

  private static ScenarioBuilder neutral(Scheme scheme, int size, double mu, EngineKind engine) {
    return Scenario.builder(5)
        .scheme(scheme)
        .landscape(Landscape.neutral())
        .population(size)
        .length(10_000_000)
        .mu(mu)
        .engine(engine);
  }

  private static double evidence(Estimate estimate, double expected) {
    return Evidence.mean(estimate.mean(), estimate.stderr(), estimate.count(), expected);
  }

  /** At N = 10: N, N(4N − 3)/(3N − 2) and 2N − 1. Without mutations all are counted masters. */
  @ParameterizedTest
  @CsvSource({
    "WRIGHT_FISHER, 2, 0, ORGANISMS, 10",
    "WRIGHT_FISHER, 3, 0.1, ORGANISMS, 13.2142857",
    "WRIGHT_FISHER, 3, 0.05, CLONES, 13.2142857",
    "CULL, 2, 0, ORGANISMS, 19",
    "CULL, 2, 0.05, CLONES, 19"
  })
  @Tag("slow")
  void neutralLineagesMeetWhenTheyShould(
      Scheme scheme, int sample, double mu, EngineKind engine, double expected) {
    Scenario scenario =
        neutral(scheme, 10, mu, engine)
            .steps(260)
            .burnIn(259)
            .replicates(4000)
            .sampling(Sampling.of(sample).withGenealogy())
            .build();
    Estimate tmrca = new Simulation(scenario, Execution.auto()).run().statistic(Statistic.TMRCA);
    assertThat(evidence(tmrca, expected)).isGreaterThan(Evidence.ALARM);
    assertThat(evidence(tmrca, 1.14 * expected)).isLessThan(Evidence.ALARM);
  }

  /** A pool of 10⁴ takes the sparse draws, and one of 10⁷ counts that do not fit one word. */
  @ParameterizedTest
  @CsvSource({"WRIGHT_FISHER, 10000, 1", "CULL, 10000, 2", "CULL, 10000000, 2"})
  void manyLineagesInALargePoolMeetAtTheRateOfTheirPairs(Scheme scheme, int size, int perPair) {
    int sample = size > 10_000 ? 20_000 : 500;
    double[] joins = new double[size > 10_000 ? 40 : 400];
    Scenario scenario =
        neutral(scheme, size, 0, EngineKind.CLONES)
            .sampling(Sampling.of(sample).withGenealogy())
            .build();
    try (Engine engine = new Engine(scenario, ONE)) {
      for (int run = 0; run < joins.length; run++) {
        Population population = engine.start(run + 1);
        population.step();
        joins[run] = sample - population.genealogy().roots().length;
      }
    }
    double expected =
        perPair == 1
            ? sample - size * (1 - Math.pow(1 - 1.0 / size, sample))
            : sample * (sample - 1.0) / 2 / (2.0 * size - 1);
    double stderr = Math.sqrt(StatUtils.variance(joins) / joins.length);
    assertThat(Evidence.mean(StatUtils.mean(joins), stderr, joins.length, expected))
        .isGreaterThan(Evidence.ALARM);
    assertThat(Evidence.mean(StatUtils.mean(joins), stderr, joins.length, 1.6 * expected))
        .isLessThan(Evidence.ALARM);
  }

  @ParameterizedTest
  @EnumSource(names = {"ORGANISMS", "CLONES"})
  void muNeutralMutationsFixInAStep(EngineKind engine) {
    Scenario scenario =
        neutral(Scheme.WRIGHT_FISHER, 10, 0.2, engine)
            .steps(50_000)
            .sampling(Sampling.NONE.withFixations())
            .build();
    List<Fixation> all = new Simulation(scenario, ONE).run().firstReplicate().fixations();
    // Those that arose in some steps are a Poisson count, once all have had time to fix.
    double arose = all.stream().filter(one -> one.aroseStep() <= 49_000).count();
    assertThat(Evidence.mean(arose, Math.sqrt(9800), 1_000_000, 9800))
        .isGreaterThan(Evidence.ALARM);
    assertThat(Evidence.mean(arose, Math.sqrt(9800), 1_000_000, 1.08 * 9800))
        .isLessThan(Evidence.ALARM);
  }

  @Test
  @Tag("slow")
  void fiveOfAHundredHaveTheExactSpectrum() {
    double[] exact = {1.003795, 0.499418, 0.332501, 0.248327};
    double[][] sites = new double[4][12_000];
    Scenario scenario =
        neutral(Scheme.WRIGHT_FISHER, 100, 0.02, EngineKind.AUTO)
            .steps(1500)
            .burnIn(1499)
            .replicates(sites[0].length)
            .build();
    new Simulation(scenario, Execution.auto())
        .run(
            new Observer() {
              @Override
              public void finished(int replicate, Population population) {
                population
                    .sampleStatistics(5)
                    .spectrum()
                    .forEach((count, found) -> sites[count - 1][replicate] = found / 4.0);
              }
            });
    for (int i = 0; i < exact.length; i++) {
      double stderr = Math.sqrt(StatUtils.variance(sites[i]) / sites[i].length);
      assertThat(Evidence.mean(StatUtils.mean(sites[i]), stderr, sites[i].length, exact[i]))
          .isGreaterThan(Evidence.ALARM);
      assertThat(Evidence.mean(StatUtils.mean(sites[i]), stderr, sites[i].length, 1.2 * exact[i]))
          .isLessThan(Evidence.ALARM);
    }
  }

  /** The means and errors are of 10,000 runs of SLiM 5.2, whose trees tskit measured. */
  @ParameterizedTest
  @EnumSource(names = {"ORGANISMS", "CLONES"})
  @Tag("slow")
  void underSelectionAndGrowthSamplesAreLikeSlims(EngineKind engine) {
    Scenario scenario =
        neutral(Scheme.WRIGHT_FISHER, 10, 0.3, engine)
            .landscape(Landscape.multiplicative(0.05))
            .populationFrom(121, 60)
            .steps(150)
            .burnIn(149)
            .replicates(4000)
            .sampling(Sampling.of(8).withGenealogy())
            .build();
    Result result = new Simulation(scenario, Execution.auto()).run();
    Map.of(
            Statistic.TMRCA,
            List.of(34.576, 0.089),
            Statistic.PI,
            List.of(9.619, 0.030),
            Statistic.SEGREGATING_SITES,
            List.of(29.763, 0.088))
        .forEach(
            (statistic, slim) -> {
              Estimate ours = result.statistic(statistic);
              double stderr = Math.hypot(ours.stderr(), slim.get(1));
              assertThat(Evidence.mean(ours.mean(), stderr, 4000, slim.get(0)))
                  .isGreaterThan(Evidence.ALARM);
              assertThat(Evidence.mean(ours.mean(), stderr, 4000, 1.06 * slim.get(0)))
                  .isLessThan(Evidence.ALARM);
            });
  }

  /** An independent program's 20,000 runs gave 57.87 ± 0.27. */
  @Test
  void theRatchetFirstClicksWhenItShould() {
    double[] steps = new double[3000];
    try (Engine engine =
        new Engine(
            neutral(Scheme.WRIGHT_FISHER, 200, 0.3, EngineKind.AUTO)
                .landscape(Landscape.multiplicative(0.1))
                .build(),
            ONE)) {
      for (int run = 0; run < steps.length; run++) {
        Population population = engine.start(run);
        do {
          steps[run]++;
        } while (population.step().leastDistance() == 0);
      }
    }
    double stderr = Math.sqrt(StatUtils.variance(steps) / steps.length + 0.27 * 0.27);
    assertThat(Evidence.mean(StatUtils.mean(steps), stderr, steps.length, 57.87))
        .isGreaterThan(Evidence.ALARM);
    assertThat(Evidence.mean(StatUtils.mean(steps), stderr, steps.length, 1.11 * 57.87))
        .isLessThan(Evidence.ALARM);
  }
}
