package org.replisome.internal.clone;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.Arrays;
import java.util.SplittableRandom;
import org.replisome.internal.engine.SavedCounts;
import org.replisome.internal.lineage.EditCodec;
import org.replisome.internal.lineage.LineageReader;
import org.replisome.internal.lineage.LineageWriter;
import org.replisome.internal.parallel.Sharding;
import org.replisome.internal.parallel.Workers;
import org.replisome.internal.rate.Conditions;
import org.replisome.internal.rate.RateSums;
import org.replisome.internal.sample.Organisms;
import org.replisome.internal.step.EpochSteps;
import org.replisome.internal.step.Shards;
import org.replisome.internal.store.RowContext;
import org.replisome.internal.store.Rows;
import org.replisome.model.Scenario;

/** One population's shards of clones. */
final class CloneShards implements Shards {
  /** What a clone and a new mutant cost a step, in units of a replication without mutations. */
  private static final double PER_CLONE = 2;

  private static final double PER_MUTATION = 8;

  /** A shard with fewer new mutants a step than this does not hold up the others. */
  private static final double MANY_MUTANTS = 256;

  private final Scenario scenario;
  private final RowContext context;
  private final Sharding sharding;
  private final EpochSteps<CloneStep> workspaces;
  private final Workers workers;
  private final CloneShard[] shards;
  private double mutations;

  /** Creates empty shards, which grow as clones arise. */
  CloneShards(
      Scenario scenario,
      RowContext context,
      Sharding sharding,
      EpochSteps<CloneStep> workspaces,
      Workers workers) {
    this.scenario = scenario;
    this.context = context;
    this.sharding = sharding;
    this.workspaces = workspaces;
    this.workers = workers;
    this.shards = new CloneShard[sharding.count()];
    for (int i = 0; i < shards.length; i++) {
      shards[i] = new CloneShard(context.layout().newRows(1), scenario.groups().size());
    }
  }

  /**
   * Deals a given first population out to the shards in turn, and returns the number of masters.
   */
  long settle(Rows founders) {
    long masters = 0;
    for (int slot = 0; slot < founders.size(); slot++) {
      long count = scenario.founders().get(slot).count();
      if (context.distances().of(founders, slot) == 0) {
        masters += count;
      } else {
        CloneShard into = shards[slot % shards.length];
        into.add(founders, slot, count);
        into.rows.setFollowsBothStrands(founders.followsBothStrands());
      }
    }
    return masters;
  }

  @Override
  public Rows[] rows() {
    return Arrays.stream(shards).map(shard -> shard.rows).toArray(Rows[]::new);
  }

  @Override
  public int count() {
    return shards.length;
  }

  @Override
  public Conditions enter(int epoch) {
    Conditions conditions = workspaces.enter(epoch);
    mutations = scenario.changeProbability(conditions.epoch().epsilon()) * scenario.length();
    return conditions;
  }

  @Override
  public long organisms(int shard) {
    return shards[shard].organisms();
  }

  @Override
  public double distanceSum(int shard) {
    return shards[shard].distanceSum();
  }

  @Override
  public long leastDistance(int shard) {
    return shards[shard].leastDistance();
  }

  @Override
  public RateSums rates(int shard) {
    return shards[shard].sums();
  }

  @Override
  public long replicators(int shard) {
    return shards[shard].replicatorSum;
  }

  @Override
  public void weigh(int worker, int shard) {
    workspaces.of(worker).weigh(shards[shard]);
  }

  @Override
  public void choose(int worker, int shard, double perWeight, SplittableRandom random) {
    workspaces.of(worker).choose(shards[shard], perWeight, random);
  }

  @Override
  public long advance(
      int worker, int shard, long quota, long masterDaughters, SplittableRandom random) {
    return workspaces.of(worker).advance(shards[shard], quota, masterDaughters, random);
  }

  @Override
  public void thin(int worker, int shard, long kept, SplittableRandom random) {
    workspaces.of(worker).thin(shards[shard], kept, random);
  }

  @Override
  public double work(long replications) {
    long clones = 0;
    for (CloneShard shard : shards) {
      clones += shard.rows.size();
    }
    return PER_CLONE * clones + PER_MUTATION * mutations * replications;
  }

  @Override
  public long rearrange(Workers.Task moved) {
    sharding.evenOut(
        shard -> shards[shard].rows.size(),
        workers,
        moved,
        (worker, giver, taker) -> even(shards[giver], shards[taker], workspaces.of(worker)));
    splitGiant(moved);
    return 0;
  }

  /** Moves half of the difference in clones from one shard's end to another's. */
  private void even(CloneShard giver, CloneShard taker, CloneStep step) {
    context.distances().followAlike(giver.rows, taker.rows);
    int first = taker.rows.size();
    int count = (giver.rows.size() - first) / 2;
    taker.rows.takeFrom(giver.rows, count);
    taker.countFrom(first, 0);
    System.arraycopy(giver.counts, giver.rows.size(), taker.counts, first, count);
    giver.rows.trim(1);
    step.settleFrom(giver.rows.size(), giver);
    step.settleFrom(first, taker);
  }

  /** New mutants arise where the organisms are, so a clone that has swept is spread over shards. */
  private void splitGiant(Workers.Task moved) {
    int fullest = 0;
    int emptiest = 0;
    long total = 0;
    for (int i = 0; i < shards.length; i++) {
      fullest = organisms(i) > organisms(fullest) ? i : fullest;
      emptiest = organisms(i) < organisms(emptiest) ? i : emptiest;
      total += organisms(i);
    }
    long excess = organisms(fullest) - total / shards.length;
    if (excess * mutations < MANY_MUTANTS || excess < total / shards.length / 2) {
      return;
    }
    CloneShard giver = shards[fullest];
    CloneShard taker = shards[emptiest];
    int slot = giver.largest();
    long half = giver.counts[slot] / 2;
    if (8 * half > excess) {
      context.distances().followAlike(giver.rows, taker.rows);
      giver.counts[slot] -= half;
      taker.add(giver.rows, slot, half);
      workspaces.of(0).settleFrom(giver.rows.size(), giver);
      workspaces.of(0).settleFrom(taker.rows.size() - 1, taker);
      moved.run(0, fullest);
      moved.run(0, emptiest);
    }
  }

  @Override
  public Organisms genomes(long masters) {
    long[][] counts = Arrays.stream(shards).map(shard -> shard.counts).toArray(long[][]::new);
    return new Organisms(scenario, context, workers, rows(), counts, masters);
  }

  @Override
  public void save(DataOutput out) throws IOException {
    out.writeInt(SavedCounts.CLONES);
    out.writeInt(shards.length);
    new LineageWriter(out).write(rows());
    for (CloneShard shard : shards) {
      for (int slot = 0; slot < shard.rows.size(); slot++) {
        EditCodec.writeNumber(out, shard.counts[slot]);
      }
    }
  }

  /** Fills empty shards with at most so many organisms, from after the number of shards. */
  void load(DataInput in, long room) throws IOException {
    new LineageReader(in, scenario, context).read(rows(), room);
    long left = room;
    for (CloneShard shard : shards) {
      shard.countFrom(0, 0);
      for (int slot = 0; slot < shard.rows.size(); slot++) {
        shard.counts[slot] = EditCodec.readNumber(in);
        left -= shard.counts[slot];
        EditCodec.require(shard.counts[slot] > 0 && left >= 0);
      }
    }
  }
}
