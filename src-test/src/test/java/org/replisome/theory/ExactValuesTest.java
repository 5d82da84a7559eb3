package org.replisome.theory;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import org.hipparchus.distribution.discrete.BinomialDistribution;
import org.hipparchus.distribution.discrete.PoissonDistribution;
import org.hipparchus.stat.StatUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.aggregator.ArgumentsAccessor;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.replisome.Evidence;
import org.replisome.Letters;
import org.replisome.genome.Sequence;
import org.replisome.model.Gene;
import org.replisome.model.Landscape;
import org.replisome.model.Replication;
import org.replisome.model.Scenario;
import org.replisome.model.ScenarioBuilder;
import org.replisome.model.Scheme;

/** Checks the theory against an independent solver's values, and against hand-made formulas. */
class ExactValuesTest {
  private static ScenarioBuilder peak(String replication, double k) {
    return Scenario.builder(1)
        .replication(Replication.valueOf(replication.toUpperCase(Locale.ROOT)))
        .landscape(Landscape.singlePeak(k));
  }

  private static void check(ArgumentsAccessor row, int first, double... values) {
    for (int i = 0; i < values.length; i++) {
      double exact = Double.parseDouble(row.getString(first + i).replace("inf", "Infinity"));
      assertThat(values[i]).as("column %s", first + i).isCloseTo(exact, withinPercentage(1e-6));
    }
  }

  private static void check(ArgumentsAccessor row, int first, Theory theory) {
    Solution state = theory.stationary().orElseThrow();
    check(row, first, state.masterFraction(), state.meanFitness(), state.meanDistance());
  }

  @ParameterizedTest
  @CsvFileSource(resources = "/reference/infinite_length.csv", numLinesToSkip = 1)
  void infiniteLength(ArgumentsAccessor row) {
    double mu = row.getDouble(2);
    Scenario scenario = peak(row.getString(0), row.getDouble(1)).mu(mu).build();
    SinglePeak peak = SinglePeak.of(row.getDouble(1), scenario.replication());
    check(
        row,
        3,
        peak.muCrit(),
        peak.masterFraction(mu),
        peak.meanFitness(mu),
        peak.meanDistance(mu));
    Theory theory = Theory.of(scenario).atInfiniteLength();
    check(row, 3, theory.muCrit());
    check(row, 4, theory);
    assertThat(theory.isAboveThreshold()).isEqualTo(mu == 5);
  }

  @ParameterizedTest
  @CsvFileSource(resources = "/reference/finite_length.csv", numLinesToSkip = 1)
  void finiteLength(ArgumentsAccessor row) {
    Theory theory =
        Theory.of(
            peak(row.getString(0), row.getDouble(1))
                .length(row.getLong(2))
                .epsilon(row.getDouble(3))
                .build());
    check(row, 4, theory.epsilonCrit());
    check(row, 5, theory);
    check(row, 5, theory.quickly());
    boolean appendix = row.getLong(2) == 101 && row.getString(0).startsWith("semi");
    assertThat(theory.stationary().orElseThrow().method())
        .isEqualTo(appendix ? Method.STRAND_CLASSES : Method.HAMMING_CLASSES);
  }

  @ParameterizedTest
  @CsvFileSource(resources = "/reference/short_masters.csv", numLinesToSkip = 1)
  void shortMasters(ArgumentsAccessor row) {
    Theory theory =
        Theory.of(
            peak(row.getString(0), row.getDouble(2))
                .master(Sequence.of(row.getString(1)))
                .epsilon(row.getDouble(3))
                .build());
    check(row, 4, theory);
    check(row, 4, theory.quickly());
    check(row, 4, theory.by(Method.ALL_SEQUENCES));
  }

