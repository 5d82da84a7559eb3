package org.replisome.lab;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.replisome.BadInputException;
import org.replisome.cli.Run;

class ExperimentTest {
  private static final Experiment SMALL =
      Experiment.defaults().with("seed", 1).with("population", 1e2).with("steps", 20);

  @TempDir Path folder;

  private static String digest(Outcome outcome) {
    return new Run(0, outcome.json(), "").digest();
  }

  @Test
  void aRunIsTheCommandsRunAndCanBeExtended() {
    Outcome first = SMALL.with("sample", 2).with("out", folder).run();
    assertThat(digest(first))
        .isEqualTo(Run.of("run --json --seed 1 --population 100 --steps 20").digest());
    assertThat(first.text()).contains("N = 100");
    assertThat(folder.toFile().list()).contains("sample.fasta", "report.html");
    assertThat(digest(Experiment.defaults().with("steps", 30).resume(folder)))
        .isEqualTo(digest(SMALL.with("steps", 30).run()));
  }

  @Test
  void aSweepWritesTheCommandsTable() {
    SMALL.with("vary", List.of("mu=0.1,0.2", "k=2,3")).with("out", folder.resolve("a")).sweep();
    Run.of(
        "sweep --seed 1 --population 100 --steps 20 --vary mu=0.1,0.2 --vary k=2,3 --out",
        folder.resolve("b"));
    assertThat(folder.resolve("a/sweep.csv")).hasSameBinaryContentAs(folder.resolve("b/sweep.csv"));
  }

  @Test
  void aProfileServesOtherCommandsAndWhatTheyLeaveOutIsNoted() {
    Outcome outcome =
        Experiment.ofProfile(Run.ROOT.resolve("profiles/paper.toml")).with("k", 10).theory();
    assertThat(outcome.text()).contains("k = 10", "Stationary state");
    assertThat(outcome.notices()).singleElement().asString().contains("has no use for");
    assertThat(Experiment.defaults().with("length", 5).threshold().json())
        .contains("no sharp threshold");
  }

  @Test
  void badInputIsAnException() {
    assertThatThrownBy(() -> SMALL.with("popultion", 1))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("Did you mean 'population'?");
    assertThatThrownBy(SMALL::theory)
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("theory does not take");
    assertThatThrownBy(() -> SMALL.with("epsilon", 2).run())
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("from 0 to 1");
  }
}
