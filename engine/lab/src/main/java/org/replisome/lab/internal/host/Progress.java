package org.replisome.lab.internal.host;

/** Counts work that is done, from any thread. */
public interface Progress extends AutoCloseable {
  Progress NONE = count -> {};

  void add(long count);

  @Override
  default void close() {}
}
