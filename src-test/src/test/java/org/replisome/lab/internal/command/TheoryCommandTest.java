package org.replisome.lab.internal.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.replisome.Evidence;
import org.replisome.cli.Run;

class TheoryCommandTest {
  @Test
  void withNoLengthItGivesTheClosedFormsAsPlainNumbers() {
    JsonNode result = Run.of("theory --json --k 10 --mu 0.6").json();
    assertThat(result.get("mu_crit").asDouble()).isCloseTo(1.195674002, within(1e-9));
    assertThat(result.get("master_fraction").asDouble()).isCloseTo(0.4240404904, within(1e-9));
    assertThat(result.get("mean_distance").asDouble()).isCloseTo(0.7572176907, within(1e-9));
    assertThat(result.at("/classes/0")).isEqualTo(result.get("master_fraction"));
    assertThat(result.get("epsilon_crit").isNull()).isTrue();
  }

  @Test
  void aboveTheThresholdItSaysSoAndGivesNoInfinity() {
    JsonNode result = Run.of("theory --json --mu 5").json();
    assertThat(result.get("master_fraction").asDouble()).isZero();
    assertThat(result.get("mean_distance").isNull()).isTrue();
    assertThat(Run.of("theory --mu 5").out()).contains("above the error threshold");
  }

  @ParameterizedTest
  @CsvSource({
    "--length 101, strand-classes",
    "--length 1e9 --mu 1, hamming-classes",
    "--length 101 --replication conservative, hamming-classes",
    "--sequence GATTACA --transition-ratio 4 --epsilon 0.1, all-sequences",
    "--viability-gene 1-50 --repair-gene 51-100 --repair-failure 0.1, gene-classes"
  })
  void itNamesItsMethod(String flags, String method) {
    assertThat(Run.of("theory --json " + flags).json().get("method").asText()).isEqualTo(method);
  }

  /**
   * Just short of the repair catastrophe, mutator lines last long enough to collect many changes.
   */
  @Test
  void noDistanceIsGreaterThanTheLength() {
    JsonNode result =
        Run.of(
                "theory --json --length 100 --k 10 --mu 1 --replication conservative --viability-gene 1-50 --repair-gene 51-100 --repair-failure 0.5")
            .json();
    assertThat(result.get("classes").size()).isEqualTo(101);
    assertThat(result.get("mean_distance").isNull()).isTrue();
  }

  @Test
  void whatItDoesNotCoverIsRefused() {
    Run.of("theory --length 50 --transition-ratio 4").isRefusedWith("2^18 sequences");
    Run.of("theory --epsilon 0.01").isRefusedWith("needs a length");
  }

  @Test
  void aRunShowsThePredictionBesideItsMeans() {
    assertThat(Run.of("run --steps 4 --seed 1").out())
        .containsPattern("master fraction .* theory 0.32751");
    assertThat(Run.of("run --steps 4 --json --change 2:mu=1").json().get("theory").isNull())
        .isTrue();
  }

  @Test
  @Tag("slow")
  void thePapersFiguresAreRedrawn(@TempDir Path folder) throws IOException {
    assertThat(Run.of("paper --seed 1 --out", folder).status()).isZero();
    for (String figure : List.of("figure3", "figure4", "figure5", "figure6", "advantage")) {
      assertThat(folder.toFile().list())
          .contains(figure + ".svg", figure + ".pdf", figure + ".png", figure + ".csv");
    }
    Map<String, String> point =
        Run.rows(folder.resolve("figure6.csv")).stream()
            .filter(row -> row.get("series").equals("simulation") && row.get("x").equals("0.008"))
            .findFirst()
            .orElseThrow();
    assertThat(Evidence.mean(Run.number(point, "y"), Run.number(point, "y_error"), 10, 0.327511219))
        .isGreaterThan(Evidence.ALARM);
    Map<String, Double> last = new HashMap<>();
    Run.rows(folder.resolve("advantage.csv"))
        .forEach(row -> last.put(row.get("series"), Run.number(row, "y")));
    assertThat(last.get("semiconservative, μ = 1.4")).isZero();
    assertThat(last.get("conservative, μ = 5")).isPositive();
    assertThat(folder.resolve("report.html"))
        .content()
        .doesNotContainPattern("(src|href)=\"(?!data:)");
    Run.of("paper --out", folder).isRefusedWith("--overwrite");
  }

