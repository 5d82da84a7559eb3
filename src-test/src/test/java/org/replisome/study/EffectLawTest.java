package org.replisome.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;
import org.replisome.Evidence;
import org.replisome.Letters;
import org.replisome.Translation;
import org.replisome.effect.AminoEffects;
import org.replisome.effect.CodingRange;
import org.replisome.effect.DfeComponent;
import org.replisome.genome.Sequence;
import org.replisome.model.EngineKind;
import org.replisome.model.Founder;
import org.replisome.model.Landscape;
import org.replisome.model.Scenario;
import org.replisome.model.ScenarioBuilder;
import org.replisome.model.Scheme;
import org.replisome.population.Engine;
import org.replisome.population.Execution;
import org.replisome.population.Population;

/** Holds distributions of effects and codons against exact values. */
class EffectLawTest {
  private static final int REPLICATES = 20;

  private static Estimate meanFitness(ScenarioBuilder model) {
    return new Simulation(model.replicates(REPLICATES).build(), Execution.auto())
        .run()
        .mean(Observable.MEAN_FITNESS);
  }

  private static void check(Estimate estimate, double exact, double planted) {
    assertThat(Evidence.mean(estimate.mean(), estimate.stderr(), REPLICATES, exact))
        .as("%s, %s", estimate, exact)
        .isGreaterThan(Evidence.ALARM);
    assertThat(Evidence.mean(estimate.mean(), estimate.stderr(), REPLICATES, planted))
        .as("%s, %s", estimate, planted)
        .isLessThan(Evidence.ALARM);
  }

  /** At this length the letters' own shares are within 2e-4 of the components'. */
  @ParameterizedTest
  @CsvSource({"ORGANISMS", "CLONES"})
  @Tag("slow")
  void theLoadIsTheRateOfHarmfulChanges(EngineKind engine) {
    Landscape landscape =
        Landscape.distributed(
            DfeComponent.gamma(0.3, -0.5, 8),
            DfeComponent.fixed(0.2, -0.2),
            DfeComponent.lethal(0.1));
    ScenarioBuilder model =
        Scenario.builder(1)
            .scheme(Scheme.WRIGHT_FISHER)
            .length(3_000_000)
            .mu(0.3)
            .population(10_000)
            .burnIn(60)
            .steps(200)
            .landscape(landscape)
            .engine(engine);
    check(meanFitness(model), Math.exp(-0.3 * 0.6), Math.exp(-0.3 * 0.62));
  }

  @ParameterizedTest
  @CsvFileSource(resources = "/reference/fixation.csv", numLinesToSkip = 1)
  @Tag("slow")
  void oneMutantFixesAsOftenAsInTheExactChain(int size, double rate, double probability) {
    for (EngineKind kind : List.of(EngineKind.ORGANISMS, EngineKind.CLONES)) {
      Scenario scenario =
          Scenario.builder(1)
              .scheme(Scheme.WRIGHT_FISHER)
              .mu(0)
              .engine(kind)
              .start(
                  List.of(
                      new Founder(Sequence.of("GATTACA"), size - 1),
                      new Founder(Sequence.of("GATCACA"), 1)))
              .landscape(Landscape.distributed(DfeComponent.fixed(1, Math.log(rate))))
              .build();
      long[] counts = new long[2];
      try (Engine engine = new Engine(scenario, Execution.auto().withThreads(1))) {
        for (int replicate = 0; replicate < 2000 / probability / 3; replicate++) {
          Population population = engine.start(replicate);
          long masters = population.step().masters();
          while (masters % size != 0) {
            masters = population.step().masters();
          }
          counts[masters == 0 ? 0 : 1]++;
        }
      }
      assertThat(Evidence.fit(counts, i -> i == 0 ? probability : 1 - probability))
          .isGreaterThan(Evidence.ALARM);
      assertThat(Evidence.fit(counts, i -> i == 0 ? 1.3 * probability : 1 - 1.3 * probability))
          .isLessThan(Evidence.ALARM);
    }
  }

