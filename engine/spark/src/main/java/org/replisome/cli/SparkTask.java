package org.replisome.cli;

import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.spark.TaskContext;
import org.apache.spark.broadcast.Broadcast;
import org.jspecify.annotations.NullMarked;
import org.jspecify.annotations.Nullable;
import org.replisome.BadInputException;
import org.replisome.kernel.Kernels;
import scala.collection.Iterator;
import scala.runtime.AbstractFunction1;

/** What an executor does with one job. */
@NullMarked
final class SparkTask extends AbstractFunction1<Iterator<Map<String, String>>, SparkTask.Outcome>
    implements Serializable {
  private static final long serialVersionUID = 1L;

  /** An executor unpacks a broadcast once, for all of its tasks. */
  private static final Map<Long, Inputs> UNPACKED = new ConcurrentHashMap<>();

  private final Broadcast<byte[]> inputs;

  /**
   * A task's result.
   *
   * @param refusal why the job is bad input, if it is; Spark would try a task that throws again
   * @param worker the kernels and threads that it had
   */
  record Outcome(Map<String, String> cells, @Nullable String refusal, String worker, long nanos)
      implements Serializable {}

  SparkTask(Broadcast<byte[]> inputs) {
    this.inputs = inputs;
  }

  @Override
  public Outcome apply(Iterator<Map<String, String>> partition) {
    Job job = new Job("", Settings.of(partition.next()));
    int threads = TaskContext.get().cpus();
    long start = System.nanoTime();
    try {
      Map<String, String> cells =
          job.run(UNPACKED.computeIfAbsent(inputs.id(), id -> unpack()), threads);
      Kernels kernels = RunRequest.executionOf(job.settings()).kernels();
      String why = kernels.fallbackReason().map(reason -> " (" + reason + ")").orElse("");
      String worker =
          kernels.name() + " kernels" + why + " and " + Digits.counted(threads, "thread");
      return new Outcome(cells, null, worker, System.nanoTime() - start);
    } catch (BadInputException e) {
      return new Outcome(Map.of(), "On an executor: " + e.getMessage(), "", 0);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private Inputs unpack() {
    byte[] bytes = inputs.value();
    try {
      return Inputs.load(
          new Packed(new DataInputStream(new ByteArrayInputStream(bytes)), bytes.length));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
