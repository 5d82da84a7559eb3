package org.replisome.bench;

import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import java.util.SplittableRandom;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.replisome.kernel.Kernels;

/** The sequence kernels, a word, beside the plain read and copy that bound them. */
@State(Scope.Thread)
public class KernelSuite {
  /** Each of the two arrays takes 8 kB, 128 kB or 256 MB. */
  private static final Map<String, Integer> WORDS =
      Map.of("L1", 1 << 10, "L2", 1 << 14, "memory", 1 << 25);

  @Param({"L1", "L2", "memory"})
  public String size;

  private final Kernels scalar = Kernels.scalar();
  private final Kernels vector = vector();
  private long[] a;
  private long[] b;
  private long length;

  static Kernels vector() {
    Kernels kernels = Kernels.auto();
    if (kernels.fallbackReason().isPresent()) {
      throw new IllegalStateException("no vector kernels: " + kernels.fallbackReason().get());
    }
    return kernels;
  }

  @Setup
  public void fill() {
    a = new SplittableRandom(1).longs(Objects.requireNonNull(WORDS.get(size))).toArray();
    b = a.clone();
    length = 32L * a.length - 5;
  }

  /** The arrays are equal, so the JDK's own vector loop reads both to the end. */
  @Benchmark
  public long read(Items done) {
    done.items += a.length;
    return Arrays.mismatch(a, b);
  }

  @Benchmark
  public void copy(Items done) {
    done.items += a.length;
    System.arraycopy(a, 0, b, 0, a.length);
  }

  @Benchmark
  public long hammingScalar(Items done) {
    done.items += a.length;
    return scalar.hamming(a, b, length);
  }

  @Benchmark
  public long hammingVector(Items done) {
    done.items += a.length;
    return vector.hamming(a, b, length);
  }

  @Benchmark
  public long reversedHammingScalar(Items done) {
    done.items += a.length;
    return scalar.hammingToReverseComplement(a, b, length);
  }

  @Benchmark
  public long reversedHammingVector(Items done) {
    done.items += a.length;
    return vector.hammingToReverseComplement(a, b, length);
  }

  @Benchmark
  public void reverseComplementScalar(Items done) {
    done.items += a.length;
    scalar.reverseComplement(a, b, length);
  }

  @Benchmark
  public void reverseComplementVector(Items done) {
    done.items += a.length;
    vector.reverseComplement(a, b, length);
  }
}
