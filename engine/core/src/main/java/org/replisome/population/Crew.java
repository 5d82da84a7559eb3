package org.replisome.population;

import org.replisome.model.Epoch;
import org.replisome.model.Genotype;
import org.replisome.model.Scenario;
import org.replisome.model.Scheme;

/** What the workers need for one epoch: its constants, and a nursery and a breeder for each. */
final class Crew {
  final Epoch epoch;
  final double masterRate;
  final double logMasterRate;
  final Nursery[] nurseries;
  final Breeder[] breeders;

  /** Whether all mutants have one rate and no tallies, so that a step need not look at each. */
  final boolean flat;

  Crew(Engine engine, Epoch epoch, int threads) {
    this.epoch = epoch;
    Genotype master = engine.tallies.cursor(engine.masterRow);
    masterRate = epoch.landscape().rate(master);
    logMasterRate = epoch.landscape().logRate(master);
    flat = isFlat(engine.scenario, epoch);
    nurseries = new Nursery[threads];
    breeders = new Breeder[threads];
    for (int i = 0; i < threads; i++) {
      nurseries[i] = new Nursery(engine, epoch.epsilon());
      breeders[i] =
          engine.scenario.scheme() == Scheme.CULL
              ? new CullBreeder(engine, this, nurseries[i])
              : new WrightFisherBreeder(engine, this, nurseries[i]);
    }
  }

  static boolean isFlat(Scenario scenario, Epoch epoch) {
    return epoch.landscape().flatFrom() <= 1 && scenario.tallies().isEmpty();
  }
}
