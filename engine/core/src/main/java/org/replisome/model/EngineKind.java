package org.replisome.model;

/**
 * How a population is held. All engines have one law, and so the same distribution of every
 * observable, but each gives another run for a seed.
 */
public enum EngineKind {
  /** Whichever of the next two is faster, as far as the scenario alone can tell. */
  AUTO,
  /** A row for each mutant. A step's work grows with the replications. */
  ORGANISMS,
  /** A row and a count for each group of identical descendants. It is best at rare mutations. */
  CLONES,
  /**
   * A count for each class of sequences that the model cannot tell apart, and no sequences. A
   * step's work grows with the occupied classes, and not with N.
   */
  CLASSES
}
