package org.replisome.bench;

import java.util.Random;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.replisome.twin.Twin;

/** The literal twin, a replication: the baseline for {@link StepperSuite}. */
@State(Scope.Thread)
public class TwinSuite {
  @Param({"peak/1e4/101/0.808", "select/1e4/101/1"})
  public String workload;

  private Twin twin;

  @Setup
  public void start() {
    twin = new Twin(Workload.parse(workload).scenario(1), new Random(1));
    for (int step = 0; step < Stepping.SETTLING_STEPS; step++) {
      twin.step();
    }
  }

  @Benchmark
  public void twin(Items done) {
    long before = twin.replications();
    twin.step();
    done.items += twin.replications() - before;
  }
}
