package org.replisome.internal.step;

import org.jspecify.annotations.Nullable;
import org.replisome.internal.store.Mutator;
import org.replisome.internal.store.RowContext;
import org.replisome.model.Epoch;
import org.replisome.model.Scenario;
import org.replisome.model.Scheme;

/** Each worker's scratch space, for the epoch in hand. All populations of an engine share it. */
final class Workspaces {
  private final Scenario scenario;
  private final RowContext context;
  private final int shardCapacity;
  private final Mutator[] mutators;
  private final SchemeStep[] schemes;
  private @Nullable Conditions conditions;

  Workspaces(Scenario scenario, RowContext context, int shardCapacity, int workers) {
    this.scenario = scenario;
    this.context = context;
    this.shardCapacity = shardCapacity;
    this.mutators = new Mutator[workers];
    this.schemes = new SchemeStep[workers];
  }

  /** Prepares for an epoch, unless that is the one in hand. */
  Conditions enter(Epoch epoch) {
    if (conditions != null && conditions.epoch().equals(epoch)) {
      return conditions;
    }
    Conditions entered = Conditions.of(scenario, epoch, context.master());
    for (int i = 0; i < schemes.length; i++) {
      mutators[i] = new Mutator(scenario, context, epoch.epsilon());
      schemes[i] =
          scenario.scheme() == Scheme.CULL
              ? new CullStep(scenario, context, entered, mutators[i])
              : new WrightFisherStep(
                  scenario, context, entered, mutators[i], context.layout().newRows(shardCapacity));
    }
    conditions = entered;
    return entered;
  }

  Mutator mutator(int worker) {
    return mutators[worker];
  }

  SchemeStep scheme(int worker) {
    return schemes[worker];
  }
}
