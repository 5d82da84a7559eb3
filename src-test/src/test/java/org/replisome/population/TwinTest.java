package org.replisome.population;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Named.named;
import static org.replisome.Evidence.ALARM;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.replisome.Evidence;
import org.replisome.genome.Sequence;
import org.replisome.model.Landscape;
import org.replisome.model.Replication;
import org.replisome.model.Scenario;
import org.replisome.model.Scheme;
import org.replisome.random.Streams;
import org.replisome.twin.Twin;

/**
 * Compares the engine, cut into shards of about ten, with the literal twin over many short runs.
 */
class TwinTest {
  private static final int RUNS = 12_000;
  private static final int SHARDS = 4;
  private static final String[] MEASURES = {
    "masters", "mean distance", "greatest distance", "occupied classes", "replications a head"
  };

  private static Scenario.Builder small() {
    return Scenario.builder(1)
        .master(Sequence.of("GATTACAGG"))
        .population(40)
        .steps(12)
        .epsilon(0.1)
        .landscape(Landscape.singlePeak(5));
  }

  static Stream<Named<Scenario.Builder>> models() {
    Landscape graded = Landscape.multiplicative(0.3);
    return Stream.of(
        named("semiconservative", small()),
        named("conservative", small().replication(Replication.CONSERVATIVE)),
        named("a short dt and better repair", small().dt(0.07).repairFidelity(0.7).epsilon(0.3)),
        named("a master near its other strand", small().master(Sequence.of("AAGTT")).epsilon(0.5)),
        named("a palindrome", small().master(Sequence.of("ACGT")).epsilon(0.4)),
        named("two letters", small().master(Sequence.of("AATAT")).alphabet(2).epsilon(0.3)),
        named("a valley", small().landscape(Landscape.singlePeak(0.4))),
        named("neutral", small().landscape(Landscape.neutral())),
        named("multiplicative", small().landscape(graded).epsilon(0.3)),
        named("multiplicative, with a short dt", small().landscape(graded).epsilon(0.3).dt(0.6)),
        named("Wright-Fisher", small().scheme(Scheme.WRIGHT_FISHER)),
        named("Wright-Fisher, graded", small().scheme(Scheme.WRIGHT_FISHER).landscape(graded)),
        named(
            "Wright-Fisher, neutral",
            small().scheme(Scheme.WRIGHT_FISHER).landscape(Landscape.neutral()).epsilon(0.02)));
  }

  @ParameterizedTest
  @MethodSource("models")
  void theEngineAgreesWithTheTwinInMeanAndVariance(Scenario.Builder model) {
    double[][] engine = engine(model.build());
    double[][] twin = twin(model.build());
    for (int i = 0; i < MEASURES.length; i++) {
      assertThat(Evidence.sameMean(engine[i], twin[i])).as(MEASURES[i]).isGreaterThan(ALARM);
      assertThat(Evidence.sameVariance(engine[i], twin[i])).as(MEASURES[i]).isGreaterThan(ALARM);
    }
  }

  @Test
  void theComparisonCatchesAnErrorRateThreePercentOff() {
    double[][] twin = twin(small().epsilon(0.103).build());
    assertThat(Evidence.sameMean(engine(small().build())[1], twin[1])).isLessThan(ALARM);
  }

  @Test
  void theComparisonCatchesTheVarianceOfAPopulationAQuarterLarger() {
    double[][] twin = twin(small().population(50).build());
    assertThat(Evidence.sameVariance(engine(small().build())[0], twin[0])).isLessThan(ALARM);
  }

  private static double[][] engine(Scenario scenario) {
    double[][] runs = new double[RUNS][];
    Sharding sharding = new Sharding(SHARDS, scenario.population());
    try (Engine engine = new Engine(scenario, Execution.auto().withThreads(1), sharding)) {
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
        assertThat(distances.length).isEqualTo(scenario.population());
        runs[run] = measure(distances, population.census().replications());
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
                  return measure(twin.distances(), twin.replications());
                })
            .toArray(double[][]::new));
  }

  private static double[] measure(int[] distances, long replications) {
    double size = distances.length;
    return new double[] {
      Arrays.stream(distances).filter(distance -> distance == 0).count() / size,
      Arrays.stream(distances).sum() / size,
      Arrays.stream(distances).max().orElseThrow(),
      Arrays.stream(distances).distinct().count(),
      replications / size
    };
  }

  private static double[][] byMeasure(double[][] runs) {
    return IntStream.range(0, MEASURES.length)
        .mapToObj(i -> Arrays.stream(runs).mapToDouble(run -> run[i]).toArray())
        .toArray(double[][]::new);
  }
}
