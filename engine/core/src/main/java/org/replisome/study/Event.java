package org.replisome.study;

import org.replisome.population.Census;

/** What may happen to a run. Its step is the first that ends in that state. */
public enum Event {
  /** No master is left. */
  MASTER_LOST,
  /** No organism is left. The run ends. */
  EXTINCT,
  /** All organisms have the rate 0. The run ends, unless death or a change can still alter it. */
  STERILE;

  boolean holdsIn(Census census) {
    return switch (this) {
      case MASTER_LOST -> census.masters() == 0;
      case EXTINCT -> census.population() == 0;
      case STERILE -> census.isSterile();
    };
  }
}
