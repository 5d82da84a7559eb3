package org.replisome.lab.internal.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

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
          .contains(figure + ".svg", figure + ".png", figure + ".csv");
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
}
