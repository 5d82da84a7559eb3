package org.replisome.population;

import it.unimi.dsi.fastutil.longs.LongArrays;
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
  private long[] cachedDistances = new long[0];
  private double[] cachedWeights = new double[0];
  private double logUnit = Double.NaN;

  Scales(Landscape landscape, Distances distances) {
    this.landscape = landscape;
    this.distances = distances;
  }

  /** Sets a shard's weight and unit; on a graded landscape also its sums of weight and distance. */
  void weigh(Shard shard) {
    Rows rows = shard.rows;
    if (landscape.isFlatOffPeak() || rows.size == 0) {
      shard.weight = rows.size;
      shard.logUnit = landscape.logRate(1);
      return;
    }
    shard.cumulativeWeights =
        LongArrays.ensureCapacity(shard.cumulativeWeights, rows.capacity(), 0);
    useUnitNear(landscape.logRate(distances.of(rows, 0)));
    shard.weight = accumulate(rows, shard.cumulativeWeights);
    if (shard.weight > TOO_HEAVY) {
      useUnitNear(greatestLogRate(rows));
      shard.weight = accumulate(rows, shard.cumulativeWeights);
    }
    shard.logUnit = logUnit;
  }

  private void useUnitNear(double logRate) {
    double unit = Math.floor(logRate / LOG_UNIT_STEP) * LOG_UNIT_STEP;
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

  /** Returns κ at a distance, in the unit of the shard last weighed. */
  double weightAt(long distance) {
    return cachedDistances[entry(distance)] == distance
        ? cachedWeights[entry(distance)]
        : StrictMath.exp(landscape.logRate(distance) - logUnit);
  }
}
