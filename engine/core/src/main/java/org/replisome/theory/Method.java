package org.replisome.theory;

/** A system of equations. Those that come first neglect less. */
public enum Method {
  /**
   * The classes (l_S, l_NS, l̄_NS) of the paper's Appendix A. They are exact for semiconservative
   * replication on any landscape of the distance, and fit up to about L = 200.
   */
  STRAND_CLASSES,
  /**
   * Classes by the distance to one master strand, at any length. They are exact for conservative
   * replication and at infinite length; otherwise they neglect the master's other strand.
   */
  HAMMING_CLASSES,
  /** An equation for each sequence: exact for any model, up to 2^18 sequences. */
  ALL_SEQUENCES,
  /** Classes by intact genes and distance, at any length. They neglect back mutation. */
  GENE_CLASSES,

  /**
   * Classes by distance and damage, for cells with two strands. They are exact at infinite length.
   */
  LESION_CLASSES
}
