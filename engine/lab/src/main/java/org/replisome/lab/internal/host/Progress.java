package org.replisome.lab.internal.host;

/** Counts work that is done, from any thread. */
public interface Progress extends AutoCloseable {
  Progress NONE = count -> {};

  void add(long count);

  /** Shows a few words on how the work stands. */
  default void note(String text) {}

  @Override
  default void close() {}
}
