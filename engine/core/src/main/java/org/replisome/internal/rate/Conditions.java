package org.replisome.internal.rate;

import org.replisome.model.Epoch;
import org.replisome.model.Genotype;
import org.replisome.model.Landscape;
import org.replisome.model.Scenario;

/**
 * An epoch, with the constants that each of its steps needs.
 *
 * @param number its place in the scenario's list
 * @param flat whether all mutants have one rate and no tallies, so that a step need not look at
 *     each
 */
public record Conditions(
    int number, Epoch epoch, double masterRate, double logMasterRate, boolean flat) {
  public static Conditions of(Scenario scenario, int number, Genotype master) {
    Epoch epoch = scenario.epochs().get(number);
    Landscape landscape = epoch.landscape();
    return new Conditions(
        number, epoch, landscape.rate(master), landscape.logRate(master), isFlat(scenario, epoch));
  }

  public static boolean isFlat(Scenario scenario, Epoch epoch) {
    return epoch.landscape().flatFrom() <= 1
        && scenario.tallies().isEmpty()
        && scenario.groups().isEmpty();
  }
}
