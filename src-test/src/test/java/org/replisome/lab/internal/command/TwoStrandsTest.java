package org.replisome.lab.internal.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.replisome.Letters;
import org.replisome.cli.Run;

/** Cells with two strands, as users of the command meet them. */
class TwoStrandsTest {
  @TempDir Path folder;

  @Test
  void theRecordsOfAFileAreChromosomesAndASampleHasBothStrandsOfEach() throws IOException {
    Random random = new Random(1);
    Map<String, String> records =
        Map.of("I", Letters.random(70, random), "II", Letters.random(45, random));
    Path master =
        Files.writeString(
            folder.resolve("master.fa"),
            ">I first\n" + records.get("I") + "\n>II\n" + records.get("II") + "\n");
    JsonNode result =
        Run.of(
                "run --json --seed 1 --mu 1 --population 20 --steps 6 --burn-in all-but-last --chromosomes records --lesion-repair 0.2 --sample 20 --sample-format strands --master",
                master,
                "--out",
                folder.resolve("run"))
            .json();

    String[] written = Files.readString(folder.resolve("run/sample.fasta")).substring(1).split(">");
    assertThat(written).hasSize(80);
    long lesions = 0;
    long distance = 0;
    for (int i = 0; i < written.length; i += 2) {
      String name = i % 4 == 0 ? "I" : "II";
      String older = written[i].split("\n")[1];
      String younger = Letters.reverseComplement(written[i + 1].split("\n")[1]);
      long unpaired = Letters.hamming(older, younger);
      assertThat(written[i])
          .startsWith("sample%s_%s_older step=6 lesions=%s\n".formatted(i / 4 + 1, name, unpaired));
      assertThat(written[i + 1]).startsWith("sample%s_%s_younger ".formatted(i / 4 + 1, name));
      lesions += unpaired;
      distance +=
          Math.min(
              Letters.hamming(older, records.get(name)),
              Letters.hamming(younger, records.get(name)));
    }
    assertThat(lesions).isPositive();
    assertThat(result.at("/mean_lesions/mean").asDouble()).isEqualTo(lesions / 20.0);
    assertThat(result.at("/mean_distance/mean").asDouble()).isEqualTo(distance / 20.0);
  }

  @ParameterizedTest
  @Tag("slow")
  @CsvSource({
    "--chromosomes 23 --lesions-tolerated 1 --death 0.1 --change 30:mu=3 --replicates 2",
    "--scheme stem-cell --segregation immortal",
    "--tolerance 3 --group fit --death 0.05"
  })
  void aRunThatIsExtendedEndsAsOneThatNeverStopped(String flags) throws IOException {
    String run =
        "run --json --seed 1 --length 1000 --mu 0.8 --lesion-repair 0.5 --sample 5 --sample-format both --frequencies --burn-in 10 "
            + flags;
    assertThat(Run.of(run + " --steps 25 --out", folder.resolve("broken")).status()).isZero();

    assertThat(Run.of("resume --json --steps 60", folder.resolve("broken")).essence())
        .isEqualTo(Run.of(run + " --steps 60 --out", folder.resolve("whole")).essence());
    CheckpointTest.sameFiles(folder.resolve("broken"), folder.resolve("whole"));
  }

  /** Without repair, one chromosome has the conservative threshold ln k. */
  @Test
  @Tag("slow")
  void theThresholdWithoutRepairIsTheConservativeOne() {
    JsonNode point =
        Run.of("threshold --json --seed 1 --k 4 --length 1e6 --lesion-repair 0 --precision 0.02")
            .json()
            .at("/points/0");

    assertThat(point.get("mu_crit").asDouble()).isCloseTo(Math.log(4), withinPercentage(5));
  }

  @ParameterizedTest
  @CsvSource({
    "run --chromosomes 65, --chromosomes must be from 1 to 64",
    "run --chromosomes 9 --length 8, at most the length (8)",
    "run --chromosomes records, Add --master FILE",
    "run --lesions-tolerated some, or 'any'",
    "run --lesion-repair 1.5, is a probability",
    "run --sample 2 --sample-format strands --out unused, needs cells with two strands"
  })
  void badValuesAreRefusedWithTheReason(String line, String message) {
    Run.of(line + " --seed 1").isRefusedWith(message);
  }
}