  @ParameterizedTest
  @CsvFileSource(resources = "/reference/two_genes.csv", numLinesToSkip = 1)
  void twoGenes(ArgumentsAccessor row) {
    long end = Math.round(1000 * row.getDouble(2));
    Scenario scenario =
        Scenario.builder(1)
            .length(1000)
            .mu(row.getDouble(1))
            .landscape(Landscape.viabilityGene(row.getDouble(0), Gene.of(1, end)))
            .repairGene(Gene.of(end + 1, 1000), row.getDouble(3))
            .build();
    Theory theory = Theory.of(scenario).atInfiniteLength();
    Solution state = theory.stationary().orElseThrow();
    check(
        row, 4, state.groups().get("viable"), state.groups().get("repairer"), state.meanFitness());
    assertThat(theory.repairFailureCrit()).isEqualTo(row.getDouble(2));
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-2, 1e-4, 1e-6})
  void aBillionSitesStayAccurateJustBelowTheThreshold(double gap) {
    double mu = 2 * Math.log(2 / 1.01) * (1 - gap);
    Solution state =
        Theory.of(peak("semiconservative", 100).length(1_000_000_000).mu(mu).build())
            .forTypicalMaster()
            .stationary()
            .orElseThrow();
    double fitness = 100 * (2 * Math.exp(1e9 * Math.log1p(-mu / 2e9)) - 1);
    assertThat(state.masterFraction()).isCloseTo((fitness - 1) / 99, withinPercentage(0.05));
    assertThat(state.meanDistance())
        .isCloseTo(mu * fitness / (fitness - 1), withinPercentage(0.05));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.2, 0.001})
  void theMultiplicativeLandscapeGivesHaighsPoissonClasses(double s) {
    Scenario scenario =
        Scenario.builder(1)
            .scheme(Scheme.WRIGHT_FISHER)
            .landscape(Landscape.multiplicative(s))
            .mu(1)
            .build();
    Solution state = Theory.of(scenario).atInfiniteLength().stationary().orElseThrow();
    PoissonDistribution haigh = new PoissonDistribution(1 / s);
    double[] classes = state.classes();
    assertThat(Arrays.stream(classes).sum()).isCloseTo(1, within(1e-9));
    for (int i = 0; i < classes.length; i++) {
      assertThat(classes[i]).isCloseTo(haigh.probability(i), within(1e-10));
    }
    assertThat(state.meanFitness()).isCloseTo(Math.exp(-1), within(1e-10));
  }

  @Test
  void theMasterDeclinesLogisticallyInTime() {
    Theory theory = Theory.of(peak("semiconservative", 10).mu(0.6).build()).atInfiniteLength();
    double surplus = 10 * (2 * Math.exp(-0.3) - 1) - 1;
    double[] times = {0, 0.1, 0.5, 3};
    List<Solution> course = theory.at(times).orElseThrow();
    for (int i = 0; i < times.length; i++) {
      double exact = surplus / (9 + (surplus - 9) * Math.exp(-surplus * times[i]));
      assertThat(course.get(i).masterFraction()).isCloseTo(exact, within(1e-9));
    }
    assertThat(theory.afterSteps(1).orElseThrow().get(0).masterFraction())
        .isCloseTo(Math.exp(-0.3), within(1e-12));
  }

  @Test
  void aboveTheThresholdGenomesAreRandomAndNoShareIsNegative() {
    Solution one =
        Theory.of(peak("conservative", 10).length(1000).mu(3).build()).stationary().orElseThrow();
    assertThat(one.classes()[750])
        .isCloseTo(new BinomialDistribution(1000, 0.75).probability(750), within(1e-9));
    Theory theory = Theory.of(peak("semiconservative", 100).epsilon(0.02).build());
    Solution two = theory.stationary().orElseThrow();
    assertThat(two.masterFraction()).isZero();
    assertThat(Arrays.stream(two.classes()).min().orElseThrow()).isNotNegative();
    Theory longer = Theory.of(peak("semiconservative", 100).length(1001).mu(2).build());
    Random random = new Random(1);
    String master = peak("semiconservative", 100).length(1001).build().master().toString();
    double[] distances =
        IntStream.range(0, 20_000)
            .mapToDouble(i -> Letters.betweenMolecules(Letters.random(1001, random), master))
            .toArray();
    double stderr = Math.sqrt(StatUtils.variance(distances) / distances.length);
    double predicted = longer.stationary().orElseThrow().meanDistance();
    assertThat(Evidence.mean(StatUtils.mean(distances), stderr, 20_000, predicted))
        .isGreaterThan(Evidence.ALARM);
    assertThat(Evidence.mean(StatUtils.mean(distances), stderr, 20_000, 750.75))
        .isLessThan(Evidence.ALARM);
  }

  @Test
  void noAdvantageLiftsTheSemiconservativeThresholdPastTwoLnTwo() {
    assertThat(SinglePeak.of(Double.POSITIVE_INFINITY, Replication.SEMICONSERVATIVE).muCrit())
        .isCloseTo(2 * Math.log(2), within(1e-15));
  }
}
