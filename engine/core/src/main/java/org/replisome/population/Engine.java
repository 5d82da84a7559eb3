package org.replisome.population;

import java.io.DataInput;
import java.io.IOException;
import java.io.StreamCorruptedException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.replisome.internal.ancestry.Ancestry;
import org.replisome.internal.cell.CellEngine;
import org.replisome.internal.classes.ClassEngine;
import org.replisome.internal.clone.CloneEngine;
import org.replisome.internal.engine.PopulationEngine;
import org.replisome.internal.engine.SavedCounts;
import org.replisome.internal.organism.OrganismEngine;
import org.replisome.internal.parallel.Sharding;
import org.replisome.internal.step.Memory;
import org.replisome.internal.store.Layout;
import org.replisome.internal.store.StoreKind;
import org.replisome.model.EngineKind;
import org.replisome.model.Scenario;

/**
 * The threads and scratch space that step a scenario's populations. One thread at a time may use an
 * engine and its populations.
 */
public final class Engine implements AutoCloseable {
  /** Rises whenever the same seed would give another result. */
  private static final int STREAM_VERSION = 2;

  private final Scenario scenario;
  private final Execution execution;
  private final EngineKind kind;
  private final Store store;
  private final PopulationEngine body;

  /** The other engine, for a population that was saved by it. */
  private @Nullable PopulationEngine other;

  /**
   * Starts the threads.
   *
   * @throws org.replisome.BadInputException if a population cannot fit in this JVM's memory
   */
  public Engine(Scenario scenario, Execution execution) {
    this(scenario, execution, shardingOf(scenario, kindOf(scenario)), Ancestry.suits(scenario));
  }

  Engine(Scenario scenario, Execution execution, Sharding sharding, boolean lazy) {
    this.scenario = scenario;
    this.execution = execution;
    this.kind = kindOf(scenario);
    if (kind == EngineKind.CLASSES) {
      this.store = Store.AUTO;
      this.body = new ClassEngine(scenario, execution.kernels());
      return;
    }
    Layout layout = memory(scenario, execution, kind).layout();
    this.store = Store.valueOf(layout.store().name());
    this.body = bodyOf(kind, layout, sharding, lazy);
  }

  private PopulationEngine bodyOf(
      EngineKind wanted, Layout layout, Sharding sharding, boolean lazy) {
    if (scenario.twoStrands().isPresent()) {
      return new CellEngine(scenario, layout, sharding, execution.kernels(), execution.threads());
    }
    return wanted == EngineKind.CLONES
        ? new CloneEngine(scenario, layout, sharding, execution.kernels(), execution.threads())
        : new OrganismEngine(
            scenario, layout, sharding, lazy, execution.kernels(), execution.threads());
  }

  private static Sharding shardingOf(Scenario scenario, EngineKind kind) {
    return switch (kind) {
      case CLASSES -> Sharding.of(1);
      case CLONES -> CloneEngine.sharding(scenario);
      case AUTO, ORGANISMS -> OrganismEngine.sharding(scenario);
    };
  }

  private static Memory memory(Scenario scenario, Execution execution, EngineKind kind) {
    return Memory.within(
        Runtime.getRuntime().maxMemory(),
        scenario,
        StoreKind.valueOf(execution.store().name()),
        layout ->
            kind == EngineKind.CLONES
                ? CloneEngine.memory(scenario, layout)
                : scenario.twoStrands().isPresent()
                    ? CellEngine.memory(scenario, layout)
                    : OrganismEngine.memory(scenario, layout, execution.threads()));
  }

  /** Returns the engine that a scenario runs on, which is never {@link EngineKind#AUTO}. */
  public static EngineKind kindOf(Scenario scenario) {
    return EngineChoice.of(scenario);
  }

  /**
   * Returns how many engines may run a scenario side by side in this JVM, up to a number wanted.
   * Beyond the first they take at most a quarter of the heap, to leave room for drift.
   *
   * @throws org.replisome.BadInputException if not even one fits
   */
  public static int roomFor(int wanted, Scenario scenario, Execution execution) {
    if (scenario.engine() == EngineKind.CLASSES) {
      return wanted;
    }
    return memory(scenario, execution, kindOf(scenario))
        .roomFor(wanted, Runtime.getRuntime().maxMemory());
  }

  /** Returns the version of the random streams: a seed gives one result while it stays the same. */
  public static int streamVersion() {
    return STREAM_VERSION;
  }

  /**
   * Returns the store of the genomes that are written out, which is {@link Store#AUTO} only for
   * classes, which have none.
   */
  public Store store() {
    return store;
  }

  /** Returns the first population of a replicate, at step 0; replicates are numbered from 0. */
  public Population start(int replicate) {
    return new Population(body.start(checked(replicate)), scenario, replicate);
  }

  /**
   * Returns a replicate's population as {@link Population#save} wrote it. It goes on in the engine
   * that it began in.
   *
   * @throws IOException also if the bytes are no population of this scenario
   */
  public Population restore(int replicate, DataInput in) throws IOException {
    SavedCounts counts = SavedCounts.read(in, scenario);
    if ((counts.form() == SavedCounts.CLASSES) != (kind == EngineKind.CLASSES)
        || (counts.form() == SavedCounts.CELLS) != scenario.twoStrands().isPresent()) {
      throw new StreamCorruptedException("a population is of another engine");
    }
    EngineKind saved =
        switch (counts.form()) {
          case SavedCounts.CLASSES -> EngineKind.CLASSES;
          case SavedCounts.CLONES -> EngineKind.CLONES;
          default -> EngineKind.ORGANISMS;
        };
    if (saved != kind && other == null) {
      Layout layout = memory(scenario, execution, saved).layout();
      other = bodyOf(saved, layout, shardingOf(scenario, saved), false);
    }
    PopulationEngine engine = saved == kind ? body : Objects.requireNonNull(other);
    return new Population(engine.restore(checked(replicate), counts, in), scenario, replicate);
  }

  private static int checked(int replicate) {
    if (replicate < 0) {
      throw new IllegalArgumentException("replicate must be at least 0, not " + replicate);
    }
    return replicate;
  }

  /** Ends the threads. */
  @Override
  public void close() {
    body.close();
    if (other != null) {
      other.close();
    }
  }
}
