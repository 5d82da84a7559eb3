package org.replisome.population;

/**
 * A mutation from whose first bearer all living organisms descend. Sites are numbered from 0, and
 * letters are codes as in {@link org.replisome.genome.Sequence}.
 *
 * @param fixedStep the first step that ended with no other organisms
 */
public record Fixation(long site, int from, int to, long aroseStep, long fixedStep) {}
