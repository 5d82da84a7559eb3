package org.replisome.internal.step;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.replisome.internal.store.Rows;

/** A part of the population's mutants, which one worker advances without a look at the others. */
final class Shard {
  private final ShardRates rates;
  private final IntArrayList replicators = new IntArrayList();
  private Rows rows;
  private int quota;

  Shard(Rows rows, int groups) {
    this.rows = rows;
    this.rates = new ShardRates(groups);
  }

  Rows rows() {
    return rows;
  }

  /** Takes the next generation, and returns the last one's rows for another use. */
  Rows replaceRows(Rows offspring) {
    Rows parents = rows;
    rows = offspring;
    return parents;
  }

  ShardRates rates() {
    return rates;
  }

  /** Returns, under the cull scheme, the slots of those that replicate in the coming step. */
  IntArrayList replicators() {
    return replicators;
  }

  /** Returns the deaths (cull) or the offspring (Wright–Fisher) that the plan gave its mutants. */
  int quota() {
    return quota;
  }

  void setQuota(int value) {
    quota = value;
  }
}
