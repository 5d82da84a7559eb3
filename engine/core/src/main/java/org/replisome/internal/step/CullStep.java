package org.replisome.internal.step;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.longs.LongArrays;
import java.util.SplittableRandom;
import org.replisome.internal.store.Mutator;
import org.replisome.internal.store.RowContext;
import org.replisome.internal.store.Rows;
import org.replisome.model.Replication;
import org.replisome.model.Scenario;
import org.replisome.random.Counts;
import org.replisome.random.Geometric;
import org.replisome.random.Uniform;

/**
 * The cull scheme. Who is culled does not depend on any genome, so the cull is drawn first and only
 * surviving daughters are built.
 *
 * <p>A replicator stands for two organisms: one in its own slot (the parent, or the first daughter
 * if replication is semiconservative), and a daughter who is numbered after the shard's rows.
 */
final class CullStep implements SchemeStep {
  private static final int BATCH = 256;

  /** A population of up to 8 MB mostly stays in the caches, and prefetching only slows it. */
  private static final int CACHED_WORDS = 1 << 20;

  private final Scenario scenario;

  private final Mutator mutator;
  private final RowWeights rowWeights;
  private final boolean semiconservative;
  private final boolean flat;
  private final boolean prefetch;
  private final int cap;
  private final Geometric idleMutants;
  private final long[] words = new long[BATCH];
  private final long[] gaps = new long[BATCH];
  private long[] victims = new long[0];
  private int[] copied = new int[0];
  private int[] daughters = new int[0];
  private int daughterCount;

  CullStep(Scenario scenario, RowContext context, Conditions conditions, Mutator mutator) {
    this.scenario = scenario;
    this.prefetch =
        (long) conditions.epoch().population() * context.layout().width() > CACHED_WORDS;
    this.mutator = mutator;
    this.rowWeights = new RowWeights(scenario, context, conditions);
    this.semiconservative = scenario.replication() == Replication.SEMICONSERVATIVE;
    this.flat = conditions.flat();
    this.cap = conditions.epoch().population();
    double mutantRate = flat ? conditions.epoch().landscape().rate(1) : 0;
    this.idleMutants =
        new Geometric(scenario.replicationProbability(mutantRate), context.kernels());
  }

  @Override
  public Plan plan(long masters, double probability, Shard[] shards, SplittableRandom random) {
    long dividing = Counts.binomial(random, masters, probability);
    long replications = dividing;
    long alive = masters + dividing;
    for (Shard shard : shards) {
      replications += shard.replicators().size();
      alive += afterReplication(shard);
    }
    // Death and the cull both take a uniformly random subset, so only their sum matters.
    long deaths = Math.max(Counts.binomial(random, alive, scenario.death()), alive - cap);

    long masterLine = masters + dividing;
    long born = semiconservative ? 2 * dividing : dividing;
    long masterDeaths = Counts.hypergeometric(random, alive, masterLine, deaths);
    long daughterDeaths = Counts.hypergeometric(random, masterLine, born, masterDeaths);
    alive -= masterLine;
    deaths -= masterDeaths;
    for (Shard shard : shards) {
      shard.setQuota((int) Counts.hypergeometric(random, alive, afterReplication(shard), deaths));
      alive -= afterReplication(shard);
      deaths -= shard.quota();
    }
    return new Plan(replications, masterLine - masterDeaths, born - daughterDeaths);
  }

  private static int afterReplication(Shard shard) {
    return shard.rows().size() + shard.replicators().size();
  }

  @Override
  public void replicate(Shard shard, SplittableRandom random) {
    Rows rows = shard.rows();

    victims = LongArrays.grow(victims, afterReplication(shard) / 64 + 1, 0);
    Uniform.subset(random, afterReplication(shard), shard.quota(), victims);
    int copies = sortOutReplicators(shard.replicators(), rows.size());
    mutator.replaceDead(rows, victims, shard.quota(), copied, copies, prefetch);
    mutator.listCopies(daughters, daughterCount, copies);
    mutator.mutate(rows, daughters, daughterCount + copies, random);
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
  public void weigh(Shard shard) {
    rowWeights.weigh(shard);
  }

  @Override
  public void choose(Shard shard, double perWeight, SplittableRandom random) {
    shard.replicators().clear();
    if (flat) {
      skipToReplicators(shard.rows().size(), shard.replicators(), random);
    } else {
      testEachRow(shard, perWeight, random);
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

  private void testEachRow(Shard shard, double perWeight, SplittableRandom random) {
    Rows rows = shard.rows();

    shard.replicators().size(rows.size());
    int[] slots = shard.replicators().elements();
    int count = 0;
    for (int slot = 0; slot < rows.size(); slot++) {
      double probability = perWeight * rowWeights.weightOf(shard, slot);
      slots[count] = slot;
      count += (int) (Double.doubleToRawLongBits(Uniform.fraction(random) - probability) >>> 63);
    }
    shard.replicators().size(count);
  }
}
