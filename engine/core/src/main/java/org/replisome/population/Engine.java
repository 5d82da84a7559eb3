package org.replisome.population;

import org.replisome.kernel.Kernels;
import org.replisome.model.Scenario;
import org.replisome.model.Scheme;

/**
 * The threads and scratch space that step a scenario's populations. One thread at a time may use an
 * engine and its populations.
 */
public final class Engine implements AutoCloseable {
  /** Rises whenever the same seed would give another result. */
  private static final int STREAM_VERSION = 1;

  final Scenario scenario;
  final Layout layout;
  final Sharding sharding;
  final Distances distances;
  final Rows masterRow;
  final long masterFingerprint;
  final Workers workers;

  private final Nursery[] nurseries;
  private final Breeder[] breeders;

  /**
   * Starts the threads.
   *
   * @throws org.replisome.BadInputException if a population cannot fit in this JVM's memory
   */
  public Engine(Scenario scenario, Execution execution) {
    this(scenario, execution, Sharding.of(scenario.population()));
  }

  Engine(Scenario scenario, Execution execution, Sharding sharding) {
    this.scenario = scenario;
    this.sharding = sharding;
    this.layout = layoutThatFits(scenario, execution, Runtime.getRuntime().maxMemory());
    this.distances = new Distances(scenario, layout, execution.kernels());
    this.masterRow = distances.masterRow(layout);
    this.masterFingerprint = scenario.master().fingerprint();
    int threads = Math.min(execution.threads(), sharding.count());
    this.nurseries = new Nursery[threads];
    this.breeders = new Breeder[threads];
    Kernels kernels = execution.kernels();
    for (int i = 0; i < threads; i++) {
      nurseries[i] = new Nursery(new Mismatches(scenario, kernels), distances, masterRow);
      breeders[i] =
          scenario.scheme() == Scheme.CULL
              ? new CullBreeder(scenario, kernels, distances, nurseries[i])
              : new WrightFisherBreeder(scenario, kernels, distances, nurseries[i], newRows());
    }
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
    return new Footprint(scenario, layout, Sharding.of(scenario.population()), execution.threads());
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
        && (footprint.bytes(engines) - footprint.bytes(1) > heap / 4.0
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

  /** Returns N masters at step 0 of a replicate; replicates are numbered from 0. */
  public Population start(int replicate) {
    if (replicate < 0) {
      throw new IllegalArgumentException("replicate must be at least 0, not " + replicate);
    }
    return new Population(this, replicate);
  }

  Rows newRows() {
    return layout.newRows(sharding.capacity());
  }

  Breeder breeder(int worker) {
    return breeders[worker];
  }

  Nursery nursery(int worker) {
    return nurseries[worker];
  }

  /** Ends the threads. */
  @Override
  public void close() {
    workers.close();
  }
}
