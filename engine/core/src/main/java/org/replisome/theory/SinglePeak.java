package org.replisome.theory;

import org.replisome.BadInputException;
import org.replisome.model.Replication;
import org.replisome.model.Scenario;

/** The closed forms on the single peak: the paper's Table I, and ε_crit at finite length. */
public final class SinglePeak {
  private final double k;
  private final int daughters;

  /** The share of mismatches that a daughter keeps. */
  private final double kept;

  private SinglePeak(double k, Replication replication, double repairFidelity) {
    if (!(k > 1)) {
      throw new BadInputException("A peak has a threshold only if k is above 1, not " + k + ".");
    }
    this.k = k;
    this.daughters = replication == Replication.SEMICONSERVATIVE ? 2 : 1;
    this.kept = daughters == 2 ? 1 - repairFidelity : 1;
  }

  /** Returns the peak of height k with λ = 1/2. At infinite k, μ_crit is its limit. */
  public static SinglePeak of(double k, Replication replication) {
    return new SinglePeak(k, replication, 0.5);
  }

  static SinglePeak of(double k, Scenario scenario) {
    return new SinglePeak(k, scenario.replication(), scenario.repairFidelity());
  }

  /** Returns −ln of the least probability of a faultless daughter at which the master survives. */
  private double tolerableLoad() {
    return daughters == 2 ? -StrictMath.log1p(0.5 / k - 0.5) : StrictMath.log(k);
  }

  /** Returns μ_crit at infinite length. */
  public double muCrit() {
    return tolerableLoad() / kept;
  }

  /** Returns ε_crit at a length, back mutation neglected. Above 1, no ε destroys the master. */
  public double epsilonCrit(double length) {
    return -StrictMath.expm1(-tolerableLoad() / length) / kept;
  }

  /** Returns the stationary mean of κ at infinite length, which is 1 from μ_crit on. */
  public double meanFitness(double mu) {
    if (!(mu >= 0)) {
      throw new BadInputException("mu must be at least 0, not " + mu + ".");
    }
    double growth = k * (daughters * StrictMath.exp(-mu * kept) - (daughters - 1));
    return mu >= muCrit() ? 1 : Math.max(1, growth);
  }

  /** Returns the stationary master fraction at infinite length. */
  public double masterFraction(double mu) {
    return (meanFitness(mu) - 1) / (k - 1);
  }

  /** Returns the stationary mean distance at infinite length, which is infinite from μ_crit on. */
  public double meanDistance(double mu) {
    return daughters * kept * mu * meanFitness(mu) / (meanFitness(mu) - 1);
  }
}
