package org.replisome.model;

/**
 * What a landscape may know of an organism. It is valid only during the call that is given it.
 * Under conservative replication there is one strand, and the two ways to read a tally agree.
 */
public interface Genotype {
  /** Returns the distance to the master. */
  long distance();

  /**
   * Returns a tally's sum on whichever of the molecule's two strands differs from the master
   * sequence at fewer sites, or the greater sum if they tie. Use it for effects by position.
   */
  long onNearerStrand(Tally tally);

  /**
   * Returns the smaller of a tally's sums on the molecule's two strands. Use it to count
   * differences from a gene or a motif, which may lie on either strand.
   */
  long least(Tally tally);

  /**
   * Tells whether it is a cell with more lesions in a chromosome than it tolerates. A landscape is
   * then shown the distance L.
   */
  default boolean isDamaged() {
    return false;
  }
}
