package org.replisome.internal.clone;

import org.jspecify.annotations.Nullable;
import org.replisome.internal.rate.Conditions;
import org.replisome.internal.store.RowContext;
import org.replisome.model.Scenario;

/** Each worker's scratch space, for the epoch in hand. An engine's populations share it. */
final class CloneWorkspaces {
  private final Scenario scenario;
  private final RowContext context;
  private final CloneStep[] steps;
  private @Nullable Conditions conditions;

  CloneWorkspaces(Scenario scenario, RowContext context, int workers) {
    this.scenario = scenario;
    this.context = context;
    this.steps = new CloneStep[workers];
  }

  /** Prepares for an epoch, unless that is the one in hand. */
  Conditions enter(int epoch) {
    if (conditions == null || conditions.number() != epoch) {
      conditions = Conditions.of(scenario, epoch, context.master());
      for (int i = 0; i < steps.length; i++) {
        steps[i] = new CloneStep(scenario, context, conditions);
      }
    }
    return conditions;
  }

  CloneStep of(int worker) {
    return steps[worker];
  }
}
