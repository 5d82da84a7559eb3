package org.replisome.internal.classes;

import org.hipparchus.special.Gamma;
import org.jspecify.annotations.Nullable;
import org.replisome.kernel.Kernels;
import org.replisome.model.Gene;
import org.replisome.model.Replication;
import org.replisome.model.Scenario;

/** Tells when the master's other strand may begin to count for a class that sees only one. */
final class OtherStrand {
  /**
   * Among so many sites of a random master, the strands differ at under an eighth with a
   * probability below 10^-140. So a long one need not be drawn while all classes are near it.
   */
  private static final long MANY_SITES = 4096;

  /** An event with so small a probability in a step is beyond what any draw can resolve. */
  private static final double LOG_UNRESOLVED = StrictMath.log(1e-20);

  private final Scenario scenario;
  private final Kernels kernels;
  private final Partition oneStrand;
  private @Nullable Partition bothStrands;
  private @Nullable Boolean outOfReach;

  OtherStrand(Scenario scenario, Kernels kernels, Partition oneStrand) {
    this.scenario = scenario;
    this.kernels = kernels;
    this.oneStrand = oneStrand;
  }

  static boolean matters(Scenario scenario) {
    return scenario.replication() == Replication.SEMICONSERVATIVE && !scenario.hasInfiniteLength();
  }

  Partition bothStrands() {
    if (bothStrands == null) {
      bothStrands = Partition.ofBothStrands(scenario, kernels);
    }
    return bothStrands;
  }

  /** Tells whether any may be nearer to the other strand, or may carry a gene on its partner. */
  boolean isNearAny(ClassCounts living) {
    if (!matters(scenario) || Boolean.TRUE.equals(outOfReach)) {
      return false;
    }
    boolean near = isCovered(living, -1, scenario.length(), 0.5);
    for (int i = 0; i < scenario.tallies().size(); i++) {
      if (scenario.tallies().get(i) instanceof Gene gene) {
        near |= isCovered(living, 2 * i + 1, gene.to() - gene.from(), 1);
      }
    }
    if (near && outOfReach == null) {
      outOfReach = scenario.skipsDistances() && isOutOfReach();
    }
    return near && Boolean.FALSE.equals(outOfReach);
  }

  /**
   * Where distances are not measured, the other strand counts only for a sequence that all but has
   * its letters. A mutant is equally likely to be any sequence of her class, which bounds that
   * chance.
   */
  private boolean isOutOfReach() {
    Partition both = bothStrands();
    long apart = both.differencesAt(both.master(), -1, true);
    long reach = Mutation.ceilingOf(scenario) - 1;
    long length = scenario.length();
    if (!scenario.founders().isEmpty() || reach >= apart / 4) {
      return false;
    }
    double allowed =
        LOG_UNRESOLVED
            - StrictMath.log((double) scenario.greatestPopulationSize())
            - StrictMath.log(reach + 1.0)
            - logShell(reach);
    boolean genes = scenario.tallies().stream().anyMatch(Gene.class::isInstance);
    if (!genes) {
      return -Math.min(logShell(apart - reach), logShell(Math.min(length, apart + reach)))
          < allowed;
    }
    // Genes make some sites likelier to change than others, but still no letter.
    long fewest = apart;
    for (int i = 0; i < scenario.tallies().size(); i++) {
      fewest = Math.min(fewest, both.differencesAt(both.master(), 2 * i + 1, true));
    }
    return (reach - fewest) * StrictMath.log(scenario.alphabet() - 1) < allowed;
  }

  /** Returns ln of the number of strands at a distance from one. */
  private double logShell(long distance) {
    double length = (double) scenario.length();
    return Gamma.logGamma(length + 1)
        - Gamma.logGamma(distance + 1.0)
        - Gamma.logGamma(length - distance + 1)
        + distance * StrictMath.log(scenario.alphabet() - 1);
  }

  /** Tells whether a class's changes among some sites reach a share of the strands' differences. */
  private boolean isCovered(ClassCounts living, int bit, long sites, double share) {
    long most = 0;
    for (int i = 0; i < living.size(); i++) {
      most = Math.max(most, oneStrand.differencesAt(living.classAt(i), bit, false));
    }
    if (scenario.hasRandomMaster() && sites >= MANY_SITES && most < sites / 16) {
      return false;
    }
    Partition both = bothStrands();
    return most >= share * both.differencesAt(both.master(), bit, true);
  }
}
