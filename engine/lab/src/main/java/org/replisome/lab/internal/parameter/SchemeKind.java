package org.replisome.lab.internal.parameter;

import org.replisome.model.Scenario;
import org.replisome.model.ScenarioBuilder;
import org.replisome.model.Scheme;

/** The schemes that have a name. That of stem cells is the cull scheme with one daughter. */
enum SchemeKind {
  CULL,
  WRIGHT_FISHER,
  STEM_CELL;

  static SchemeKind of(Scenario scenario) {
    return scenario.hasStemCells() ? STEM_CELL : valueOf(scenario.scheme().name());
  }

  ScenarioBuilder setIn(ScenarioBuilder builder) {
    return this == STEM_CELL ? builder.stemCells() : builder.scheme(Scheme.valueOf(name()));
  }
}
