package org.replisome.internal.cell;

import java.io.DataInput;
import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.replisome.internal.engine.PopulationEngine;
import org.replisome.internal.engine.SavedCounts;
import org.replisome.internal.lineage.EditCodec;
import org.replisome.internal.organism.OrganismEngine;
import org.replisome.internal.parallel.Sharding;
import org.replisome.internal.parallel.Workers;
import org.replisome.internal.step.EpochSteps;
import org.replisome.internal.step.Founders;
import org.replisome.internal.step.Memory;
import org.replisome.internal.step.ShardedPopulation;
import org.replisome.internal.store.Layout;
import org.replisome.internal.store.RowContext;
import org.replisome.kernel.Kernels;
import org.replisome.model.Scenario;

/**
 * The engine for cells with two strands. Those that are the master on all strands are only counted.
 */
public final class CellEngine implements PopulationEngine {
  /**
   * The bytes beside a row: her state, rate and place in lists; and room for dead cells' lesions.
   */
  private static final int BYTES_BESIDE = 48;

  /** A lesion's bytes, with the dead ones that wait beside it and room to grow. */
  private static final int BYTES_PER_LESION = 32;

  private final Scenario scenario;
  private final Sharding sharding;
  private final RowContext context;
  private final Chromosomes chromosomes;
  private final EpochSteps<CellStep> workspaces;
  private final Workers workers;
  private @Nullable Founders founders;

  /** Starts the threads. */
  public CellEngine(
      Scenario scenario, Layout layout, Sharding sharding, Kernels kernels, int threads) {
    int team = Math.min(threads, sharding.count());
    this.scenario = scenario;
    this.sharding = sharding;
    this.context = RowContext.of(scenario, layout, kernels);
    this.chromosomes = new Chromosomes(scenario.master(), scenario.twoStrands().orElseThrow());
    this.workspaces =
        new EpochSteps<>(
            scenario,
            context,
            team,
            conditions -> new CellStep(scenario, context, chromosomes, conditions.epoch()));
    this.workers = new Workers(team);
  }

  /** Returns what a population needs. */
  public static Memory memory(Scenario scenario, Layout layout) {
    Sharding sharding = OrganismEngine.sharding(scenario);
    double mismatches = Layout.mostMutations(scenario);
    double row = layout.bytesPerRow(mismatches) + BYTES_BESIDE + BYTES_PER_LESION * mismatches;
    return new Memory(layout, row * sharding.count() * sharding.capacity(), sharding.capacity());
  }

  @Override
  public ShardedPopulation start(int replicate) {
    CellShards shards = empty();
    long masters = scenario.startSize();
    if (!scenario.founders().isEmpty()) {
      founders = founders == null ? new Founders(scenario, context) : founders;
      masters = shards.settle(founders.rows());
    }
    return begin(shards, replicate, SavedCounts.atStart(masters));
  }

  @Override
  public ShardedPopulation restore(int replicate, SavedCounts counts, DataInput in)
      throws IOException {
    EditCodec.require(in.readInt() == sharding.count());
    CellShards shards = empty();
    shards.load(in, counts.room(scenario));
    return begin(shards, replicate, counts);
  }

  private CellShards empty() {
    return new CellShards(scenario, context, chromosomes, sharding, workspaces, workers);
  }

  private ShardedPopulation begin(CellShards shards, int replicate, SavedCounts counts) {
    return new ShardedPopulation(
        scenario, context.master(), workers, shards, replicate, counts, null);
  }

  @Override
  public void close() {
    workers.close();
  }
}
