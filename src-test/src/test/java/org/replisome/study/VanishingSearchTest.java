package org.replisome.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.replisome.internal.fit.Measurement;
import org.replisome.model.Landscape;
import org.replisome.model.Replication;
import org.replisome.model.Scenario;

class VanishingSearchTest {
  /** With a true coverage of 95%, fewer than 82 of 100 has a probability under one in a million. */
  private static void checkCoverage(Stream<Threshold> searches, double exact) {
    List<Interval> found = searches.flatMap(search -> search.mu().stream()).toList();
    assertThat(found)
        .filteredOn(mu -> mu.low() <= exact && exact <= mu.high())
        .hasSizeGreaterThanOrEqualTo(82);
    assertThat(found)
        .as("with a planted bias of one half-width")
        .filteredOn(mu -> mu.value() <= exact && exact <= 2 * mu.high() - mu.value())
        .hasSizeLessThan(82);
  }

  @ParameterizedTest
  @CsvSource({"SEMICONSERVATIVE, 100, 1.366393699", "CONSERVATIVE, 10, 2.302585093"})
  @Tag("slow")
  void onAChainOfMastersTheIntervalsHoldTheClosedForm(Replication kind, double k, double exact) {
    checkCoverage(
        IntStream.range(0, 100)
            .parallel()
            .mapToObj(
                seed ->
                    Scenario.builder(seed)
                        .replication(kind)
                        .landscape(Landscape.singlePeak(k))
                        .steps(1 << 20)
                        .build())
            .map(
                model ->
                    Threshold.vanishingPoint(model, 1_000_000, 0.1, 1e11, new MasterChain(model))),
        exact);
  }

  /**
   * Neither is of the theory's form, so a search that leaned on that form would miss their zero at
   * 2.
   */
  static Stream<Named<DoubleUnaryOperator>> otherCurves() {
    return Stream.of(
        Named.of("a power", mu -> (Math.pow(3 / (1 + mu), 3) - 1) / 26),
        Named.of("a dome", mu -> Math.cos(Math.PI * mu / 4)),
        Named.of("a cubic that levels off", mu -> (2 - mu) * (1 + 3 * (2 - mu) * (2 - mu)) / 26));
  }

  @ParameterizedTest
  @MethodSource("otherCurves")
  void theIntervalsHoldTheZeroOfACurveOfAnotherShape(DoubleUnaryOperator fraction) {
    Scenario model = Scenario.builder(0).steps(1 << 20).build();
    Random noise = new Random(1);
    Laboratory laboratory =
        trials -> trials.stream().map(trial -> reading(fraction, trial, noise)).toList();
    checkCoverage(
        IntStream.range(0, 100)
            .mapToObj(run -> Threshold.vanishingPoint(model, 1, 0.02, 1e8, laboratory)),
        2);
  }

  private static Laboratory.Reading reading(
      DoubleUnaryOperator fraction, Laboratory.Trial trial, Random noise) {
    double deviation = 0.0005;
    double stderr = deviation / Math.sqrt((trial.steps() - trial.burnIn()) / 4.0);
    double overMasters = fraction.applyAsDouble(trial.mu()) + stderr * noise.nextGaussian();
    boolean lost = trial.mu() > 2 || overMasters < 3 * deviation;
    double mean =
        (overMasters + Math.sqrt(overMasters * overMasters - 4 * deviation * deviation)) / 2;
    return new Laboratory.Reading(mean, stderr, deviation, false, lost ? 1 : 0, trial.steps());
  }

  @Test
  void aLargerPopulationIsTakenWhereItPaysAndFromTheSameBudget() {
    Scenario model =
        Scenario.builder(1).replication(Replication.CONSERVATIVE).steps(1 << 20).build();
    Threshold grown =
        Threshold.vanishingPoint(model, 1_000_000, 0.05, 1e11, new MasterChain(model));
    assertThat(grown.population()).isGreaterThan(10_000);
    assertThat(grown.mu().orElseThrow().value()).isCloseTo(Math.log(100), withinPercentage(5));

    // Finding the edge alone takes over 500 replications an organism, at each N.
    Threshold poor = Threshold.vanishingPoint(model, 1_000_000, 0.05, 4e7, new MasterChain(model));
    assertThat(poor.reason()).contains("--budget");
    assertThat(poor).hasToString("Threshold[none: " + poor.reason() + "]");
    assertThat(poor.population()).isLessThanOrEqualTo(30_000);
  }

  @Test
  void anIntervalPrintsItsEnds() {
    assertThat(new Interval(new Measurement(2, 0.01))).hasToString("2 (95%: 1.9804 to 2.0196)");
  }

  @Test
  void theFitsRecoverAKnownLaw() {
    Map<Long, Interval> power = new HashMap<>();
    Map<Long, Interval> offset = new HashMap<>();
    for (long length : new long[] {100, 10_000, 1_000_000}) {
      power.put(
          length,
          new Interval(new Measurement(3 * Math.pow(length, 0.25), 0.03 * Math.pow(length, 0.25))));
      offset.put(length, new Interval(new Measurement(2 - 5.0 / length, 0.01)));
    }
    Interval exponent = Threshold.exponent(power);
    assertThat(exponent.value()).isCloseTo(-0.75, within(1e-12));
    assertThat(exponent.high() - exponent.value())
        .isCloseTo(1.96 * 0.01 / (Math.sqrt(2) * Math.log(100)), withinPercentage(0.01));
    assertThat(Threshold.limit(offset).value()).isCloseTo(2, within(1e-12));
  }
}
