package org.replisome.internal.pedigree;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.Arrays;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.replisome.internal.ancestry.Ancestry;
import org.replisome.internal.engine.StepStream;
import org.replisome.internal.lineage.EditCodec;
import org.replisome.internal.parallel.Workers;
import org.replisome.internal.sample.Organisms;
import org.replisome.internal.store.BirthLog;
import org.replisome.internal.store.NodeKind;
import org.replisome.internal.store.RowContext;
import org.replisome.internal.store.Rows;
import org.replisome.model.Replication;
import org.replisome.model.Scenario;
import org.replisome.model.Scheme;
import org.replisome.random.Streams;

/** The descent of one replicate's organisms. Its population tells it of each step. */
public final class Pedigree {
  /** So many organisms are tagged at up to so many evenly spaced steps. */
  private static final int TAGS = 200;

  private static final int TAGGED_STEPS = 128;

  /** The pools' past is replaced by their members' once it has so many nodes for each organism. */
  private static final int POOL_NODES_EACH = 32;

  private final Scenario scenario;
  private final RowContext context;
  private final Streams streams;
  private final boolean counted;
  private final boolean tagged;
  private final int leastNodes;
  private final Archive archive;
  private final MasterPools masters = new MasterPools();

  private BirthLog[] logs = new BirthLog[0];
  private @Nullable BirthLog ofMasters;
  private long step;

  /** The pools' steps that may yet be logged before their number is looked at. */
  private long poolAllowance;

  /** Null until the population has died out. */
  private long @Nullable [] lastFixations;

  /**
   * What the pedigrees of an engine have in common.
   *
   * @param counted whether a row is a clone
   * @param leastNodes the nodes below which nothing is pruned
   */
  public record Setting(
      Scenario scenario,
      RowContext context,
      Workers workers,
      Supplier<Ancestry> ancestry,
      boolean counted,
      int leastNodes) {

    /** Returns an empty pedigree, or null if the scenario has no use for one. */
    public @Nullable Pedigree of(int replicate) {
      return scenario.sampling().tracesDescent() ? new Pedigree(this, replicate) : null;
    }
  }

  private Pedigree(Setting setting, int replicate) {
    this.scenario = setting.scenario;
    this.context = setting.context;
    this.streams = Streams.of(scenario.seed()).branch(replicate);
    this.counted = setting.counted;
    this.tagged = replicate == 0 && scenario.sampling().genealogy();
    this.leastNodes = setting.leastNodes;
    this.archive =
        new Archive(
            scenario,
            new Heredity(scenario, context, setting.ancestry),
            setting.workers,
            leastNodes);
    this.poolAllowance = leastNodes;
  }

  /**
   * Returns what a scenario's pedigree takes for each row from the start. Long drift adds to it.
   */
  public static double bytesPerRow(Scenario scenario) {
    return scenario.sampling().tracesDescent() ? 600 : 0;
  }

  /**
   * Begins with a first population, whose rows hold their founders' places in the scenario's list.
   */
  public void found(Rows[] shards, long masterCount) {
    Nodes nodes = archive.nodes;
    for (int founder = -1; founder < scenario.founders().size(); founder++) {
      nodes.add(NodeKind.FOUNDER, 0, 0, founder);
    }
    masters.add(1, masterCount);
    for (Rows rows : shards) {
      long[] ids = rows.lineages();
      for (int slot = 0; slot < rows.size(); slot++) {
        int founder = (int) ids[slot] + 2;
        ids[slot] = counted ? founder : nodes.add(NodeKind.BIRTH, founder, 0, 0);
      }
    }
  }

  private Living living(Rows[] shards) {
    return new Living(Arrays.asList(shards), masters);
  }

  private long tagSpacing() {
    return Math.max(1, 2 * Long.highestOneBit(Math.max(0, step - 1) / TAGGED_STEPS));
  }

  /**
   * Gives each shard a log for the coming step.
   *
   * @param last whether nobody will be left after it
   */
  public void beginStep(Rows[] shards, boolean last) {
    if (last && lastFixations == null && scenario.sampling().fixations()) {
      lastFixations = fixedBy(step, fixations(shards));
    }
    step++;
    ofMasters = archive.recent.open(shards.length, step, masters.ids.size());
    openLogs(shards, step);
  }

  /** Leaves out what only the transfer before a last, empty step has fixed. */
  private static long[] fixedBy(long lastStep, long[] fixations) {
    int end = fixations.length;
    while (end > 0 && fixations[end - 1] > lastStep) {
      end -= 3;
    }
    return Arrays.copyOf(fixations, end);
  }

  /**
   * Thins the masters to so many, and gives each shard a log for its losses in the same transfer.
   */
  public void transfer(Rows[] shards, long keptMasters, SplittableRandom random) {
    masters.thin(keptMasters, archive.recent.open(shards.length, step + 1, 0), random);
    openLogs(shards, step + 1);
  }

  private void openLogs(Rows[] shards, long ofStep) {
    logs = Arrays.copyOf(logs, shards.length);
    for (int i = 0; i < shards.length; i++) {
      logs[i] = archive.recent.open(i, ofStep, logs[i] == null ? 0 : logs[i].size());
      shards[i].setLog(logs[i]);
    }
  }

