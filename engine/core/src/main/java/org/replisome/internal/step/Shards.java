package org.replisome.internal.step;

import java.io.DataOutput;
import java.io.IOException;
import java.util.SplittableRandom;
import org.replisome.internal.parallel.Workers;
import org.replisome.internal.rate.Conditions;
import org.replisome.internal.rate.RateSums;
import org.replisome.internal.sample.Organisms;
import org.replisome.internal.store.Rows;

/**
 * One population's mutants, in parts that a worker each can advance without a look at the others. A
 * method that takes a worker may run beside others, each for another shard.
 */
public interface Shards {
  /** Returns the number of shards. */
  int count();

  /** Makes the workers ready for an epoch, by its place in the scenario's list. */
  Conditions enter(int epoch);

  /** Returns each shard's rows. */
  Rows[] rows();

  long organisms(int shard);

  double distanceSum(int shard);

  /**
   * Returns the organisms that have a row although their distance is 0, as cells with lesions may.
   */
  default long atDistanceZero(int shard) {
    return 0;
  }

  /**
   * Returns the least distance in a shard, or the greatest long if it is empty. It may read all
   * rows, once a step.
   */
  long leastDistance(int shard);

  /** Returns the sums of the rates, as they are after {@link #weigh} or any change since. */
  RateSums rates(int shard);

  /** Returns how many were chosen to replicate in the coming step of the cull scheme. */
  long replicators(int shard);

  /** Finds the rates of all rows anew. */
  void weigh(int worker, int shard);

  /**
   * Chooses those who replicate in the coming step of the cull scheme.
   *
   * @param perWeight the probability for a rate of one of the shard's units
   */
  void choose(int worker, int shard, double perWeight, SplittableRandom random);

  /**
   * Carries out a shard's part of a plan.
   *
   * @param quota its deaths under the cull scheme, or its offspring under Wright–Fisher
   * @param masterDaughters the daughters of masters whom it takes in if they mutate
   * @return what that adds to the masters: mutants that became one, less those lost
   */
  long advance(int worker, int shard, long quota, long masterDaughters, SplittableRandom random);

  /** Keeps a uniformly random subset of a shard's organisms, and finds their rates. */
  void thin(int worker, int shard, long kept, SplittableRandom random);

  /** Returns about how long a step takes, in units of a replication without mutations. */
  double work(long replications);

  /**
   * Changes how the organisms are held, where that is due after a step.
   *
   * @param moved is run for each shard that has changed
   * @return the mutants that turned out to be masters
   */
  long rearrange(Workers.Task moved);

  Organisms genomes(long masters);

  /** Writes the rows, from the number that tells the engine and the store. */
  void save(DataOutput out) throws IOException;
}
