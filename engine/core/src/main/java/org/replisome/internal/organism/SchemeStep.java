package org.replisome.internal.organism;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.longs.LongArrays;
import java.util.SplittableRandom;
import org.replisome.internal.rate.Conditions;
import org.replisome.internal.rate.RateSums;
import org.replisome.internal.rate.Rater;
import org.replisome.internal.store.Mutator;
import org.replisome.internal.store.RowContext;
import org.replisome.internal.store.Rows;
import org.replisome.model.Scenario;
import org.replisome.random.Uniform;

/** A scheme's rules for a shard. Each worker has its own instance, for the scratch space in it. */
abstract sealed class SchemeStep permits CullStep, WrightFisherStep {
  final Conditions conditions;
  final Mutator mutator;
  final Rater rater;
  final int groups;
  private final double flatWeight;
  private final double logFlatRate;

  SchemeStep(Scenario scenario, RowContext context, Conditions conditions, Mutator mutator) {
    this.conditions = conditions;
    this.mutator = mutator;
    this.rater = new Rater(scenario, context, conditions);
    this.groups = scenario.groups().size();
    RateSums one = conditions.flat() ? rater.flatSums(1) : RateSums.NONE;
    this.flatWeight = one.total();
    this.logFlatRate = one.logUnit();
  }

  /** Carries out a shard's quota, and leaves any vacancies to the mutator. */
  abstract void replicate(Shard shard, int quota, SplittableRandom random);

  /** Gives a shard of a graded landscape empty rates to keep beside its rows, if it needs any. */
  abstract void prepareRates(Shard shard);

  /** Does what {@link Shards#choose} says. */
  abstract void choose(Shard shard, double perWeight, SplittableRandom random);

  /** Does what {@link Shards#advance} says. */
  final long advance(Shard shard, int quota, long masterDaughters, SplittableRandom random) {
    IntArrayList changed = shard.rates == null ? null : mutator.listChanges();
    replicate(shard, quota, random);
    int lost = mutator.mutateMasters(shard.rows, masterDaughters, random);
    int gained = mutator.finish(shard.rows);
    if (shard.rates != null && changed != null) {
      shard.rates.rateListed(changed, shard.rows, rater);
    }
    addUp(shard);
    return (long) gained - lost;
  }

  /** Does what {@link Shards#thin} says. */
  final void thin(Shard shard, int kept, SplittableRandom random) {
    Rows rows = shard.rows;
    int deaths = rows.size() - kept;
    long[] dead = new long[rows.size() / 64 + 1];
    Uniform.subset(random, rows.size(), deaths, dead);
    mutator.markDead(rows, dead, deaths);
    mutator.replaceDead(rows, IntArrays.EMPTY_ARRAY, 0, false);
    mutator.finish(rows);
    weigh(shard);
  }

  /** Finds the rates of all of a shard's rows. */
  final void weigh(Shard shard) {
    shard.rates = null;
    shard.index = null;

    if (!conditions.flat()) {
      prepareRates(shard);
    }
    if (shard.rates != null) {
      shard.rates.rateAll(shard.rows, rater);
    }
    addUp(shard);
  }

  /** Finds the rates of the rows from a slot on, after rows have come or gone at the end. */
  final void weighFrom(int first, Shard shard) {
    if (shard.rates != null) {
      shard.rates.rateFrom(first, shard.rows, rater);
    }
    addUp(shard);
  }

  private void addUp(Shard shard) {
    if (conditions.flat()) {
      shard.sums = RateSums.withoutGroups(flatWeight * shard.rows.size(), logFlatRate);
    } else if (shard.rates != null) {
      shard.sums = shard.rates.sums(shard.rows, rater);
    } else {
      shard.cumulative = LongArrays.ensureCapacity(shard.cumulative, shard.rows.capacity(), 0);
      shard.sums = rater.accumulate(shard.rows, shard.cumulative);
    }
  }
}