  /** Takes in the step that the shards have made, and the samples that are due after it. */
  public void endStep(Rows[] shards, MasterFates fates, Supplier<Organisms> organisms) {
    stepMasters(fates);
    BirthLog after = archive.recent.open(shards.length, step, 0);
    for (BirthLog log : logs) {
      for (int i = 0; i < log.returned().size(); i++) {
        masters.add(after.add(NodeKind.RETURN, log.returned().getLong(i), 0), 1);
      }
    }
    if (isSampled()) {
      pickers(organisms.get())
          .pin(scenario.sampling().size(), open(StepStream.SAMPLE), after, archive.pinned);
    }
    if (tagged && step % tagSpacing() == 0) {
      pickers(organisms.get()).tag(TAGS, open(StepStream.TAGS), after, archive.pinned);
    }
    Living living = living(shards);
    archive.tidy(living, tagSpacing());
    poolAllowance -= counted ? living.count() : masters.ids.size();
    if (poolAllowance < 0) {
      boundPools(living, organisms.get());
    }
  }

  private boolean isSampled() {
    return scenario.sampling().genealogy() && scenario.sampling().steps().contains(step);
  }

  private Picked pickers(Organisms organisms) {
    return new Picked(organisms, masters, counted, context.distances());
  }

  private SplittableRandom open(StepStream purpose) {
    return purpose.at(streams, step).open();
  }

  private void stepMasters(MasterFates fates) {
    if (masters.ids.isEmpty()) {
      return;
    }
    long mutants = 0;
    for (BirthLog ofShard : logs) {
      mutants += ofShard.ofMasters().orphans();
    }
    BirthLog log = Objects.requireNonNull(ofMasters);
    SplittableRandom random = open(StepStream.MASTERS);
    boolean parentsStay = scenario.replication() == Replication.CONSERVATIVE;
    masters.adopt(
        scenario.scheme() == Scheme.CULL
            ? masters.cull(fates, mutants, parentsStay, log, random)
            : masters.generation(fates, mutants, log, random),
        logs);
    masters.dropEmpty();
  }

  /**
   * A pool's past grows with the steps, and its members' does not. Drawing theirs changes the trees
   * of a seed, so when it is done depends on nothing but the run.
   */
  private void boundPools(Living living, Organisms organisms) {
    long most = Math.max(leastNodes, Math.min(leastNodes, POOL_NODES_EACH) * organisms.size());
    poolAllowance = most;
    if (!archive.needsPoolNodes(most, living, tagSpacing())) {
      return;
    }
    Expansion expansion = new Expansion(archive.nodes, scenario, open(StepStream.MEMBERS));
    for (int shard = 0; shard < living.shards().size(); shard++) {
      Rows rows = living.shards().get(shard);
      long[] ids = rows.lineages();
      for (int slot = 0; slot < rows.size(); slot++) {
        int node = (int) ids[slot];
        ids[slot] =
            counted
                ? expansion.keepPool(node, organisms.count(shard, slot), step)
                : expansion.keep(node);
      }
    }
    for (int i = 0; i < masters.ids.size(); i++) {
      masters.ids.set(
          i, expansion.keepPool((int) masters.ids.getLong(i), masters.sizes.getLong(i), step));
    }
    archive.replace(expansion.run(true));
    living.forEach(
        (ids, count) -> {
          for (int i = 0; i < count; i++) {
            ids[i] = expansion.placeOf((int) ids[i]);
          }
        });
  }

  /** Returns the ancestry of a sample of this step, and of those taken before. */
  public Descent descent(Rows[] shards, Organisms organisms) {
    archive.gather(living(shards));
    Nodes nodes = archive.nodes;
    int size = nodes.size;
    if (!isSampled() || step == 0) {
      pickers(organisms).append(scenario.sampling().size(), open(StepStream.SAMPLE), nodes, step);
    }
    Nodes single = new Expansion(nodes, scenario, open(StepStream.DESCENT)).run(false);
    nodes.size = size;
    return new Descent(single, archive.trunk);
  }

  /**
   * Returns each fixed mutation's change, the step in which it arose, and that in which it fixed.
   */
  public long[] fixations(Rows[] shards) {
    return lastFixations != null ? lastFixations : archive.fixations(living(shards), tagSpacing());
  }

  /** Returns the lineages that became common, which are followed in the first replicate only. */
  public Clades clades(Rows[] shards) {
    archive.gather(living(shards));
    return Clades.of(archive.nodes, tagSpacing());
  }

  public void save(DataOutput out, Rows[] shards) throws IOException {
    archive.prune(living(shards), tagSpacing());
    archive.nodes.save(out);
    archive.trunk.save(out);
    out.writeLong(poolAllowance);
    out.writeBoolean(lastFixations != null);
    if (lastFixations != null) {
      EditCodec.writeNumbers(out, lastFixations);
    }
    EditCodec.writeNumbers(out, masters.sizes.toLongArray());
    EditCodec.writeNumbers(out, masters.ids.toLongArray());
    for (Rows rows : shards) {
      EditCodec.writeNumbers(out, Arrays.copyOf(rows.lineages(), rows.size()));
    }
  }

  /** Takes over what {@link #save} wrote after some step, of rows that have been restored. */
  public void load(DataInput in, Rows[] shards, long savedStep) throws IOException {
    step = savedStep;
    archive.replace(Nodes.restore(in, scenario.sampling().fixations()));
    archive.trunk.load(in, scenario);
    poolAllowance = in.readLong();
    lastFixations = in.readBoolean() ? EditCodec.readNumbers(in) : null;
    masters.sizes.addElements(0, EditCodec.readNumbers(in));
    masters.ids.addElements(0, readIds(in, masters.sizes.size()));
    for (Rows rows : shards) {
      System.arraycopy(readIds(in, rows.size()), 0, rows.lineages(), 0, rows.size());
    }
  }

  private long[] readIds(DataInput in, int count) throws IOException {
    long[] ids = EditCodec.readNumbers(in);
    EditCodec.require(
        ids.length == count && Arrays.stream(ids).allMatch(id -> id < archive.nodes.size));
    return ids;
  }
}
