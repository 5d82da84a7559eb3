package org.replisome.population;

/** A population's observables after a step. */
public final class Census {
  private final long step;
  private final long population;
  private final long masters;
  private final double meanFitness;
  private final double meanDistance;
  private final long replications;

  Census(
      long step,
      long population,
      long masters,
      double meanFitness,
      double meanDistance,
      long replications) {
    this.step = step;
    this.population = population;
    this.masters = masters;
    this.meanFitness = meanFitness;
    this.meanDistance = meanDistance;
    this.replications = replications;
  }

  /** Returns the number of steps so far. */
  public long step() {
    return step;
  }

  /** Returns the number of organisms. */
  public long population() {
    return population;
  }

  /** Returns the number of masters. */
  public long masters() {
    return masters;
  }

  /** Returns the masters' share of the population. */
  public double masterFraction() {
    return (double) masters / population;
  }

  /** Returns the mean of κ. */
  public double meanFitness() {
    return meanFitness;
  }

  /** Returns the mean distance to the master. */
  public double meanDistance() {
    return meanDistance;
  }

  /** Returns the number of replications so far. */
  public long replications() {
    return replications;
  }
}
