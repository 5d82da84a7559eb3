package org.replisome.twin;

import java.util.Collections;
import java.util.List;
import java.util.random.RandomGenerator;
import org.replisome.model.Epoch;
import org.replisome.model.Scenario;

/**
 * The twins' reading of a scenario's changes and transfers, which shares nothing with the engine's.
 */
public final class Timeline {
  private Timeline() {}

  /** Returns the conditions of a step, from 1. */
  public static Epoch epochAt(Scenario scenario, long step) {
    long inPeriod = step;
    while (scenario.period() > 0 && inPeriod > scenario.period()) {
      inPeriod -= scenario.period();
    }
    Epoch found = scenario.epochs().get(0);
    for (Epoch epoch : scenario.epochs()) {
      found = epoch.firstStep() <= inPeriod ? epoch : found;
    }
    return found;
  }

  /** Throws organisms away at random, if a transfer is due after a step. */
  public static void transfer(
      Scenario scenario, long step, List<?> living, RandomGenerator random) {
    if (step == 0 || scenario.transferSize() == 0) {
      return;
    }
    boolean due =
        scenario.transferEvery() > 0
            ? step % scenario.transferEvery() == 0
            : living.size() == epochAt(scenario, step).populationSize();
    while (due && living.size() > scenario.transferSize()) {
      Collections.swap(living, random.nextInt(living.size()), living.size() - 1);
      living.remove(living.size() - 1);
    }
  }
}
