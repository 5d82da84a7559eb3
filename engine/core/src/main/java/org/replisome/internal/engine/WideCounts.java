package org.replisome.internal.engine;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.math.BigInteger;
import org.replisome.internal.range.Range;
import org.replisome.model.EngineKind;
import org.replisome.model.Scenario;

/**
 * The saved form of a count of replications, which takes 16 bytes where a census may count past
 * 2·10^9.
 */
public final class WideCounts {
  private WideCounts() {}

  public static boolean areNeededBy(Scenario scenario) {
    return scenario.engine() == EngineKind.CLASSES
        || scenario.twoStrands().isPresent()
        || !Range.ORGANISMS.holds((double) scenario.greatestPopulationSize());
  }

  public static void writeSum(DataOutput out, BigInteger sum, boolean wide) throws IOException {
    if (wide) {
      out.writeLong(sum.shiftRight(64).longValueExact());
    }
    out.writeLong(sum.longValue());
  }

  /** Reads the bytes as a number without a sign. */
  public static BigInteger readSum(DataInput in, boolean wide) throws IOException {
    byte[] bytes = new byte[wide ? 16 : 8];
    in.readFully(bytes);
    return new BigInteger(1, bytes);
  }
}
