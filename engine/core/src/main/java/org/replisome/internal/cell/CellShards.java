package org.replisome.internal.cell;

import it.unimi.dsi.fastutil.longs.LongArrayList;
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
import org.replisome.internal.sample.RowReader;
import org.replisome.internal.step.EpochSteps;
import org.replisome.internal.step.Shards;
import org.replisome.internal.store.Layout;
import org.replisome.internal.store.RowContext;
import org.replisome.internal.store.Rows;
import org.replisome.model.Scenario;

/** One population's shards of cells. */
final class CellShards implements Shards {
  private final Scenario scenario;
  private final Sharding sharding;
  private final RowContext context;
  private final Chromosomes chromosomes;
  private final EpochSteps<CellStep> workspaces;
  private final Workers workers;
  private final Cells[] shards;
  private final RateSums[] sums;
  private double mismatches;

  /** Creates empty shards. */
  CellShards(
      Scenario scenario,
      RowContext context,
      Chromosomes chromosomes,
      Sharding sharding,
      EpochSteps<CellStep> workspaces,
      Workers workers) {
    this.context = context;
    this.chromosomes = chromosomes;
    this.scenario = scenario;
    this.sharding = sharding;
    this.workspaces = workspaces;
    this.workers = workers;
    Layout layout = context.layout();
    Cells[] created = new Cells[sharding.count()];
    workers.run(
        created.length,
        (worker, i) -> created[i] = new Cells(layout, sharding.capacity(), scenario.dt()));
    this.shards = created;
    this.sums = new RateSums[created.length];
  }

  /**
   * Deals a given first population out to the shards in turn, without lesions; returns the masters.
   */
  long settle(Rows founders) {
    enter(0);
    LongArrayList none = new LongArrayList();
    long masters = 0;
    int turn = 0;
    for (int founder = 0; founder < founders.size(); founder++) {
      long count = scenario.founders().get(founder).count();
      boolean master = context.distances().of(founders, founder) == 0;
      masters += master ? count : 0;
      for (long i = 0; i < count && !master; i++) {
        Cells into = shards[turn];
        turn = (turn + 1) % shards.length;
        int slot = into.extend(1);
        into.rows.copyBlock(founders, founder, slot, 1);
        workspaces.of(0).brood.admit(into, slot, none);
      }
    }
    return masters;
  }

  @Override
  public int count() {
    return shards.length;
  }

  @Override
  public Conditions enter(int epoch) {
    Conditions conditions = workspaces.enter(epoch);
    mismatches = scenario.changeProbability(conditions.epoch().epsilon()) * scenario.length();
    return conditions;
  }

  @Override
  public Rows[] rows() {
    return Arrays.stream(shards).map(cells -> cells.rows).toArray(Rows[]::new);
  }

  @Override
  public long organisms(int shard) {
    return shards[shard].size();
  }

  @Override
  public double distanceSum(int shard) {
    return (double) shards[shard].distanceSum();
  }

  @Override
  public long atDistanceZero(int shard) {
    return shards[shard].atDistanceZero();
  }

  @Override
  public long leastDistance(int shard) {
    return shards[shard].leastDistance();
  }

  @Override
  public RateSums rates(int shard) {
    return sums[shard];
  }

  @Override
  public long replicators(int shard) {
    return shards[shard].replicators.size();
  }

  @Override
  public void weigh(int worker, int shard) {
    Cells cells = shards[shard];
    for (int slot = 0; slot < cells.size(); slot++) {
      cells.put(slot, cells.state(slot), cells.end(slot), workspaces.of(worker).rater);
    }
    addUp(shard);
  }

  private void addUp(int shard) {
    sums[shard] = shards[shard].addUp(scenario.groups().size());
  }

  @Override
  public void choose(int worker, int shard, double perWeight, SplittableRandom random) {
    shards[shard].choose(random);
  }

  @Override
  public long advance(
      int worker, int shard, long quota, long masterDaughters, SplittableRandom random) {
    long gained =
        workspaces.of(worker).advance(shards[shard], (int) quota, masterDaughters, random);
    addUp(shard);
    return gained;
  }

  @Override
  public void thin(int worker, int shard, long kept, SplittableRandom random) {
    workspaces.of(worker).thin(shards[shard], (int) kept, random);
    addUp(shard);
  }

  @Override
  public double work(long replications) {
    return 2 * replications * (1 + mismatches) + sharding.rows() / 256.0;
  }

  @Override
  public long rearrange(Workers.Task moved) {
    sharding.evenOut(
        shard -> shards[shard].size(),
        workers,
        moved,
        (worker, giver, taker) -> {
          int count = (shards[giver].size() - shards[taker].size()) / 2;
          shards[taker].takeFrom(shards[giver], count, workspaces.of(worker).rater);
          addUp(giver);
          addUp(taker);
        });
    return 0;
  }

  @Override
  public Organisms genomes(long masters) {
    RowReader reader = new CellReader(scenario.master(), chromosomes, shards);
    return new Organisms(scenario, context, reader, workers, rows(), null, masters);
  }

  @Override
  public void save(DataOutput out) throws IOException {
    out.writeInt(SavedCounts.CELLS);
    out.writeInt(shards.length);
    new LineageWriter(out).write(rows());
    LongArrayList lesions = new LongArrayList();
    for (Cells cells : shards) {
      for (int slot = 0; slot < cells.size(); slot++) {
        cells.listLesions(slot, lesions);
        EditCodec.writeEdits(out, lesions);
      }
    }
  }

  /** Fills empty shards with at most so many cells, from after the number of shards. */
  void load(DataInput in, long room) throws IOException {
    enter(0);
    new LineageReader(in, scenario, context).read(rows(), room);
    LongArrayList lesions = new LongArrayList();
    for (Cells cells : shards) {
      cells.followRows();
      for (int slot = 0; slot < cells.size(); slot++) {
        EditCodec.readEdits(in, scenario, lesions);
        workspaces.of(0).brood.admit(cells, slot, lesions);
      }
    }
  }
}
