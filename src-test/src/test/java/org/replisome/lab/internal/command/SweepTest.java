package org.replisome.lab.internal.command;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.replisome.cli.Run;

public class SweepTest {
  static final String SMALL = "sweep --population 300 --steps 30 --replicates 2 ";
  public static final String GRID = SMALL + "--seed 5 --vary mu=0.1:0.3:0.1 --vary k=10,100 ";

  @TempDir Path folder;

  private List<Map<String, String>> sweep(String line, String name) throws IOException {
    Run run = Run.of(line + " --out", folder.resolve(name));
    assertThat(run.status()).as(run.err()).isZero();
    return Run.rows(folder.resolve(name + "/sweep.csv"));
  }

  @Test
  void aPointDependsOnlyOnTheSeedAndItsOwnParameters() throws IOException {
    List<Map<String, String>> rows = sweep(GRID + "--threads 1", "a");
    assertThat(rows)
        .extracting(row -> row.get("mu") + " " + row.get("k"))
        .containsExactly("0.1 10.0", "0.1 100.0", "0.2 10.0", "0.2 100.0", "0.3 10.0", "0.3 100.0");
    assertThat(rows).extracting(row -> row.get("seed")).doesNotHaveDuplicates();
    assertThat(
            sweep(SMALL + "--seed 5 --threads 3 --store shared --k 1e2 --vary mu=0.7,3e-1", "b")
                .get(1))
        .isEqualTo(rows.get(5));
    assertThat(
            Run.of(
                    SMALL.replace("sweep", "run") + "--json --mu 0.3 --seed",
                    rows.get(5).get("seed"))
                .digest())
        .isEqualTo(rows.get(5).get("population_digest"));
  }

  @Test
  void partsShareAFolderAndThePlainCommandFinishesIt() throws IOException {
    Path shared = folder.resolve("shared");
    assertThat(Run.of(GRID + "--json --part 2/3 --out", shared).json().get("finished").asInt())
        .isEqualTo(2);
    assertThat(shared.resolve("sweep.csv")).doesNotExist();
    assertThat(
            Run.of(GRID.replace("--seed 5", "") + "--json --out", shared)
                .json()
                .get("made_now")
                .asInt())
        .isEqualTo(4);
    sweep(GRID, "whole");
    assertThat(shared.resolve("sweep.csv"))
        .hasSameBinaryContentAs(folder.resolve("whole/sweep.csv"));

    Path run = shared.resolve("runs").toFile().listFiles()[0].toPath();
    Files.writeString(run, Files.readString(run).replace("fraction\": \"0.", "fraction\": \"1."));
    assertThat(Run.of(GRID + "--out", shared).err()).contains("is damaged");
    assertThat(shared.resolve("sweep.csv"))
        .hasSameBinaryContentAs(folder.resolve("whole/sweep.csv"));
  }

  @Test
  void aFolderThatHoldsSomethingElseIsRefused() throws IOException {
    Path master = Files.writeString(folder.resolve("m.fa"), "GATTACA");
    String line = GRID + "--part 1/6 --out";
    Path out = folder.resolve("out");
    Run.of(line, out, "--master", master);
    Run.of(line.replace("--seed 5", "--seed 6"), out, "--master", master)
        .isRefusedWith("a different sweep");
    Run.of(line.replace("10,100", "10,50"), out, "--master", master)
        .isRefusedWith("a different sweep");
    Run.of(line, out, "--master", Files.writeString(master, "GATTACC"))
        .isRefusedWith("a different sweep");
    Run.of("run --overwrite --out", out).isRefusedWith("holds a sweep");
    Run.of("resume", out).isRefusedWith("its own command again");
  }

  @Test
  void aFolderOfFormatOneIsFinishedWithItsRunsKept() throws IOException {
    Path copy = CheckpointTest.copyOfFixture("sweep", folder);
    List<String> stored = new ArrayList<>();
    for (File run : copy.resolve("runs").toFile().listFiles()) {
      stored.add(new ObjectMapper().readTree(run).at("/measured/master_fraction").asText());
    }
    Run run = Run.of(GRID + "--json --out", copy);
    assertThat(run.json().get("made_now").asInt()).isEqualTo(3);
    assertThat(run.err()).containsOnlyOnce("the rest follow stream version 2");
    List<Map<String, String>> rows = Run.rows(copy.resolve("sweep.csv"));
    List<Map<String, String>> fresh = sweep(GRID, "new");
    assertThat(rows)
        .filteredOn(row -> row.get("stream").equals("1"))
        .allMatch(row -> row.get("unreliable_errors").equals("unknown"))
        .extracting(row -> row.get("master_fraction"))
        .containsExactlyInAnyOrderElementsOf(stored);
    assertThat(rows).filteredOn(row -> row.get("stream").equals("2")).hasSize(3).isSubsetOf(fresh);
    Files.writeString(copy.resolve("study.json"), "{\"format\": 2}");
    Run.of(GRID + "--out", copy).isRefusedWith("newer Replisome");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--vary muu=1 | Did you mean",
        "--vary mu | a key and its values",
        "--vary mu=1:0:0.1 | a step that leads there",
        "--vary mu=0:1:0 | a step that leads there",
        "--vary population=1,000,000 | none inside",
        "--vary mu=1 --epsilon 0.1 | Keep one",
        "--vary length=5,6 --sequence ACGT | Keep one",
        "--vary epsilon=0.5,1.5 | from 0 to 1",
        "--vary threads=1,2 | cannot vary",
        "--vary mu=1 --part 0/2 | I from 1 to N",
        "--mu 1 | Add --vary"
      })
  void aBadGridIsRefusedBeforeAnythingIsWritten(String flags, String message) {
    Run.of("sweep " + flags + " --out", folder.resolve("out")).isRefusedWith(message);
    assertThat(folder.resolve("out")).doesNotExist();
  }

  @Test
  void aSeedSurvivesASpreadsheetAsTextAndARoundedOneIsNoticed() throws IOException {
    Map<String, String> row =
        sweep(GRID, "a").stream()
            .filter(one -> one.get("seed").length() == 16)
            .findFirst()
            .orElseThrow();
    String line =
        SMALL.replace("sweep", "run")
            + "--json --mu "
            + row.get("mu")
            + " --k "
            + row.get("k")
            + " --seed";
    assertThat(row.get("seed_text")).matches("\\d(_\\d{3}){5}");
    Run repeated = Run.of(line, row.get("seed_text"));
    assertThat(repeated.digest()).isEqualTo(row.get("population_digest"));
    assertThat(repeated.err()).doesNotContain("spreadsheet");
    assertThat(Run.of(line, row.get("seed").substring(0, 15) + "0").err())
        .contains("rounded by a spreadsheet");
    assertThat(Run.of(line, "4.5036E+15").err()).contains("rounded by a spreadsheet");
    assertThat(Run.of("run --steps 1 --json").json().get("seed").asLong())
        .isLessThan(1_000_000_000_000_000L);
  }
}
