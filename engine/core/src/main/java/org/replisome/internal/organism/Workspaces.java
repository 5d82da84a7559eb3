package org.replisome.internal.organism;

import org.jspecify.annotations.Nullable;
import org.replisome.internal.ancestry.Ancestry;
import org.replisome.internal.ancestry.LazyMutator;
import org.replisome.internal.rate.Conditions;
import org.replisome.internal.store.EagerMutator;
import org.replisome.internal.store.Mutator;
import org.replisome.internal.store.RowContext;
import org.replisome.internal.store.Rows;
import org.replisome.model.Scenario;
import org.replisome.model.Scheme;

/**
 * Each worker's scratch space, for the epoch and store in hand. An engine's populations share it.
 */
final class Workspaces {
  private final Scenario scenario;
  private final RowContext context;
  private final int shardCapacity;
  private final SchemeStep[] schemes;
  private @Nullable Conditions conditions;
  private boolean lazy;

  Workspaces(Scenario scenario, RowContext context, int shardCapacity, int workers) {
    this.scenario = scenario;
    this.context = context;
    this.shardCapacity = shardCapacity;
    this.schemes = new SchemeStep[workers];
  }

  /** Prepares for an epoch, and for lazy rows if given their ancestry, unless that is in hand. */
  Conditions enter(int epoch, @Nullable Ancestry ancestry) {
    if (conditions != null && conditions.number() == epoch && lazy == (ancestry != null)) {
      return conditions;
    }
    Conditions entered = Conditions.of(scenario, epoch, context.master());
    for (int i = 0; i < schemes.length; i++) {
      Mutator mutator =
          ancestry == null
              ? new EagerMutator(scenario, context, entered.epoch().epsilon())
              : new LazyMutator(ancestry, context, epoch);
      schemes[i] =
          scenario.scheme() == Scheme.CULL
              ? new CullStep(scenario, context, entered, mutator)
              : new WrightFisherStep(scenario, context, entered, mutator, newRows(ancestry));
    }
    conditions = entered;
    lazy = ancestry != null;
    return entered;
  }

  /** Returns an empty shard's rows. */
  Rows newRows(@Nullable Ancestry ancestry) {
    return ancestry == null
        ? context.layout().newRows(shardCapacity)
        : ancestry.newRows(shardCapacity);
  }

  SchemeStep scheme(int worker) {
    return schemes[worker];
  }
}
