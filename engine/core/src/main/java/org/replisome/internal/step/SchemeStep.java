package org.replisome.internal.step;

import java.util.SplittableRandom;

/**
 * A scheme's rules. Each worker has its own instance, for the scratch space in it.
 *
 * <p>Masters are all alike, so they are only counted; shards hold the mutants.
 */
sealed interface SchemeStep permits CullStep, WrightFisherStep {
  /**
   * What a step's plan settles for the whole population.
   *
   * @param replications the parents that divide, or the offspring
   * @param masters the masters that are left if no daughter mutates
   * @param masterDaughters how many of those are daughters, and so may mutate
   */
  record Plan(long replications, long masters, long masterDaughters) {}

  /**
   * Draws all that ties the shards together, and sets each shard's quota.
   *
   * @param dividing the probability that a master replicates, if the scheme has one
   */
  Plan plan(long masters, double dividing, Shard[] shards, SplittableRandom random);

  /** Carries out a shard's quota, and leaves any vacancies to the mutator. */
  void replicate(Shard shard, SplittableRandom random);

  /** Finds the rates of a shard's rows, for the next plan and the census. */
  void weigh(Shard shard);

  /**
   * Chooses the rows that replicate in the coming step, if the scheme has such a choice. It follows
   * {@link #weigh} at once, unless the scenario has tallies.
   *
   * @param perWeight the probability for a row of weight 1
   */
  void choose(Shard shard, double perWeight, SplittableRandom random);
}
