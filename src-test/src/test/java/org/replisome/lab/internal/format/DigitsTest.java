package org.replisome.lab.internal.format;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.replisome.cli.Run;

class DigitsTest {
  @ParameterizedTest
  @CsvSource({
    "0, 0",
    "0.0001, 0.0001",
    "0.00004, 4e-5",
    "-0.000000025, -2.5e-8",
    "999999, 999999",
    "999999.9, 1e6",
    "1234567, 1.23457e6",
    "1e100, 1e100"
  })
  void smallAndLargeNumbersAreInScientificNotation(double value, String shown) {
    assertThat(Digits.rounded(value, 6)).isEqualTo(shown);
  }

  @ParameterizedTest
  @CsvSource({
    "0.90168, 0.00069, 0.90168 +/- 0.00069",
    "0.5, 0.0000000036, 0.5000000000 +/- 3.6e-9",
    "0.0000013664, 0.000000012, 1.366e-6 +/- 0.012e-6",
    "46170000, 970000, 4.617e7 +/- 0.097e7",
    "4409155.36, 0.36, 4.40915536e6 +/- 0.36",
    "0, 0.0000021, 0 +/- 2.1e-6",
    "0, 0.021, 0.000 +/- 0.021"
  })
  void aMeanIsShownToThePlaceOfItsError(double mean, double error, String shown) {
    assertThat(Digits.withError(mean, error)).isEqualTo(shown);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "0                | 0         | 0",
        "100000           | 100,000   | 100,000",
        "2500000          | 2.5e6     | 2.5e6",
        "4641652          | 4,641,652 | 4.64e6",
        "1000000000000000 | 1e15      | 1e15"
      })
  void onlyARoughCountLosesDigits(long count, String exact, String rough) {
    assertThat(Digits.count(count)).isEqualTo(exact);
    assertThat(Digits.roughCount(count)).isEqualTo(rough);
  }

  @Test
  void aRunsSummaryHasNoLongRowOfZeros() {
    String line = "run --engine classes --population 1e15 --length 1e9 --mu 1 --k 1e8 --steps 4";
    assertThat(Run.of(line + " --seed 1").out())
        .contains("k = 1e8", "N = 1e15, L = 1e9, epsilon = 1e-9")
        .containsPattern("\n\\d(\\.\\d+)?e15 replications");
  }
}
