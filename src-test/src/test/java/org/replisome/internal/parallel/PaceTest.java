package org.replisome.internal.parallel;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

/** Feeds the pace with made-up times, so nothing here is timed. */
class PaceTest {
  private static long nanosOf(Pace pace, int phases, long alone, long shared) {
    long total = 0;
    for (int i = 0; i < phases; i++) {
      long nanos = pace.shares() ? shared : alone;
      pace.record(nanos, 1000);
      total += nanos;
    }
    return total;
  }

  @Test
  void itKeepsWithinTwoPercentOfTheBetterWayAndFollowsAChange() {
    Pace pace = new Pace();
    assertThat(nanosOf(pace, 100_000, 30_000, 45_000)).isLessThan((long) (1.02 * 100_000 * 30_000));
    nanosOf(pace, 30_000, 30_000, 18_000);
    assertThat(nanosOf(pace, 100_000, 30_000, 18_000)).isLessThan((long) (1.02 * 100_000 * 18_000));
  }
}
