package org.replisome.cell;

/** How the two copies of each chromosome are dealt to the daughters. */
public enum Segregation {
  /** A fair coin decides for each chromosome. */
  RANDOM,

  /** One daughter gets all those that were built on the older strands. */
  IMMORTAL
}
