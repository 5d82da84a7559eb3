package org.replisome.lab.internal.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.replisome.cli.Run;

/** The class engine, as users of the command meet it. */
class ClassesTest {
  private static final String RUN = "run --json --seed 1 --engine classes ";

  @TempDir Path folder;

  @Test
  void atInfiniteLengthAResultHasNoLengthAndNothingThatNeedsSequences() {
    JsonNode result =
        Run.of(RUN + "--length infinite --mu 0.8 --population 1e15 --steps 30000").json();
    assertThat(result.get("engine").asText()).isEqualTo("classes");
    assertThat(Stream.of("/length", "/store", "/pairwise_diversity/mean").map(result::at))
        .allMatch(JsonNode::isNull);
    assertThat(result.get("replications").bigIntegerValue().bitLength()).isEqualTo(64);
    assertThat(result.at("/master_fraction/mean").asDouble()).isCloseTo(0.333979891, within(1e-8));
    assertThat(result.at("/theory/master_fraction").asDouble())
        .isCloseTo(0.333979891, within(1e-9));
  }

  /** The first meets the other strand only after it is resumed. */
  @ParameterizedTest
  @Tag("portable")
  @CsvSource({
    "--length 40 --mu 1 --k 3 --population 1e3, 1eb027f4daf31f5c",
    "--length 12 --mu 1 --viability-gene 1-4 --repair-gene 3-6 --repair-failure 0.5 --death 0.001 --population 300, 24e15e4b7a3a6daa",
    "--length infinite --mu 1 --s 0.2 --scheme wright-fisher --population 1e15 --change 20:population=1e3 --change 30:mu=0.1 --replicates 3, 2b5bb93db21a0c7b",
    "--length infinite --skip-distances --peak master:5:2 --group peak-1 --mu 0.9 --population 1e9, bed7d1ce5dc57363"
  })
  @Tag("slow")
  void aRunThatIsExtendedEndsAsOneThatNeverStopped(String flags, String digest) throws IOException {
    String run = RUN + "--burn-in 3 " + flags;
    assertThat(Run.of(run + " --threads 1 --steps 6 --out", folder.resolve("broken")).status())
        .isZero();
    assertThat(Run.of("resume --steps 40", folder.resolve("broken")).status()).isZero();
    JsonNode whole =
        Run.of(run + " --threads 3 --steps 60 --out", folder.resolve("whole")).essence();
    assertThat(Run.of("resume --json --steps 60", folder.resolve("broken")).essence())
        .isEqualTo(whole);
    CheckpointTest.sameFiles(folder.resolve("broken"), folder.resolve("whole"));
    assertThat(whole.get("population_digest").asText()).as("stream version 2").isEqualTo(digest);
  }

  @Test
  void aSweepMayPassFromFiniteToInfiniteLength() throws IOException {
    Run.of(
            "sweep --json --seed 1 --engine classes --population 1e12 --vary length=1e3,infinite --vary mu=0.4,0.8 --out",
            folder)
        .json();
    List<Map<String, String>> rows = Run.rows(folder.resolve("sweep.csv"));
    assertThat(rows)
        .extracting(row -> row.get("length"))
        .containsExactly("1000", "1000", "infinite", "infinite");
    assertThat(rows).extracting(row -> row.get("seed")).doesNotHaveDuplicates();
    assertThat(Run.number(rows.get(3), "master_fraction")).isCloseTo(0.333979891, within(1e-6));
  }

  @Test
  void aSweepWhoseRunsDieOutPlotsHowManyDo() {
    Run.of(
            "sweep --json --seed 1 --engine classes --length infinite --death 0.2 --steps 300 --replicates 4 --vary mu=0.5,1.2 --out",
            folder)
        .json();
    assertThat(folder.resolve("report.html")).content().contains("extinction probability");
  }

  /** On this table the viable are those within distance 1, and so are a peak's members. */
  @ParameterizedTest
  @CsvSource({"organisms, 50", "organisms, 2000", "clones, 50", "classes, 50"})
  void aRunFollowsTheViableOnATable(String engine, int length) throws IOException {
    Path table = Files.writeString(folder.resolve("t.csv"), "distance,rate\n0,3\n1,3\n2,1\n");
    String run =
        "run --json --seed 1 --group viable --population 500 --engine "
            + engine
            + " --length "
            + length
            + " --rates "
            + table;
    for (String scheme : List.of("cull", "wright-fisher")) {
      JsonNode held = Run.of(run + " --steps 60 --mu 0.3 --scheme " + scheme).json();
      assertThat(held.at("/mean_fitness/mean").asDouble())
          .isCloseTo(1 + 2 * held.at("/viable_fraction/mean").asDouble(), within(1e-9));
      assertThat(held.get("group_lost_step").isNull()).isTrue();
      JsonNode lost =
          Run.of(run + " --stop-when-lost --burn-in 0 --mu 3 --scheme " + scheme).json();
      assertThat(lost.at("/group_lost_step/mean").asInt())
          .isGreaterThanOrEqualTo(lost.at("/master_lost_step/mean").asInt())
          .isPositive();
      assertThat(lost.get("censored").toString()).contains("viable_fraction");
    }
  }

  @ParameterizedTest
  @CsvSource({
    "--engine classes --sample 3 --out x, --sample needs sequences",
    "--engine classes --frequencies --out x, --frequencies needs sequences",
    "--engine classes --write-master --out x, --write-master needs sequences",
    "--engine classes --transition-ratio 2, their way back depends on their letters",
    "--engine classes --sequence ACGT --peak AAAA:3, this landscape needs the sequences",
    "--engine classes --replication conservative --epsilon 0.8, worse than a random sequence",
    "--skip-distances, saves work only with --engine classes",
    "--engine classes --length infinite --epsilon 0.1, Use --mu",
    "--length infinite, Add --engine classes",
    "--population 1e13, --engine classes runs any N",
    "--group repairer, 'that this model has (master, viable)'"
  })
  void whatClassesCannotDoIsRefusedWithTheReason(String flags, String message) {
    Run.of("run --seed 1 " + flags.replace(" x", " " + folder.resolve("x"))).isRefusedWith(message);
    assertThat(folder).isEmptyDirectory();
  }
}
