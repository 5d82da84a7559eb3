package org.replisome.study;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.replisome.model.Scenario;
import org.replisome.population.Census;
import org.replisome.population.Population;

/**
 * What is measured at a few steps only, since it reads every organism.
 *
 * @param diversity NaN without two organisms
 */
record Snapshot(long step, double diversity, SortedMap<Long, Long> classes) {
  private static final int MOST = 20;
  private static final int LEAST_SPACING = 10;
  private static final int PAIRS = 64;

  /**
   * Returns the steps between snapshots. It doubles as the window grows, so a run that is extended
   * has already taken those that it needs.
   */
  static long spacing(Scenario scenario) {
    return spacingOver(scenario.steps() - scenario.burnIn());
  }

  private static long spacingOver(long window) {
    long spacing = LEAST_SPACING;
    while (window > MOST * spacing) {
      spacing *= 2;
    }
    return spacing;
  }

  /**
   * Tells whether a run that ended soon after a step would need its snapshot, with the same burn-in
   * or one of half its steps. Early ones are left out: they cost most, and are soon made again.
   */
  static boolean servesShorterRun(long step, long burnIn) {
    long window = step - step / 2;
    long spacing = spacingOver(step > burnIn ? Math.min(window, step - burnIn) : window);
    return spacing >= 4 * LEAST_SPACING && step % spacing == 0;
  }

  static Snapshot of(Population population, Census census) {
    int pairs = (int) Math.max(1, Math.min(PAIRS, census.population()));
    return new Snapshot(census.step(), population.diversity(pairs), population.hammingClasses());
  }

  static Snapshot restore(DataInput in) throws IOException {
    Snapshot snapshot = new Snapshot(in.readLong(), in.readDouble(), new TreeMap<>());
    for (int count = in.readInt(); count > 0; count--) {
      snapshot.classes.put(in.readLong(), in.readLong());
    }
    return snapshot;
  }

  void save(DataOutput out) throws IOException {
    out.writeLong(step);
    out.writeDouble(diversity);
    out.writeInt(classes.size());
    for (Map.Entry<Long, Long> entry : classes.entrySet()) {
      out.writeLong(entry.getKey());
      out.writeLong(entry.getValue());
    }
  }
}
