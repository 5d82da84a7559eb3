package org.replisome.lab.internal.batch;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;
import org.replisome.internal.Failures;
import org.replisome.lab.internal.parameter.Model;
import org.replisome.population.Engine;

/** Runs jobs side by side on this machine, as many as its threads and its heap have room for. */
final class LocalJobRunner implements JobRunner {
  private final int threads;
  private final Semaphore cores;
  private final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();

  LocalJobRunner(int threads) {
    this.threads = threads;
    this.cores = new Semaphore(threads, true);
  }

  @Override
  public void run(List<Job> jobs, int callers, Receiver receiver) throws IOException {
    // A job that cannot fit is refused before any has started.
    int[] shares = new int[jobs.size()];
    for (int i = 0; i < shares.length; i++) {
      Model model = jobs.get(i).model();
      int lanes =
          Engine.roomFor(
              (int) Math.min(threads, (long) callers * jobs.size()),
              model.scenario(),
              model.execution());
      shares[i] = threads / lanes + (threads / (threads / lanes) > lanes ? 1 : 0);
    }
    Semaphore ended = new Semaphore(0);
    int started = 0;
    for (; started < jobs.size() && failure.get() == null; started++) {
      Job job = jobs.get(started);
      int share = shares[started];
      cores.acquireUninterruptibly(share);
      Thread thread =
          new Thread(
              () -> {
                attempt(job, share, receiver);
                cores.release(share);
                ended.release();
              },
              "replisome-job");
      thread.setDaemon(true);
      thread.start();
    }
    ended.acquireUninterruptibly(started);
    Failures.rethrow(failure.get());
  }

  private void attempt(Job job, int share, Receiver receiver) {
    try {
      receiver.accept(job, SharedHeap.run(job.model(), share));
    } catch (IOException | RuntimeException | Error e) {
      failure.compareAndSet(null, e);
    }
  }
}
