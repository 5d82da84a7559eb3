package org.replisome.internal.clone;

import java.io.DataInput;
import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.replisome.internal.ancestry.Ancestry;
import org.replisome.internal.engine.PopulationEngine;
import org.replisome.internal.engine.SavedCounts;
import org.replisome.internal.lineage.EditCodec;
import org.replisome.internal.parallel.Sharding;
import org.replisome.internal.parallel.Workers;
import org.replisome.internal.pedigree.Pedigree;
import org.replisome.internal.step.EpochSteps;
import org.replisome.internal.step.Founders;
import org.replisome.internal.step.Memory;
import org.replisome.internal.step.ShardedPopulation;
import org.replisome.internal.store.Layout;
import org.replisome.internal.store.RowContext;
import org.replisome.kernel.Kernels;
import org.replisome.model.Scenario;

/** The engine that counts the members of each clone, as it counts the masters. */
public final class CloneEngine implements PopulationEngine {
  /** Under weak selection a mutant a step keeps about so many clones alive, over many steps. */
  private static final double CLONES_PER_MUTANT = 16;

  /**
   * The bytes beside a clone's row: two counts, its weight, distance and mass, and room to grow.
   */
  private static final int BYTES_BESIDE = 48;

  private static final long MOST_CLONES = 1L << 31;

  private final Scenario scenario;
  private final Sharding sharding;
  private final RowContext context;
  private final EpochSteps<CloneStep> workspaces;
  private final Workers workers;
  private final Pedigree.Setting pedigrees;
  private @Nullable Founders founders;

  /** Starts the threads. */
  public CloneEngine(
      Scenario scenario, Layout layout, Sharding sharding, Kernels kernels, int threads) {
    int team = Math.min(threads, sharding.count());
    this.scenario = scenario;
    this.sharding = sharding;
    this.context = RowContext.of(scenario, layout, kernels);
    this.workspaces =
        new EpochSteps<>(
            scenario, context, team, conditions -> new CloneStep(scenario, context, conditions));
    this.workers = new Workers(team);
    this.pedigrees =
        new Pedigree.Setting(
            scenario,
            context,
            workers,
            () -> new Ancestry(scenario, context),
            true,
            sharding.leastNodes());
  }

  /** Returns the clones that there are if each new mutant of a generation keeps so many alive. */
  private static long clones(Scenario scenario, double perMutant) {
    double size = (double) scenario.greatestPopulationSize();
    double mutants = -size * StrictMath.expm1(-Layout.mostMutations(scenario));
    return (long) Math.min(size, 1 + scenario.founders().size() + perMutant * mutants);
  }

  public static Sharding sharding(Scenario scenario) {
    return Sharding.of(Math.min(MOST_CLONES, clones(scenario, CLONES_PER_MUTANT)));
  }

  /** Returns what one generation's mutants need. Weak selection keeps many times more alive. */
  public static Memory memory(Scenario scenario, Layout layout) {
    double row =
        layout.bytesPerRow(Layout.mostMutations(scenario))
            + BYTES_BESIDE
            + Pedigree.bytesPerRow(scenario);
    long clones = clones(scenario, 1);
    int shardRows = (int) Math.min(Integer.MAX_VALUE, clones / sharding(scenario).count() + 1);
    return new Memory(layout, row * clones, shardRows);
  }

  @Override
  public ShardedPopulation start(int replicate) {
    CloneShards shards = new CloneShards(scenario, context, sharding, workspaces, workers);
    long masters = scenario.startSize();
    if (!scenario.founders().isEmpty()) {
      founders = founders == null ? new Founders(scenario, context) : founders;
      masters = shards.settle(founders.rows());
    }
    return new ShardedPopulation(
            scenario,
            context.master(),
            workers,
            shards,
            replicate,
            SavedCounts.atStart(masters),
            pedigrees.of(replicate))
        .founded();
  }

  @Override
  public ShardedPopulation restore(int replicate, SavedCounts counts, DataInput in)
      throws IOException {
    EditCodec.require(in.readInt() == sharding.count());
    CloneShards shards = new CloneShards(scenario, context, sharding, workspaces, workers);
    shards.load(in, counts.room(scenario));
    return new ShardedPopulation(
            scenario, context.master(), workers, shards, replicate, counts, pedigrees.of(replicate))
        .restored(in);
  }

  @Override
  public void close() {
    workers.close();
  }
}
