package org.replisome.study;

import java.util.List;

/**
 * Runs one model at the error rates that a threshold search asks for, anywhere and in any order.
 */
public interface Laboratory {
  /**
   * Runs that each stop when their master is lost.
   *
   * @param draw tells apart trials that are otherwise alike, so that they get different seeds
   */
  record Trial(double mu, int population, long steps, long burnIn, int replicates, int draw) {}

  /**
   * What a trial gave. The first four are of the master fraction after burn-in.
   *
   * @param lost the number of runs that lost the master
   */
  record Reading(
      double mean,
      double stderr,
      double deviation,
      boolean drifting,
      long lost,
      long replications) {}

  /** Returns the trials' readings, in their order. */
  List<Reading> measure(List<Trial> trials);
}
