package org.replisome.lab.internal.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.replisome.cli.Run;

class TheoryGridTest {
  @Test
  void eachPointHasThePapersClosedFormAndTheLastAxisTurnsFastest() {
    JsonNode points =
        Run.of("theory --json --vary k=10,100 --vary mu=0.2:0.6:0.2").json().get("points");
    assertThat(points).hasSize(6);
    int next = 0;
    for (double k : new double[] {10, 100}) {
      for (double mu : new double[] {0.2, 0.4, 0.6}) {
        JsonNode point = points.get(next++);
        assertThat(point.get("k").asDouble()).isEqualTo(k);
        assertThat(point.get("mu").asDouble()).isEqualTo(mu);
        assertThat(point.get("mean_fitness").asDouble())
            .isCloseTo(k * (2 * Math.exp(-mu / 2) - 1), within(1e-6));
      }
    }
  }

  @Test
  void theTextIsATableUnderWhatThePointsShare() {
    String line = "theory --replication conservative --k 10 --vary mu=0,1 --times 0";
    assertThat(Run.of(line).out())
        .startsWith(
            "conservative replication, cull scheme, single-peak landscape, k = 10, L = infinite\n")
        .containsPattern("\n  mu +master fraction +mean fitness +mean distance +critical mu\n")
        .containsPattern("\n  1 +0.297644 +3.67879 +1.3733 +2.30259\n")
        .containsPattern("\n  1 +0 +1 +10 +0\n");
  }

  @Test
  void lengthsAndMastersCanBeAxes() {
    JsonNode lengths = Run.of("theory --json --mu 0.5 --vary length=20,infinite").json();
    assertThat(lengths.at("/points/0/length").asInt()).isEqualTo(20);
    assertThat(lengths.at("/points/1/length").isNull()).isTrue();
    JsonNode masters = Run.of("theory --json --vary sequence=ACG,AAAAC --vary k=2,3").json();
    assertThat(masters.at("/points/2/sequence").asText()).isEqualTo("AAAAC");
    assertThat(masters.at("/points/2/length").asInt()).isEqualTo(5);
  }

  @Test
  void aSweepsProfileServesTheTheoryButNotARun(@TempDir Path folder) throws IOException {
    Path profile = Files.writeString(folder.resolve("p.toml"), "vary = ['mu=0.1,0.2']\nsteps = 9");
    assertThat(Run.of("theory --json", profile).json().get("points")).hasSize(2);
    Run.of("run", profile).isRefusedWith("Use 'replisome sweep'");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--vary population=10,20                    | cannot vary 'population'",
        "--vary mu=1,2 --mu 1                       | so does another flag",
        "--vary length=4,40 --method all-sequences  | At length = 40: --method does not fit"
      })
  void aBadGridIsRefused(String flags, String message) {
    Run.of("theory " + flags).isRefusedWith(message);
  }
}
