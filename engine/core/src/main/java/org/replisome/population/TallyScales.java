package org.replisome.population;

import java.util.Arrays;
import org.replisome.model.Group;
import org.replisome.model.Landscape;
import org.replisome.model.Scheme;
import org.replisome.random.Streams;

/** Weighs a shard's rows where the scenario has tallies, and counts the members of its groups. */
final class TallyScales {
  private static final int CACHE_BITS = 10;

  private final Landscape landscape;
  private final Group[] groups;
  private final Tallies.Cursor cursor;
  private final boolean cumulative;

  /** Relatives mostly share a rate, and an exponential costs more than all else here. */
  private final double[] cachedLogs = new double[1 << CACHE_BITS];

  private final double[] cachedWeights = new double[1 << CACHE_BITS];

  TallyScales(Engine engine, Landscape landscape) {
    this.landscape = landscape;
    this.groups = engine.groups;
    this.cursor = engine.tallies.cursor(engine.masterRow);
    this.cumulative = engine.scenario.scheme() == Scheme.WRIGHT_FISHER;
    Arrays.fill(cachedWeights, 1);
  }

  void weigh(Shard shard) {
    readRows(shard);
    shard.logUnit = Scales.logUnitNear(shard.greatestLogRate);
    double sum = 0;
    for (int slot = 0; slot < shard.rows.size; slot++) {
      double weight = exp(Double.longBitsToDouble(shard.weights[slot]) - shard.logUnit);
      sum += weight;
      shard.weights[slot] = Double.doubleToRawLongBits(cumulative ? sum : weight);
    }
    shard.weight = sum;
  }

  /** Leaves each row's ln κ in the place of its weight. */
  private void readRows(Shard shard) {
    Rows rows = shard.rows;
    Arrays.fill(shard.members, 0);
    double greatest = Double.NEGATIVE_INFINITY;
    long distanceSum = 0;
    for (int slot = 0; slot < rows.size; slot++) {
      double logRate = landscape.logRate(cursor.at(rows, slot));
      shard.weights[slot] = Double.doubleToRawLongBits(logRate);
      greatest = logRate > greatest ? logRate : greatest;
      distanceSum += cursor.distance();
      for (int i = 0; i < groups.length; i++) {
        shard.members[i] += groups[i].holds(cursor) ? 1 : 0;
      }
    }
    shard.greatestLogRate = greatest;
    rows.distanceSum = distanceSum;
  }

  private double exp(double log) {
    int entry = (int) (Streams.mix(Double.doubleToRawLongBits(log)) >>> -CACHE_BITS);
    if (cachedLogs[entry] != log) {
      cachedLogs[entry] = log;
      cachedWeights[entry] = StrictMath.exp(log);
    }
    return cachedWeights[entry];
  }
}
