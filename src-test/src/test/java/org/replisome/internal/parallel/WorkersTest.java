package org.replisome.internal.parallel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.concurrent.Phaser;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class WorkersTest {
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 5, 64})
  void everyTaskOfEveryPhaseRunsOnceBeforeThePhaseEnds(int threads) {
    try (Workers workers = new Workers(threads)) {
      for (int phase = 0; phase < 5000; phase++) {
        int[] runs = new int[1 + phase % 70];
        workers.run(runs.length, (worker, index) -> runs[index]++);
        assertThat(runs).containsOnly(1);
      }
    }
  }

  /** No task can end until all have begun, so each needs a worker of its own. */
  @Test
  void allWorkersWakeWhenThereIsWorkForThem() {
    try (Workers workers = new Workers(9)) {
      for (int phase = 0; phase < 50; phase++) {
        Phaser together = new Phaser(9);
        int[] tasks = new int[9];
        workers.run(
            9,
            (worker, index) -> {
              tasks[worker]++;
              together.arriveAndAwaitAdvance();
            });
        assertThat(tasks).containsOnly(1);
      }
    }
  }

  @Test
  void aFailureOnAnyWorkerReachesTheCaller() {
    try (Workers workers = new Workers(4)) {
      Workers.Task failing =
          (worker, index) -> {
            if (index == 90) {
              throw new IllegalStateException("planted");
            }
          };
      assertThatThrownBy(() -> workers.run(100, failing)).hasMessage("planted");
    }
  }
}
