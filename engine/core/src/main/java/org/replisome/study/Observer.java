package org.replisome.study;

import org.replisome.population.Census;
import org.replisome.population.Population;

/**
 * Watches a simulation. The calls for one replicate come in order from one thread, but replicates
 * may run side by side. They are numbered from 0. A population may be used only during the call.
 *
 * <p>Of the steps that a {@link Journal} recalls, an observer sees only the censuses.
 */
public interface Observer {
  /** Is called after each step. */
  default void stepped(int replicate, Census census) {}

  /** Is called next, with the population itself. */
  default void inspect(int replicate, Population population) {}

  /** Is called with a replicate's last population. */
  default void finished(int replicate, Population population) {}

  /** Is the last call from a replicate's thread. */
  default void ended(int replicate, Census last) {}

  /**
   * Is called after that with what it measured: for one replicate at a time, and in their order.
   */
  default void collected(int replicate, ReplicateResult result) {}
}
