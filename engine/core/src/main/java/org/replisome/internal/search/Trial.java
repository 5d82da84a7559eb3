package org.replisome.internal.search;

/**
 * Runs that a search asks for.
 *
 * @param rate μ, or ε_r where the search goes along that
 * @param draw tells apart trials that are otherwise alike, so that they get different seeds
 */
public record Trial(
    double rate, long population, long steps, long burnIn, int replicates, int draw) {}
