package org.replisome.population;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Named.named;
import static org.replisome.Evidence.ALARM;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.replisome.Evidence;
import org.replisome.Letters;
import org.replisome.effect.AminoEffects;
import org.replisome.effect.CodingRange;
import org.replisome.effect.DfeComponent;
import org.replisome.genome.Sequence;
import org.replisome.model.EngineKind;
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
import org.replisome.twin.Twin;

/**
 * Compares each engine and store, cut into shards of about ten, with the literal twin over many
 * short runs.
 */
class TwinTest {
  private static final int RUNS = 12_000;
  private static final int SHARDS = 4;
  private static final int WITHOUT_SEQUENCES = 7;
  private static final String[] MEASURES = {
    "masters",
    "mean distance",
    "greatest distance",
    "occupied classes",
    "replications a head",
    "mean fitness",
    "size",
    "distance within a pair",
    "the letter at one site"
  };

  private static ScenarioBuilder small() {
    return Scenario.builder(1)
        .master(Sequence.of("GATTACAGG"))
        .population(40)
        .steps(12)
        .epsilon(0.1)
        .landscape(Landscape.singlePeak(5));
  }

  /** No genome comes half-way to the other strand, so lazy rows stay lazy. */
  private static ScenarioBuilder longer() {
    return small().master(Sequence.of("AACAAAGACCAACAAACCAGAACA")).epsilon(0.04).population(20);
  }

  static Stream<Named<ScenarioBuilder>> models() {
    Landscape graded = Landscape.multiplicative(0.3);
    return Stream.of(
        named("semiconservative", small()),
        named("a master near its other strand", small().master(Sequence.of("AAGTT")).epsilon(0.5)),
        named("Wright-Fisher, graded", small().scheme(Scheme.WRIGHT_FISHER).landscape(graded)));
  }

  static Stream<Named<ScenarioBuilder>> moreModels() {
    return Stream.of(
        named("conservative", small().replication(Replication.CONSERVATIVE)),
        named("a longer master", longer()),
        named("multiplicative", small().landscape(Landscape.multiplicative(0.3)).epsilon(0.3)),
        named(
            "Wright-Fisher, neutral",
            small().scheme(Scheme.WRIGHT_FISHER).landscape(Landscape.neutral()).epsilon(0.02)),
        named("a short dt and better repair", small().dt(0.07).repairFidelity(0.7).epsilon(0.3)),
        named(
            "some runs come near the other strand",
            longer().landscape(Landscape.singlePeak(1.5)).epsilon(0.07)),
        named(
            "a gene that the other strand nearly has",
            longer().landscape(Landscape.viabilityGene(5, Gene.of(6, 7))).epsilon(0.3)),
        named(
            "a broad peak",
            small().landscape(Landscape.peaks(List.of(Peak.atMaster(5, 2)))).epsilon(0.4)),
        named("a palindrome", small().master(Sequence.of("ACGT")).epsilon(0.4)),
        named("two letters", small().master(Sequence.of("AATAT")).alphabet(2).epsilon(0.3)),
        named("a valley", small().landscape(Landscape.singlePeak(0.4))),
        named("neutral", small().landscape(Landscape.neutral())),
        named(
            "multiplicative, with a short dt",
            small().landscape(Landscape.multiplicative(0.3)).epsilon(0.3).dt(0.6)),
        named("Wright-Fisher", small().scheme(Scheme.WRIGHT_FISHER)));
  }

  static Stream<Named<ScenarioBuilder>> richerModels() {
    return Stream.of(addedEffects(), genesAndRates(), changingConditions()).flatMap(part -> part);
  }

  private static Stream<Named<ScenarioBuilder>> addedEffects() {
    SiteEffects effects =
        new SiteEffects().put(2, 'C', 1.5).put(2, 'G', 0.4).put(5, 'T', -2).put(9, 'A', 1);
    return Stream.of(
        named(
            "codons and a distribution",
            small()
                .epsilon(0.3)
                .repairGene(Gene.of(8, 9), 0.5)
                .landscape(
                    Landscape.additive(
                        List.of(DfeComponent.exponential(0.5, 0.4), DfeComponent.lethal(0.05)),
                        List.of(effects),
                        List.of(
                            new AminoEffects("p", CodingRange.of(2, 7).complement())
                                .put(1, 'Y', 1)
                                .put(2, 'S', -1)),
                        1))),
        named("measured", small().landscape(Landscape.measured(effects, 0.7)).epsilon(0.4)));
  }

