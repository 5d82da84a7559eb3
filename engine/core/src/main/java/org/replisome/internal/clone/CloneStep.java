package org.replisome.internal.clone;

import it.unimi.dsi.fastutil.longs.LongArrays;
import java.util.SplittableRandom;
import org.replisome.internal.draw.Shares;
import org.replisome.internal.pedigree.PoolStep;
import org.replisome.internal.rate.Conditions;
import org.replisome.internal.rate.Rater;
import org.replisome.internal.store.BirthLog;
import org.replisome.internal.store.Distances;
import org.replisome.internal.store.EagerMutator;
import org.replisome.internal.store.RowContext;
import org.replisome.internal.store.Rows;
import org.replisome.model.Replication;
import org.replisome.model.Scenario;
import org.replisome.model.Scheme;
import org.replisome.random.Counts;

/**
 * Both schemes' rules for a shard of clones. Each worker has its own, for the scratch space in it.
 */
final class CloneStep {
  /** Rates pass through logarithms, which may leave a probability of 1 this far from it. */
  private static final double CERTAIN = 1 - 1e-14;

  private final boolean cull;
  private final int daughtersEach;
  private final Distances distances;
  private final EagerMutator mutator;
  private final Rater rater;
  private final Shares shares;

  CloneStep(Scenario scenario, RowContext context, Conditions conditions) {
    cull = scenario.scheme() == Scheme.CULL;
    daughtersEach = scenario.replication() == Replication.SEMICONSERVATIVE ? 2 : 1;
    distances = context.distances();
    mutator = new EagerMutator(scenario, context, conditions.epoch().epsilon());
    rater = new Rater(scenario, context, conditions);
    shares = new Shares(context.kernels());
  }

  void weigh(CloneShard shard) {
    shard.weigh(rater, distances);
  }

  long settleFrom(int first, CloneShard shard) {
    return shard.settleFrom(first, rater, distances);
  }

  /** Does what {@link Shards#choose} says. */
  void choose(CloneShard shard, double perWeight, SplittableRandom random) {
    int size = shard.rows.size();
    double[] weights = shard.weights();
    long[] replicators = LongArrays.ensureCapacity(shard.replicators, shard.rows.capacity(), 0);
    long sum = 0;
    for (int slot = 0; slot < size; slot++) {
      double probability = perWeight * weights[slot];
      long count = shard.counts[slot];
      replicators[slot] =
          probability > CERTAIN ? count : Counts.binomial(random, count, probability);
      sum += replicators[slot];
    }
    shard.replicators = replicators;
    shard.replicatorSum = sum;
  }

  /** Does what {@link Shards#advance} says. */
  long advance(CloneShard shard, long quota, long masterDaughters, SplittableRandom random) {
    Rows rows = shard.rows;
    int parents = rows.size();
    BirthLog log = rows.log();
    if (log != null) {
      record(shard, parents, log);
    }
    if (cull) {
      divide(shard, parents);
    } else {
      shares.multinomial(shard.masses, parents, quota, shard.counts, random);
    }
    mutator.branch(rows, cull ? shard.replicators : shard.counts, shard.counts, random);
    shard.countFrom(parents, 1);
    if (cull) {
      for (int slot = 0; log != null && slot < parents; slot++) {
        PoolStep.leave(log, rows.lineage(slot), shard.counts[slot]);
      }
      long survivors = shard.organisms() + shard.replicatorSum - quota;
      shares.keep(shard.counts, rows.size(), survivors, random);
    }
    int ofMutants = rows.size();
    int lost = mutator.mutateMasters(rows, masterDaughters, random);
    shard.countFrom(ofMutants, 1);
    mutator.finishInPlace(rows);
    return settleFrom(parents, shard) - lost;
  }

  /** Does what {@link Shards#thin} says. */
  void thin(CloneShard shard, long kept, SplittableRandom random) {
    Rows rows = shard.rows;
    shares.keep(shard.counts, rows.size(), kept, random);
    BirthLog log = rows.log();
    for (int slot = 0; log != null && slot < rows.size(); slot++) {
      if (shard.counts[slot] == 0) {
        log.death(rows.lineage(slot));
      }
    }
    settleFrom(rows.size(), shard);
  }

  /** Gives each clone a node for the coming step, from which its new mutants will descend. */
  private void record(CloneShard shard, int size, BirthLog log) {
    long[] ids = shard.rows.lineages();
    for (int slot = 0; slot < size; slot++) {
      long count = shard.counts[slot];
      if (cull) {
        long dividing = shard.replicators[slot];
        long parents = daughtersEach == 2 ? dividing : count;
        ids[slot] =
            new PoolStep(parents, count + dividing, daughtersEach * dividing).addTo(log, ids[slot]);
      } else {
        ids[slot] = PoolStep.ofGeneration(log, ids[slot], count);
      }
    }
  }

  /** Adds the replicators to the counts, and leaves the number of daughters in their place. */
  private void divide(CloneShard shard, int size) {
    for (int slot = 0; slot < size; slot++) {
      shard.counts[slot] += shard.replicators[slot];
      shard.replicators[slot] *= daughtersEach;
    }
  }
}
