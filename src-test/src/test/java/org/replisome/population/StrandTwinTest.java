package org.replisome.population;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Named.named;
import static org.replisome.Evidence.ALARM;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.replisome.Evidence;
import org.replisome.Letters;
import org.replisome.cell.Segregation;
import org.replisome.genome.Sequence;
import org.replisome.model.Founder;
import org.replisome.model.Landscape;
import org.replisome.model.Scenario;
import org.replisome.model.ScenarioBuilder;
import org.replisome.random.Streams;
import org.replisome.study.Observable;
import org.replisome.twin.StrandTwin;

/**
 * Compares the engine for cells, cut into small shards, with the literal twin over many short runs.
 */
class StrandTwinTest {
  private static final int RUNS = 8000;
  private static final String[] MEASURES = {
    "masters",
    "viable",
    "distance",
    "least distance",
    "lesions",
    "fitness",
    "size",
    "replications",
    "distance within a pair",
    "lesions of one chromosome"
  };

  private static ScenarioBuilder small(String master) {
    return Scenario.builder(1)
        .master(Sequence.of(master))
        .population(16)
        .steps(8)
        .epsilon(0.12)
        .landscape(Landscape.singlePeak(4))
        .lesionRepair(0.4);
  }

  private static ScenarioBuilder longer() {
    return small("AACAAAGACCAACAAACCAGAACAACCAAGACAAACCA").epsilon(0.03);
  }

  static Stream<Named<ScenarioBuilder>> models() {
    return Stream.of(
        named(
            "two chromosomes near their partners",
            small("AAGTTACGTA").chromosomes(2).lesionsTolerated(1).epsilon(0.3)));
  }

  static Stream<Named<ScenarioBuilder>> moreModels() {
    Landscape graded = Landscape.multiplicative(0.2);
    List<Founder> founders =
        List.of(
            new Founder(Sequence.of("ATCTACAGG"), 3),
            new Founder(Sequence.of("GATCCCAGG"), 5),
            new Founder(Sequence.of("GATTACAGG"), 2));
    return Stream.of(
        named("one chromosome", small("GATTACAGG")),
        named("no repair, and no lesion tolerated", longer().lesionRepair(0).lesionsTolerated(0)),
        named("a palindrome", small("ACGT").epsilon(0.4).landscape(graded)),
        named("a site a chromosome", small("GATTA").chromosomes(5).landscape(graded)),
        named(
            "immortal, unequal",
            longer()
                .chromosomes(List.of(30L, 8L))
                .segregation(Segregation.IMMORTAL)
                .epsilon(0.1)
                .landscape(graded)
                .lesionsTolerated(2)),
        named(
            "lesions that undo changes",
            longer()
                .chromosomes(3)
                .epsilon(0.25)
                .landscape(Landscape.neutral())
                .repairFidelity(0.8)),
        named(
            "transfers",
            longer().chromosomes(2).startSize(4).transfer(6).deathFrom(3, 0.1).period(4)),
        named("stem cells, with death", longer().chromosomes(4).stemCells().death(0.05)),
        named(
            "immortal stem cells",
            small("GATTACAGG")
                .chromosomes(2)
                .stemCells()
                .segregation(Segregation.IMMORTAL)
                .dt(0.2)),
        named(
            "two letters, and truncation",
            small("AATATTTA")
                .alphabet(2)
                .chromosomes(2)
                .landscape(Landscape.truncation(1))
                .death(0.2)
                .lesionsTolerated(1)),
        named(
            "transitions, from a given start",
            small("GATTACAGG").chromosomes(3).transitionRatio(9).start(founders)),
        named(
            "a schedule",
            longer()
                .chromosomes(2)
                .epsilonFrom(3, 0.2)
                .epsilonFrom(4, 0.01)
                .populationFrom(5, 4)
                .populationFrom(6, 30)
                .landscapeFrom(6, graded)));
  }

  @ParameterizedTest
  @Tag("slow")
  @MethodSource("moreModels")
  void moreModelsAgreeWithTheTwinToo(ScenarioBuilder model) {
    theEngineAgreesWithTheTwinInMeanAndVariance(model);
  }

