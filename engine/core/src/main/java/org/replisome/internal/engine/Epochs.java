package org.replisome.internal.engine;

import java.util.List;
import org.replisome.model.Epoch;
import org.replisome.model.Scenario;

/** Finds the conditions of a step. */
public final class Epochs {
  private Epochs() {}

  /** Returns the place in the scenario's list of a step's epoch; the first holds at step 0 too. */
  public static int numberAt(Scenario scenario, long step) {
    List<Epoch> epochs = scenario.epochs();
    int low = 0;
    int high = epochs.size() - 1;
    while (low < high) {
      int middle = (low + high + 1) >>> 1;
      if (epochs.get(middle).firstStep() <= step) {
        low = middle;
      } else {
        high = middle - 1;
      }
    }
    return low;
  }
}
