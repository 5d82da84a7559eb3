package org.replisome.bench;

import org.replisome.population.Census;
import org.replisome.population.Engine;
import org.replisome.population.Execution;
import org.replisome.population.Population;

/** A workload under way, with a stopwatch. */
final class Stepping implements AutoCloseable {
  /** Enough for the start, when all are masters and all replicate, to be forgotten. */
  static final int SETTLING_STEPS = 40;

  private final Engine engine;
  private final Population population;
  private Census census;

  private long nanos;
  private long replications;

  Stepping(Workload workload, int threads) {
    engine = new Engine(workload.scenario(1), Execution.auto().withThreads(threads));
    population = engine.start(0);
    census = population.census();
  }

  /** Takes one step, and returns its replications. */
  long step() {
    long before = census.replications();
    census = population.step();
    return census.replications() - before;
  }

  Census stepTo(long step) {
    long start = System.nanoTime();
    while (census.step() < step) {
      replications += step();
    }
    nanos += System.nanoTime() - start;
    return census;
  }

  void stepFor(double seconds) {
    long start = System.nanoTime();
    while (System.nanoTime() - start < seconds * 1e9) {
      replications += step();
    }
    nanos += System.nanoTime() - start;
  }

  /** Returns the nanoseconds a replication since the last call. */
  double lap() {
    double cost = (double) nanos / replications;
    nanos = 0;
    replications = 0;
    return cost;
  }

  @Override
  public void close() {
    engine.close();
  }
}
