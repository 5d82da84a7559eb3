package org.replisome.spark.internal;

import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.stream.IntStream;
import org.apache.spark.SimpleFutureAction;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.jspecify.annotations.Nullable;
import org.replisome.BadInputException;
import org.replisome.lab.internal.batch.Job;
import org.replisome.lab.internal.batch.JobRunner;
import org.replisome.lab.internal.format.Digits;
import org.replisome.lab.internal.host.Failure;
import org.replisome.lab.internal.host.Host;
import org.replisome.lab.internal.input.Inputs;
import scala.concurrent.ExecutionContext;
import scala.jdk.javaapi.CollectionConverters;
import scala.reflect.ClassTag;
import scala.runtime.BoxedUnit;

/** Runs each job as a Spark task, and hands over each result as it reaches the driver. */
public final class SparkJobRunner implements JobRunner, AutoCloseable {
  private final Host host;
  private final Map<String, Long> tasksByWorker = new TreeMap<>();
  private long taskNanos;
  private @Nullable Session session;

  private record Session(JavaSparkContext context, Broadcast<byte[]> inputs, long start) {}

  @SuppressWarnings("ArrayRecordComponent") // Arrivals are never compared.
  private record Arrival(int index, byte[] outcome) {}

  public SparkJobRunner(Host host) {
    this.host = host;
  }

  /** Spark starts only when there is work, so bad input and a finished study never wait for it. */
  private synchronized Session session(Inputs inputs) throws IOException {
    if (session == null) {
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      inputs.save(new DataOutputStream(bytes));
      JavaSparkContext context = new JavaSparkContext(new SparkConf().setAppName("Replisome"));
      session = new Session(context, context.broadcast(bytes.toByteArray()), System.nanoTime());
    }
    return session;
  }

  @Override
  public void run(List<Job> jobs, int callers, Receiver receiver) throws IOException {
    Session spark = session(jobs.get(0).point().inputs());
    BlockingQueue<Optional<Arrival>> arrivals = new LinkedBlockingQueue<>();
    List<byte[]> encoded = new ArrayList<>();
    for (Job job : jobs) {
      encoded.add(SparkTask.encode(job));
    }
    List<Object> partitions = IntStream.range(0, jobs.size()).<Object>mapToObj(i -> i).toList();
    SimpleFutureAction<BoxedUnit> action =
        spark
            .context
            .sc()
            .submitJob(
                spark
                    .context
                    .sc()
                    .parallelize(
                        CollectionConverters.asScala(encoded).toSeq(),
                        jobs.size(),
                        ClassTag.apply(byte[].class)),
                new SparkTask(spark.inputs),
                CollectionConverters.asScala(partitions).toSeq(),
                (index, outcome) -> {
                  arrivals.add(Optional.of(new Arrival((Integer) index, outcome)));
                  return BoxedUnit.UNIT;
                },
                () -> BoxedUnit.UNIT);
    action.onComplete(end -> arrivals.add(Optional.empty()), ExecutionContext.global());
    try {
      for (int left = jobs.size(); left > 0; left--) {
        Arrival arrival = arrivals.take().orElseThrow(() -> failure(action));
        SparkTask.Outcome outcome = SparkTask.Outcome.decode(arrival.outcome);
        account(outcome);
        receiver.accept(jobs.get(arrival.index), outcome.measured());
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException("the study was interrupted");
    }
  }

  private static Failure failure(SimpleFutureAction<BoxedUnit> action) {
    String cause =
        String.valueOf(action.value().get().failed().get().getMessage())
            .lines()
            .findFirst()
            .orElse("");
    return new Failure(
        "Spark gave up: "
            + cause
            + ". Finished runs are saved; the same command goes on from them.",
        null);
  }

  private synchronized void account(SparkTask.Outcome outcome) {
    String refusal = outcome.refusal();
    if (!refusal.isEmpty()) {
      throw new BadInputException(refusal.replace("-Xmx in JAVA_OPTS", "--executor-memory"));
    }
    tasksByWorker.merge(outcome.worker(), 1L, Long::sum);
    taskNanos += outcome.nanos();
  }

  @Override
  public synchronized void close() {
    if (session != null) {
      tasksByWorker.forEach(
          (worker, tasks) ->
              host.notice(Digits.counted(tasks, "task") + " ran on " + worker + "."));
      host.notice(
          "tasks simulated for %s s in all, during %s s on Spark."
              .formatted(
                  Digits.rounded(taskNanos / 1e9, 3),
                  Digits.rounded((System.nanoTime() - session.start) / 1e9, 3)));
      session.context.close();
    }
  }
}
