package org.replisome.internal.step;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.replisome.internal.rate.Conditions;
import org.replisome.internal.store.RowContext;
import org.replisome.model.Scenario;

/**
 * Each worker's rules and scratch space, for the epoch in hand. An engine's populations share it.
 */
public final class EpochSteps<T> {
  private final Scenario scenario;
  private final RowContext context;
  private final int workers;
  private final Function<Conditions, T> maker;
  private List<T> steps = List.of();
  private @Nullable Conditions conditions;

  public EpochSteps(
      Scenario scenario, RowContext context, int workers, Function<Conditions, T> maker) {
    this.scenario = scenario;
    this.context = context;
    this.workers = workers;
    this.maker = maker;
  }

  /** Prepares for an epoch, unless that is the one in hand. */
  public Conditions enter(int epoch) {
    if (conditions == null || conditions.number() != epoch) {
      conditions = Conditions.of(scenario, epoch, context.master());
      steps = new ArrayList<>();
      for (int i = 0; i < workers; i++) {
        steps.add(maker.apply(conditions));
      }
    }
    return conditions;
  }

  public T of(int worker) {
    return steps.get(worker);
  }
}
