package org.replisome.lab.internal.folder;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.replisome.cli.Run;

/** No command replaces or deletes what it cannot show that it wrote. */
class UsersFilesTest {
  private static final String RUN = "run --seed 1 --population 30 --steps 9 ";
  private static final String SWEEP =
      "sweep --seed 1 --population 30 --steps 20 --vary mu=0.1,0.2 --out";

  @TempDir Path folder;

  private Map<String, String> contents() throws IOException {
    Map<String, String> contents = new TreeMap<>();
    for (String name : Folder.list(folder)) {
      if (Files.isRegularFile(folder.resolve(name)) && !name.equals(".lock")) {
        contents.put(name, Ledger.stampOf(folder.resolve(name)));
      }
    }
    return contents;
  }

  @Test
  void overwritingKeepsTheInputAndFilesThatOnlyLookLikeResults() throws IOException {
    Path master = Files.writeString(folder.resolve("master.fasta"), ">m\nGATTACA\n");
    Files.writeString(
        folder.resolve("sample-2023.fasta"), ">sample1 step=2023 distance=0\nGATTACA\n");
    Files.writeString(folder.resolve("frequencies.csv"), "site,master,A,C,G,T\n");
    Map<String, String> mine = contents();
    for (int round = 0; round < 2; round++) {
      assertThat(Run.of(RUN + "--sample 2 --overwrite --master", master, "--out", folder).status())
          .isZero();
      assertThat(contents()).containsAllEntriesOf(mine);
    }
    Run.of(RUN + "--write-master --overwrite --master", master, "--out", folder)
        .isRefusedWith("master.fasta is an input");
    Run.of(RUN + "--frequencies --overwrite --out", folder)
        .isRefusedWith("frequencies.csv would be replaced");
  }

  @Test
  void aResultThatServesAsAnInputIsKeptFromThenOn() throws IOException {
    Run.of(RUN + "--sample 5 --out", folder);
    Path sample = folder.resolve("sample.fasta");
    String text = Files.readString(sample);
    Path link = Files.createSymbolicLink(folder.resolve("link.fa"), sample);
    Run.of("run --sample 1 --overwrite --start", link, "--out", folder)
        .isRefusedWith("sample.fasta is an input");
    assertThat(Run.of("run --steps 2 --overwrite --start", link, "--out", folder).status())
        .isZero();
    assertThat(Run.of(RUN + "--overwrite --out", folder).status()).isZero();
    assertThat(sample).hasContent(text);
  }

  @ParameterizedTest
  @CsvSource({
    "run --overwrite --out, summary.json",
    "run --overwrite --out, checkpoint.bin",
    "run --overwrite --out, trajectory.csv.partial",
    "run --overwrite --out, classes.svg",
    "run --overwrite --out, trajectory.pdf",
    "sweep --vary mu=1 --out, mean_fitness.pdf",
    "threshold --out, scaling.pdf",
    "run --lesion-repair 0.5 --overwrite --out, trajectory-mean_lesions.svg",
    "paper --overwrite --out, figure3.png",
    "paper --overwrite --out, figure3.pdf",
    "sweep --vary mu=1 --out, mean_fitness.png",
    "sweep --vary mu=1 --out, report.html",
    "sweep --vary mu=1 --out, sweep.csv",
    "threshold --out, scaling.svg",
    "threshold --out, threshold.json"
  })
  void aUsersFileInTheWayStopsTheCommandBeforeItBegins(String line, String name)
      throws IOException {
    Files.createDirectory(folder.resolve("runs"));
    Files.writeString(folder.resolve(name), "mine");
    Map<String, String> before = contents();
    Run.of(line, folder).isRefusedWith(name + " would be replaced");
    assertThat(contents()).isEqualTo(before);
  }

  @Test
  void aResultThatTheUserHasChangedIsTheirs() throws IOException {
    Run.of(SWEEP, folder);
    Files.writeString(folder.resolve("sweep.csv"), "my own row\n", StandardOpenOption.APPEND);
    Run.of(SWEEP, folder).isRefusedWith("it has changed since");
    Files.delete(folder.resolve("sweep.csv"));
    assertThat(Run.of(SWEEP, folder).status()).isZero();
  }

  @Test
  void aSweepKeepsOutOfARunsFolderEvenIfThatHasRuns() throws IOException {
    Run.of(RUN + "--out", folder);
    Files.createDirectory(folder.resolve("runs"));
    Map<String, String> before = contents();
    Run.of(SWEEP, folder).isRefusedWith("already holds");
    assertThat(contents()).isEqualTo(before);
  }

  @Test
  void aNewRunThatFailsLeavesTheOldOneWholeAndAbleToGoOn() throws IOException {
    Path table = Files.writeString(folder.resolve("e.csv"), "site,letter,effect\n1,T,1\n2,T,-1\n");
    Run.of(RUN + "--sample 2 --out", folder);
    Map<String, String> before = contents();
    Run.of(
            "run --sequence AAC --seed 1 --epsilon 0.1 --dt 0.9 --overwrite --effects",
            table,
            "--out",
            folder)
        .isRefusedWith("a probability above 1");
    assertThat(contents()).isEqualTo(before);
    assertThat(Run.of("resume --json --steps 30", folder).digest())
        .isEqualTo(Run.of("run --json --seed 1 --population 30 --steps 30").digest());
  }

  @Test
  void withoutItsLedgerAFolderKnowsItsOwnPdfFromOneThatWasAnnotated(@TempDir Path copy)
      throws IOException {
    Run.of(RUN + "--out", folder);
    for (String name : contents().keySet()) {
      Files.copy(folder.resolve(name), copy.resolve(name));
    }
    Files.writeString(copy.resolve("trajectory.pdf"), "% a note", StandardOpenOption.APPEND);
    Run.of(RUN + "--overwrite --out", copy).isRefusedWith("trajectory.pdf would be replaced");
    Files.delete(copy.resolve("trajectory.pdf"));
    assertThat(Run.of(RUN + "--overwrite --out", copy).status()).isZero();
  }

  @Test
  void anExchangeThatWasCutOffIsFinished() throws IOException {
    Run.of(RUN + "--frequencies --out", folder);
    Path next = folder.resolve(".replisome/next-summary.json");
    Run newer = Run.of("run --json --seed 2 --steps 7 --sample 1 --out", next);
    assertThat(Run.of("resume --json", folder).digest()).isEqualTo(newer.digest());
    assertThat(contents()).containsKey("sample.fasta").doesNotContainKey("frequencies.csv");
    assertThat(next).doesNotExist();
  }
}
