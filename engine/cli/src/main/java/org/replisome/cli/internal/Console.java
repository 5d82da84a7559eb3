package org.replisome.cli.internal;

import java.io.Closeable;
import java.io.FileNotFoundException;
import java.io.FileOutputStream;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.charset.Charset;
import java.util.function.Supplier;
import org.replisome.internal.UserText;
import org.replisome.lab.internal.host.Host;
import org.replisome.lab.internal.host.Progress;
import org.replisome.lab.internal.host.Results;

/** The command's standard streams. */
public final class Console implements Host {
  private final InputStream in;
  private final PrintStream out;
  private final boolean terminal;
  private final StatusLine status;
  private final StopHook stopHook = new StopHook();

  /** Takes, as {@code terminal}, whether a person is watching {@code err}. */
  public Console(InputStream in, PrintStream out, PrintStream err, boolean terminal) {
    this.in = in;
    this.out = out;
    this.terminal = terminal;
    this.status = new StatusLine(err, Integer.getInteger("replisome.columns", 0));
  }

  public static Console ofSystem() {
    passTheFilter();
    return new Console(System.in, System.out, System.err, isTerminal());
  }

  /**
   * The launcher filters the JVM's standard error, and names the real one. Writing to that keeps
   * our messages in order with the results, and ahead of the shell's next prompt.
   */
  private static void passTheFilter() {
    String real = System.getProperty("replisome.stderr");
    if (real != null) {
      try {
        System.setErr(new PrintStream(new FileOutputStream(real, true), true, terminalCharset()));
      } catch (FileNotFoundException notOursToOpen) {
        // As after su. The filter then passes our messages on too.
      }
    }
  }

  private static Charset terminalCharset() {
    try {
      return Charset.forName(System.getProperty("native.encoding"));
    } catch (IllegalArgumentException unknown) {
      return Charset.defaultCharset();
    }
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

  PrintStream out() {
    return out;
  }

  /** Prints a message on a line of its own. */
  void tell(String message) {
    status.printAbove(UserText.message(message));
  }

  @Override
  public InputStream standardInput() {
    return in;
  }

  @Override
  public void notice(String text) {
    tell("Note: " + text);
  }

  @Override
  public void show(Results results, boolean jsonWanted) {
    out.print(jsonWanted ? results.json().get() : results.text().get());
  }

  @Override
  public Progress progress(String title, long total) {
    return terminal ? new ProgressLine(title, total, status) : Progress.NONE;
  }

  @Override
  public Closeable onStop(Supplier<String> lastSave) {
    return stopHook.add(
        () -> {
          if (terminal) {
            status.end();
          }
          tell(lastSave.get());
        });
  }
}
