package org.replisome.internal.search;

/**
 * What a trial gave. The first four are of the steps after burn-in: of what falls to zero with the
 * group, from 1 without errors. In a search for the extinction point they are of the mean rate,
 * less that of any level background.
 *
 * @param lost the runs that lost the group
 * @param lifetime their mean step of loss
 * @param cost what it takes from the budget
 */
public record Reading(
    double mean,
    double stderr,
    double deviation,
    boolean drifting,
    long lost,
    double lifetime,
    double lifetimeError,
    double cost) {}
