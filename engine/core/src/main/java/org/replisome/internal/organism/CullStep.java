package org.replisome.internal.organism;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.SplittableRandom;
import org.replisome.internal.draw.Picks;
import org.replisome.internal.rate.Conditions;
import org.replisome.internal.rate.RateIndex;
import org.replisome.internal.rate.RowRates;
import org.replisome.internal.store.Mutator;
import org.replisome.internal.store.RowContext;
import org.replisome.internal.store.Rows;
import org.replisome.model.Scenario;
import org.replisome.random.Counts;
import org.replisome.random.Uniform;

/** The cull scheme. Only the daughters who survive the cull are built. */
final class CullStep extends SchemeStep {
  /** A population of up to 8 MB mostly stays in the caches, and prefetching only slows it. */
  private static final int CACHED_WORDS = 1 << 20;

  private final Scenario scenario;
  private final boolean prefetch;
  private final double mutantProbability;
  private final Fates fates;
  private final IntArrayList flatReplicators = new IntArrayList();

  CullStep(Scenario scenario, RowContext context, Conditions conditions, Mutator mutator) {
    super(scenario, context, conditions, mutator);
    this.scenario = scenario;
    this.prefetch = conditions.epoch().populationSize() * context.layout().width() > CACHED_WORDS;
    double mutantRate = conditions.flat() ? conditions.epoch().landscape().rate(1) : 0;
    this.mutantProbability = scenario.replicationProbability(mutantRate);
    this.fates = new Fates(scenario.replication(), context.kernels());
  }

  @Override
  void prepareRates(Shard shard) {
    shard.index = scenario.dtFollowsThePopulation() ? null : new RateIndex(scenario.dt());
    shard.rates = new RowRates(groups, shard.index);
  }

  @Override
  void replicate(Shard shard, int deaths, SplittableRandom random) {
    Rows rows = shard.rows;
    if (!conditions.flat()) {
      mutator.markDead(rows, fates.draw(rows.size(), shard.replicators, deaths, random), deaths);
    } else if (Picks.suit(rows.size(), (long) shard.dividing + deaths)) {
      fates.drawFew(rows, shard.dividing, deaths, mutator, random);
    } else {
      fates.listSome(rows.size(), shard.dividing, flatReplicators, random);
      mutator.markDead(rows, fates.draw(rows.size(), flatReplicators, deaths, random), deaths);
    }
    int[] targets = mutator.replaceDead(rows, fates.copied, fates.copies, prefetch);
    System.arraycopy(targets, 0, fates.daughters, fates.inPlace, fates.copies);
    if (shard.rates != null) {
      shard.rates.resize(rows);
      shard.rates.copy(fates.copied, targets, fates.copies);
    }
    mutator.divide(rows, fates.daughters, fates.inPlace, fates.copied, fates.copies, random);
  }

  /** Where all mutants have one rate, it is enough for now to know how many replicate. */
  @Override
  void choose(Shard shard, double perWeight, SplittableRandom random) {
    int size = shard.rows.size();
    shard.replicators.clear();
    if (shard.rates == null) {
      shard.dividing = (int) Counts.binomial(random, size, Math.min(1, mutantProbability));
      return;
    }
    if (shard.index != null) {
      double[] rates = shard.rates.weights();
      shard.index.choose(slot -> rates[slot], size, shard.replicators, random);
    } else {
      testEachRow(shard.rates.weights(), size, perWeight, shard.replicators, random);
    }
    shard.dividing = shard.replicators.size();
  }

  /**
   * Where dt follows the population the fastest replicate for sure, and most others are near them.
   */
  private static void testEachRow(
      double[] weights,
      int size,
      double perWeight,
      IntArrayList replicators,
      SplittableRandom random) {
    replicators.size(size);
    int[] slots = replicators.elements();
    int count = 0;
    for (int slot = 0; slot < size; slot++) {
      double probability = perWeight * weights[slot];
      slots[count] = slot;
      count += (int) (Double.doubleToRawLongBits(Uniform.fraction(random) - probability) >>> 63);
    }
    replicators.size(count);
  }
}
