package org.replisome.lab.internal.command;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.replisome.cli.Jvm;
import org.replisome.cli.Run;

/** Stops real processes, in all the ways that a cluster does. */
@Tag("packaged")
@Timeout(180)
class KillTest {
  private static final String LONG =
      "run --json --seed 1 --population 9000 --length 1e5 --mu 1 --landscape multiplicative --s 0.001 --sample 3 --sample-at 20 --sample-format vcf --steps 500 --replicates 3";

  @TempDir Path folder;

  private Jvm start(String line) throws IOException {
    return Jvm.replisome(folder, Jvm.VECTORS, line);
  }

  private long saved() throws IOException {
    Path history = folder.resolve("broken/checkpoint.history");
    return Files.exists(history) ? Files.size(history) : 0;
  }

  @Test
  void aRunThatIsStoppedAgainAndAgainEndsAsIfItNeverWas() throws Exception {
    Run whole = Run.of(LONG + " --out", folder.resolve("whole"));
    try (Jvm first = start(LONG + " --threads 3 --out broken")) {
      first.await(() -> Files.exists(folder.resolve("broken/sample-20.vcf")));
      Run.of("resume", folder.resolve("broken")).isRefusedWith("in use by another run");
      Run.of("run --overwrite --out", folder.resolve("broken"))
          .isRefusedWith("in use by another run");
      first.process.destroy();
      assertThat(first.finish().err())
          .contains("Stopped and saved. Go on with: replisome resume broken");
    }
    Random random = new Random(1);
    for (int kill = 0; kill < 6; kill++) {
      long before = saved();
      try (Jvm next = start("resume broken --checkpoint-every 3 --threads " + (1 + kill % 3))) {
        next.await(() -> saved() > before + 300);
        Thread.sleep(random.nextInt(60));
      }
    }
    assertThat(Run.of("resume --json --checkpoint-every 10m", folder.resolve("broken")).essence())
        .isEqualTo(whole.essence());
    CheckpointTest.sameFiles(folder.resolve("broken"), folder.resolve("whole"));
  }

  @Test
  void whenTheDiskIsFullTheLastGoodCheckpointStillOpens() throws Exception {
    String line =
        "run --json --seed 1 --population 2000 --length 1e5 --mu 2 --landscape neutral --steps 300";
    List<String> command = Jvm.words("bash -c", "ulimit -f 80 && exec \"$@\"", "-");
    command.addAll(
        Jvm.command(Jvm.VECTORS + " -XX:-UsePerfData", line + " --checkpoint-every 5 --out full"));
    Run full = new Jvm(folder, command, Map.of()).finish();
    assertThat(full.status()).isEqualTo(1);
    assertThat(full.err())
        .contains("full could not be read or written", "go on with: replisome resume full")
        .doesNotContain("\tat ");
    assertThat(Files.size(folder.resolve("full/checkpoint.bin"))).isGreaterThan(10_000);
    assertThat(Run.of("resume --json --checkpoint-every 1h", folder.resolve("full")).essence())
        .isEqualTo(Run.of(line).essence());
  }

  @Test
  @Tag("slow")
  void aRunThatOutgrowsTheHeapGoesOnInALargerOne() throws Exception {
    // The bias keeps the rows eager, and so their edits pile up.
    String line =
        "run --json --seed 1 --population 5e4 --length 1e7 --mu 20 --transition-ratio 2 --landscape neutral --steps 40";
    Run small =
        Jvm.replisome(folder, Jvm.VECTORS + " -Xmx48m", line + " --checkpoint-every 2 --out heap")
            .finish();
    assertThat(small.status()).isEqualTo(1);
    assertThat(small.err()).contains("Any earlier checkpoint is intact").doesNotContain("\tat ");
    assertThat(Run.of("resume --json --checkpoint-every 1h", folder.resolve("heap")).essence())
        .isEqualTo(Run.of(line).essence());
  }

  @Test
  void aKilledSweepKeepsItsFinishedRuns() throws Exception {
    String line = "sweep --json --seed 1 --steps 300 --vary mu=0.05:1.2:0.05 --out";
    try (Jvm first = start(line + " killed")) {
      first.await(() -> Jvm.filesIn(folder.resolve("killed/runs")) >= 3);
    }
    assertThat(Run.of(line, folder.resolve("killed")).json().get("made_now").asInt())
        .isBetween(1, 21);
    Run.of(line, folder.resolve("whole"));
    CheckpointTest.sameFiles(folder.resolve("killed"), folder.resolve("whole"));
  }

  @Test
  void aStoppedExtensionDoesNotLookFinishedAndKeepsTheEarlierResults() throws Exception {
    String line = "run --json --seed 1 --population 5000 --sample 2 --out";
    Path out = folder.resolve("o");
    Run first = Run.of(line, out, "--steps", 20);
    try (Jvm longer = start("resume o --steps 1e9 --checkpoint-every 50")) {
      longer.await(() -> Files.size(out.resolve("checkpoint.history")) > 5000);
      longer.process.destroy();
      longer.finish();
    }
    assertThat(out.resolve("summary.json")).doesNotExist();
    assertThat(out.resolve("summary.previous.json")).hasContent(first.out());
    assertThat(Files.readAllLines(out.resolve("trajectory.csv"))).hasSize(21);
    String steps = Run.of("resume --steps 21", out).err().replaceAll("(?s).*taken (\\d+).*", "$1");
    assertThat(Run.of("resume --json --steps " + steps, out).essence())
        .isEqualTo(Run.of(line, folder.resolve("whole"), "--steps", steps).essence());
    assertThat(out.resolve("summary.previous.json")).doesNotExist();
  }

  @Test
  @Tag("slow")
  void aKilledOverwriteLeavesTheOldRunAndIsFinishedByResume() throws Exception {
    Path out = folder.resolve("o");
    Run old = Run.of("run --json --steps 5 --frequencies --out", out);
    try (Jvm next = start(LONG + " --overwrite --checkpoint-every 7 --out o")) {
      next.await(() -> Files.exists(out.resolve(".replisome/next-summary.json/sample-20.vcf")));
      Run.of("paper --overwrite --out", out).isRefusedWith("in use by another run");
      Run.of("sweep --vary mu=1 --out", out).isRefusedWith("in use by another run");
    }
    assertThat(out.resolve("summary.json")).hasContent(old.out());
    assertThat(out.resolve("frequencies.csv")).exists();
    assertThat(Run.of("resume --json --checkpoint-every 1h", out).essence())
        .isEqualTo(Run.of(LONG + " --out", folder.resolve("whole")).essence());
    assertThat(out.toFile().list())
        .containsExactlyInAnyOrder(folder.resolve("whole").toFile().list());
    CheckpointTest.sameFiles(out, folder.resolve("whole"));
  }
}
