package org.replisome.model;

/**
 * A whole number to which each site of a strand adds, by its letter. The engine updates it at each
 * mutation, so a landscape that is built on tallies never reads a genome.
 *
 * <p>Sites are numbered from 0, and letters are coded A = 0, G = 1, T = 2, C = 3. A tally must give
 * the same answer every time, and on any thread.
 */
@FunctionalInterface
public interface Tally {
  /** Returns what a letter adds at a site where the master strand has {@code masterLetter}. */
  long at(long site, int letter, int masterLetter);

  /** Returns the first site that counts. */
  default long from() {
    return 0;
  }

  /** Returns the site after the last that counts; it may lie past the genome's end. */
  default long to() {
    return Long.MAX_VALUE;
  }
}
