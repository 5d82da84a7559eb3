package org.replisome.cli;

import java.io.IOException;
import java.util.List;
import java.util.Map;

/** Where a study's runs are executed. It is all that differs between one machine and a cluster. */
interface Venue {
  /** Takes a finished run's cells, on any thread. */
  interface Receiver {
    void accept(Job job, Map<String, String> cells) throws IOException;
  }

  /** The venue itself has failed, for a reason that a user should be told as it is. */
  final class Failure extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Failure(String message) {
      super(message);
    }
  }

  /**
   * Runs jobs, and hands over each result as it comes. Several threads may call it at once, always
   * with the same inputs, which by then hold all that any job reads.
   *
   * @param callers how many threads may be doing so
   */
  void run(List<Job> jobs, Inputs inputs, int callers, Receiver receiver) throws IOException;
}
