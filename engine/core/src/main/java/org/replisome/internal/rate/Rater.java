package org.replisome.internal.rate;

import java.util.Arrays;
import org.replisome.internal.store.Distances;
import org.replisome.internal.store.RowContext;
import org.replisome.internal.store.Rows;
import org.replisome.internal.store.Tallies;
import org.replisome.model.Group;
import org.replisome.model.Landscape;
import org.replisome.model.Scenario;

/**
 * Reads rows' rates off an epoch's landscape, for one worker. A <em>weight</em> is a rate in some
 * unit. With a unit near a shard's own rates, weights keep their ratios where the rates themselves
 * are too small for a double.
 */
public final class Rater {
  private static final int CACHED = 2048;

  /** Units are coarse so that shards mostly agree on one, and the caches stay valid. */
  private static final double LOG_UNIT_STEP = 128;

  private static final double LIGHTEST = Exponential.of(-LOG_UNIT_STEP / 2);
  private static final double TOO_HEAVY = Exponential.of(LOG_UNIT_STEP / 2);

  private final Landscape landscape;
  private final Distances distances;
  private final Group[] groups;
  private final Tallies.Cursor cursor;
  private final boolean byDistance;

  /** By distance; or by the bits of ln κ, since an exponential costs more than all else here. */
  private final long[] cachedKeys = new long[CACHED];

  private final double[] cachedWeights = new double[CACHED];
  private double logUnit = Double.NaN;

  public Rater(Scenario scenario, RowContext context, Conditions conditions) {
    landscape = conditions.epoch().landscape();
    distances = context.distances();
    groups = scenario.groups().toArray(new Group[0]);
    cursor = context.tallies().cursor(context.masterRow());
    byDistance = landscape.dependsOnDistanceAlone();
  }

  /** Returns the logarithm of the unit for a shard whose greatest rate is given. */
  public static double logUnitNear(double logRate) {
    double unit = Math.floor(logRate / LOG_UNIT_STEP + 0.5) * LOG_UNIT_STEP;
    return Double.isInfinite(unit) ? 0 : unit;
  }

  /** Tells whether a shard's greatest weight is in the unit that {@link #logUnitNear} gives. */
  public static boolean isInOwnUnit(double greatest) {
    return greatest >= LIGHTEST && greatest < TOO_HEAVY;
  }

  void useUnit(double log) {
    if (log != logUnit) {
      logUnit = log;
      // These are the bits of a NaN, and no distance.
      Arrays.fill(cachedKeys, -1);
    }
  }

  private double logRate(Rows rows, int slot) {
    return byDistance
        ? landscape.logRate(distances.of(rows, slot))
        : landscape.logRate(cursor.at(rows, slot));
  }

  /** Returns the logarithm of the unit that suits some rows. */
  double logUnitOf(Rows rows) {
    double greatest = Double.NEGATIVE_INFINITY;
    for (int slot = 0; slot < rows.size(); slot++) {
      greatest = Math.max(greatest, logRate(rows, slot));
    }
    return logUnitNear(greatest);
  }

  /** Returns a row's weight, which is 0 only if its rate is exactly so. */
  double weight(Rows rows, int slot) {
    long key =
        byDistance ? distances.of(rows, slot) : Double.doubleToRawLongBits(logRate(rows, slot));
    int entry = byDistance ? entry(key) : entry((key * 0x9E3779B97F4A7C15L) >>> 53);
    if (cachedKeys[entry] != key) {
      cachedWeights[entry] = byDistance ? weightAt(key) : weightOf(Double.longBitsToDouble(key));
      cachedKeys[entry] = key;
    }
    return cachedWeights[entry];
  }

  private static int entry(long key) {
    return (int) key & (CACHED - 1);
  }

  private double weightAt(long distance) {
    double rate = logUnit == 0 ? landscape.rate(distance) : 0;
    return rate > 0 ? rate : weightOf(landscape.logRate(distance));
  }

  private double weightOf(double logRate) {
    return logRate == Double.NEGATIVE_INFINITY
        ? 0
        : Math.max(Double.MIN_VALUE, Exponential.of(logRate - logUnit));
  }

  int groups() {
    return groups.length;
  }

  boolean isMember(int group, Rows rows, int slot) {
    return groups[group].holds(cursor.at(rows, slot));
  }

  /** Returns the sums over so many mutants of a flat landscape. */
  public RateSums flatSums(long mutants) {
    double logRate = landscape.logRate(1);
    return logRate == Double.NEGATIVE_INFINITY
        ? RateSums.NONE
        : RateSums.withoutGroups((double) mutants, logRate);
  }

  /**
   * Writes the running sums of the rows' weights, as the bits of doubles, on a landscape of the
   * distance without groups.
   */
  public RateSums accumulate(Rows rows, long[] cumulative) {
    if (rows.size() == 0) {
      return RateSums.NONE;
    }
    useUnit(logUnitNear(logRate(rows, 0)));
    double total = accumulateAll(rows, cumulative);
    if (!isInOwnUnit(total)) {
      useUnit(logUnitOf(rows));
      total = accumulateAll(rows, cumulative);
    }
    return RateSums.withoutGroups(total, logUnit);
  }

  private double accumulateAll(Rows rows, long[] cumulative) {
    int slot = accumulateCached(rows, cumulative, 0);
    while (slot < rows.size()) {
      weight(rows, slot);
      slot = accumulateCached(rows, cumulative, slot);
    }
    return Double.longBitsToDouble(cumulative[rows.size() - 1]);
  }

  /** Goes on until a weight is not in the cache: a call in this loop would triple its cost. */
  private int accumulateCached(Rows rows, long[] cumulative, int first) {
    double sum = first == 0 ? 0 : Double.longBitsToDouble(cumulative[first - 1]);
    int slot = first;
    for (int size = rows.size(); slot < size; slot++) {
      long distance = distances.of(rows, slot);
      if (cachedKeys[entry(distance)] != distance) {
        break;
      }
      sum += cachedWeights[entry(distance)];
      cumulative[slot] = Double.doubleToRawLongBits(sum);
    }
    return slot;
  }
}
