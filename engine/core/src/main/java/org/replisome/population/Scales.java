package org.replisome.population;

import it.unimi.dsi.fastutil.longs.LongArrays;
import org.jspecify.annotations.Nullable;
import org.replisome.model.Landscape;

/**
 * Weighs a shard's rows by their rates. Weights are in a unit near the shard's own rates, so they
 * keep their ratios where the rates themselves are too small for a double.
 */
final class Scales {
  private static final int CACHED = 2048;

  /** Units are coarse so that shards mostly agree on one, and the cache stays valid. */
  private static final double LOG_UNIT_STEP = 128;

  private static final double TOO_HEAVY = 1e200;

  private final Landscape landscape;
  private final Distances distances;
  private final boolean flat;
  private final double logFlatRate;
  private final @Nullable TallyScales byTallies;
  private long[] cachedDistances = new long[0];
  private double[] cachedWeights = new double[0];
  private double logUnit = Double.NaN;

  Scales(Engine engine, Crew crew) {
    landscape = crew.epoch.landscape();
    distances = engine.distances;
    flat = crew.flat;
    logFlatRate = flat ? landscape.logRate(1) : 0;
    boolean plain = landscape.dependsOnDistanceAlone() && engine.tallies.isEmpty();
    byTallies = plain ? null : new TallyScales(engine, landscape);
  }

  /**
   * Sets a shard's weight and unit; on a graded landscape also its weights and sum of distances.
   */
  void weigh(Shard shard) {
    Rows rows = shard.rows;
    if (flat) {
      boolean sterile = logFlatRate == Double.NEGATIVE_INFINITY;
      shard.weight = sterile ? 0 : rows.size;
      shard.logUnit = sterile ? 0 : logFlatRate;
      return;
    }
    shard.weights = LongArrays.ensureCapacity(shard.weights, rows.capacity(), 0);
    if (byTallies != null) {
      byTallies.weigh(shard);
    } else if (rows.size == 0) {
      shard.weight = 0;
      shard.logUnit = 0;
    } else {
      weighByDistance(shard);
    }
  }

  private void weighByDistance(Shard shard) {
    Rows rows = shard.rows;
    useUnitNear(landscape.logRate(distances.of(rows, 0)));
    shard.weight = accumulate(rows, shard.weights);
    if (shard.weight > TOO_HEAVY || shard.weight < 1) {
      useUnitNear(greatestLogRate(rows));
      shard.weight = accumulate(rows, shard.weights);
    }
    shard.logUnit = logUnit;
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
    for (int slot = 0; slot < rows.size; slot++) {
      greatest = Math.max(greatest, landscape.logRate(distances.of(rows, slot)));
    }
    return greatest;
  }

  private double accumulate(Rows rows, long[] cumulative) {
    rows.distanceSum = 0;
    int slot = accumulateCached(rows, cumulative, 0);
    while (slot < rows.size) {
      long distance = distances.of(rows, slot);
      cachedWeights[entry(distance)] = weightAt(distance);
      cachedDistances[entry(distance)] = distance;

      slot = accumulateCached(rows, cumulative, slot);
    }
    return Double.longBitsToDouble(cumulative[rows.size - 1]);
  }

  /** Goes on until a weight is not in the cache: a call in this loop would triple its cost. */
  private int accumulateCached(Rows rows, long[] cumulative, int first) {
    double sum = first == 0 ? 0 : Double.longBitsToDouble(cumulative[first - 1]);
    long distanceSum = 0;
    int slot = first;
    for (int size = rows.size; slot < size; slot++) {
      long distance = distances.of(rows, slot);
      if (cachedDistances[entry(distance)] != distance) {
        break;
      }
      distanceSum += distance;
      sum += cachedWeights[entry(distance)];
      cumulative[slot] = Double.doubleToRawLongBits(sum);
    }
    rows.distanceSum += distanceSum;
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
        ? weightAt(distances.of(shard.rows, slot))
        : Double.longBitsToDouble(shard.weights[slot]);
  }

  private double weightAt(long distance) {
    return cachedDistances[entry(distance)] == distance
        ? cachedWeights[entry(distance)]
        : StrictMath.exp(landscape.logRate(distance) - logUnit);
  }
}
