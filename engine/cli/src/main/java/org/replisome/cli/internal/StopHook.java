package org.replisome.cli.internal;

import java.io.Closeable;
import java.util.ArrayDeque;
import java.util.Deque;

/**
 * Does one thing when the process is told to end: the latest that was asked for and still stands.
 */
final class StopHook {
  private final Deque<Runnable> actions = new ArrayDeque<>();
  private final Thread hook = new Thread(this::act, "replisome-stop");

  synchronized Closeable add(Runnable action) {
    if (actions.isEmpty()) {
      unlessEnding(() -> Runtime.getRuntime().addShutdownHook(hook));
    }
    actions.push(action);
    return () -> remove(action);
  }

  /**
   * Waits for an action that is under way, since a run's files must stay open for its last save.
   */
  private synchronized void remove(Runnable action) {
    actions.remove(action);
    if (actions.isEmpty()) {
      unlessEnding(() -> Runtime.getRuntime().removeShutdownHook(hook));
    }
  }

  private synchronized void act() {
    if (!actions.isEmpty()) {
      actions.element().run();
    }
  }

  private static void unlessEnding(Runnable change) {
    try {
      change.run();
    } catch (IllegalStateException alreadyEnding) {
      // The hooks can no longer be changed, and need not be.
    }
  }
}
