package org.replisome.lab.internal.folder;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.replisome.Letters;
import org.replisome.cli.Run;

class OutputFolderTest {
  @TempDir Path folder;

  @Test
  void theFilesAgreeWithTheResultAndWithEachOther() throws IOException {
    String master = "GATTACA".repeat(15);
    Run run =
        Run.of(
            "run --population 50 --steps 40 --mu 0.6 --sample 50 --seed 1 --json --sequence",
            master,
            "--out",
            folder);
    assertThat(folder.toFile().list())
        .contains(
            "summary.json",
            "trajectory.csv",
            "sample.fasta",
            "report.html",
            "classes.svg",
            "trajectory.png")
        .noneMatch(name -> name.contains(".partial"));
    assertThat(Files.readString(folder.resolve("summary.json"))).isEqualTo(run.out());

    List<String> rows = Files.readAllLines(folder.resolve("trajectory.csv"));
    assertThat(rows.get(0))
        .isEqualTo(
            "replicate,step,time,population,master_fraction,mean_fitness,mean_distance,replications,generations,least_distance");
    assertThat(rows).hasSize(41).last().asString().startsWith("1,40,0.4,50,");
    assertThat(rows.stream().skip(21).mapToDouble(row -> column(row, 4)).average().orElseThrow())
        .isCloseTo(run.json().at("/master_fraction/mean").asDouble(), within(1e-12));

    String[] records = Files.readString(folder.resolve("sample.fasta")).substring(1).split(">");
    long distances = 0;
    for (String record : records) {
      String[] parts = record.split("\n", 2);
      String letters = parts[1].replace("\n", "");
      assertThat(letters).matches("[ACGT]{105}");
      assertThat(parts[0]).endsWith(" distance=" + Letters.betweenMolecules(letters, master));
      distances += Letters.betweenMolecules(letters, master);
    }
    assertThat(records).hasSize(50);
    assertThat(distances / 50.0).isEqualTo(column(rows.get(40), 6));
  }

  private static double column(String row, int index) {
    return Double.parseDouble(row.split(",")[index]);
  }

  @Test
  void longReplicatesSideBySideAreWrittenInOrder() throws IOException {
    String run = "run --population 20 --steps 5000 --replicates 6 --seed 1 --threads";
    Run.of(run, 1, "--out", folder.resolve("a"));
    Run.of(run, 6, "--out", folder.resolve("b"));
    assertThat(Files.readAllLines(folder.resolve("b/trajectory.csv")))
        .hasSize(30_001)
        .isEqualTo(Files.readAllLines(folder.resolve("a/trajectory.csv")));
    assertThat(folder.resolve("b").toFile().list()).noneMatch(name -> name.contains(".partial"));
  }

  @Test
  void earlierResultsAreReplacedOnlyWhenAsked() throws IOException {
    Run.of("run --steps 2 --sample 1 --out", folder);
    Files.writeString(folder.resolve("notes.txt"), "mine");
    String earlier = Files.readString(folder.resolve("summary.json"));
    Run.of("run --steps 3 --out", folder).isRefusedWith("add --overwrite");
    Run.of("run --population 2e9 --overwrite --out", folder).isRefusedWith("needs about");
    assertThat(folder.resolve("summary.json")).hasContent(earlier);

    assertThat(Run.of("run --steps 3 --overwrite --out", folder).status()).isZero();
    assertThat(Files.readAllLines(folder.resolve("trajectory.csv"))).hasSize(4);
    assertThat(folder.toFile().list())
        .contains("summary.json", "trajectory.csv", "notes.txt")
        .doesNotContain("sample.fasta");
  }

  @Test
  void aFolderThatCannotBeMadeIsRefusedBeforeTheRun() throws IOException {
    Path file = Files.writeString(folder.resolve("file"), "");
    Run.of("run --out", file).isRefusedWith("is a file");
    Run.of("run --out", file.resolve("below")).isRefusedWith("cannot be written to");
    Run.of("run --sample 10001 --out", folder).isRefusedWith("--sample must be from 0 to");
  }
}
