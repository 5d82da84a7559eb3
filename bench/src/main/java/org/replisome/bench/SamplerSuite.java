package org.replisome.bench;

import java.util.SplittableRandom;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.replisome.random.Counts;
import org.replisome.random.Uniform;

/** The samplers of the cull, each taking a quarter of a count; a draw, or a member of a subset. */
@State(Scope.Thread)
public class SamplerSuite {
  @Param({"100", "10000", "1000000"})
  public int count;

  private final SplittableRandom random = new SplittableRandom(1);
  private long[] marks;

  @Setup
  public void allocate() {
    marks = new long[count / 64 + 1];
  }

  @Benchmark
  public long binomial(Items done) {
    done.items++;
    return Counts.binomial(random, count, 0.25);
  }

  @Benchmark
  public long hypergeometric(Items done) {
    done.items++;
    return Counts.hypergeometric(random, 64L * count, count, 16L * count);
  }

  @Benchmark
  public long poisson(Items done) {
    done.items++;
    return Counts.poisson(random, count / 4.0);
  }

  @Benchmark
  public void subset(Items done) {
    done.items += count / 4;
    Uniform.subset(random, count, count / 4, marks);
  }
}
