package org.replisome.population;

import java.util.SplittableRandom;

/**
 * A scheme's rules. Each worker has a breeder of its own, for the scratch space in it.
 *
 * <p>Masters are all alike, so they are only counted; shards hold the mutants.
 */
sealed interface Breeder permits CullBreeder, WrightFisherBreeder {
  /**
   * What a step's plan settles for the whole population.
   *
   * @param replications the parents that divide, or the offspring
   * @param masters the masters that are left if no daughter mutates
   * @param masterDaughters how many of those are daughters, and so may mutate
   */
  record Plan(long replications, long masters, long masterDaughters) {}

  /** Draws all that ties the shards together, and sets each shard's quota. */
  Plan plan(long masters, Shard[] shards, SplittableRandom random);

  /** Carries out a shard's quota, and leaves any vacancies to the nursery. */
  void breed(Shard shard, SplittableRandom random);

  /** Finds what the next plan and the census need to know of a shard. */
  void survey(Shard shard, SplittableRandom random);
}
