package org.replisome.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.replisome.model.Landscape;
import org.replisome.model.Replication;
import org.replisome.model.Scenario;

class VanishingSearchTest {
  /** With a true coverage of 95%, fewer than 82 of 100 has a probability under one in a million. */
  @ParameterizedTest
  @CsvSource({"SEMICONSERVATIVE, 100, 1.366393699", "CONSERVATIVE, 10, 2.302585093"})
  void onAChainOfMastersTheIntervalsHoldTheClosedForm(Replication kind, double k, double exact) {
    List<Interval> found =
        IntStream.range(0, 100)
            .parallel()
            .mapToObj(
                seed ->
                    Scenario.builder(seed)
                        .replication(kind)
                        .landscape(Landscape.singlePeak(k))
                        .population(20_000)
                        .steps(1 << 20)
                        .build())
            .flatMap(
                model ->
                    Threshold.vanishingPoint(model, 0.1, 1e11, false, new MasterChain(model))
                        .mu()
                        .stream())
            .toList();
    assertThat(found)
        .filteredOn(mu -> mu.low() <= exact && exact <= mu.high())
        .hasSizeGreaterThanOrEqualTo(82);
    assertThat(found)
        .as("with a planted bias of one half-width")
        .filteredOn(mu -> mu.value() <= exact && exact <= 2 * mu.high() - mu.value())
        .hasSizeLessThan(82);
  }

  @Test
  void theFitsRecoverAKnownLaw() {
    Map<Long, Interval> power = new HashMap<>();
    Map<Long, Interval> offset = new HashMap<>();
    for (long length : new long[] {100, 10_000, 1_000_000}) {
      power.put(
          length, new Interval(3 * Math.pow(length, 0.25), 0.03 * Math.pow(length, 0.25), 1e6));
      offset.put(length, new Interval(2 - 5.0 / length, 0.01, 1e6));
    }
    Interval exponent = Threshold.exponent(power);
    assertThat(exponent.value()).isCloseTo(-0.75, within(1e-12));
    assertThat(exponent.high() - exponent.value())
        .isCloseTo(1.96 * 0.01 / (Math.sqrt(2) * Math.log(100)), withinPercentage(0.01));
    assertThat(Threshold.limit(offset).value()).isCloseTo(2, within(1e-12));
  }
}
