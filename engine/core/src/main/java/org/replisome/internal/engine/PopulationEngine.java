package org.replisome.internal.engine;

import java.io.DataInput;
import java.io.IOException;

/** One way to hold and step a scenario's populations. One thread at a time may use it and them. */
public interface PopulationEngine extends AutoCloseable {
  /** Returns the first population of a replicate, at step 0. */
  PopulationState start(int replicate);

  /** Reads the rest of what {@link PopulationState#save} wrote. */
  PopulationState restore(int replicate, SavedCounts counts, DataInput in) throws IOException;

  @Override
  void close();
}