  private static Stream<Named<ScenarioBuilder>> genesAndRates() {
    List<Peak> peaks = List.of(Peak.atMaster(5, 0), Peak.at(Sequence.of("CCTGTTTTC"), 3, 2));
    List<Founder> founders =
        List.of(new Founder(Sequence.of("CCTGTAATC"), 2), new Founder(Sequence.of("GATCCCAGG"), 5));
    Landscape viability = Landscape.viabilityGene(5, Gene.of(1, 4));
    return Stream.of(
        named(
            "two genes", small().landscape(viability).repairGene(Gene.of(5, 9), 0.3).epsilon(0.3)),
        named(
            "a repair gene under Wright-Fisher",
            small().scheme(Scheme.WRIGHT_FISHER).repairGene(Gene.of(2, 7), 0.2)),
        named(
            "two genes that overlap",
            longer().landscape(viability).repairGene(Gene.of(3, 12), 0.3)),
        named(
            "a gene under Wright-Fisher",
            longer().landscape(viability).scheme(Scheme.WRIGHT_FISHER)),
        named(
            "few replicate",
            longer().population(150).landscape(Landscape.singlePeak(30)).epsilon(0.2)),
        named(
            "rates in many tiers",
            longer().landscape(Landscape.table(1, 0.2, 0.05, 0.01, 0.3)).epsilon(0.1)),
        named(
            "long lines of descent",
            small().population(4).scheme(Scheme.WRIGHT_FISHER).epsilon(0.004).steps(150)),
        named(
            "very few replicate or die",
            longer().population(400).landscape(Landscape.singlePeak(30)).epsilon(0.3).steps(8)),
        named(
            "the same, conservative",
            longer()
                .population(400)
                .dt(0.008)
                .epsilon(0.2)
                .replication(Replication.CONSERVATIVE)
                .start(List.of(new Founder(Sequence.of("CACAAAGACCAACAAACCAGAACA"), 400)))),
        named("two peaks", small().landscape(Landscape.peaks(peaks)).epsilon(0.3)),
        named("a table with a gap", small().landscape(Landscape.table(1, 0, 3, 0.5)).epsilon(0.3)),
        named(
            "lethal mutagenesis",
            small().landscape(Landscape.truncation(1)).death(0.3).epsilon(0.25)),
        named(
            "Wright-Fisher, dying out",
            small().scheme(Scheme.WRIGHT_FISHER).landscape(Landscape.truncation(0)).epsilon(0.27)),
        named("a given start, below N", small().start(founders).death(0.05)),
        named("transitions", small().transitionRatio(9).epsilon(0.7)));
  }

  private static Stream<Named<ScenarioBuilder>> changingConditions() {
    return Stream.of(
        named("transfers when full", small().startSize(7).transfer(9)),
        named(
            "transfers by the clock, and a death that comes and goes",
            longer().transfer(8).transferEvery(3).deathFrom(3, 0.2).epsilonFrom(4, 0.1).period(5)),
        named(
            "transfers near the other strand",
            longer().landscape(Landscape.singlePeak(1.5)).epsilon(0.07).transfer(6)),
        named(
            "transfers under Wright-Fisher",
            small().scheme(Scheme.WRIGHT_FISHER).startSize(1).transfer(3).transferEvery(5)),
        named(
            "a pulse, a bottleneck and a new landscape",
            small()
                .epsilonFrom(4, 0.4)
                .epsilonFrom(6, 0.05)
                .populationFrom(7, 6)
                .populationFrom(9, 60)
                .landscapeFrom(10, Landscape.epistatic(0.2, 1.5))));
  }

  @ParameterizedTest
  @Tag("slow")
  @MethodSource({"moreModels", "richerModels"})
  void theRicherModelsAgreeWithTheTwinToo(ScenarioBuilder model) {
    theEngineAgreesWithTheTwinInMeanAndVariance(model);
  }

  @ParameterizedTest
  @MethodSource("models")
  void theEngineAgreesWithTheTwinInMeanAndVariance(ScenarioBuilder model) {
    double[][] twin = twin(model.build());
    for (Body body : Body.allFor(model)) {
      compare(body.name(), engine(body, model), twin, MEASURES.length);
    }
    if (model.build().fitsClasses()) {
      compare("classes", classes(model), twin, WITHOUT_SEQUENCES);
    }
  }

  private static void compare(String name, double[][] engine, double[][] twin, int measures) {
    for (int i = 0; i < measures; i++) {
      assertThat(Evidence.sameMean(engine[i], twin[i]))
          .as("%s: %s", name, MEASURES[i])
          .isGreaterThan(ALARM);
      assertThat(Evidence.sameVariance(engine[i], twin[i]))
          .as("%s: %s", name, MEASURES[i])
          .isGreaterThan(ALARM);
    }
  }