  @ParameterizedTest
  @MethodSource("models")
  void theEngineAgreesWithTheTwinInMeanAndVariance(ScenarioBuilder model) {
    double[][] twin = twin(model.build());
    double[][] engine = engine(model);
    for (int i = 0; i < MEASURES.length; i++) {
      assertThat(Evidence.sameMean(column(engine, i), column(twin, i)))
          .as(MEASURES[i])
          .isGreaterThan(ALARM);
      assertThat(Evidence.sameVariance(column(engine, i), column(twin, i)))
          .as(MEASURES[i])
          .isGreaterThan(ALARM);
    }
  }

  @Test
  @Tag("slow")
  void theComparisonCatchesRepairThatIsSlightlyOffAndTheOtherSegregation() {
    double[][] twin = twin(longer().chromosomes(4).build());
    assertThat(
            Evidence.sameMean(
                column(engine(longer().chromosomes(4).lesionRepair(0.43)), 4), column(twin, 4)))
        .isLessThan(ALARM);
    assertThat(
            Evidence.sameMean(
                column(engine(longer().chromosomes(4).segregation(Segregation.IMMORTAL)), 0),
                column(twin, 0)))
        .isLessThan(ALARM);
  }

  private static double[] column(double[][] runs, int measure) {
    return Arrays.stream(runs).mapToDouble(run -> Math.rint(1e9 * run[measure]) / 1e9).toArray();
  }

  private static double[][] engine(ScenarioBuilder model) {
    Scenario scenario = model.build();
    Observable lesions = Observable.named("mean_lesions", scenario);
    double[][] runs = new double[RUNS][MEASURES.length];
    try (Engine engine = Body.EAGER.engine(model, 2, Execution.auto().withThreads(1))) {
      for (int run = 0; run < RUNS; run++) {
        Population population = engine.start(run);
        for (int step = 0; step < scenario.steps(); step++) {
          population.step();
        }
        Census last = population.census();
        if (last.population() > 1) {
          List<Cell> one = new ArrayList<>();
          population.sampleCells(1, one::add);
          runs[run] =
              new double[] {
                last.masterFraction(),
                last.fraction(0),
                last.meanDistance(),
                last.leastDistance(),
                lesions.of(last),
                last.meanFitness(),
                last.population(),
                last.replications(),
                population.diversity(1),
                one.get(0).lesions(0)
              };
        }
      }
    }
    return runs;
  }

  private static double[][] twin(Scenario scenario) {
    return IntStream.range(0, RUNS)
        .parallel()
        .mapToObj(
            run -> {
              StrandTwin twin = new StrandTwin(scenario, Streams.of(-1).branch(run).open());
              for (int step = 0; step < scenario.steps(); step++) {
                twin.step();
              }
              List<StrandTwin.Cell> cells = new ArrayList<>(twin.cells());
              Collections.shuffle(cells, new Random(Streams.mix(run + 1)));
              return cells.size() < 2 ? new double[MEASURES.length] : measure(twin, cells);
            })
        .toArray(double[][]::new);
  }

  private static double[] measure(StrandTwin twin, List<StrandTwin.Cell> cells) {
    List<StrandTwin.Chromosome> one = cells.get(0).chromosomes();
    List<StrandTwin.Chromosome> other = cells.get(1).chromosomes();
    return new double[] {
      mean(cells, cell -> cell.distance() == 0 ? 1 : 0),
      mean(cells, cell -> cell.distance() == 0 && !cell.damaged() ? 1 : 0),
      mean(cells, StrandTwin.Cell::distance),
      cells.stream().mapToLong(StrandTwin.Cell::distance).min().orElseThrow(),
      mean(cells, StrandTwin.Cell::lesions),
      mean(cells, twin::rate),
      cells.size(),
      twin.replications(),
      IntStream.range(0, one.size())
          .mapToLong(
              i ->
                  Letters.betweenMolecules(
                      one.get(i).older().toString(), other.get(i).older().toString()))
          .sum(),
      Letters.hamming(
          one.get(0).older().toString(), Letters.reverseComplement(one.get(0).younger().toString()))
    };
  }

  private static double mean(List<StrandTwin.Cell> cells, ToDoubleFunction<StrandTwin.Cell> value) {
    return cells.stream().mapToDouble(value).average().orElseThrow();
  }
}
