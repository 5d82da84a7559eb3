package org.replisome.lab.internal.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.replisome.cli.Run;

class ThresholdTest {
  private static final String CHEAP = "threshold --json --k 10 --population 1e4 ";

  @TempDir Path folder;

  /**
   * Counts the intervals that hold a value, and those that hold one that is three half-widths off.
   */
  private static int[] coverage(String flags, double exact) {
    int[] covered = new int[2];
    for (int seed = 1; seed <= 100; seed++) {
      JsonNode point = Run.of(flags, "--seed", seed).json().at("/points/0");
      double half = (point.get("high").asDouble() - point.get("low").asDouble()) / 2;
      double miss = point.get("epsilon_crit").asDouble() - exact;
      covered[0] += point.get("reason").isNull() && Math.abs(miss) <= half ? 1 : 0;
      covered[1] += Math.abs(miss + half) <= half ? 1 : 0;
    }
    System.out.println(flags + ": " + covered[0] + " of 100 intervals cover");
    return covered;
  }

  /** With a true coverage of 95%, fewer than 82 of 100 has a probability under one in a million. */
  @Test
  @Tag("slow")
  void aboutNinetyFiveIntervalsOfAHundredHoldTheTruth() {
    checkCoverage("semiconservative", 1.195673644e-6);
  }

  /** This takes too long for CI: run it with {@code mvn verify -Dtest.packaged=long}. */
  @Test
  @Tag("long")
  void theyDoUnderConservativeReplicationToo() {
    checkCoverage("conservative", 2.302582442e-6);
  }

  private static void checkCoverage(String replication, double exact) {
    int[] covered =
        coverage(CHEAP + "--length 1e6 --precision 0.1 --replication " + replication, exact);
    assertThat(covered[0]).isGreaterThanOrEqualTo(82);
    assertThat(covered[1]).as("with a planted bias of one half-width").isLessThan(82);
  }

  /**
   * A lone master survives a step with probability q, so half are lost by step T where q^T = 1/2.
   */
  @Test
  void theLossPointsIntervalsAreHonestToo() {
    double exact = 2 * (1 - Math.pow(0.5, 1 / (5 * 50.0)));
    int[] covered =
        coverage(
            "threshold --json --definition loss --population 1 --length 50 --steps 5 --precision 0.1 --k 1e9",
            exact);
    assertThat(covered[0]).isGreaterThanOrEqualTo(82);
    assertThat(covered[1]).as("with a planted bias of one half-width").isLessThan(82);
  }

  @Test
  void aStudyFitsItsScalingAndGoesOnFromItsFolder() throws IOException {
    String line = CHEAP + "--lengths 1e3,1e7 --precision 0.02 --seed 1 --out";
    JsonNode result = Run.of(line, folder).json();
    assertThat(result.at("/exponent/value").asDouble()).isCloseTo(-1, within(0.008));
    assertThat(result.at("/mu_crit/value").asDouble()).isCloseTo(1.195674, withinPercentage(5));
    assertThat(result.at("/points/1/population").asInt()).isEqualTo(10_000);
    assertThat(result.at("/points/1/definition").asText()).isEqualTo("vanishing");
    assertThat(folder.toFile().list()).contains("threshold.csv", "scaling.svg", "report.html");
    File[] runs = folder.resolve("runs").toFile().listFiles();
    for (int i = 0; i < runs.length; i += 3) {
      Files.delete(runs[i].toPath());
    }
    assertThat(Run.of(line, folder, "--threads", 1).json()).isEqualTo(result);
    assertThat(folder.resolve("runs").toFile().list()).hasSameSizeAs(runs);
  }

  @ParameterizedTest
  @CsvSource({
    "--length 5, no sharp threshold at this length",
    "--length 1e4 --population 30, raise --population",
    "--length 1e4 --k 10 --death 0.12, dies out before the master would vanish",
    "--length 1e4 --landscape multiplicative --s 0.2, no sharp threshold",
    "--length 1e4 --k 10 --population 1e4 --precision 1e-6, cannot be reached"
  })
  void whereThereIsNoNumberToGiveItSaysWhy(String flags, String reason) {
    JsonNode result = Run.of("threshold --json --seed 1 " + flags).json();
    assertThat(result.at("/points/0/epsilon_crit").isNull()).isTrue();
    assertThat(result.at("/points/0/reason").asText()).contains(reason);
  }
}
