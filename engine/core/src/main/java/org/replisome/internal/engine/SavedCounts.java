package org.replisome.internal.engine;

import java.io.DataInput;
import java.io.IOException;
import java.io.StreamCorruptedException;
import java.math.BigInteger;
import org.replisome.model.Scenario;

/**
 * How a saved population begins.
 *
 * @param form the number of shards of eager rows, or {@link #LAZY}, {@link #CLONES}, {@link
 *     #CLASSES} or {@link #CELLS}
 */
public record SavedCounts(long step, long masters, BigInteger replications, double time, int form) {
  public static final int LAZY = -1;
  public static final int CLONES = -2;
  public static final int CLASSES = -3;
  public static final int CELLS = -4;

  public static SavedCounts read(DataInput in, Scenario scenario) throws IOException {
    SavedCounts counts =
        new SavedCounts(
            in.readLong(),
            in.readLong(),
            WideCounts.readSum(in, WideCounts.areNeededBy(scenario)),
            in.readDouble(),
            in.readInt());
    if (counts.step < 0 || counts.masters < 0 || counts.room(scenario) < 0 || !(counts.time >= 0)) {

      throw new StreamCorruptedException("a population's counts are out of range");
    }
    return counts;
  }

  /** Returns the most mutants that there may be. */
  public long room(Scenario scenario) {
    return scenario.greatestPopulationSize() - masters;
  }

  /** Returns those of a first population. */
  public static SavedCounts atStart(long masters) {
    return new SavedCounts(0, masters, BigInteger.ZERO, 0, 0);
  }
}
