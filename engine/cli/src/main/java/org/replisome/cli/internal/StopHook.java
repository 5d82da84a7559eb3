package org.replisome.cli.internal;

import java.io.Closeable;

/** Has a run saved once more when its process is told to end. */
final class StopHook implements Closeable {
  private final Thread hook;

  StopHook(Runnable lastSave) {
    hook = new Thread(lastSave, "replisome-last-save");
    Runtime.getRuntime().addShutdownHook(hook);
  }

  @Override
  public void close() {
    try {
      Runtime.getRuntime().removeShutdownHook(hook);
    } catch (IllegalStateException alreadyEnding) {
      awaitTheEnd();
    }
  }

  /** The files must stay open for the last save. */
  private void awaitTheEnd() {
    try {
      hook.join();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
