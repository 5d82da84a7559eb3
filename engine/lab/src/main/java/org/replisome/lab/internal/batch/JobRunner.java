package org.replisome.lab.internal.batch;

import java.io.IOException;
import java.util.List;
import org.replisome.lab.internal.summary.Measured;

/** Where a study's runs are executed. It is all that differs between one machine and a cluster. */
public interface JobRunner {
  /** Takes what a finished run measured, on any thread. */
  interface Receiver {
    void accept(Job job, Measured measured) throws IOException;
  }

  /**
   * Runs jobs, and hands over each result as it comes. Several threads may call it at once. All
   * jobs share their inputs, which by then hold all that any of them reads.
   *
   * @param callers how many threads may be doing so
   */
  void run(List<Job> jobs, int callers, Receiver receiver) throws IOException;
}
