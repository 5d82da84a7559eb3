package org.replisome.lab.internal.plot;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TicksTest {
  private static double[] numbers(String text) {
    return Stream.of(text.split(" ")).mapToDouble(Double::parseDouble).toArray();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "LINEAR | 0 0.3 | 0.00 0.05 0.10 0.15 0.20 0.25 0.30",
        "LINEAR | -1 1 | −1.0 −0.5 0.0 0.5 1.0",
        "LINEAR | 1.3661 1.3664 | 1.36610 1.36615 1.36620 1.36625 1.36630 1.36635 1.36640",
        "LINEAR | 0 4e-7 | 0 1×10⁻⁷ 2×10⁻⁷ 3×10⁻⁷ 4×10⁻⁷",
        "LINEAR | 0 4e4 | 0 10,000 20,000 30,000 40,000",
        "LINEAR | 0 0 | 0.0 0.2 0.4 0.6 0.8 1.0",
        "LINEAR | 100 100 | 90 95 100 105 110",
        "WHOLE | 0 2 | 0 1 2",
        "LOGARITHMIC | 100 1e6 | 10² 10³ 10⁴ 10⁵ 10⁶",
        "LOGARITHMIC | 1e-40 1e-10 | 10⁻⁴⁰ 10⁻³⁵ 10⁻³⁰ 10⁻²⁵ 10⁻²⁰ 10⁻¹⁵ 10⁻¹⁰",
        "LOGARITHMIC | 20 500 | 20 50 100 200 500",
        "LOGARITHMIC | 100 140 | 100 110 120 130 140",
        "DOUBLING | 1 64 | 1 2 4 8 16 32 64"
      })
  void labelsAreRoundAndHaveTheSameDigits(Scale.Kind kind, String values, String labels) {
    Scale scale = new Scale("", kind, List.of(), Double.NaN, Double.NaN);
    Extent extent = Extent.around(scale, Arrays.stream(numbers(values)), 0.04);
    assertThat(Ticks.of(extent, 8).stream().map(Ticks.Tick::label).filter(text -> !text.isEmpty()))
        .containsExactly(labels.split(" "));
  }

  @ParameterizedTest
  @CsvSource({
    "population, 100 200 300, LOGARITHMIC",
    "length, 50 1000, LOGARITHMIC",
    "mu, 0.001 0.01 0.1 1, LOGARITHMIC",
    "mu, 0.01 0.5 1 1.5, LINEAR",
    "death, 0 0.001 0.01 0.1 1, LINEAR",
    "tolerance, 1 2 4 8 16 32 64, DOUBLING",
    "tolerance, 1 10 20 30 40 50 64, WHOLE"
  })
  void sizesAndValuesThatSpreadByFactorsGetALogarithmicAxis(
      String field, String values, Scale.Kind kind) {
    assertThat(Scale.ofParameter(field, numbers(values)).kind()).isEqualTo(kind);
  }
}
