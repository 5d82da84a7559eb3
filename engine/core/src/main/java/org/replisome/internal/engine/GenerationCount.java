package org.replisome.internal.engine;

import java.math.BigInteger;
import org.replisome.model.Scenario;

/** The sum, over the steps so far, of the replications over the organisms at the step's start. */
public final class GenerationCount {
  private final Scenario scenario;
  private long step;
  private BigInteger replications = BigInteger.ZERO;
  private long organisms;
  private double generations;

  public GenerationCount(Scenario scenario) {
    this.scenario = scenario;
    organisms = scenario.startSize();
  }

  /** Takes the next step's census, and returns the generations after it. */
  public double add(BigInteger replicationsSoFar, long population) {
    generations += replicationsSoFar.subtract(replications).doubleValue() / Math.max(1, organisms);
    replications = replicationsSoFar;
    organisms = Epochs.keptAfter(scenario, ++step, population);
    return generations;
  }

  public double value() {
    return generations;
  }
}
