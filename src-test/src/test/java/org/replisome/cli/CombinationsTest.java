package org.replisome.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Walks the manual's table of what goes with what. */
class CombinationsTest {
  private static final List<String> SMALL = List.of("--seed 1", "--population 20", "--length 300");

  static Stream<Arguments> cells() throws IOException {
    List<List<String>> rows =
        Files.readAllLines(Run.ROOT.resolve("docs/combinations.md")).stream()
            .filter(line -> line.startsWith("| "))
            .map(
                line ->
                    Stream.of(line.substring(1).split("\\|"))
                        .map(cell -> cell.replace("`", "").strip())
                        .toList())
            .toList();
    List<String> columns = rows.get(0);
    Map<String, String> reasons =
        rows.stream()
            .filter(row -> row.size() == 3)
            .collect(Collectors.toMap(row -> row.get(0), row -> row.get(1)));
    return rows.stream()
        .skip(1)
        .filter(row -> row.size() > 3)
        .flatMap(
            row ->
                IntStream.range(1, columns.size())
                    .mapToObj(
                        i ->
                            Arguments.of(
                                row.get(0),
                                columns.get(i),
                                row.get(i).equals("yes") ? "" : reasons.get(row.get(i)))));
  }

  @ParameterizedTest(name = "{0} {1}")
  @MethodSource("cells")
  @Tag("slow")
  void aMixWorksOrIsRefusedForItsReason(
      String row, String column, String reason, @TempDir Path folder) {
    String line = (row.startsWith("--") ? "run " : "") + row + " " + column;
    for (String small : SMALL) {
      line += line.contains(small.split(" ")[0]) ? "" : " " + small;
    }
    line += line.startsWith("threshold") ? " --budget 1e4 --steps 64" : " --mu 0.3 --steps 4";
    List<Object> arguments = new ArrayList<>();
    Stream.of(line.split(" "))
        .forEach(word -> arguments.add(word.contains("/") ? Run.ROOT.resolve(word) : word));
    // Plots take most of a small run's time, so only those that need a folder get one.
    if (line.matches("sweep.*|.*--(sample-format|checkpoint-every).*")) {
      arguments.addAll(List.of("--out", folder));
    }
    Run run = Run.of((String) arguments.remove(0), arguments.toArray());
    if (reason.isEmpty()) {
      assertThat(run.status()).as(run.err()).isZero();
    } else if (line.startsWith("threshold")) {
      assertThat(run.out()).contains("No value", reason);
    } else {
      assertThat(run.status()).isEqualTo(2);
      assertThat(run.err().lines().reduce((first, last) -> last).orElseThrow()).contains(reason);
    }
  }
}
