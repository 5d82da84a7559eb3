package org.replisome.lab.internal.host;

import java.io.Closeable;
import java.io.InputStream;
import java.util.function.Supplier;

/** The program that runs an experiment: a terminal, or a caller of the library. */
public interface Host {
  /** Returns what a file named {@code -} is read from. */
  InputStream standardInput();

  /** Takes a remark that does not stop the work. It may be called on any thread. */
  void notice(String text);

  /** Takes the result, before its files are written, so that a full disk does not lose it. */
  void show(Results results, boolean jsonWanted);

  /** Begins to follow some work. */
  default Progress progress(String title, long total) {
    return Progress.NONE;
  }

  /**
   * Has something done if the process is told to end before the returned handle is closed. Of
   * several that are open, only the latest is done.
   *
   * @param lastSave does it, and returns what to tell the user
   */
  default Closeable onStop(Supplier<String> lastSave) {
    return () -> {};
  }
}
