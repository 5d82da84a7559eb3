package org.replisome.internal.pedigree;

/**
 * What a step's plan has in store for the masters.
 *
 * @param dividing those who replicate, under the cull scheme
 * @param survivors those that are left if no daughter mutates
 * @param daughters how many of those were born in the step
 */
public record MasterFates(long dividing, long survivors, long daughters) {}
