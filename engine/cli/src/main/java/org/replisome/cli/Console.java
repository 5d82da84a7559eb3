package org.replisome.cli;

import java.io.InputStream;
import java.io.PrintStream;
import org.replisome.kernel.Kernels;

/**
 * The command's standard streams.
 *
 * @param terminal whether a person is watching {@code err}
 */
record Console(InputStream in, PrintStream out, PrintStream err, boolean terminal) {
  static Console ofSystem() {
    return new Console(System.in, System.out, System.err, isTerminal());
  }

  /** Java cannot tell whether standard error is a terminal, so the launcher says. */
  @SuppressWarnings("SystemConsoleNull") // From JDK 22 on, Console.isTerminal decides.
  private static boolean isTerminal() {
    String told = System.getProperty("replisome.terminal");
    if (told != null) {
      return told.equals("true");
    }
    java.io.Console console = System.console();
    try {
      return console != null
          && (Boolean) java.io.Console.class.getMethod("isTerminal").invoke(console);
    } catch (ReflectiveOperationException beforeJava22) {
      return true;
    }
  }

  void notice(String text) {
    err.println("Note: " + text);
  }

  void noticeFallback(Kernels kernels) {
    if (kernels.fallbackReason().isPresent()) {
      notice("using the scalar kernels, because " + kernels.fallbackReason().get() + ".");
    }
  }
}
