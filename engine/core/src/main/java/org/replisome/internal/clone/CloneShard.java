package org.replisome.internal.clone;

import java.util.Arrays;
import org.replisome.internal.rate.RateSums;
import org.replisome.internal.rate.Rater;
import org.replisome.internal.rate.RowRates;
import org.replisome.internal.store.BirthLog;
import org.replisome.internal.store.Distances;
import org.replisome.internal.store.Rows;

/**
 * A part of the population's mutant clones. Between steps none is empty, and none is the master.
 */
final class CloneShard {
  final Rows rows;
  private final RowRates rates;
  private final int groups;
  long[] counts = new long[0];

  /** Under the cull scheme: each clone's members that replicate in the coming step. */
  long[] replicators = new long[0];

  long replicatorSum;

  /** Each clone's distance, and its count times its weight. */
  private double[] distances = new double[0];

  double[] masses = new double[0];

  private long organisms;
  private double distanceSum;
  private RateSums sums = RateSums.NONE;

  CloneShard(Rows rows, int groups) {
    this.rows = rows;
    this.groups = groups;
    this.rates = new RowRates(groups, null);
  }

  long organisms() {
    return organisms;
  }

  double distanceSum() {
    return distanceSum;
  }

  long leastDistance() {
    double least = Double.POSITIVE_INFINITY;
    for (int slot = 0; slot < rows.size(); slot++) {
      if (distances[slot] < least) {
        least = distances[slot];
      }
    }
    return (long) least;
  }

  RateSums sums() {
    return sums;
  }

  double[] weights() {
    return rates.weights();
  }

  /** Gives the rows from a slot on a count each. */
  void countFrom(int first, long count) {
    if (counts.length < rows.size() || counts.length > 1.5 * rows.capacity()) {
      counts = Arrays.copyOf(counts, rows.capacity());
      distances = Arrays.copyOf(distances, rows.capacity());
      masses = new double[rows.capacity()];
    }
    Arrays.fill(counts, first, rows.size(), count);
  }

  /** Adds a clone with the genome of some row. */
  void add(Rows from, int slot, long count) {
    rows.copyBlock(from, slot, rows.extend(1), 1);
    countFrom(rows.size() - 1, count);
  }

  /** Finds the rates and distances of all clones. */
  void weigh(Rater rater, Distances measure) {
    rates.rateAll(rows, rater);
    settleFrom(0, rater, measure);
  }

  /**
   * Takes in the clones from a slot on as new, drops the empty ones, and adds up.
   *
   * @return the organisms of new clones that are masters, and so have been dropped too
   */
  long settleFrom(int first, Rater rater, Distances measure) {
    rates.rateFrom(first, rows, rater);
    long masters = measureFrom(first, measure);
    dropEmpty();
    rates.resize(rows);
    addUp();
    if (rates.changesUnit(sums.greatest(), rows, rater)) {
      addUp();
    }
    return masters;
  }

  private long measureFrom(int first, Distances measure) {
    long masters = 0;
    for (int slot = first; slot < rows.size(); slot++) {
      distances[slot] = (double) measure.of(rows, slot);
      if (distances[slot] == 0) {
        BirthLog log = rows.log();
        if (log != null && counts[slot] > 0) {
          log.returns(rows, slot);
        }
        masters += counts[slot];
        counts[slot] = 0;
      }
    }
    return masters;
  }

  private void dropEmpty() {
    for (int slot = lastEmpty(rows.size()); slot >= 0; slot = lastEmpty(slot)) {
      rows.shorten(1);
      int last = rows.size();
      rows.copyBlock(rows, last, slot, 1);
      rates.copy(last, slot);
      counts[slot] = counts[last];
      distances[slot] = distances[last];
    }
  }

  private int lastEmpty(int end) {
    int slot = end - 1;
    while (slot >= 0 && counts[slot] != 0) {
      slot--;
    }
    return slot;
  }

  private void addUp() {
    double[] weights = rates.weights();
    long size = 0;
    double total = 0;
    double distance = 0;
    double greatest = 0;
    for (int slot = 0, end = rows.size(); slot < end; slot++) {
      double count = (double) counts[slot];
      double weight = weights[slot];
      size += counts[slot];
      masses[slot] = count * weight;
      total += count * weight;
      distance += count * distances[slot];
      if (weight > greatest) {
        greatest = weight;
      }
    }
    organisms = size;
    distanceSum = distance;
    sums = new RateSums(total, rates.logUnit(), greatest, members());
  }

  private long[] members() {
    long[] members = new long[groups];
    for (int group = 0; group < groups; group++) {
      for (int slot = 0; slot < rows.size(); slot++) {
        members[group] += counts[slot] * rates.membership(group, slot);
      }
    }
    return members;
  }

  /** Returns the slot of the clone with most members. */
  int largest() {
    int largest = 0;
    for (int slot = 1; slot < rows.size(); slot++) {
      largest = counts[slot] > counts[largest] ? slot : largest;
    }
    return largest;
  }
}
