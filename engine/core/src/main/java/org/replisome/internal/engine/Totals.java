package org.replisome.internal.engine;

import java.math.BigInteger;
import org.replisome.model.Scenario;

/**
 * A population's clock, and sums over its organisms.
 *
 * @param members the organisms in each of the scenario's groups; and then, with two strands, the
 *     lesions
 * @param fertile whether any has a rate above 0
 * @param leastDistance −1 if it is not known, or nobody is left
 */
@SuppressWarnings("ArrayRecordComponent") // Totals are never compared.
public record Totals(
    long step,
    double time,
    BigInteger replications,
    long size,
    long masters,
    double fitness,
    double distance,
    long[] members,
    boolean fertile,
    long leastDistance) {
  /** Returns the length of a scenario's {@code members}. */
  public static int countsOf(Scenario scenario) {
    return scenario.groups().size() + (scenario.twoStrands().isPresent() ? 1 : 0);
  }
}
