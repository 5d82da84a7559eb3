package org.replisome.internal.organism;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.io.DataInput;
import java.io.IOException;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.replisome.internal.ancestry.Ancestry;
import org.replisome.internal.ancestry.AncestryReader;
import org.replisome.internal.ancestry.LazyRows;
import org.replisome.internal.edit.Edits;
import org.replisome.internal.engine.PopulationEngine;
import org.replisome.internal.engine.SavedCounts;
import org.replisome.internal.engine.StepStream;
import org.replisome.internal.lineage.EditCodec;
import org.replisome.internal.lineage.LineageReader;
import org.replisome.internal.parallel.Sharding;
import org.replisome.internal.parallel.Workers;
import org.replisome.internal.pedigree.Pedigree;
import org.replisome.internal.rate.Conditions;
import org.replisome.internal.step.Founders;
import org.replisome.internal.step.Memory;
import org.replisome.internal.step.ShardedPopulation;
import org.replisome.internal.step.Shards;
import org.replisome.internal.store.Layout;
import org.replisome.internal.store.RowContext;
import org.replisome.internal.store.Rows;
import org.replisome.kernel.Kernels;
import org.replisome.model.Epoch;
import org.replisome.model.Scenario;
import org.replisome.model.Scheme;
import org.replisome.random.Streams;

/** The engine that counts the masters, and holds a row for each mutant. */
public final class OrganismEngine implements PopulationEngine {
  private final Scenario scenario;
  private final Sharding sharding;
  private final RowContext context;
  private final Workspaces workspaces;
  private final Workers workers;
  private final boolean lazy;
  private final Pedigree.Setting pedigrees;
  private @Nullable Ancestry ancestry;
  private @Nullable Rows founders;

  /** Starts the threads. Lazy rows may be asked for where {@link Ancestry#serves} allows them. */
  public OrganismEngine(
      Scenario scenario,
      Layout layout,
      Sharding sharding,
      boolean lazy,
      Kernels kernels,
      int threads) {
    int team = Math.min(threads, sharding.count());
    this.scenario = scenario;
    this.sharding = sharding;
    this.lazy = lazy;
    this.context = RowContext.of(scenario, layout, kernels);
    this.workspaces = new Workspaces(scenario, context, sharding.capacity(), team);
    this.workers = new Workers(team);
    this.pedigrees =
        new Pedigree.Setting(
            scenario, context, workers, this::ancestry, false, sharding.leastNodes());
  }

  public static Sharding sharding(Scenario scenario) {
    return Sharding.of(scenario.greatestPopulationSize());
  }

  /** Returns what a population needs in eager rows. Lazy ones need less, but may become eager. */
  public static Memory memory(Scenario scenario, Layout layout, int threads) {
    Sharding sharding = sharding(scenario);
    boolean cull = scenario.scheme() == Scheme.CULL;
    double row = layout.bytesPerRow(Layout.mostMutations(scenario));
    double lists = 0;
    for (Epoch epoch : scenario.epochs()) {
      boolean flat = Conditions.isFlat(scenario, epoch);
      double replicators = flat ? scenario.replicationProbability(epoch.landscape().rate(1)) : 1;
      lists = Math.max(lists, (flat ? 0 : 8) + (cull ? 6 * replicators : 0));
    }
    double perWorker = sharding.capacity() * (cull ? 32 : 32 + row);
    double bytes =
        (double) sharding.count()
                * sharding.capacity()
                * (row + lists + Pedigree.bytesPerRow(scenario))
            + Math.min(threads, sharding.count()) * perWorker;
    return new Memory(layout, bytes, sharding.capacity());
  }

  private Ancestry ancestry() {
    if (ancestry == null) {
      ancestry = new Ancestry(scenario, context);
    }
    return ancestry;
  }

  private OrganismShards empty(boolean lazyRows) {
    return new OrganismShards(
        scenario, context, sharding, workspaces, workers, lazyRows ? ancestry() : null);
  }

  @Override
  public ShardedPopulation start(int replicate) {
    if (scenario.founders().isEmpty()) {
      return begin(empty(lazy), replicate, SavedCounts.atStart(scenario.startSize())).founded();
    }
    founders = founders == null ? founderRows() : founders;
    OrganismShards shards = empty(founders instanceof LazyRows);
    return begin(shards, replicate, SavedCounts.atStart(settle(founders, shards.rows(), replicate)))
        .founded();
  }

  private ShardedPopulation begin(Shards shards, int replicate, SavedCounts counts) {
    return new ShardedPopulation(
        scenario, context.master(), workers, shards, replicate, counts, pedigrees.of(replicate));
  }

  private Rows founderRows() {
    Rows eager = new Founders(scenario, context).rows();
    if (!lazy || eager.followsBothStrands()) {
      return eager;
    }
    LazyRows rows = ancestry().newRows(eager.size());
    for (int slot = 0; slot < eager.size(); slot++) {
      LongArrayList edits = new LongArrayList();
      eager.listEdits(slot, edits);
      Edits.combine(edits);
      rows.addFounder(edits, eager.hash(slot));
      if (scenario.sampling().tracesDescent()) {
        rows.lineages()[slot] = slot;
      }
    }
    return rows.hasStrayed() ? eager : rows;
  }

  /** Deals the mutants out to empty shards in turn, and returns the number of masters. */
  private long settle(Rows rows, Rows[] shards, int replicate) {
    SplittableRandom random =
        StepStream.FOUNDING.at(Streams.of(scenario.seed()).branch(replicate), 0).open();
    long masters = 0;
    int turn = 0;
    for (int slot = 0; slot < rows.size(); slot++) {
      long distance = context.distances().of(rows, slot);
      long count = scenario.founders().get(slot).count();
      masters += distance == 0 ? count : 0;
      for (long i = 0; i < count && distance > 0; i++) {
        Rows into = shards[turn];
        turn = (turn + 1) % shards.length;
        into.copyBlock(rows, slot, into.extend(1), 1);
        into.addToDistanceSum(distance);
        into.setFollowsBothStrands(rows.followsBothStrands());
        if (into instanceof LazyRows keyed) {
          keyed.renewKey(into.size() - 1, random);
        }
      }
    }
    return masters;
  }

  @Override
  public ShardedPopulation restore(int replicate, SavedCounts counts, DataInput in)
      throws IOException {
    boolean lazyRows = counts.form() == SavedCounts.LAZY;
    EditCodec.require((lazyRows ? in.readInt() : counts.form()) == sharding.count());
    EditCodec.require(!lazyRows || Ancestry.serves(scenario));
    OrganismShards shards = empty(lazyRows);
    if (lazyRows) {
      new AncestryReader(in, ancestry()).read(shards.rows(), counts.room(scenario));
    } else {
      new LineageReader(in, scenario, context).read(shards.rows(), counts.room(scenario));
    }
    return begin(shards, replicate, counts).restored(in);
  }

  @Override
  public void close() {
    workers.close();
  }
}
