package org.replisome.internal.step;

import java.util.Arrays;
import org.replisome.internal.store.RowContext;
import org.replisome.internal.store.Rows;
import org.replisome.internal.store.Tallies;
import org.replisome.model.Group;
import org.replisome.model.Landscape;
import org.replisome.model.Scenario;
import org.replisome.model.Scheme;
import org.replisome.random.Streams;

/** Weighs a shard's rows where the scenario has tallies, and counts the members of its groups. */
final class TallyWeights {
  private static final int CACHE_BITS = 10;

  private final Landscape landscape;
  private final Group[] groups;
  private final Tallies.Cursor cursor;
  private final boolean cumulative;

  /** Relatives mostly share a rate, and an exponential costs more than all else here. */
  private final double[] cachedLogs = new double[1 << CACHE_BITS];

  private final double[] cachedWeights = new double[1 << CACHE_BITS];

  TallyWeights(Scenario scenario, RowContext context, Landscape landscape) {
    this.landscape = landscape;
    this.groups = scenario.groups().toArray(new Group[0]);
    this.cursor = context.tallies().cursor(context.masterRow());
    this.cumulative = scenario.scheme() == Scheme.WRIGHT_FISHER;
    Arrays.fill(cachedWeights, 1);
  }

  void weigh(Rows rows, ShardRates rates) {
    long[] weights = rates.weightsFor(rows);
    readRows(rows, weights, rates);
    double logUnit = RowWeights.logUnitNear(rates.greatestLog());
    double sum = 0;
    for (int slot = 0; slot < rows.size(); slot++) {
      double weight = exp(Double.longBitsToDouble(weights[slot]) - logUnit);
      sum += weight;
      weights[slot] = Double.doubleToRawLongBits(cumulative ? sum : weight);
    }
    rates.setTotal(sum, logUnit);
  }

  /** Leaves each row's ln κ in the place of its weight. */
  private void readRows(Rows rows, long[] weights, ShardRates rates) {
    long[] members = new long[groups.length];
    double greatest = Double.NEGATIVE_INFINITY;
    long distanceSum = 0;
    for (int slot = 0; slot < rows.size(); slot++) {
      double logRate = landscape.logRate(cursor.at(rows, slot));
      weights[slot] = Double.doubleToRawLongBits(logRate);
      greatest = logRate > greatest ? logRate : greatest;
      distanceSum += cursor.distance();
      for (int i = 0; i < groups.length; i++) {
        members[i] += groups[i].holds(cursor) ? 1 : 0;
      }
    }
    rates.setByTallies(greatest, members);
    rows.setDistanceSum(distanceSum);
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
