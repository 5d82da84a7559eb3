package org.replisome.bench;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.replisome.BadInputException;
import org.replisome.bench.Results.Score;

class CompareTest {
  private final ByteArrayOutputStream printed = new ByteArrayOutputStream();

  @TempDir Path folder;

  private static Results results(String cpu, String input, double ns, double error) {
    Machine machine = new Machine(cpu, 2, 8, "Linux", "17", List.of("-Xmx1g"), "scalar");
    return new Results(machine, List.of(new Score("Suite", "series", input, ns, error, 0)));
  }

  private boolean compare(Results before, Results after) {
    return Compare.compare(before, after, new PrintStream(printed, true, UTF_8));
  }

  @ParameterizedTest
  @CsvSource({
    "11.4, 0.5, false, within error",
    "11.6, 0.5, true, SLOWER",
    "8.4, 0.5, false, FASTER",
    "20, NaN, false, error unknown"
  })
  void aChangeIsFlaggedOnlyBeyondBothErrors(double ns, double error, boolean slower, String word) {
    assertThat(compare(results("A", "L1", 10, 1), results("A", "L1", ns, error))).isEqualTo(slower);
    assertThat(printed.toString(UTF_8)).contains(word).doesNotContain("machines differ");
  }

  @Test
  void anotherMachineAndUnmatchedBenchmarksAreNamed() {
    assertThat(compare(results("A", "L1", 10, 1), results("B", "L2", 99, 1))).isFalse();
    assertThat(printed.toString(UTF_8)).contains("machines differ", "| new |", "| gone |");
  }

  @Test
  void resultsComeBackFromTheirFile() throws IOException {
    Results results = results("A", "L1", 10, Double.NaN);
    results.write(folder.resolve("results.json"));
    assertThat(Results.read(folder.resolve("results.json"))).isEqualTo(results);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "{}", "null", "[1]", "{\"machine\": null, \"scores\": null}"})
  void anotherFileIsRefused(String text) throws IOException {
    Path file = Files.writeString(folder.resolve("other.json"), text);
    assertThatThrownBy(() -> Results.read(file))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("is not a results.json");
  }
}
