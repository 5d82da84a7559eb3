package org.replisome.internal.step;

import java.util.SplittableRandom;
import org.replisome.internal.pedigree.MasterFates;
import org.replisome.internal.rate.Conditions;
import org.replisome.internal.rate.RateSums;
import org.replisome.model.Epoch;
import org.replisome.model.Replication;
import org.replisome.model.Scenario;
import org.replisome.model.Scheme;
import org.replisome.random.Counts;

/**
 * All that ties the shards together in a step. Masters are all alike, so they are only counted.
 *
 * @param replications the parents that divide, or the offspring
 * @param quotas each shard's deaths (cull) or offspring (Wright–Fisher)
 */
@SuppressWarnings("ArrayRecordComponent") // Plans are never compared.
record Plan(long replications, MasterFates masters, long[] quotas) {
  /** Tells whether nobody will be left, given the shards that it was drawn for. */
  boolean leavesNobody(Scheme scheme, Shards shards) {
    boolean nobody = masters.survivors() == 0;
    for (int i = 0; nobody && i < quotas.length; i++) {
      nobody =
          quotas[i] == (scheme == Scheme.CULL ? shards.organisms(i) + shards.replicators(i) : 0);
    }
    return nobody;
  }

  /** Who is culled does not depend on any genome, so that is drawn before any daughter is built. */
  static Plan cull(
      Scenario scenario,
      Epoch epoch,
      long masters,
      double probability,
      Shards shards,
      SplittableRandom random) {
    long dividing = Counts.binomial(random, masters, probability);
    long replications = dividing;
    int seconds = scenario.hasStemCells() ? 0 : 1;
    long alive = masters + seconds * dividing;
    long[] quotas = new long[shards.count()];
    for (int i = 0; i < quotas.length; i++) {
      replications += shards.replicators(i);
      alive += shards.organisms(i) + seconds * shards.replicators(i);
    }
    // Death and the cull both take a uniformly random subset, so only their sum matters.
    long deaths =
        Math.max(Counts.binomial(random, alive, epoch.death()), alive - epoch.populationSize());

    long masterLine = masters + seconds * dividing;
    long born =
        scenario.replication() == Replication.SEMICONSERVATIVE
            ? (1 + seconds) * dividing
            : dividing;
    long masterDeaths = Counts.hypergeometric(random, alive, masterLine, deaths);
    long daughterDeaths = Counts.hypergeometric(random, masterLine, born, masterDeaths);
    alive -= masterLine;
    deaths -= masterDeaths;
    for (int i = 0; i < quotas.length; i++) {
      long own = shards.organisms(i) + seconds * shards.replicators(i);
      quotas[i] = Counts.hypergeometric(random, alive, own, deaths);
      alive -= own;
      deaths -= quotas[i];
    }
    return new Plan(
        replications,
        new MasterFates(dividing, masterLine - masterDeaths, born - daughterDeaths),
        quotas);
  }

  /** The offspring are split among the shards and the masters by weight. */
  static Plan wrightFisher(
      Conditions conditions, long masters, Shards shards, SplittableRandom random) {
    int count = shards.count();
    double logMasterRate = conditions.logMasterRate();
    double logUnit = masters > 0 ? logMasterRate : Double.NEGATIVE_INFINITY;
    for (int i = 0; i < count; i++) {
      RateSums rates = shards.rates(i);
      logUnit = rates.total() > 0 ? Math.max(logUnit, rates.logUnit()) : logUnit;
    }
    if (logUnit == Double.NEGATIVE_INFINITY) {
      return new Plan(0, new MasterFates(0, 0, 0), new long[count]);
    }
    double[] weights = new double[count + 1];
    for (int i = 0; i < count; i++) {
      weights[i] = inUnit(shards.rates(i).total(), shards.rates(i).logUnit() - logUnit);
    }
    weights[count] = inUnit((double) masters, logMasterRate - logUnit);
    long offspring = conditions.epoch().populationSize();
    long[] quotas = Counts.multinomial(random, offspring, weights);
    return new Plan(offspring, new MasterFates(0, quotas[count], quotas[count]), quotas);
  }

  private static double inUnit(double weight, double logFactor) {
    return weight == 0 || logFactor == 0 ? weight : weight * StrictMath.exp(logFactor);
  }
}
