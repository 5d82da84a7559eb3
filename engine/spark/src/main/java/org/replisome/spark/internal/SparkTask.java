package org.replisome.spark.internal;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.spark.TaskContext;
import org.apache.spark.broadcast.Broadcast;
import org.replisome.BadInputException;
import org.replisome.kernel.Kernels;
import org.replisome.lab.internal.batch.Job;
import org.replisome.lab.internal.batch.SharedHeap;
import org.replisome.lab.internal.format.Digits;
import org.replisome.lab.internal.input.BinaryForm;
import org.replisome.lab.internal.input.Inputs;
import org.replisome.lab.internal.parameter.Model;
import org.replisome.lab.internal.parameter.Parameter;
import org.replisome.lab.internal.parameter.Topic;
import org.replisome.lab.internal.summary.Measured;
import scala.collection.Iterator;
import scala.runtime.AbstractFunction1;

/**
 * What an executor does with one job. Jobs and outcomes travel as bytes, which every serializer
 * knows without being told: Kryo cannot read a record, and may demand that classes be registered.
 */
final class SparkTask extends AbstractFunction1<Iterator<byte[]>, byte[]> implements Serializable {
  private static final long serialVersionUID = 2L;

  /** An executor unpacks a broadcast once, for all of its tasks. */
  private static final Map<Long, Inputs> UNPACKED = new ConcurrentHashMap<>();

  private final Broadcast<byte[]> inputs;

  /**
   * A task's result.
   *
   * @param refusal why the job is bad input, if it is; Spark would try a task that throws again
   * @param worker the kernels and threads that it had
   */
  record Outcome(Measured measured, String refusal, String worker, long nanos) {
    byte[] encode() throws IOException {
      return pairs(
          Map.of("refusal", refusal, "worker", worker, "nanos", Long.toString(nanos)),
          measured.cells());
    }

    static Outcome decode(byte[] bytes) throws IOException {
      BinaryForm in = reader(bytes);
      Map<String, String> about = in.pairs();
      return new Outcome(
          new Measured(in.pairs()),
          about.getOrDefault("refusal", ""),
          about.getOrDefault("worker", ""),
          Long.parseLong(about.getOrDefault("nanos", "0")));
    }
  }

  SparkTask(Broadcast<byte[]> inputs) {
    this.inputs = inputs;
  }

  static byte[] encode(Job job) throws IOException {
    return pairs(
        job.model().asText(Parameter.ofScenario(Topic.SEED, Topic.EXECUTION, Topic.SAMPLES)),
        Map.of());
  }

  private static byte[] pairs(Map<String, String> first, Map<String, String> second)
      throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    BinaryForm.writePairs(new DataOutputStream(bytes), first);
    BinaryForm.writePairs(new DataOutputStream(bytes), second);
    return bytes.toByteArray();
  }

  private static BinaryForm reader(byte[] bytes) {
    return new BinaryForm(new DataInputStream(new ByteArrayInputStream(bytes)), bytes.length);
  }

  @Override
  public byte[] apply(Iterator<byte[]> partition) {
    try {
      return run(reader(partition.next()).pairs()).encode();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private Outcome run(Map<String, String> settings) throws IOException {
    int threads = TaskContext.get().cpus();
    long start = System.nanoTime();
    try {
      Model model = Model.of(settings, UNPACKED.computeIfAbsent(inputs.id(), id -> unpack()));
      Measured measured = SharedHeap.run(model, threads);
      Kernels kernels = model.execution().kernels();
      String why = kernels.fallbackReason().map(reason -> " (" + reason + ")").orElse("");
      String worker =
          kernels.name() + " kernels" + why + " and " + Digits.counted(threads, "thread");
      return new Outcome(measured, "", worker, System.nanoTime() - start);
    } catch (BadInputException e) {
      return new Outcome(new Measured(Map.of()), "On an executor: " + e.getMessage(), "", 0);
    }
  }

  private Inputs unpack() {
    try {
      return Inputs.load(reader(inputs.value()));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
