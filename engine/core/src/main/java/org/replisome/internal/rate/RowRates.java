package org.replisome.internal.rate;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.replisome.internal.store.Rows;

/**
 * A weight and a bit for each group, beside each row of a shard. Only a row that has changed is
 * rated again. Slots past the end have no weight and no group.
 */
public final class RowRates {
  private final long[][] members;
  private final long[] memberCounts;
  private final @Nullable RateIndex index;
  private double[] weights = new double[0];
  private int size;
  private double logUnit;

  /** Keeps the JIT from dropping reads that only draw weights into the cache. */
  @SuppressWarnings("UnusedVariable")
  private double fetched;

  /** With an index, weights are the rates themselves. */
  public RowRates(int groups, @Nullable RateIndex index) {
    this.members = new long[groups][0];
    this.memberCounts = new long[groups];
    this.index = index;
  }

  /** Returns the weights, to be read. */
  public double[] weights() {
    return weights;
  }

  public double logUnit() {
    return logUnit;
  }

  /** Returns 1 if a row is in a group, and else 0. */
  public long membership(int group, int slot) {
    return members[group][slot >>> 6] >>> slot & 1;
  }

  /** Follows the rows to another number. New slots are to be copied into, or rated. */
  public void resize(Rows rows) {
    for (int slot = rows.size(); slot < size; slot++) {
      setWeight(slot, 0);
      for (int group = 0; group < members.length; group++) {
        setMembership(group, slot, 0);
      }
    }
    size = rows.size();
    if (weights.length < size || weights.length > 1.5 * rows.capacity()) {
      weights = Arrays.copyOf(weights, rows.capacity());
      for (int group = 0; group < members.length; group++) {
        members[group] = Arrays.copyOf(members[group], weights.length / 64 + 1);
      }
      if (index != null) {
        index.resize(weights.length);
      }
    }
  }

  private void setWeight(int slot, double weight) {
    if (index != null) {
      index.replace(slot, weights[slot], weight);
    }
    weights[slot] = weight;
  }

  private void setMembership(int group, int slot, long bit) {
    long before = membership(group, slot);
    members[group][slot >>> 6] ^= (before ^ bit) << slot;
    memberCounts[group] += bit - before;
  }

  /** Rates all rows, in the unit that suits them. */
  public void rateAll(Rows rows, Rater rater) {
    logUnit = index == null ? rater.logUnitOf(rows) : 0;
    rateFrom(0, rows, rater);
  }

  /** Rates the rows from a slot on. */
  public void rateFrom(int first, Rows rows, Rater rater) {
    resize(rows);
    rater.useUnit(logUnit);
    for (int slot = first; slot < size; slot++) {
      rate(rows, slot, rater);
    }
  }

  /** Rates the rows of a list, which may repeat slots and have some past the end. */
  public void rateListed(IntArrayList changed, Rows rows, Rater rater) {
    resize(rows);
    rater.useUnit(logUnit);
    int[] slots = changed.elements();
    int previous = -1;
    for (int i = 0, count = changed.size(); i < count; i++) {
      if (slots[i] != previous && slots[i] < size) {
        rate(rows, slots[i], rater);
      }
      previous = slots[i];
    }
  }

  private void rate(Rows rows, int slot, Rater rater) {
    setWeight(slot, rater.weight(rows, slot));
    for (int group = 0; group < members.length; group++) {
      setMembership(group, slot, rater.isMember(group, rows, slot) ? 1 : 0);
    }
  }

  /**
   * Follows copies of rows to other slots. The weights are read first, so that their waits overlap.
   */
  public void copy(int[] sources, int[] targets, int count) {
    double seen = 0;
    for (int i = 0; i < count; i++) {
      seen += weights[sources[i]] + weights[targets[i]];
    }
    fetched = seen;
    for (int i = 0; i < count; i++) {
      copy(sources[i], targets[i]);
    }
  }

  /** Follows a copy of one row to another slot. */
  public void copy(int source, int target) {
    setWeight(target, weights[source]);
    for (int group = 0; group < members.length; group++) {
      setMembership(group, target, membership(group, source));
    }
  }

  /** Takes over, from a slot on, what some picked parents have. There must be no index. */
  public void inherit(RowRates parents, int[] picks, int count, int first) {
    logUnit = parents.logUnit;
    double[] in = parents.weights;
    double[] out = weights;
    for (int i = 0; i < count; i++) {
      out[first + i] = in[picks[i]];
    }
    for (int group = 0; group < members.length; group++) {
      for (int i = 0; i < count; i++) {
        setMembership(group, first + i, parents.membership(group, picks[i]));
      }
    }
  }

  /** Returns the sums over rows that are an organism each, after a change of unit if one is due. */
  public RateSums sums(Rows rows, Rater rater) {
    if (index != null) {
      return new RateSums(index.total(), 0, index.greatest(), memberCounts.clone());
    }
    RateSums sums = addUp();
    return changesUnit(sums.greatest(), rows, rater) ? addUp() : sums;
  }

  /** Rates all rows again if their greatest weight calls for another unit, and tells if it did. */
  public boolean changesUnit(double greatest, Rows rows, Rater rater) {
    boolean due = greatest == 0 ? logUnit != 0 : !Rater.isInOwnUnit(greatest);
    if (due) {
      rateAll(rows, rater);
    }
    return due;
  }

  private RateSums addUp() {
    double total = 0;
    double greatest = 0;
    for (int slot = 0; slot < size; slot++) {
      total += weights[slot];
      if (weights[slot] > greatest) {
        greatest = weights[slot];
      }
    }
    return new RateSums(total, logUnit, greatest, memberCounts.clone());
  }
}
