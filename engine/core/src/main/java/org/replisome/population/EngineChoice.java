package org.replisome.population;

import org.replisome.internal.engine.WideCounts;
import org.replisome.internal.store.Layout;
import org.replisome.model.EngineKind;
import org.replisome.model.Landscape;
import org.replisome.model.Scenario;
import org.replisome.model.Scheme;

/** What {@link EngineKind#AUTO} stands for. docs/performance.md has the measurements behind it. */
final class EngineChoice {
  /** Clones win under so many mutations a daughter, where every organism replicates each step. */
  private static final double WRIGHT_FISHER_MUTATIONS = 0.03;

  private static final double CULL_MUTATIONS = 0.02;

  private EngineChoice() {}

  static EngineKind of(Scenario scenario) {
    if (scenario.engine() != EngineKind.AUTO) {
      return scenario.engine();
    }
    if (WideCounts.areNeededBy(scenario)) {
      return EngineKind.CLONES;
    }
    double mutations = Layout.mostMutations(scenario);
    boolean rare =
        scenario.scheme() == Scheme.CULL
            ? mutations < CULL_MUTATIONS * activeShare(scenario)
            : mutations < WRIGHT_FISHER_MUTATIONS;
    return rare ? EngineKind.CLONES : EngineKind.ORGANISMS;
  }

  /**
   * Returns the probability that a mutant next to the master replicates in a step. An idle organism
   * costs nothing, but an idle clone does.
   */
  private static double activeShare(Scenario scenario) {
    Landscape landscape = scenario.landscape();
    if (landscape.dependsOnDistanceAlone()) {
      return scenario.replicationProbability(landscape.rate(1));
    }
    return scenario.dtFollowsThePopulation()
        ? 1
        : Math.min(
            1, scenario.dt() * Math.max(1, landscape.gene().isPresent() ? landscape.maxRate() : 1));
  }
}
