package org.replisome.population;

import java.util.List;
import org.replisome.internal.ancestry.Ancestry;
import org.replisome.internal.parallel.Sharding;
import org.replisome.model.EngineKind;
import org.replisome.model.Scenario;
import org.replisome.model.ScenarioBuilder;

/** The three ways to hold a population with sequences, for tests that each of them must pass. */
enum Body {
  EAGER,
  LAZY,
  CLONES;

  /**
   * Returns an engine with so many shards, whatever suits the model. Lazy rows need one that they
   * serve.
   */
  Engine engine(ScenarioBuilder model, int shards, Execution execution) {
    return engine(model, shards, Sharding.of(1).leastNodes(), execution);
  }

  /** Does the same, with a pedigree that is pruned from so many nodes on. */
  Engine engine(ScenarioBuilder model, int shards, int leastNodes, Execution execution) {
    Scenario scenario =
        model.engine(this == CLONES ? EngineKind.CLONES : EngineKind.ORGANISMS).build();
    long rows = this == CLONES ? shards : scenario.greatestPopulationSize();
    return new Engine(
        scenario,
        execution,
        new Sharding(shards, rows, leastNodes),
        this == LAZY && Ancestry.serves(scenario));
  }

  /** Returns those that differ on a model. */
  static List<Body> allFor(ScenarioBuilder model) {
    return Ancestry.serves(model.build()) ? List.of(values()) : List.of(EAGER, CLONES);
  }
}
