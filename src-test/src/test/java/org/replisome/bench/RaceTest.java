package org.replisome.bench;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import picocli.CommandLine;

/** Races scripts that stand in for a peer and for our launcher. */
@DisabledOnOs(OS.WINDOWS)
class RaceTest {
  @TempDir Path folder;

  private String script(String name, String body) throws IOException {
    Path script =
        Files.writeString(folder.resolve(name), "#!/bin/sh\necho \"$@\" >> \"$0.log\"\n" + body);
    assertThat(script.toFile().setExecutable(true)).isTrue();
    return script.toString();
  }

  @ParameterizedTest
  @CsvSource({"5, 0, 5 and 5", "7, 1, | void |"})
  void bothSidesTakeTheSameStepsAndARatioIsGivenOnlyIfTheyAgree(
      int distance, int status, String cell) throws IOException {
    String peer = script("a peer", "echo observable " + distance);
    String ours = script("ours", "echo '{\"mean_distance\": {\"mean\": 5}}'");
    ByteArrayOutputStream printed = new ByteArrayOutputStream();
    Race race = new Race(new PrintStream(printed, true, StandardCharsets.UTF_8));
    String[] args = {"--ffpopsim", peer, "--launcher", ours, "--brief", "short"};
    assertThat(new CommandLine(race).execute(args)).isEqualTo(status);
    assertThat(printed.toString(StandardCharsets.UTF_8))
        .contains("| short | FFPopSim | 2000 |", cell);
    assertThat(Path.of(peer + ".log")).hasContent("10000 101 1.0 0.2 2000 100 1");
    assertThat(Path.of(ours + ".log"))
        .content()
        .contains("--steps=2000 --seed=1 --threads=2", "--steps=2000 --seed=1 --threads=1");
  }
}
