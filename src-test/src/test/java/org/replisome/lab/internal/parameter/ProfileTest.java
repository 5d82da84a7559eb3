package org.replisome.lab.internal.parameter;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.replisome.cli.Run;

class ProfileTest {
  @TempDir Path folder;

  private Path profile(String text) throws IOException {
    return Files.writeString(folder.resolve("p.toml"), text);
  }

  static Stream<Path> shipped() throws IOException {
    return Files.list(Run.ROOT.resolve("profiles")).filter(Files::isRegularFile);
  }

  /**
   * A profile's first word names its command. A study is only planned here, which checks it all.
   */
  @ParameterizedTest
  @MethodSource("shipped")
  @Tag("slow")
  void everyShippedProfileRuns(Path profile) throws IOException {
    String command = Files.readString(profile).split("[ :]")[1];
    JsonNode result =
        switch (command) {
          case "run" ->
              Run.of("run --json --steps 2 --burn-in 0 --seed 1", profile, "--out", folder)
                  .json()
                  .get("replications");
          case "sweep" ->
              Run.of("sweep --json --part 999/999", profile, "--out", folder).json().get("points");
          default ->
              Run.of("threshold --json --budget 1", profile).json().at("/points/0/population");
        };
    assertThat(result.asLong()).isGreaterThan(1);
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16", "windows-1252"})
  void aProfileGivesWhatItsFlagsGive(String encoding) throws IOException {
    String text =
        "# é\r\npopulation = 1e3\r\nmu = 0.7\r\nburn_in = 2\r\nseed = 9007199254740993\r\n";
    Path file = Files.writeString(folder.resolve("p.toml"), text, Charset.forName(encoding));
    String flags = "--population 1000 --mu 0.7 --burn-in 2 --seed 9007199254740993";
    assertThat(Run.of("run --steps 9 --json", file).json().get("mean_distance"))
        .isEqualTo(Run.of("run --steps 9 --json " + flags).json().get("mean_distance"));
  }

  @Test
  void aFlagOverridesItsKeyAndTheKeysThatItMakesMeaningless() throws IOException {
    Path file = profile("length = 50\nepsilon = 0.01\nk = 7\nsteps = 99\nstop-when-lost = true\n");
    String flags = "--sequence ACGT --mu 1 --landscape neutral --steps 2 --stop-when-lost=false";
    JsonNode parameters = Run.of("run --json " + flags, file).json().get("parameters");
    assertThat(parameters.get("epsilon").asDouble()).isEqualTo(0.25);
    assertThat(parameters.get("steps").asInt()).isEqualTo(2);
    assertThat(parameters.get("stop_when_lost").asBoolean()).isFalse();
    assertThat(parameters.has("k")).isFalse();
  }

  @Test
  void pathsAreRelativeToTheProfile() throws IOException {
    Files.writeString(folder.resolve("m.fa"), ">m\nGATTACA\n");
    Run run = Run.of("run --json", profile("master = 'm.fa'\nout = 'here'\nsteps = 1\n"));
    assertThat(run.json().get("length").asInt()).isEqualTo(7);
    assertThat(folder.resolve("here/summary.json")).exists();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          popluation = 5              | unknown key 'popluation'. Did you mean 'population'?
          burnin = 5                  | Did you mean 'burn-in'?
          colour = 5                  | The keys are the flags
          epsilon = 2                 | not 2.0. ('epsilon' is set in
          seed = 1.234567890123456789e18 | keeps only 16 of its digits
          epsilon = nan                | must be a number
          k = [1, 2]                  | is a table or a list
          [run];k = 2                 | 'run' is a table or a list
          k = 2;scheme = cull         | line 2 is not TOML
          [z#a.                       | is not TOML
          burn-in = 1;burn_in = 2     | sets 'burn-in' twice
          stop-when-lost = 'perhaps'  | must be true or false
          landscape = 'neutral';k = 2 | has no effect
          """)
  void aFaultyProfileIsRefused(String lines, String message) throws IOException {
    Run.of("run", profile(lines.replace(';', '\n'))).isRefusedWith(message);
  }

  @ParameterizedTest
  @ValueSource(
      longs = {1234567890123456789L, Long.MAX_VALUE, Long.MIN_VALUE, 999_999_999_999_999_999L})
  void aLongSeedKeepsAllItsDigits(long seed) throws IOException {
    assertThat(
            Run.of("run --steps 1 --json", profile("seed = " + seed)).json().get("seed").asLong())
        .isEqualTo(seed);
  }
}
