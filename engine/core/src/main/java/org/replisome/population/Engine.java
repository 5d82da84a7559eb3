package org.replisome.population;

import java.io.DataInput;
import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.replisome.kernel.Kernels;
import org.replisome.model.Epoch;
import org.replisome.model.Group;
import org.replisome.model.Scenario;

/**
 * The threads and scratch space that step a scenario's populations. One thread at a time may use an
 * engine and its populations.
 */
public final class Engine implements AutoCloseable {
  /** Rises whenever the same seed would give another result. */
  private static final int STREAM_VERSION = 1;

  final Scenario scenario;
  final Kernels kernels;
  final Layout layout;
  final Sharding sharding;
  final Distances distances;
  final Tallies tallies;
  final Group[] groups;
  final Rows masterRow;
  final long masterFingerprint;
  final Workers workers;

  private final int threads;
  private Crew crew;
  private @Nullable Founders founders;

  /**
   * Starts the threads.
   *
   * @throws org.replisome.BadInputException if a population cannot fit in this JVM's memory
   */
  public Engine(Scenario scenario, Execution execution) {
    this(scenario, execution, Sharding.of(scenario));
  }

  Engine(Scenario scenario, Execution execution, Sharding sharding) {
    this.scenario = scenario;
    this.sharding = sharding;
    this.layout = layoutThatFits(scenario, execution, Runtime.getRuntime().maxMemory());
    this.distances = new Distances(scenario, layout, execution.kernels());
    this.kernels = execution.kernels();
    this.tallies = new Tallies(scenario, distances);
    this.groups = scenario.groups().toArray(new Group[0]);
    this.masterRow = distances.masterRow(layout);
    tallies.count(masterRow);
    this.masterFingerprint = scenario.master().fingerprint();
    this.threads = Math.min(execution.threads(), sharding.count());
    this.crew = new Crew(this, scenario.epochs().get(0), threads);
    this.workers = new Workers(threads);
  }

  static Layout layoutThatFits(Scenario scenario, Execution execution, long heap) {
    Layout layout = Layout.of(scenario, execution.store());
    Layout shared = Layout.of(scenario, Store.SHARED);
    Footprint footprint = footprint(scenario, execution, layout);
    boolean sharedFits = footprint(scenario, execution, shared).fits(1, heap);
    if (execution.store() == Store.AUTO && sharedFits && !footprint.fits(1, heap)) {
      return shared;
    }
    footprint.require(heap, sharedFits);
    return layout;
  }

  private static Footprint footprint(Scenario scenario, Execution execution, Layout layout) {
    return new Footprint(scenario, layout, Sharding.of(scenario), execution.threads());
  }

  /**
   * Returns how many engines may run a scenario side by side in this JVM, up to a number wanted.
   * Beyond the first they take at most a quarter of the heap, to leave room for drift.
   *
   * @throws org.replisome.BadInputException if not even one fits
   */
  public static int roomFor(int wanted, Scenario scenario, Execution execution) {
    long heap = Runtime.getRuntime().maxMemory();
    Footprint footprint = footprint(scenario, execution, layoutThatFits(scenario, execution, heap));
    int engines = wanted;
    while (engines > 1
        && ((engines - 1) * footprint.bytesOfAnother() > heap / 4.0
            || !footprint.fits(engines, heap))) {
      engines--;
    }
    return engines;
  }

  /** Returns the version of the random streams: a seed gives one result while it stays the same. */
  public static int streamVersion() {
    return STREAM_VERSION;
  }

  /** Returns the store in use, which is never {@link Store#AUTO}. */
  public Store store() {
    return layout.store();
  }

  /** Returns the first population of a replicate, at step 0; replicates are numbered from 0. */
  public Population start(int replicate) {
    Population population = new Population(this, replicate);
    if (scenario.founders().isEmpty()) {
      population.begin(scenario.population(), 0, 0, 0);
    } else {
      founders = founders == null ? new Founders(this) : founders;
      population.begin(founders.settle(population.shards), 0, 0, 0);
    }
    return population;
  }

  /**
   * Returns a replicate's population as {@link Population#save} wrote it.
   *
   * @throws IOException also if the bytes are no population of this scenario
   */
  public Population restore(int replicate, DataInput in) throws IOException {
    Population population = new Population(this, replicate);
    population.load(in);
    return population;
  }

  Rows newRows() {
    return layout.newRows(sharding.capacity());
  }

  Crew crewFor(Epoch epoch) {
    if (!crew.epoch.equals(epoch)) {
      crew = new Crew(this, epoch, threads);
    }
    return crew;
  }

  /** Returns a nursery for making rows between steps. */
  Nursery nursery() {
    return crew.nurseries[0];
  }

  /** Ends the threads. */
  @Override
  public void close() {
    workers.close();
  }
}
