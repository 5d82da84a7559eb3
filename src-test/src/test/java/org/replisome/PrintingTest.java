package org.replisome;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.replisome.genome.Sequence;
import org.replisome.kernel.Kernels;
import org.replisome.model.Founder;
import org.replisome.model.Gene;
import org.replisome.model.Landscape;
import org.replisome.model.Peak;
import org.replisome.model.Scenario;
import org.replisome.model.Scheme;
import org.replisome.population.Execution;
import org.replisome.population.Population;
import org.replisome.study.Observer;
import org.replisome.study.Result;
import org.replisome.study.Simulation;

class PrintingTest {
  private static final Execution PLAIN =
      Execution.auto().withThreads(1).withKernels(Kernels.scalar());

  @Test
  void aScenarioAndItsPartsPrintWhatTheyWereGiven() {
    Scenario scenario = Scenario.builder(7).length(1000).mu(0.01).population(50).build();
    String peak = "Landscape[rates by distance: 100, 1, ...]";
    assertThat(scenario)
        .hasToString(
            "Scenario[SEMICONSERVATIVE, CULL, population=50, length=1000, mu=0.01, landscape="
                + peak
                + ", steps=1000, replicates=1, seed=7]");
    assertThat(scenario.epochs().get(0))
        .hasToString("Epoch[firstStep=1, population=50, epsilon=1e-5, landscape=" + peak + "]");
    assertThat(Peak.at(Sequence.of("GATTACA"), 5, 2))
        .hasToString("Peak[centre=GATTACA, height=5, tolerance=2]");
    assertThat(PLAIN).hasToString("Execution[threads=1, kernels=scalar, store=AUTO]");
  }

  @Test
  void aLandscapePrintsWithoutCallingTheUsersFunction() {
    assertThat(Landscape.epistatic(0.2, 1.5)).hasToString("Landscape[s=0.2, epistasis=1.5]");
    assertThat(Landscape.viabilityGene(10, Gene.of(1, 5)))
        .hasToString("Landscape[tallies=1, maxRate=10]");
    assertThat(
            Landscape.ofDistance(
                3,
                distance -> {
                  throw new AssertionError();
                }))
        .hasToString("Landscape[a function of the distance, maxRate=3]");
  }

  @Test
  void aPopulationOfOneGenomePrintsThatGenomesValues() {
    Result result =
        run(
            "GATTACA",
            "GACTACG",
            population -> {
              assertThat(population.sampleMutations(1).get(0))
                  .hasToString("Mutations[2: T>C, 6: A>G]");
              assertThat(population.census())
                  .hasToString(
                      "Census[step=1, population=4, masters=0, meanFitness=1, meanDistance=2]");
              assertThat(population.sampleStatistics(4))
                  .hasToString(
                      "SampleStatistics[size=4, segregatingSites=0, pi=0, wattersonTheta=0, tajimasD=unknown]");
            });
    assertThat(result.firstReplicate().toString())
        .startsWith("ReplicateResult[steps=1, master_fraction=0")
        .contains("mean_distance=2");
  }

  @Test
  void longValuesAreCutShort() {
    assertThat(new Founder(Sequence.of("A".repeat(500)), 3))
        .hasToString("Founder[genome=" + "A".repeat(57) + "..., count=3]");
    run(
        "A".repeat(50),
        "G".repeat(50),
        population ->
            assertThat(population.sampleMutations(1).get(0).toString())
                .endsWith("19: A>G, and 30 more]"));
  }

  /** Takes four copies of a genome through one step without errors, and then looks at them. */
  private static Result run(String master, String genome, Consumer<Population> look) {
    Scenario scenario =
        Scenario.builder(1)
            .scheme(Scheme.WRIGHT_FISHER)
            .master(Sequence.of(master))
            .start(List.of(new Founder(Sequence.of(genome), 4)))
            .population(4)
            .mu(0)
            .steps(1)
            .build();
    AtomicInteger looks = new AtomicInteger();
    Result result =
        new Simulation(scenario, PLAIN)
            .run(
                new Observer() {
                  @Override
                  public void inspect(int replicate, Population population) {
                    look.accept(population);
                    looks.incrementAndGet();
                  }
                });
    assertThat(looks).hasValue(1);
    return result;
  }
}
