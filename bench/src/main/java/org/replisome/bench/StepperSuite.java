package org.replisome.bench;

import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;

/** The engine, a replication. A workload is kind/N/L/μ; see {@link Workload}. */
@State(Scope.Thread)
public class StepperSuite {
  @Param({
    "peak/1e4/101/0.808",
    "peak/1e5/101/0.8",
    "peak/1e7/101/0.8",
    "peak/1e5/101/0.1",
    "peak/1e5/101/1.5",
    "peak/1e5/1e4/0.8",
    "peak/1e5/1e9/0.8",
    "select/1e4/101/1",
    "select/1e5/1e4/1",
    "select/1e5/1e6/1",
    "drift/1e5/1e6/1",
    "peak/1e5/1e6/1.5",
    "weak/1e6/1e4/0.001",
    "cells/1e5/101/0.8",
    "cells/1e5/1e4/0.8",
    "cells/1e5/1e9/0.8",
    "lesions/1e5/1e9/0.8"
  })
  public String workload;

  @Param({"1", "2"})
  public int threads;

  private Stepping stepping;

  @Setup
  public void start() {
    stepping = new Stepping(Workload.parse(workload), threads);
    stepping.stepTo(Stepping.SETTLING_STEPS);
  }

  @TearDown
  public void stop() {
    stepping.close();
  }

  @Benchmark
  public void engine(Items done) {
    done.items += stepping.step();
  }
}
