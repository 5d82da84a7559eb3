package org.replisome.internal.organism;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.longs.LongArrays;
import java.util.SplittableRandom;
import org.replisome.internal.draw.Picks;
import org.replisome.internal.rate.Conditions;
import org.replisome.internal.rate.RateIndex;
import org.replisome.internal.rate.RowRates;
import org.replisome.internal.store.Mutator;
import org.replisome.internal.store.RowContext;
import org.replisome.internal.store.Rows;
import org.replisome.model.Replication;
import org.replisome.model.Scenario;
import org.replisome.random.Counts;
import org.replisome.random.Geometric;
import org.replisome.random.Uniform;

/**
 * The cull scheme. Only the daughters who survive the cull are built.
 *
 * <p>A replicator stands for two organisms: one in its own slot (the parent, or the first daughter
 * if replication is semiconservative), and a daughter who is numbered after the shard's rows.
 */
final class CullStep extends SchemeStep {
  private static final int BATCH = 256;

  /** A population of up to 8 MB mostly stays in the caches, and prefetching only slows it. */
  private static final int CACHED_WORDS = 1 << 20;

  private final Scenario scenario;

  private final boolean semiconservative;

  private final boolean prefetch;

  private final double mutantProbability;
  private final Picks picks;
  private final Geometric idleMutants;
  private final long[] words = new long[BATCH];
  private final long[] gaps = new long[BATCH];
  private long[] victims = new long[0];
  private int[] listed = new int[0];
  private int[] copied = new int[0];
  private int[] daughters = new int[0];
  private int daughterCount;

  CullStep(Scenario scenario, RowContext context, Conditions conditions, Mutator mutator) {
    super(scenario, context, conditions, mutator);
    this.scenario = scenario;
    this.prefetch = conditions.epoch().populationSize() * context.layout().width() > CACHED_WORDS;
    this.semiconservative = scenario.replication() == Replication.SEMICONSERVATIVE;
    double mutantRate = conditions.flat() ? conditions.epoch().landscape().rate(1) : 0;
    this.mutantProbability = scenario.replicationProbability(mutantRate);
    this.picks = new Picks(context.kernels());
    this.idleMutants = new Geometric(mutantProbability, context.kernels());
  }

  @Override
  void prepareRates(Shard shard) {
    shard.index = scenario.dtFollowsThePopulation() ? null : new RateIndex(scenario.dt());
    shard.rates = new RowRates(groups, shard.index);
  }

  @Override
  void replicate(Shard shard, int deaths, SplittableRandom random) {
    Rows rows = shard.rows;
    int alive = rows.size() + shard.replicators.size();
    victims = LongArrays.grow(victims, alive / 64 + 1, 0);
    boolean few = Picks.suit(alive, deaths);
    if (few) {
      listed = IntArrays.grow(listed, deaths, 0);
      picks.distinct(alive, deaths, listed, victims, random);
    } else {
      Uniform.subset(random, alive, deaths, victims);
    }
    int copies = sortOutReplicators(shard.replicators, rows.size());
    if (few) {
      mutator.markDead(rows, victims, listed, deaths);
    } else {
      mutator.markDead(rows, victims, deaths);
    }
    int[] targets = mutator.replaceDead(rows, copied, copies, prefetch);
    System.arraycopy(targets, 0, daughters, daughterCount, copies);
    if (shard.rates != null) {
      shard.rates.resize(rows);
      shard.rates.copy(copied, targets, copies);
    }
    mutator.divide(rows, daughters, daughterCount, copied, copies, random);
  }

  /**
   * Lists the replicators that need a second row, and the slots that now hold a daughter. A
   * daughter who outlives the one in her parent's slot moves into it, so no row to be copied is a
   * vacancy.
   *
   * @return the number of rows to copy
   */
  private int sortOutReplicators(IntArrayList replicators, int size) {
    int count = replicators.size();
    int[] slots = replicators.elements();
    copied = IntArrays.grow(copied, count, 0);
    daughters = IntArrays.grow(daughters, 2 * count, 0);
    int firstIsDaughter = semiconservative ? 1 : 0;
    int copies = 0;
    int inPlace = 0;
    for (int i = 0; i < count; i++) {
      int slot = slots[i];
      long word = victims[slot >>> 6];
      int firstLives = (int) (~word >>> slot) & 1;
      int secondLives = (int) (~victims[(size + i) >>> 6] >>> (size + i)) & 1;
      victims[slot >>> 6] = word & ~((long) secondLives << slot);
      copied[copies] = slot;
      copies += firstLives & secondLives;
      daughters[inPlace] = slot;
      inPlace += (firstLives & firstIsDaughter) | (~firstLives & secondLives);
    }
    daughterCount = inPlace;
    return copies;
  }

  @Override
  void choose(Shard shard, double perWeight, SplittableRandom random) {
    int size = shard.rows.size();
    shard.replicators.clear();
    if (shard.rates == null && Picks.suit(size, (long) (size * mutantProbability))) {
      shard.replicators.size((int) Counts.binomial(random, size, mutantProbability));
      victims = LongArrays.grow(victims, size / 64 + 1, 0);
      picks.distinct(size, shard.replicators.size(), shard.replicators.elements(), victims, random);
    } else if (shard.rates == null) {
      skipToReplicators(size, shard.replicators, random);
    } else if (shard.index != null) {
      shard.index.choose(shard.rates.weights(), size, shard.replicators, random);
    } else {
      testEachRow(shard.rates.weights(), size, perWeight, shard.replicators, random);
    }
  }

  private void skipToReplicators(int size, IntArrayList replicators, SplittableRandom random) {
    long slot = -1;
    while (slot < size - 1) {
      int drawn = idleMutants.batchFor(size - slot, BATCH);
      idleMutants.draw(random, drawn, words, gaps);
      int count = replicators.size();
      replicators.size(count + drawn);
      int[] slots = replicators.elements();
      for (int i = 0; i < drawn; i++) {
        slot += gaps[i] + 1;
        if (slot >= size) {
          break;
        }
        slots[count++] = (int) slot;
      }
      replicators.size(count);
    }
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
