package org.replisome.internal.engine;

import java.util.List;
import org.replisome.model.Epoch;
import org.replisome.model.Scenario;

/** Finds the conditions of a step, and whether a transfer comes before it. */
public final class Epochs {
  private Epochs() {}

  /** Returns the place in the scenario's list of a step's epoch; the first holds at step 0 too. */
  public static int numberAt(Scenario scenario, long step) {
    List<Epoch> epochs = scenario.epochs();
    long inPeriod = scenario.period() == 0 ? step : (step - 1) % scenario.period() + 1;
    int low = 0;
    int high = epochs.size() - 1;
    while (low < high) {
      int middle = (low + high + 1) >>> 1;
      if (epochs.get(middle).firstStep() <= inPeriod) {
        low = middle;
      } else {
        high = middle - 1;
      }
    }
    return low;
  }

  public static Epoch at(Scenario scenario, long step) {
    return scenario.epochs().get(numberAt(scenario, step));
  }

  /**
   * Returns how many of the organisms at the end of a step begin the next: all, but for a transfer.
   */
  public static long keptAfter(Scenario scenario, long step, long organisms) {
    long kept = scenario.transferSize();
    if (kept == 0 || kept >= organisms || step == 0) {
      return organisms;
    }
    long every = scenario.transferEvery();
    boolean due = every == 0 ? organisms == at(scenario, step).populationSize() : step % every == 0;
    return due ? kept : organisms;
  }
}
