package org.replisome.study;

import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;
import org.replisome.internal.Failures;
import org.replisome.internal.clone.CloneEngine;
import org.replisome.model.Scenario;
import org.replisome.population.Engine;
import org.replisome.population.Execution;

/** Runs a scenario's replicates, side by side in lanes where one could not keep all cores busy. */
public final class Simulation {
  /** With fewer rows a thread than this, whole replicates are the better unit of work. */
  private static final int ROWS_PER_THREAD = 65_536;

  private final Scenario scenario;
  private final Execution execution;
  private final int lanes;

  /**
   * Plans a simulation, and allocates nothing large.
   *
   * @throws org.replisome.BadInputException if it cannot fit in this JVM's memory
   */
  public Simulation(Scenario scenario, Execution execution) {
    long rows =
        switch (Engine.kindOf(scenario)) {
          case CLASSES -> 0;
          case CLONES -> CloneEngine.sharding(scenario).rows();
          case AUTO, ORGANISMS -> scenario.populationSize();
        };
    boolean small = rows < (long) execution.threads() * ROWS_PER_THREAD;
    int wanted = small ? Math.min(execution.threads(), scenario.replicates()) : 1;
    this.scenario = scenario;
    this.lanes = Engine.roomFor(wanted, scenario, execution);
    this.execution = execution.withThreads(execution.threads() / lanes);
  }

  /** Runs all replicates. */
  public Result run() {
    return run(new Observer() {});
  }

  /**
   * Runs all replicates under an observer. Whatever the observer throws ends the run, and is thrown
   * from here.
   *
   * @throws CancellationException if the calling thread is interrupted
   */
  public Result run(Observer observer) {
    return run(observer, Journal.NONE);
  }

  /**
   * Does the same, but goes on from what a journal holds, and keeps its progress there.
   *
   * @throws UncheckedIOException if the journal fails
   */
  public Result run(Observer observer, Journal journal) {
    Run run = new Run(observer, journal);
    Thread[] others = new Thread[lanes - 1];
    for (int i = 0; i < others.length; i++) {
      others[i] = new Thread(run::lane, "replisome-lane-" + (i + 1));
      others[i].setDaemon(true);
      others[i].start();
    }
    run.lane();
    for (Thread other : others) {
      run.await(other);
    }
    return run.result();
  }

  private final class Run {
    private final Observer observer;
    private final Journal journal;
    private final Result result = new Result(Observable.allOf(scenario));
    private final AtomicInteger started = new AtomicInteger();
    private final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();
    private final Int2ObjectOpenHashMap<Replicate> early = new Int2ObjectOpenHashMap<>();
    private final long firstLeastDistance =
        Ratchet.firstLeastDistance(scenario, execution.kernels());
    private int collected;

    Run(Observer observer, Journal journal) {
      this.observer = observer;
      this.journal = journal;
    }

    void lane() {
      try (Engine engine = new Engine(scenario, execution)) {
        long nanos = 0;
        int number = started.getAndIncrement();
        for (; number < scenario.replicates(); number = started.getAndIncrement()) {
          Replicate replicate =
              new Replicate(
                  scenario, result.observables(), engine, observer, number, firstLeastDistance);
          replicate.run(journal, this::abandoned);
          if (abandoned()) {
            return;
          }
          nanos += replicate.steppingNanos();
          collect(number, replicate);
        }
        synchronized (this) {
          result.addLane(nanos, engine.store());
        }
      } catch (IOException | RuntimeException | Error e) {
        failure.compareAndSet(null, e);
      }
    }

    private boolean abandoned() {
      if (Thread.currentThread().isInterrupted()) {
        cancel();
      }
      return failure.get() != null;
    }

    private void cancel() {
      failure.compareAndSet(null, new CancellationException("the simulation was interrupted"));
    }

    private synchronized void collect(int number, Replicate replicate) {
      early.put(number, replicate);
      while (early.containsKey(collected)) {
        observer.collected(collected, result.add(early.remove(collected)));
        collected++;
      }
    }

    void await(Thread lane) {
      boolean interrupted = false;
      while (lane.isAlive()) {
        try {
          lane.join();
        } catch (InterruptedException e) {
          interrupted = true;
          cancel();
        }
      }
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }

    Result result() {
      Failures.rethrow(failure.get());
      return result;
    }
  }
}
