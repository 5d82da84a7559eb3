package org.replisome.lab.internal.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.replisome.cli.Run;
import org.replisome.lab.internal.folder.Folder;
import org.replisome.model.Scenario;
import org.replisome.population.Census;
import org.replisome.population.Execution;
import org.replisome.study.Observer;
import org.replisome.study.Simulation;

class PaperRunsTest {
  @TempDir Path folder;

  private static Scenario scenario(long seed) {
    return Scenario.builder(seed).population(300).steps(20).build();
  }

  private static Observer noting(List<Double> shares) {
    return new Observer() {
      @Override
      public void stepped(int replicate, Census census) {
        shares.add(census.masterFraction());
      }
    };
  }

  private static List<Double> afresh(long seed) {
    List<Double> shares = new ArrayList<>();
    new Simulation(scenario(seed), Execution.auto()).run(noting(shares));
    return shares;
  }

  private List<Double> firstRun(long paperSeed, long runSeed) throws IOException {
    PaperRuns runs = new PaperRuns(Folder.at(folder.toString()));
    runs.begin(paperSeed);
    List<Double> shares = new ArrayList<>();
    runs.simulate(scenario(runSeed), Execution.auto(), noting(shares));
    return shares;
  }

  @Test
  void aFinishedRunIsPlayedBackForTheSameSeedAlone() throws IOException {
    assertThat(firstRun(7, 1)).isEqualTo(afresh(1));
    // Were the run made again, it would follow its new seed.
    assertThat(firstRun(7, 2)).isEqualTo(afresh(1));
    assertThat(firstRun(8, 2)).isEqualTo(afresh(2)).isNotEqualTo(afresh(1));
  }

  @Test
  void figuresThatAreStoppedKeepTheirFinishedRun() throws IOException {
    PaperRuns runs = new PaperRuns(Folder.at(folder.toString()));
    runs.begin(7);
    PaperFigures figures =
        new PaperFigures(
            7,
            Execution.auto(),
            runs,
            finished -> {
              throw new CancellationException();
            });
    assertThatThrownBy(figures::catastrophe).isInstanceOf(CancellationException.class);
    assertThat(folder.resolve(".replisome/paper/1/checkpoint.bin")).isNotEmptyFile();
  }

  @Test
  void aDamagedRunIsMadeAgain() throws IOException {
    firstRun(7, 1);
    Files.writeString(folder.resolve(".replisome/paper/1/checkpoint.bin"), "cut");
    assertThat(firstRun(7, 1)).isEqualTo(afresh(1));
  }

  @Test
  void anotherSeedDoesNotDropUnfinishedFiguresInSilence() throws IOException {
    firstRun(7, 1);
    Run.of("paper --seed 8 --out", folder).isRefusedWith("unfinished figures of seed 7");
  }
}
