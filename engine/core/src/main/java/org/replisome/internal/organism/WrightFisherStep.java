package org.replisome.internal.organism;

import it.unimi.dsi.fastutil.longs.LongArrays;
import java.util.SplittableRandom;
import org.replisome.internal.draw.ParentPicker;
import org.replisome.internal.rate.Conditions;
import org.replisome.internal.rate.RowRates;
import org.replisome.internal.store.Mutator;
import org.replisome.internal.store.RowContext;
import org.replisome.internal.store.Rows;
import org.replisome.model.Scenario;

/**
 * The Wright–Fisher scheme. A shard's offspring are built in the worker's spare rows, which then
 * change places with the parents'.
 */
final class WrightFisherStep extends SchemeStep {
  private final ParentPicker picker;
  private final boolean byDistance;
  private Rows spare;
  private RowRates spareRates;
  private long[] cumulative = new long[0];

  WrightFisherStep(
      Scenario scenario, RowContext context, Conditions conditions, Mutator mutator, Rows spare) {
    super(scenario, context, conditions, mutator);
    this.picker = new ParentPicker(context.kernels());
    this.byDistance =
        scenario.tallies().isEmpty()
            && groups == 0
            && conditions.epoch().landscape().dependsOnDistanceAlone();

    this.spare = spare;
    this.spareRates = new RowRates(groups, null);
  }

  @Override
  void prepareRates(Shard shard) {
    shard.rates = byDistance ? null : new RowRates(groups, null);
  }

  @Override
  void replicate(Shard shard, int quota, SplittableRandom random) {
    Rows parents = shard.rows;
    Rows offspring = spare;
    RowRates rates = shard.rates;
    offspring.shorten(offspring.size());
    offspring.setDistanceSum(0);
    offspring.succeed(parents);
    offspring.ensureCapacity(quota);
    long[] bounds = rates == null ? shard.cumulative : accumulate(rates.weights(), parents.size());
    while (offspring.size() < quota) {
      int first = offspring.size();
      int count = Math.min(ParentPicker.MOST, quota - first);
      int[] picked =
          conditions.flat()
              ? picker.pickEvenly(parents.size(), count, random)
              : picker.pickByWeight(bounds, parents.size(), count, random);
      mutator.breed(parents, picked, count, offspring, first > 0, random);
      if (rates != null) {
        spareRates.resize(offspring);
        spareRates.inherit(rates, picked, count, first);
      }
    }
    shard.rows = offspring;
    spare = parents;
    if (rates != null) {
      spareRates.resize(offspring);
      shard.rates = spareRates;
      spareRates = rates;
    }
  }

  private long[] accumulate(double[] weights, int size) {
    cumulative = LongArrays.grow(cumulative, size, 0);
    ParentPicker.accumulate(weights, size, cumulative);
    return cumulative;
  }

  @Override
  void choose(Shard shard, double perWeight, SplittableRandom random) {}
}
