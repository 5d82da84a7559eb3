package org.replisome.cli.internal;

import java.io.PrintStream;

/** The last line of a terminal, which shows progress and makes way for every message. */
final class StatusLine {
  /** A terminal echoes Ctrl-C as two characters, which must not reach the next line. */
  private static final int ECHO = 2;

  private static final int USUAL_COLUMNS = 80;
  private static final int FEWEST_COLUMNS = 10;

  private final PrintStream err;
  private final int width;
  private boolean inUse;
  private boolean ended;

  /** Takes the terminal's width, or 0 if that is unknown. */
  StatusLine(PrintStream err, int columns) {
    this.err = err;
    this.width =
        (columns < FEWEST_COLUMNS ? USUAL_COLUMNS : Math.min(columns, USUAL_COLUMNS)) - ECHO - 1;
  }

  int width() {
    return width;
  }

  synchronized void draw(String text) {
    if (!ended) {
      err.print("\r" + (text + " ".repeat(width)).substring(0, width));
      err.flush();
      inUse = true;
    }
  }

  synchronized void clear() {
    if (inUse) {
      err.print("\r" + " ".repeat(width + ECHO) + "\r");
      err.flush();
      inUse = false;
    }
  }

  synchronized void printAbove(String message) {
    clear();
    err.println(message);
  }

  /** Wipes the line for good, with the echo of the key that has stopped the process. */
  synchronized void end() {
    ended = true;
    inUse = true;
    clear();
  }
}
