package org.replisome.internal.step;

import java.io.DataInput;
import java.io.IOException;
import org.replisome.internal.engine.PopulationEngine;
import org.replisome.internal.engine.PopulationState;

/** An engine whose populations are a {@link ShardedPopulation} each. */
public interface ShardedEngine extends PopulationEngine {
  /** Returns a replicate's population, of whose saved form the beginning has been read. */
  PopulationState restore(int replicate, SavedCounts counts, DataInput rest) throws IOException;
}
