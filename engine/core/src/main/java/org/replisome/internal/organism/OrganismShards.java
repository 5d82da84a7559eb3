package org.replisome.internal.organism;

import java.io.DataOutput;
import java.io.IOException;
import java.util.Arrays;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.replisome.internal.ancestry.Ancestry;
import org.replisome.internal.ancestry.AncestryWriter;
import org.replisome.internal.ancestry.LazyRows;
import org.replisome.internal.ancestry.Unfolding;
import org.replisome.internal.engine.SavedCounts;
import org.replisome.internal.lineage.LineageWriter;
import org.replisome.internal.parallel.Sharding;
import org.replisome.internal.parallel.Workers;
import org.replisome.internal.rate.Conditions;
import org.replisome.internal.rate.RateSums;
import org.replisome.internal.sample.Organisms;
import org.replisome.internal.step.Shards;
import org.replisome.internal.store.RowContext;
import org.replisome.internal.store.Rows;
import org.replisome.model.Epoch;
import org.replisome.model.Scenario;

/** One population's shards of organisms. Lazy rows become eager for good once one has strayed. */
final class OrganismShards implements Shards {
  private final Scenario scenario;
  private final RowContext context;
  private final Sharding sharding;
  private final Workspaces workspaces;
  private final Workers workers;
  private final Shard[] shards;

  /** Null while the rows are eager. */
  private @Nullable Ancestry ancestry;

  private int epoch;

  /** Creates empty shards. */
  OrganismShards(
      Scenario scenario,
      RowContext context,
      Sharding sharding,
      Workspaces workspaces,
      Workers workers,
      @Nullable Ancestry ancestry) {
    this.scenario = scenario;
    this.context = context;
    this.sharding = sharding;
    this.workspaces = workspaces;
    this.workers = workers;
    this.ancestry = ancestry;
    Shard[] created = new Shard[sharding.count()];
    workers.run(
        created.length, (worker, i) -> created[i] = new Shard(workspaces.newRows(ancestry)));
    this.shards = created;
  }

  @Override
  public Rows[] rows() {
    Rows[] rows = new Rows[shards.length];
    for (int i = 0; i < rows.length; i++) {
      rows[i] = shards[i].rows;
    }
    return rows;
  }

  @Override
  public int count() {
    return shards.length;
  }

  @Override
  public Conditions enter(int number) {
    epoch = number;
    return workspaces.enter(epoch, ancestry);
  }

  @Override
  public long organisms(int shard) {
    return shards[shard].rows.size();
  }

  @Override
  public double distanceSum(int shard) {
    return (double) shards[shard].rows.distanceSum();
  }

  @Override
  public long leastDistance(int shard) {
    return shards[shard].rows.leastDistance(context.distances());
  }

  @Override
  public RateSums rates(int shard) {
    return shards[shard].sums;
  }

  @Override
  public long replicators(int shard) {
    return shards[shard].dividing;
  }

  @Override
  public void weigh(int worker, int shard) {
    workspaces.scheme(worker).weigh(shards[shard]);
  }

  @Override
  public void choose(int worker, int shard, double perWeight, SplittableRandom random) {
    workspaces.scheme(worker).choose(shards[shard], perWeight, random);
  }

  @Override
  public long advance(
      int worker, int shard, long quota, long masterDaughters, SplittableRandom random) {
    return workspaces.scheme(worker).advance(shards[shard], (int) quota, masterDaughters, random);
  }

  @Override
  public void thin(int worker, int shard, long kept, SplittableRandom random) {
    workspaces.scheme(worker).thin(shards[shard], (int) kept, random);
  }

  @Override
  public double work(long replications) {
    Epoch now = scenario.epochs().get(epoch);
    double mutations = scenario.changeProbability(now.epsilon()) * scenario.length();
    double looks = now.populationSize() / (scenario.dtFollowsThePopulation() ? 4.0 : 256.0);
    return replications * (1 + mutations) + looks;
  }

  @Override
  public long rearrange(Workers.Task moved) {
    long masters = ancestry != null && mustUnfold(ancestry) ? unfold(moved) : 0;
    sharding.evenOut(
        shard -> shards[shard].rows.size(),
        workers,
        moved,
        (worker, giver, taker) -> even(shards[giver], shards[taker], workspaces.scheme(worker)));
    return masters;
  }

  private boolean mustUnfold(Ancestry lazy) {
    double distance = 0;
    double mutants = 0;
    for (Shard shard : shards) {
      if (((LazyRows) shard.rows).hasStrayed()) {
        return true;
      }
      distance += (double) shard.rows.distanceSum();
      mutants += shard.rows.size();
    }
    return lazy.isOutgrownAt(distance / mutants);
  }

  private long unfold(Workers.Task moved) {
    long before = Arrays.stream(sizes()).asLongStream().sum();
    ancestry = null;
    enter(epoch);
    workers.run(
        shards.length,
        (worker, i) -> {
          shards[i].rows = new Unfolding(scenario, context).of(shards[i].rows);
          weigh(worker, i);
          moved.run(worker, i);
        });
    return before - Arrays.stream(sizes()).asLongStream().sum();
  }

  private int[] sizes() {
    int[] sizes = new int[shards.length];
    for (int i = 0; i < sizes.length; i++) {
      sizes[i] = shards[i].rows.size();
    }
    return sizes;
  }

  /** Moves half of the difference in size from one shard's end to another's. */
  private void even(Shard giver, Shard taker, SchemeStep scheme) {
    Rows from = giver.rows;
    Rows to = taker.rows;
    context.distances().followAlike(from, to);
    int count = (from.size() - to.size()) / 2;
    long distance = context.distances().sum(from, from.size() - count, from.size());
    to.takeFrom(from, count);
    to.addToDistanceSum(distance);
    from.addToDistanceSum(-distance);
    from.trim(sharding.capacity());
    scheme.weighFrom(from.size(), giver);
    scheme.weighFrom(to.size() - count, taker);
  }

  @Override
  public Organisms genomes(long masters) {
    return new Organisms(scenario, context, workers, rows(), null, masters);
  }

  @Override
  public void save(DataOutput out) throws IOException {
    if (ancestry == null) {
      out.writeInt(shards.length);
      new LineageWriter(out).write(rows());
    } else {
      out.writeInt(SavedCounts.LAZY);
      out.writeInt(shards.length);
      new AncestryWriter(out).write(rows(), ancestry);
    }
  }
}
