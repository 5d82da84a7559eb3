package org.replisome.bench;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import picocli.CommandLine;

/** Races a script that stands in for a peer. The balance of mutation and selection is μ/s = 5. */
@DisabledOnOs(OS.WINDOWS)
class RaceTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({"5, 0, 5 and ", "7, 1, | void |"})
  void aRatioIsGivenOnlyIfBothSidesReachTheSameDistance(int distance, int status, String cell)
      throws IOException {
    Path peer = folder.resolve("a peer");
    Files.writeString(peer, "#!/bin/sh\necho ns_per_replication 100\necho observable " + distance);
    assertThat(peer.toFile().setExecutable(true)).isTrue();
    ByteArrayOutputStream printed = new ByteArrayOutputStream();
    Race race = new Race(new PrintStream(printed, true, UTF_8));
    String[] args = {"--ffpopsim", peer.toString(), "--rounds=1", "--brief", "short"};
    assertThat(new CommandLine(race).execute(args)).isEqualTo(status);
    assertThat(printed.toString(UTF_8)).contains("| short | FFPopSim | 100 |", cell);
  }
}
