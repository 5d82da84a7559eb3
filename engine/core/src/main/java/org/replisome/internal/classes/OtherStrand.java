package org.replisome.internal.classes;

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

  private final Scenario scenario;
  private final Kernels kernels;
  private final Partition oneStrand;
  private @Nullable Partition bothStrands;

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
    if (!matters(scenario)) {
      return false;
    }
    boolean near = isCovered(living, -1, scenario.length(), 0.5);
    for (int i = 0; i < scenario.tallies().size(); i++) {
      if (scenario.tallies().get(i) instanceof Gene gene) {
        near |= isCovered(living, 2 * i + 1, gene.to() - gene.from(), 1);
      }
    }
    return near;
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
