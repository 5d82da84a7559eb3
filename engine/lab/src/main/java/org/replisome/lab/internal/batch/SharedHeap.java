package org.replisome.lab.internal.batch;

import java.util.concurrent.Semaphore;
import org.replisome.lab.internal.parameter.Model;
import org.replisome.lab.internal.summary.Measured;
import org.replisome.model.Scenario;
import org.replisome.population.Engine;
import org.replisome.population.Execution;
import org.replisome.study.Simulation;

/**
 * Runs models in this JVM, from any threads, and lets only as many go at once as its heap has room
 * for. Each checks its own needs against the whole heap, so on their own they would overfill it.
 */
public final class SharedHeap {
  private static final int WHOLE = 1 << 20;
  private static final int MOST_AT_ONCE = 1 << 12;
  private static final Semaphore ROOM = new Semaphore(WHOLE, true);

  private SharedHeap() {}

  /** Waits for room, and then runs a model on so many threads. */
  public static Measured run(Model model, int threads) {
    Scenario scenario = model.scenario();
    Execution execution = model.execution().withThreads(threads);
    int fitting = Engine.roomFor(MOST_AT_ONCE, scenario, execution);
    int share = WHOLE / fitting * Math.min(fitting, Math.min(threads, scenario.replicates()));
    ROOM.acquireUninterruptibly(share);
    try {
      return Measured.of(new Simulation(scenario, execution).run(), scenario);
    } finally {
      ROOM.release(share);
    }
  }
}
