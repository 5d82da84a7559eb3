package org.replisome.bench;

import java.util.SplittableRandom;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.replisome.internal.draw.ParentPicker;
import org.replisome.internal.draw.Shares;
import org.replisome.kernel.Kernels;

/**
 * The draws in bulk of a shard of 4,096, an item each: random words, parents and clones' counts.
 */
@State(Scope.Thread)
public class DrawSuite {
  private static final int SIZE = 4096;

  @Param({"scalar", "vector"})
  public String kernels;

  private final SplittableRandom random = new SplittableRandom(1);
  private final double[] weights = new double[SIZE];
  private final long[] bounds = new long[SIZE];
  private final long[] sizes = new long[SIZE];
  private final long[] counts = new long[SIZE];
  private Kernels chosen;
  private ParentPicker picker;
  private Shares shares;
  private long total;

  /**
   * Clones' sizes are spread evenly over the powers of ten up to 1,000, as under weak selection.
   */
  @Setup
  public void allocate() {
    chosen = kernels.equals("vector") ? KernelSuite.vector() : Kernels.scalar();
    picker = new ParentPicker(chosen);
    shares = new Shares(chosen);
    for (int i = 0; i < SIZE; i++) {
      sizes[i] = (long) Math.pow(1000, random.nextDouble());
      weights[i] = (double) sizes[i];
      total += sizes[i];
    }
    ParentPicker.accumulate(weights, SIZE, bounds);
  }

  @Benchmark
  public void randomWords(Items done) {
    done.items += SIZE;
    chosen.randomWords(random.nextLong(), SIZE, counts);
  }

  @Benchmark
  public int[] parents(Items done) {
    done.items += SIZE;
    return picker.pickByWeight(bounds, SIZE, SIZE, random);
  }

  @Benchmark
  public void offspringOfClones(Items done) {
    done.items += SIZE;
    shares.multinomial(weights, SIZE, total, counts, random);
  }

  @Benchmark
  public void cullOfClones(Items done) {
    done.items += SIZE;
    System.arraycopy(sizes, 0, counts, 0, SIZE);
    shares.keep(counts, SIZE, total * 2 / 3, random);
  }
}
