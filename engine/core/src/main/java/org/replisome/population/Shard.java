package org.replisome.population;

import it.unimi.dsi.fastutil.ints.IntArrayList;

/** A part of the population's mutants, which one worker advances without a look at the others. */
final class Shard {
  Rows rows;

  /** Set by the plan: the daughters of masters that this shard is to mutate. */
  int masterDaughters;

  /** Set by the plan: the deaths (cull) or the offspring (Wright–Fisher) of the shard's mutants. */
  int quota;

  /** What the step added to the masters: mutants that became one, less daughters that did not. */
  int masterGain;

  /** The sum of the rows' κ is {@code weight × exp(logUnit)}, which cannot underflow apart. */
  double weight;

  double logUnit;

  /** Under the cull scheme, the slots of those that replicate in the coming step, in order. */
  final IntArrayList replicators = new IntArrayList();

  /** Where rates have no bound, the greatest ln κ of any row. */
  double greatestLogRate;

  /**
   * On a graded landscape, the running sum of the rows' weights, as the bits of doubles. Where the
   * cull scheme uses tallies, it is the weights themselves.
   */
  long[] weights = new long[0];

  /** The number of rows in each of the scenario's groups. */
  final long[] members;

  Shard(Rows rows, int groups) {
    this.rows = rows;
    this.members = new long[groups];
  }
}
