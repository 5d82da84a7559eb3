package org.replisome.lab.internal.folder;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.replisome.cli.Run;

/** Folders that release 0.1.0 wrote, which have no ledger. */
class FormatOneFoldersTest {
  private static final String SMALL = "sweep --json --seed 1 --population 30 --steps 20 ";

  @TempDir Path folder;

  @BeforeEach
  void unpack() throws IOException {
    try (ZipInputStream zip =
        new ZipInputStream(getClass().getResourceAsStream("/format1/folders.zip"))) {
      for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
        if (entry.isDirectory()) {
          Files.createDirectories(folder.resolve(entry.getName()));
        } else {
          Files.copy(zip, folder.resolve(entry.getName()));
        }
      }
    }
  }

  @Test
  void overwritingARunRemovesItsFilesAndNoOthers() throws IOException {
    Path run = folder.resolve("run");
    Files.copy(run.resolve("sample.fasta"), run.resolve("sample-2023.fasta"));
    Files.copy(run.resolve("frequencies.csv"), run.resolve("frequencies-7.csv"));
    Run.of("run --steps 2 --out", run).isRefusedWith("add --overwrite");
    assertThat(Run.of("run --steps 2 --overwrite --out", run).status()).isZero();
    assertThat(run.toFile().list((parent, name) -> name.matches("(sample|freq|master).*")))
        .containsExactlyInAnyOrder("sample-2023.fasta", "frequencies-7.csv");
  }

  @Test
  void aSpectrumThatTheUserMadeIsNotTakenForOurs() throws IOException {
    Path run = folder.resolve("run");
    Path own = Files.writeString(run.resolve("sfs.csv"), "count,sites\n1,7\n");
    Run.of("resume --json --steps 50", run).isRefusedWith("sfs.csv would be replaced");
    assertThat(own).hasContent("count,sites\n1,7\n");
  }

  @Test
  void aPdfThatTheUserMadeOfOurPlotIsNotTakenForOurs() throws IOException {
    Path run = folder.resolve("run");
    Path own = Files.writeString(run.resolve("trajectory.pdf"), "%PDF-1.4\n");
    Run.of("resume --json --steps 50", run).isRefusedWith("trajectory.pdf would be replaced");
    Run.of("run --steps 2 --overwrite --out", run)
        .isRefusedWith("trajectory.pdf would be replaced");
    assertThat(own).hasContent("%PDF-1.4\n");
  }

  @Test
  void aFinishedRunIsExtended() throws IOException {
    Path run = folder.resolve("run");
    List<String> trajectory = Files.readAllLines(run.resolve("trajectory.csv"));
    String early = Files.readString(run.resolve("sample-10.fasta"));
    assertThat(Run.of("resume --json --steps 50", run).json().at("/parameters/steps").asInt())
        .isEqualTo(50);
    assertThat(Run.releasedColumns(run.resolve("trajectory.csv")))
        .hasSize(51)
        .startsWith(trajectory.toArray(String[]::new));
    assertThat(run.resolve("sample-10.fasta")).hasContent(early);
    assertThat(run.resolve("sample.fasta")).content().contains("step=50");
  }

  /** That release read the master's rate, "1,000", as 1, so the greatest rate was 2.5. */
  @Test
  void aRunGoesOnUnderTheLandscapeThatItBeganWith() {
    Run.of("resume --steps 40", folder.resolve("thousands"));
    assertThat(
            Run.of("resume --json --steps 60", folder.resolve("thousands"))
                .json()
                .at("/parameters/dt")
                .asDouble())
        .isEqualTo(1 / 2.5);
  }

  @Test
  void runsOfAMisreadTableAreNeverMixedWithNewOnes() {
    Run.of(
            SMALL + "--vary mu=0.1,0.2 --rates",
            folder.resolve("t.csv"),
            "--out",
            folder.resolve("thousands-sweep"))
        .isRefusedWith("input files were read otherwise");
  }

  @ParameterizedTest
  @CsvSource({
    "sweep, '--population 30 --vary mu=0.1,0.2'",
    "files-sweep, --start s.fa --master p.fa --effects e.csv --vary mu=0.1",
    "peaks-sweep, --population 30 --sequence GATTACAGATTACA --peak p.fa:3:1 --peak master:2 --change 5:mu=1 --repair-gene 1-4 --repair-failure 0.5 --death 0.01 --vary mu=0.1"
  })
  void aSweepKeepsItsKeysItsSeedsAndItsColumns(String name, String flags) throws IOException {
    Path table = folder.resolve(name + "/sweep.csv");
    List<String> before = Files.readAllLines(table);
    Object[] words =
        Stream.of(flags.split(" "))
            .map(word -> word.matches("\\w\\.(fa|csv).*") ? folder.resolve(word) : word)
            .toArray();
    Run run = Run.of("sweep --json --steps 20 --out " + folder.resolve(name), words);
    assertThat(run.json().get("made_now").asInt()).isZero();
    assertThat(Files.readAllLines(table))
        .zipSatisfy(
            before,
            (now, then) -> assertThat(now.replace(folder + "/", "")).startsWith(then + ","));
  }

  @Test
  void aThresholdStudyKeepsItsRunsAndItsValue() throws IOException {
    Path study = folder.resolve("threshold");
    String before = Files.readString(study.resolve("threshold.csv"));
    String[] runs = study.resolve("runs").toFile().list();
    assertThat(
            Run.of(
                    "threshold --definition loss --population 1 --length 50 --steps 5 --precision 0.1 --k 1e9 --out",
                    study)
                .status())
        .isZero();
    assertThat(study.resolve("threshold.csv")).hasContent(before);
    assertThat(study.resolve("runs").toFile().list()).containsExactlyInAnyOrder(runs);
  }
}
