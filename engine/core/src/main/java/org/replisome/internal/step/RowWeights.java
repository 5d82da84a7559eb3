package org.replisome.internal.step;

import org.jspecify.annotations.Nullable;
import org.replisome.internal.store.Distances;
import org.replisome.internal.store.RowContext;
import org.replisome.internal.store.Rows;
import org.replisome.model.Landscape;
import org.replisome.model.Scenario;

/**
 * Weighs a shard's rows by their rates. Weights are in a unit near the shard's own rates, so they
 * keep their ratios where the rates themselves are too small for a double.
 */
final class RowWeights {
  private static final int CACHED = 2048;

  /** Units are coarse so that shards mostly agree on one, and the cache stays valid. */
  private static final double LOG_UNIT_STEP = 128;

  private static final double TOO_HEAVY = 1e200;

  private final Landscape landscape;
  private final Distances distances;
  private final boolean flat;
  private final double logFlatRate;
  private final @Nullable TallyWeights byTallies;
  private long[] cachedDistances = new long[0];
  private double[] cachedWeights = new double[0];
  private double logUnit = Double.NaN;

  RowWeights(Scenario scenario, RowContext context, Conditions conditions) {
    landscape = conditions.epoch().landscape();
    distances = context.distances();
    flat = conditions.flat();
    logFlatRate = flat ? landscape.logRate(1) : 0;
    boolean plain = landscape.dependsOnDistanceAlone() && scenario.tallies().isEmpty();
    byTallies = plain ? null : new TallyWeights(scenario, context, landscape);
  }

  /**
   * Sets a shard's weight and unit; on a graded landscape also its weights and sum of distances.
   */
  void weigh(Shard shard) {
    Rows rows = shard.rows();
    if (flat) {
      boolean sterile = logFlatRate == Double.NEGATIVE_INFINITY;
      shard.rates().setTotal(sterile ? 0 : rows.size(), sterile ? 0 : logFlatRate);
    } else if (byTallies != null) {
      byTallies.weigh(rows, shard.rates());
    } else if (rows.size() == 0) {
      shard.rates().setTotal(0, 0);
    } else {
      weighByDistance(rows, shard.rates());
    }
  }

  private void weighByDistance(Rows rows, ShardRates rates) {
    long[] cumulative = rates.weightsFor(rows);
    useUnitNear(landscape.logRate(distances.of(rows, 0)));
    double total = accumulate(rows, cumulative);
    if (total > TOO_HEAVY || total < 1) {
      useUnitNear(greatestLogRate(rows));
      total = accumulate(rows, cumulative);
    }
    rates.setTotal(total, logUnit);
  }

  /** Returns the logarithm of a unit in which a rate weighs at least 1, unless it is 0. */
  static double logUnitNear(double logRate) {
    double unit = Math.floor(logRate / LOG_UNIT_STEP) * LOG_UNIT_STEP;
    return Double.isInfinite(unit) ? 0 : unit;
  }

  private void useUnitNear(double logRate) {
    double unit = logUnitNear(logRate);
    if (unit != logUnit) {
      logUnit = unit;
      // No row is at distance 0, so a cache of zeros is empty.
      cachedDistances = new long[CACHED];
      cachedWeights = new double[CACHED];
    }
  }

  private double greatestLogRate(Rows rows) {
    double greatest = Double.NEGATIVE_INFINITY;
    for (int slot = 0; slot < rows.size(); slot++) {
      greatest = Math.max(greatest, landscape.logRate(distances.of(rows, slot)));
    }
    return greatest;
  }

  private double accumulate(Rows rows, long[] cumulative) {
    rows.setDistanceSum(0);
    int slot = accumulateCached(rows, cumulative, 0);
    while (slot < rows.size()) {
      long distance = distances.of(rows, slot);
      cachedWeights[entry(distance)] = weightAt(distance);
      cachedDistances[entry(distance)] = distance;

      slot = accumulateCached(rows, cumulative, slot);
    }
    return Double.longBitsToDouble(cumulative[rows.size() - 1]);
  }

  /** Goes on until a weight is not in the cache: a call in this loop would triple its cost. */
  private int accumulateCached(Rows rows, long[] cumulative, int first) {
    double sum = first == 0 ? 0 : Double.longBitsToDouble(cumulative[first - 1]);
    long distanceSum = 0;
    int slot = first;
    for (int size = rows.size(); slot < size; slot++) {
      long distance = distances.of(rows, slot);
      if (cachedDistances[entry(distance)] != distance) {
        break;
      }
      distanceSum += distance;
      sum += cachedWeights[entry(distance)];
      cumulative[slot] = Double.doubleToRawLongBits(sum);
    }
    rows.addToDistanceSum(distanceSum);
    return slot;
  }

  private static int entry(long distance) {
    return (int) distance & (CACHED - 1);
  }

  /**
   * Returns a row's κ in its shard's unit. Without tallies, that must be the shard last weighed.
   */
  double weightOf(Shard shard, int slot) {
    return byTallies == null
        ? weightAt(distances.of(shard.rows(), slot))
        : Double.longBitsToDouble(shard.rates().weights()[slot]);
  }

  private double weightAt(long distance) {
    return cachedDistances[entry(distance)] == distance
        ? cachedWeights[entry(distance)]
        : StrictMath.exp(landscape.logRate(distance) - logUnit);
  }
}