  @Test
  void wrightFisherTimesAreGenerations() {
    String line = "theory --json --scheme wright-fisher --k 2 --mu 0.3 --times ";
    JsonNode course = Run.of(line + "1,2").json().get("course");
    double first = Math.exp(-0.3);
    assertThat(course.at("/0/master_fraction").asDouble()).isCloseTo(first, within(1e-12));
    assertThat(course.at("/1/master_fraction").asDouble())
        .isCloseTo(first * 2 * first / (1 + first), within(1e-12));
    Run.of(line + "0.5").isRefusedWith("whole numbers");
  }

  /** Haigh: the classes are Poisson with mean μ/s, and the mean fitness is e^−μ. */
  @ParameterizedTest
  @CsvSource({
    "100, 0.5, true",
    "200, 0.5, true",
    "200, 0.9, true",
    "400, 0.7, true",
    "700, 0.5, false"
  })
  void aTinyMeanFitnessIsRightOrUnknown(double mu, double s, boolean resolved) {
    JsonNode result = Run.of("theory --json --replication conservative --mu", mu, "--s", s).json();
    if (resolved || !result.get("mean_distance").isNull()) {
      assertThat(result.get("mean_distance").asDouble()).isCloseTo(mu / s, withinPercentage(1e-6));
      assertThat(Math.log(result.get("mean_fitness").asDouble())).isCloseTo(-mu, within(1e-6));
    } else {
      assertThat(result.get("mean_fitness").isNull()).isTrue();
    }
  }

  @Test
  void ratesTooSmallToResolveAreRefused() {
    Run.of("theory --replication conservative --mu 3000 --s 0.99")
        .isRefusedWith("cannot be resolved");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "--tolerance 3 --length 1e4 --mu 2",
        "--tolerance 1 --length 30 --mu 3",
        "--tolerance 1 --length 8 --mu 4 --transition-ratio 3"
      })
  void whereAllLinesEndSterileTheTheoryIsTheStateThatRunsStopIn(String model) {
    JsonNode theory = Run.of("theory --json --seed 1 " + model).json();
    assertThat(theory.get("mean_fitness").asDouble()).isZero();
    // A death that never happens keeps a sterile run going to its last step.
    String line =
        "run --json --seed 1 --population 4000 --death 1e-300 --steps 200 --burn-in 199 --dt 0.5 --replicates 20 ";
    JsonNode distance = Run.of(line + model).json().get("mean_distance");
    double exact = theory.get("mean_distance").asDouble();
    double mean = distance.get("mean").asDouble();
    assertThat(Evidence.mean(mean, distance.get("stderr").asDouble(), 20, exact))
        .isGreaterThan(Evidence.ALARM);
    assertThat(Evidence.mean(mean, distance.get("stderr").asDouble(), 20, 1.03 * exact))
        .isLessThan(Evidence.ALARM);
  }

  /** With δ = 0.12 and k = 10, masters stop making up for deaths at μ = 2 ln(2 × 0.88) = 1.1306. */
  @Test
  void noStationaryStateOrThresholdIsGivenForAPopulationThatDiesOut() {
    String model = " --json --k 10 --death 0.12 --length 1e6 --mu ";
    assertThat(Run.of("theory" + model + "1.130").json().get("master_fraction").asDouble())
        .isPositive();
    JsonNode dying = Run.of("theory" + model + "1.131").json();
    assertThat(dying.get("dies_out").asBoolean()).isTrue();
    for (String key :
        List.of("master_fraction", "mean_fitness", "mean_distance", "mu_crit", "epsilon_crit")) {
      assertThat(dying.get(key).isNull()).as(key).isTrue();
    }
    assertThat(Run.of("theory --k 10 --death 0.12 --mu 1.15").out())
        .contains("dies out")
        .doesNotContain("master fraction");
    assertThat(Run.of("run --steps 9 --seed 1" + model + "1.15").json().get("theory").isNull())
        .isTrue();
    assertThat(Run.of("theory --json --k 10 --death 0.09").json().get("mu_crit").asDouble())
        .isCloseTo(1.195674, within(1e-6));
  }

  @Test
  void aTimeTooLateToIntegrateIsRefused() {
    Run.of("theory --length 100 --times 1e12").isRefusedWith("too long to integrate");
  }
}
