package org.replisome.internal.engine;

import java.io.DataOutput;
import java.io.IOException;

/** The organisms of one replicate, as an engine holds them. */
public interface PopulationState {
  /** Advances by one step of the scenario's scheme. */
  void step();

  /** Returns what a census is made of. */
  Totals totals();

  /** Returns the organisms as they are until the next step. */
  Genomes genomes();

  /** Writes all that its engine needs to restore it. */
  void save(DataOutput out) throws IOException;
}
