package org.replisome.internal.engine;

/** One way to hold and step a scenario's populations. One thread at a time may use it and them. */
public interface PopulationEngine extends AutoCloseable {
  /** Returns the first population of a replicate, at step 0. */
  PopulationState start(int replicate);

  @Override
  void close();
}
