package org.replisome.internal.search;

import java.util.List;

/** Runs one model at the rates that a search asks for, anywhere and in any order. */
public interface TrialRunner {
  /**
   * Returns the trials' readings, in their order.
   *
   * @throws NoAnswer if the runs show that the search cannot succeed
   */
  List<Reading> measure(List<Trial> trials);

  /** Takes the range in which the search now expects its value. */
  default void narrowed(double low, double high) {}
}
