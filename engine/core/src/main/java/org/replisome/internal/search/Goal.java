package org.replisome.internal.search;

import org.replisome.model.EngineKind;
import org.replisome.model.Group;
import org.replisome.model.Scenario;

/**
 * What a search is to find.
 *
 * @param model gives L, the landscape, the group and the first N, and with its steps the most that
 *     a run may take
 * @param alongRepair whether it varies ε_r at the model's μ, and not μ
 * @param precision the interval's greatest half-width, relative to the value
 * @param budget the most that the trials may cost
 */
public record Goal(Scenario model, boolean alongRepair, double precision, double budget) {
  /** Tells whether a step costs the same at any N. */
  boolean countsClasses() {
    return model.engine() == EngineKind.CLASSES;
  }

  /** Returns the greatest rate that a trial may have. */
  double mostRate() {
    if (alongRepair) {
      return 1;
    }
    if (model.hasInfiniteLength()) {
      return Trials.MOST_MU;
    }
    double random = (1 - 1.0 / model.alphabet()) / model.changeProbability(1);
    return model.length() * (countsClasses() ? Math.min(1, random) : 1);
  }

  /** Returns the group as the subject of a sentence in the singular. */
  String subject() {
    return model.followed().equals(Group.MASTER)
        ? "the master"
        : "the group " + model.followed().replace('_', '-');
  }
}
