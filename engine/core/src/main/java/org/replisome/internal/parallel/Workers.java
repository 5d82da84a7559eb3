package org.replisome.internal.parallel;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;
import org.replisome.internal.Failures;

/**
 * A team of threads for phases that last microseconds; the caller is worker 0.
 *
 * <p>Each worker starts on the same range of tasks in every phase, so their data stay in its cache,
 * and then helps with the others' ranges. A phase ends when its tasks are done, not when all
 * workers have come, so a worker without a core holds up nobody.
 */
public final class Workers implements AutoCloseable {
  /** Longer than the plan between two phases, so that a running team never sleeps. */
  private static final long SPIN_NANOS = 200_000;

  /** Ints from one worker's cursor to the next, which keeps them on different cache lines. */
  private static final int STRIDE = 16;

  /** With less work, a phase is over before other cores could help. */
  private static final double LEAST_SHARED_WORK = 600;

  /** With more, the team is always faster. */
  private static final double MOST_DOUBTFUL_WORK = 40_000;

  /** Until the JIT is done, threads fight over its counters and take the cores that it needs. */
  public static final long WARM_UP_WORK = 6_000_000;

  private static final AtomicLong WORK_SO_FAR = new AtomicLong();

  /** One piece of a phase. */
  public interface Task {
    /** Does it on one of the workers. */
    void run(int worker, int index);
  }

  private final Worker[] others;
  private final long spinNanos;
  private final Pace pace = new Pace();
  private volatile @Nullable Phase phase;
  private volatile boolean closed;

  /** Starts a team of so many, the caller included. */
  public Workers(int count) {
    spinNanos = count <= Runtime.getRuntime().availableProcessors() ? SPIN_NANOS : 0;
    others = new Worker[count - 1];
    for (int i = 0; i < others.length; i++) {
      others[i] = new Worker(i + 1);
    }
    for (Worker other : others) {
      other.start();
    }
  }

  /** Runs tasks that add up to so many replications and mutations, alone if that is faster. */
  public void run(int count, double work, Task task) {
    boolean cold =
        WORK_SO_FAR.get() < WARM_UP_WORK && WORK_SO_FAR.addAndGet((long) work) < WARM_UP_WORK;
    if (cold || work < LEAST_SHARED_WORK) {
      runAlone(count, task);
    } else if (work > MOST_DOUBTFUL_WORK || others.length == 0) {
      run(count, task);
    } else {
      long start = System.nanoTime();
      if (pace.shares()) {
        run(count, task);
      } else {
        runAlone(count, task);
      }
      pace.record(System.nanoTime() - start, work);
    }
  }

  private static void runAlone(int count, Task task) {
    for (int i = 0; i < count; i++) {
      task.run(0, i);
    }
  }

  /** Runs the tasks 0 to {@code count} − 1, waits for all, and rethrows a failure of any. */
  @SuppressWarnings("ThreadPriorityCheck") // Yielding only lends the core to a worker without one.
  public void run(int count, Task task) {
    if (others.length == 0 || count < 2) {
      runAlone(count, task);
      return;
    }
    Phase current = new Phase(count, task, others.length + 1);
    phase = current;
    current.work(0);
    long start = System.nanoTime();
    while (current.unfinished.get() > 0) {
      if (System.nanoTime() - start < spinNanos) {
        Thread.onSpinWait();
      } else {
        Thread.yield();
      }
    }
    Failures.rethrow(current.failure);
  }

  @Override
  public void close() {
    closed = true;
    for (Worker other : others) {
      LockSupport.unpark(other);
    }
    // A living worker holds the population, so a full heap would stay full while it is reported.
    try {
      for (Worker other : others) {
        other.join();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private final class Phase {
    private final int count;
    private final Task task;
    private final int team;
    private final AtomicIntegerArray claimed;
    private final AtomicInteger unfinished;
    private volatile @Nullable Throwable failure;

    Phase(int count, Task task, int team) {
      this.count = count;
      this.task = task;
      this.team = team;
      this.claimed = new AtomicIntegerArray(team * STRIDE);
      this.unfinished = new AtomicInteger(count);
    }

    void work(int worker) {
      // Sleepers are woken as a tree, which stops growing when the work has run out.
      if (unfinished.get() > 0) {
        wake(2 * worker + 1);
        wake(2 * worker + 2);
      }
      for (int i = 0; i < team && unfinished.get() > 0; i++) {
        int done = drain(worker, (worker + i) % team);
        if (done > 0) {
          unfinished.addAndGet(-done);
        }
      }
    }

    private void wake(int worker) {
      if (worker < team && others[worker - 1].asleep) {
        LockSupport.unpark(others[worker - 1]);
      }
    }

    private int drain(int worker, int owner) {
      int first = (int) ((long) count * owner / team);
      int size = (int) ((long) count * (owner + 1) / team) - first;
      int done = 0;
      while (claimed.get(owner * STRIDE) < size) {
        int next = claimed.getAndIncrement(owner * STRIDE);
        if (next < size) {
          attempt(worker, first + next);
          done++;
        }
      }
      return done;
    }

    private void attempt(int worker, int index) {
      try {
        if (failure == null) {
          task.run(worker, index);
        }
      } catch (RuntimeException | Error e) {
        failure = e;
      }
    }
  }

  private final class Worker extends Thread {
    private final int worker;
    private volatile boolean asleep;

    Worker(int worker) {
      super("replisome-" + worker);
      this.worker = worker;
      setDaemon(true);
    }

    @Override
    public void run() {
      Phase last = null;
      long idleSince = System.nanoTime();
      while (!closed) {
        Phase current = phase;
        if (current != null && !current.equals(last)) {
          current.work(worker);
          last = current;
          idleSince = System.nanoTime();
        } else if (System.nanoTime() - idleSince < spinNanos) {
          Thread.onSpinWait();
        } else {
          asleep = true;
          if (phase == last && !closed) {
            LockSupport.park();
          }
          asleep = false;
        }
      }
    }
  }
}
