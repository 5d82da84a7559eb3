package org.replisome.model;

import org.replisome.BadInputException;

/** The replication rate κ of a genome, by its distance from the master. */
public final class Landscape {
  private final double masterRate;
  private final double logMasterRate;
  private final double logRatePerDifference;

  private Landscape(double masterRate, double logRatePerDifference) {
    this.masterRate = masterRate;
    this.logMasterRate = StrictMath.log(masterRate);
    this.logRatePerDifference = logRatePerDifference;
  }

  /** Returns the landscape with κ = k for the master and 1 for all others. */
  public static Landscape singlePeak(double k) {
    if (!(k >= 1e-100 && k <= 1e100)) {
      throw new BadInputException(
          "--k is the master's replication rate, and must be from 1e-100 to 1e100, not " + k + ".");
    }
    return new Landscape(k, 0);
  }

  /** Returns the landscape with κ = (1 − s)^distance. */
  public static Landscape multiplicative(double s) {
    if (!(s >= 0 && s < 1)) {
      throw new BadInputException(
          "--s is the cost of one difference, and must be at least 0 and below 1, not " + s + ".");
    }
    return new Landscape(1, StrictMath.log1p(-s));
  }

  /** Returns the landscape with κ = 1 for all. */
  public static Landscape neutral() {
    return new Landscape(1, 0);
  }

  /** Returns κ, which rounds to 0 where it is too small for a double. */
  public double rate(long distance) {
    return distance == 0 ? masterRate : StrictMath.exp(logRate(distance));
  }

  /** Returns ln κ, which is always finite. */
  public double logRate(long distance) {
    return distance == 0 ? logMasterRate : distance * logRatePerDifference;
  }

  /** Returns the greatest κ. */
  public double maxRate() {
    return Math.max(masterRate, 1);
  }

  /** Tells whether all genomes but the master have the same κ. */
  public boolean isFlatOffPeak() {
    return logRatePerDifference == 0;
  }
}