  @Test
  void theComparisonCatchesAnErrorRateThreePercentOff() {
    double[][] twin = twin(small().epsilon(0.103).build());
    for (Body body : Body.values()) {
      assertThat(Evidence.sameMean(engine(body, small())[1], twin[1])).isLessThan(ALARM);
    }
  }

  @Test
  @Tag("slow")
  void itDoesSoForClassesToo() {
    double[][] twin = twin(small().epsilon(0.103).build());
    assertThat(Evidence.sameMean(classes(small())[1], twin[1])).isLessThan(ALARM);
  }

  @Test
  @Tag("slow")
  void theComparisonCatchesTheVarianceOfAPopulationAQuarterLarger() {
    double[][] twin = twin(small().population(50).build());
    assertThat(Evidence.sameVariance(engine(Body.CLONES, small())[0], twin[0])).isLessThan(ALARM);
  }

  private static double[][] engine(Body body, ScenarioBuilder model) {
    Engine engine = body.engine(model, SHARDS, Execution.auto().withThreads(1));
    return runs(model.build(), engine);
  }

  private static double[][] classes(ScenarioBuilder model) {
    Scenario scenario = model.engine(EngineKind.CLASSES).build();
    return runs(scenario, new Engine(scenario, Execution.auto()));
  }

  private static double[][] runs(Scenario scenario, Engine engine) {
    double[][] runs = new double[RUNS][];
    try (engine) {
      for (int run = 0; run < RUNS; run++) {
        Population population = engine.start(run);
        for (int step = 0; step < scenario.steps(); step++) {
          population.step();
        }
        int[] distances =
            population.hammingClasses().entrySet().stream()
                .flatMapToInt(
                    entry -> IntStream.generate(entry.getKey()::intValue).limit(entry.getValue()))
                .toArray();
        Census census = population.census();
        assertThat((long) distances.length).isEqualTo(census.population());
        double totalRate = distances.length == 0 ? 0 : census.meanFitness() * distances.length;
        List<String> pair = new ArrayList<>();
        if (scenario.engine() != EngineKind.CLASSES) {
          population.sample(Math.min(2, distances.length), genome -> pair.add(genome.toString()));
        }
        runs[run] = measure(scenario, distances, census.replications(), totalRate, pair);
      }
    }
    return byMeasure(runs);
  }

  private static double[][] twin(Scenario scenario) {
    return byMeasure(
        IntStream.range(0, RUNS)
            .parallel()
            .mapToObj(
                run -> {
                  Twin twin = new Twin(scenario, new Random(Streams.mix(run + 1)));
                  for (int step = 0; step < scenario.steps(); step++) {
                    twin.step();
                  }
                  List<String> pair = new ArrayList<>(twin.genomes());
                  Collections.shuffle(pair, new Random(Streams.mix(-run - 1)));
                  return measure(
                      scenario, twin.distances(), twin.replications(), twin.totalRate(), pair);
                })
            .toArray(double[][]::new));
  }

  /** Takes genomes in random order, of which it reads the first two. */
  private static double[] measure(
      Scenario scenario,
      int[] distances,
      long replications,
      double totalRate,
      List<String> genomes) {
    boolean oneStrand = scenario.replication() == Replication.CONSERVATIVE;
    double size = Math.max(1, distances.length);
    return new double[] {
      Arrays.stream(distances).filter(distance -> distance == 0).count() / size,
      Arrays.stream(distances).sum() / size,
      Arrays.stream(distances).max().orElse(0),
      Arrays.stream(distances).distinct().count(),
      replications / size,
      Math.round(1e9 * totalRate / size) / 1e9,
      distances.length,
      genomes.size() < 2
          ? 0
          : oneStrand
              ? Letters.hamming(genomes.get(0), genomes.get(1))
              : Letters.betweenMolecules(genomes.get(0), genomes.get(1)),
      genomes.isEmpty()
          ? 0
          : oneLetter(genomes.get(0))
              + (oneStrand ? 0 : oneLetter(Letters.reverseComplement(genomes.get(0))))
    };
  }

  private static int oneLetter(String strand) {
    return 1 << "ACGT".indexOf(strand.charAt(strand.length() / 3));
  }

  private static double[][] byMeasure(double[][] runs) {
    return IntStream.range(0, MEASURES.length)
        .mapToObj(i -> Arrays.stream(runs).mapToDouble(run -> run[i]).toArray())
        .toArray(double[][]::new);
  }
}
