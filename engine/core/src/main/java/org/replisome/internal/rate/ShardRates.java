package org.replisome.internal.rate;

import it.unimi.dsi.fastutil.longs.LongArrays;
import org.replisome.internal.store.Rows;

/**
 * What was found when a shard's rows were last weighed. The sum of their κ is {@code total ×
 * exp(logUnit)}, which cannot underflow apart.
 */
final class ShardRates {
  private double total;
  private double logUnit;
  private double greatestLog;
  private long[] weights = new long[0];
  private long[] members;

  ShardRates(int groups) {
    members = new long[groups];
  }

  void setTotal(double weight, double logOfUnit) {
    total = weight;
    logUnit = logOfUnit;
  }

  void setByTallies(double greatestLogRate, long[] membersOfGroups) {
    greatestLog = greatestLogRate;
    members = membersOfGroups;
  }

  /** Returns {@link #weights}, with room for some rows, to be filled. */
  long[] weightsFor(Rows rows) {
    weights = LongArrays.ensureCapacity(weights, rows.capacity(), 0);
    return weights;
  }

  /**
   * Returns, on a graded landscape, the running sum of the rows' weights, as the bits of doubles.
   * Where the cull scheme uses tallies, it is the weights themselves.
   */
  long[] weights() {
    return weights;
  }

  double total() {
    return total;
  }

  double logUnit() {
    return logUnit;
  }

  /** Returns the greatest ln κ of any row, where there are tallies. */
  double greatestLog() {
    return greatestLog;
  }

  long members(int group) {
    return members[group];
  }
}
