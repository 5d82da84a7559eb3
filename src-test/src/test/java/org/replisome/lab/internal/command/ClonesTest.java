package org.replisome.lab.internal.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.replisome.Evidence.ALARM;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.replisome.Evidence;
import org.replisome.cli.Run;

/** The clone engine, as users of the command meet it. */
class ClonesTest {
  private static final String FLASK =
      "run --json --seed 1 --scheme wright-fisher --s 0.1 --length 1e4 ";

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "--mu 1, organisms",
    "--mu 0.001, clones",
    "--mu 0.001 --engine organisms, organisms",
    "--mu 1 --engine clones, clones",
    "--mu 0.001 --change 2:s=0.9, clones",
    "--mu 1e-6 --change 3:mu=1, organisms",
    "--mu 1e-7 --population 3e9, clones"
  })
  void theResultNamesTheEngineThatTheScenarioAloneChose(String flags, String engine) {
    JsonNode one = Run.of(FLASK + "--steps 5 --threads 1 " + flags).essence();
    assertThat(one.get("engine").asText()).isEqualTo(engine);
    assertThat(Run.of(FLASK + "--steps 5 --threads 3 " + flags).essence()).isEqualTo(one);
  }

  /**
   * At the balance of mutation and selection the mean fitness is e^−μ, and the mean distance μ/s.
   */
  @Test
  void aQuadrillionOrganismsReachTheBalanceAndTheirReplicationsAreCountedInFull() {
    JsonNode result =
        Run.of(FLASK + "--population 1e15 --mu 2e-14 --steps 10000 --burn-in 200").json();
    assertThat(result.get("replications").bigIntegerValue()).isEqualTo(BigInteger.TEN.pow(19));
    JsonNode distance = result.get("mean_distance");
    assertThat(
            Evidence.mean(
                distance.get("mean").asDouble(), distance.get("stderr").asDouble(), 200, 2e-13))
        .isGreaterThan(ALARM);
    assertThat(distance.get("stderr").asDouble()).as("the check's power").isLessThan(4e-15);
  }

  @ParameterizedTest
  @CsvSource({
    "--scheme wright-fisher --population 1e10 --mu 1e-8 --s 0.01",
    "--population 1e12 --mu 1e-10 --viability-gene 1-500 --repair-gene 400-700 --repair-failure 0.5 --death 0.1",
    "--population 1e5 --mu 0.01 --k 2 --engine clones --change 20:population=1e3 --change 30:population=1e6 --replicates 2"
  })
  @Tag("slow")
  void aRunThatIsExtendedEndsAsOneThatNeverStopped(String flags) throws IOException {
    String run =
        "run --json --seed 1 --length 1000 --sample 5 --sample-format both --frequencies --burn-in 10 "
            + flags;
    assertThat(Run.of(run + " --steps 25 --out", folder.resolve("broken")).status()).isZero();
    assertThat(Run.of("resume --json --steps 60", folder.resolve("broken")).essence())
        .isEqualTo(Run.of(run + " --steps 60 --out", folder.resolve("whole")).essence());
    CheckpointTest.sameFiles(folder.resolve("broken"), folder.resolve("whole"));
  }

  @Test
  void aSweepSaysWhichEngineMadeEachPoint() throws IOException {
    Run.of(
            "sweep --json --seed 1 --scheme wright-fisher --s 0.1 --steps 10 --vary mu=0.001,1 --out",
            folder)
        .json();
    assertThat(Run.rows(folder.resolve("sweep.csv")))
        .extracting(row -> row.get("engine"))
        .containsExactly("clones", "organisms");
  }

  @Test
  void aFirstPopulationMayHaveCountsPastTwoBillion() throws IOException {
    Path start =
        Files.writeString(
            folder.resolve("start.fa"),
            ">a;size=9000000000\nGATTACA\n>b;size=3000000000\nGATTACC\n");
    JsonNode result =
        Run.of("run --json --seed 1 --mu 0 --landscape neutral --steps 2 --start", start).json();
    assertThat(result.get("population").asLong()).isEqualTo(12_000_000_000L);
    assertThat(result.at("/master_fraction/mean").asDouble()).isCloseTo(0.75, within(1e-4));
  }

  @ParameterizedTest
  @CsvSource({
    "run --population 3e9 --engine organisms, use --engine clones",
    "run --population 1e13, needs about",
    "run --population 2e15 --mu 0, --population must be from 1 to 1000000000000000",
    "run --engine cells, --engine",
    "threshold --population 3e9 --engine organisms, use --engine clones"
  })
  void whatCannotBeHeldIsRefusedWithTheReason(String line, String message) {
    Run.of(line + " --seed 1").isRefusedWith(message);
  }
}
