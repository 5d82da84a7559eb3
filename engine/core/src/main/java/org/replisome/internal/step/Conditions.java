package org.replisome.internal.step;

import org.replisome.model.Epoch;
import org.replisome.model.Genotype;
import org.replisome.model.Landscape;
import org.replisome.model.Scenario;

/**
 * An epoch, with the constants that each of its steps needs.
 *
 * @param flat whether all mutants have one rate and no tallies, so that a step need not look at
 *     each
 */
record Conditions(Epoch epoch, double masterRate, double logMasterRate, boolean flat) {
  static Conditions of(Scenario scenario, Epoch epoch, Genotype master) {
    Landscape landscape = epoch.landscape();
    return new Conditions(
        epoch, landscape.rate(master), landscape.logRate(master), isFlat(scenario, epoch));
  }

  static boolean isFlat(Scenario scenario, Epoch epoch) {
    return epoch.landscape().flatFrom() <= 1 && scenario.tallies().isEmpty();
  }
}
