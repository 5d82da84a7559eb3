package org.replisome.population;

import java.io.DataInput;
import java.io.IOException;
import org.replisome.internal.engine.PopulationEngine;
import org.replisome.internal.step.Footprint;
import org.replisome.internal.step.OrganismEngine;
import org.replisome.internal.step.Sharding;
import org.replisome.internal.store.Layout;
import org.replisome.internal.store.StoreKind;
import org.replisome.model.Scenario;

/**
 * The threads and scratch space that step a scenario's populations. One thread at a time may use an
 * engine and its populations.
 */
public final class Engine implements AutoCloseable {
  /** Rises whenever the same seed would give another result. */
  private static final int STREAM_VERSION = 1;

  private final Scenario scenario;
  private final Store store;
  private final PopulationEngine body;

  /**
   * Starts the threads.
   *
   * @throws org.replisome.BadInputException if a population cannot fit in this JVM's memory
   */
  public Engine(Scenario scenario, Execution execution) {
    this(scenario, execution, Sharding.of(scenario));
  }

  Engine(Scenario scenario, Execution execution, Sharding sharding) {
    Layout layout = footprint(scenario, execution).layout();
    this.scenario = scenario;
    this.store = Store.valueOf(layout.store().name());
    this.body =
        new OrganismEngine(scenario, layout, sharding, execution.kernels(), execution.threads());
  }

  private static Footprint footprint(Scenario scenario, Execution execution) {
    StoreKind store = StoreKind.valueOf(execution.store().name());
    return Footprint.within(Runtime.getRuntime().maxMemory(), scenario, store, execution.threads());
  }

  /**
   * Returns how many engines may run a scenario side by side in this JVM, up to a number wanted.
   * Beyond the first they take at most a quarter of the heap, to leave room for drift.
   *
   * @throws org.replisome.BadInputException if not even one fits
   */
  public static int roomFor(int wanted, Scenario scenario, Execution execution) {
    return footprint(scenario, execution).roomFor(wanted, Runtime.getRuntime().maxMemory());
  }

  /** Returns the version of the random streams: a seed gives one result while it stays the same. */
  public static int streamVersion() {
    return STREAM_VERSION;
  }

  /** Returns the store in use, which is never {@link Store#AUTO}. */
  public Store store() {
    return store;
  }

  /** Returns the first population of a replicate, at step 0; replicates are numbered from 0. */
  public Population start(int replicate) {
    return new Population(body.start(checked(replicate)), scenario, replicate);
  }

  /**
   * Returns a replicate's population as {@link Population#save} wrote it.
   *
   * @throws IOException also if the bytes are no population of this scenario
   */
  public Population restore(int replicate, DataInput in) throws IOException {
    return new Population(body.restore(checked(replicate), in), scenario, replicate);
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
  }
}
