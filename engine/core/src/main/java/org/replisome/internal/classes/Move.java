package org.replisome.internal.classes;

/**
 * One way for a site to change, from one state of a {@link Partition} to another.
 *
 * @param block the block that both states are of
 * @param chance the probability for each site in the first state
 */
record Move(int block, int from, int to, double chance) {}
