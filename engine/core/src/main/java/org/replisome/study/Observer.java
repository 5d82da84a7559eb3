package org.replisome.study;

import org.replisome.population.Census;
import org.replisome.population.Population;

/**
 * Watches a simulation. The calls for one replicate come in order from one thread, but replicates
 * may run side by side. They are numbered from 0.
 */
public interface Observer {
  /** Is called after each step. */
  default void stepped(int replicate, Census census) {}

  /** Is called after a replicate's last step. The population may be used only during the call. */
  default void finished(int replicate, Population population) {}
}
