package org.replisome.internal.step;

import org.replisome.BadInputException;
import org.replisome.internal.rate.Conditions;
import org.replisome.model.Epoch;
import org.replisome.model.Scenario;
import org.replisome.model.Scheme;

/** A population's time, and the probabilities κ·dt of its coming step. */
final class Clock {
  /** Rates pass through logarithms, which may leave a probability of 1 this far above it. */
  private static final double ROUNDING = 1e-12;

  private final Scenario scenario;
  private final boolean follows;
  private final boolean unbounded;
  private double logFastest;
  private double time;

  Clock(Scenario scenario) {
    this.scenario = scenario;
    this.follows = scenario.dtFollowsThePopulation();
    boolean found = false;
    for (Epoch epoch : scenario.epochs()) {
      found |= Double.isInfinite(epoch.landscape().maxRate());
    }
    this.unbounded = found && scenario.scheme() == Scheme.CULL;
  }

  /**
   * Tells whether a step's probabilities are known only after {@link #setBy} has seen all shards.
   */
  boolean followsThePopulation() {
    return follows;
  }

  /** Finds the fastest rate where the landscape does not bound it, and refuses a dt too long. */
  void setBy(Conditions conditions, Shards shards, long step) {
    if (!unbounded) {
      return;
    }
    logFastest = conditions.logMasterRate();
    for (int i = 0; i < shards.count(); i++) {
      logFastest = Math.max(logFastest, shards.rates(i).logGreatest());
    }
    logFastest = Double.isInfinite(logFastest) ? 0 : logFastest;
    double fastest = StrictMath.exp(logFastest);
    if (!follows && scenario.replicationProbability(fastest) > 1 + ROUNDING) {
      throw new BadInputException(
          "In step %s a genome has the rate %s, so --dt %s would give it a probability above 1. Lower --dt, or leave it out."
              .formatted(step, (float) fastest, scenario.dt()));
    }
  }

  double probabilityAt(double logRate) {
    return follows
        ? StrictMath.exp(logRate - logFastest)
        : scenario.replicationProbability(logRate == 0 ? 1 : StrictMath.exp(logRate));
  }

  double masterProbability(Conditions conditions) {
    double probability =
        follows
            ? probabilityAt(conditions.logMasterRate())
            : scenario.replicationProbability(conditions.masterRate());
    return probability > 1 - ROUNDING && !conditions.flat() ? 1 : probability;
  }

  void tick(long step) {
    time = follows ? time + probabilityAt(0) : step * scenario.dt();
  }

  double time() {
    return time;
  }

  void setTime(double value) {
    time = value;
  }
}
