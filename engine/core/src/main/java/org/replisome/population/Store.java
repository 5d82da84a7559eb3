package org.replisome.population;

/**
 * How genomes are held in memory once their letters are worked out. Results do not depend on it.
 */
public enum Store {
  /** Flat for short genomes and for very high mutation rates, otherwise shared. */
  AUTO,
  /** One packed row an organism. */
  FLAT,
  /** A few recent edits an organism, over layers and packed sequences that relatives share. */
  SHARED
}
