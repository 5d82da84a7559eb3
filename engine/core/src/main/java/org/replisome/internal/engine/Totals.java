package org.replisome.internal.engine;

/**
 * A population's clock, and sums over its organisms.
 *
 * @param members the organisms in each of the scenario's groups
 * @param fertile whether any has a rate above 0
 */
@SuppressWarnings("ArrayRecordComponent") // Totals are never compared.
public record Totals(
    long step,
    double time,
    long replications,
    long size,
    long masters,
    double fitness,
    long distance,
    long[] members,
    boolean fertile) {}
