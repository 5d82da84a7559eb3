package org.replisome.bench;

import java.util.SplittableRandom;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.replisome.kernel.Kernels;
import org.replisome.random.Geometric;

/** Geometric gaps, each with its random word, beside the random words alone that bound them. */
@State(Scope.Thread)
public class GapSuite {
  private static final double EPSILON = 0.004;

  /** The engine's batch, and batches that fill L2 and memory. */
  @Param({"256", "16384", "8388608"})
  public int batch;

  private final SplittableRandom random = new SplittableRandom(1);
  private final Geometric scalar = new Geometric(EPSILON, Kernels.scalar());
  private final Geometric vector = new Geometric(EPSILON, KernelSuite.vector());
  private long[] words;
  private long[] gaps;

  @Setup
  public void allocate() {
    words = new long[batch];
    gaps = new long[batch];
  }

  @Benchmark
  public void randomWords(Items done) {
    done.items += batch;
    for (int i = 0; i < batch; i++) {
      words[i] = random.nextLong();
    }
  }

  @Benchmark
  public void mathLog(Items done) {
    done.items += batch;
    double scale = 1 / Math.log1p(-EPSILON);
    for (int i = 0; i < batch; i++) {
      gaps[i] = (long) (Math.log(((random.nextLong() >>> 11) + 1) * 0x1p-53) * scale);
    }
  }

  @Benchmark
  public void scalar(Items done) {
    done.items += batch;
    scalar.draw(random, batch, words, gaps);
  }

  @Benchmark
  public void vector(Items done) {
    done.items += batch;
    vector.draw(random, batch, words, gaps);
  }
}
