package org.replisome.model;

/** What becomes of a parent that replicates. */
public enum Replication {
  /** The parent's two strands go to two daughters, and the parent is gone. */
  SEMICONSERVATIVE,
  /** The parent, a single strand, stays beside one daughter. */
  CONSERVATIVE
}
