package org.replisome.model;

import org.replisome.internal.NumberText;

/** The conditions from one step until the next change. */
public final class Epoch {
  private final long firstStep;
  private final double epsilon;
  private final Landscape landscape;
  private final long population;
  private final double death;

  Epoch(long firstStep, double epsilon, Landscape landscape, long population, double death) {
    this.death = death;
    this.firstStep = firstStep;
    this.epsilon = epsilon;
    this.landscape = landscape;
    this.population = population;
  }

  /** Returns the first step that is taken under these conditions. */
  public long firstStep() {
    return firstStep;
  }

  /** Returns ε. */
  public double epsilon() {
    return epsilon;
  }

  /** Returns the landscape. */
  public Landscape landscape() {
    return landscape;
  }

  /**
   * Returns the cap N.
   *
   * @throws ArithmeticException if only {@link #populationSize} can hold it
   */
  public int population() {
    return Math.toIntExact(population);
  }

  /** Returns the cap N, of any size. */
  public long populationSize() {
    return population;
  }

  /** Returns δ, the probability that an organism dies in a step. */
  public double death() {
    return death;
  }

  @Override
  public String toString() {
    return "Epoch[firstStep=%s, population=%s, epsilon=%s, landscape=%s]"
        .formatted(firstStep, population, NumberText.rounded(epsilon), landscape);
  }
}
