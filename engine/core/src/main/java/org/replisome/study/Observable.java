package org.replisome.study;

import org.replisome.population.Census;

/** What is measured at every step. */
public enum Observable {
  /** The masters' share of the population. */
  MASTER_FRACTION,
  /** The mean of κ. */
  MEAN_FITNESS,
  /** The mean distance to the master. */
  MEAN_DISTANCE;

  /** Returns this observable's value in a census. */
  public double of(Census census) {
    return switch (this) {
      case MASTER_FRACTION -> census.masterFraction();
      case MEAN_FITNESS -> census.meanFitness();
      case MEAN_DISTANCE -> census.meanDistance();
    };
  }
}
