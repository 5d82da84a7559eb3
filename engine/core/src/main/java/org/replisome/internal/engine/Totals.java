package org.replisome.internal.engine;

import java.math.BigInteger;

/**
 * A population's clock, and sums over its organisms.
 *
 * @param members the organisms in each of the scenario's groups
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
    long leastDistance) {}
