package org.replisome.internal.step;

import org.replisome.model.Scenario;

/**
 * How a population is cut up. It depends on the greatest N alone, since each shard has its own
 * random stream.
 *
 * @param count the number of shards
 * @param population the cap N
 */
public record Sharding(int count, int population) {
  private static final int SMALL_SHARD = 8192;
  private static final int LARGE_SHARD = 32_768;
  private static final int ENOUGH_SHARDS = 64;

  /** Makes shards small until there are enough for many cores, then large for a short plan. */
  public static Sharding of(Scenario scenario) {
    int population = scenario.greatestPopulation();
    int count = 1;
    while (population > (long) count * (count < ENOUGH_SHARDS ? SMALL_SHARD : LARGE_SHARD)) {
      count *= 2;
    }
    return new Sharding(count, population);
  }

  /** Returns the size of a shard in an evenly spread population with no masters. */
  int share() {
    return (population - 1) / count + 1;
  }

  /** Returns how far above the mean a shard may grow before it gives organisms away. */
  int slack() {
    return share() / 16 + 1;
  }

  /** Returns the rows to set aside for a shard. It seldom needs more, and then it grows. */
  int capacity() {
    return count == 1 ? population : share() + slack() + (int) (6 * Math.sqrt(share()));
  }
}