  /** The means and errors are of 4,000 runs of bench/peers/interference.slim in SLiM 5.2. */
  @ParameterizedTest
  @CsvSource({"ORGANISMS", "CLONES"})
  @Tag("slow")
  void underClonalInterferencePopulationsAdaptAsInSlim(EngineKind engine) {
    Scenario scenario =
        Scenario.builder(1)
            .scheme(Scheme.WRIGHT_FISHER)
            .population(500)
            .length(1_000_000)
            .mu(0.02)
            .steps(200)
            .burnIn(199)
            .landscape(
                Landscape.distributed(
                    DfeComponent.exponential(0.2, 0.03), DfeComponent.gamma(0.8, -0.05, 0.5)))
            .replicates(2000)
            .engine(engine)
            .build();
    Result result = new Simulation(scenario, Execution.auto()).run();
    checkGain(result.mean(Observable.MEAN_FITNESS), 1, 1.4453, 0.0031);
    checkGain(result.mean(Observable.MEAN_DISTANCE), 0, 6.1947, 0.0256);
  }

  private static void checkGain(Estimate ours, double start, double slim, double slimError) {
    double stderr = Math.hypot(ours.stderr(), slimError);
    assertThat(Evidence.mean(ours.mean(), stderr, 2000, slim))
        .as("%s", ours)
        .isGreaterThan(Evidence.ALARM);
    assertThat(Evidence.mean(ours.mean(), stderr, 2000, start + 1.1 * (slim - start)))
        .as("%s", ours)
        .isLessThan(Evidence.ALARM);
  }

  private static String codon(int state) {
    return "" + "ACGT".charAt(state / 16) + "ACGT".charAt(state / 4 % 4) + "ACGT".charAt(state % 4);
  }

  /** Returns the stationary mean fitness of one codon under Wright–Fisher, over its 64 states. */
  private static double solve(String master, AminoEffects table, int number, double epsilon) {
    double[] rates = new double[64];
    for (int state = 0; state < 64; state++) {
      char aminoAcid = Translation.of(codon(state)).charAt(0);
      rates[state] =
          aminoAcid == '*'
              ? 0
              : Math.exp(
                  table.effect(number, aminoAcid)
                      - table.effect(number, Translation.of(master).charAt(0)));
    }
    double[] shares = new double[64];
    Arrays.fill(shares, 1.0 / 64);
    double mean = 0;
    for (int step = 0; step < 400; step++) {
      double[] next = new double[64];
      for (int pair = 0; pair < 64 * 64; pair++) {
        long changes = Letters.hamming(codon(pair / 64), codon(pair % 64));
        next[pair % 64] +=
            shares[pair / 64]
                * rates[pair / 64]
                * Math.pow(epsilon / 3, changes)
                * Math.pow(1 - epsilon, 3 - changes);
      }
      mean = Arrays.stream(next).sum();
      for (int state = 0; state < 64; state++) {
        shares[state] = next[state] / mean;
      }
    }
    return mean;
  }

  /** Without epistasis between codons, the mean fitness is the product of theirs. */
  @ParameterizedTest
  @CsvSource({"ORGANISMS", "CLONES"})
  @Tag("slow")
  void codonsReachTheBalanceOfTheir64States(EngineKind engine) {
    // Trp and Tyr are next to stops, and Ser has two families of codons. The third is read
    // backwards.
    String[] codons = {"TGG", "TAC", "AGC"};
    AminoEffects table =
        new AminoEffects("p", CodingRange.of(1, 6).followedBy(CodingRange.of(7, 9).complement()));
    Random random = new Random(5);
    for (int number = 1; number <= 3; number++) {
      char own = Translation.of(codons[number - 1]).charAt(0);
      for (char aminoAcid : "ACDEFGHIKLMNPQRSTVWY".toCharArray()) {
        table.put(number, aminoAcid, aminoAcid == own ? 0.7 : 0.3 - random.nextDouble());
      }
    }
    DoubleUnaryOperator exact =
        epsilon ->
            IntStream.range(0, 3)
                .mapToDouble(i -> solve(codons[i], table, i + 1, epsilon))
                .reduce(1, (a, b) -> a * b);
    ScenarioBuilder model =
        Scenario.builder(1)
            .scheme(Scheme.WRIGHT_FISHER)
            .master(Sequence.of("TGGTACGCT"))
            .epsilon(0.06)
            .population(50_000)
            .burnIn(150)
            .steps(250)
            .engine(engine)
            .landscape(Landscape.additive(List.of(), List.of(), List.of(table), 1));
    check(meanFitness(model), exact.applyAsDouble(0.06), exact.applyAsDouble(0.061));
  }
}
