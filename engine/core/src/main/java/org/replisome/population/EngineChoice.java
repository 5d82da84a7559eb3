package org.replisome.population;

import org.replisome.internal.engine.WideCounts;
import org.replisome.internal.store.Layout;
import org.replisome.model.EngineKind;
import org.replisome.model.Landscape;
import org.replisome.model.Scenario;
import org.replisome.model.Scheme;

/** What {@link EngineKind#AUTO} stands for. docs/performance.md has the measurements behind it. */
final class EngineChoice {
  /** Under weak selection, clones win below so many changes a daughter. */
  private static final double WRIGHT_FISHER_CHANGES = 0.1;

  private static final double CULL_CHANGES = 0.025;

  /** Where a first change costs this share of the rate, mutants are few and their clones tiny. */
  private static final double STRONG_SELECTION = 0.3;

  /** Then clones win only where setting rows aside for all N takes longer than the steps. */
  private static final long LARGE = 10_000_000;

  private static final double RARE_CHANGES = 0.001;

  private EngineChoice() {}

  static EngineKind of(Scenario scenario) {
    if (scenario.engine() != EngineKind.AUTO) {
      return scenario.engine();
    }
    if (scenario.twoStrands().isPresent()) {
      return EngineKind.ORGANISMS;
    }
    return WideCounts.areNeededBy(scenario) || suitsClones(scenario)
        ? EngineKind.CLONES
        : EngineKind.ORGANISMS;
  }

  private static boolean suitsClones(Scenario scenario) {
    double changes = Layout.mostMutations(scenario);
    Landscape landscape = scenario.landscape();
    if (landscape.dependsOnDistanceAlone()
        && landscape.rate(1) < (1 - STRONG_SELECTION) * landscape.rate(0)) {
      return scenario.greatestPopulationSize() > LARGE && changes < RARE_CHANGES;
    }
    if (scenario.scheme() == Scheme.WRIGHT_FISHER) {
      return changes < WRIGHT_FISHER_CHANGES;
    }
    // An idle organism costs nothing, but an idle clone does.
    double active =
        Double.isFinite(landscape.maxRate())
            ? scenario.replicationProbability(landscape.maxRate())
            : 1;
    return changes < CULL_CHANGES * active;
  }
}
