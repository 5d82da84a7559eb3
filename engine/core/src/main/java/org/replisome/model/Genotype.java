package org.replisome.model;

/**
 * What a landscape may know of an organism. It is valid only during the call that is given it.
 * Under conservative replication there is one strand, and the two ways to read a tally agree.
 */
public interface Genotype {
  /** Returns the distance to the master. */
  long distance();

  /** Returns a tally of the strand nearer to the master strand; the greater if both are as near. */
  long onNearerStrand(Tally tally);

  /** Returns the lesser of the two strands' tallies. */
  long least(Tally tally);

  /**
   * Tells whether it is a cell with more lesions in a chromosome than it tolerates. A landscape is
   * then shown the distance L.
   */
  default boolean isDamaged() {
    return false;
  }
}
