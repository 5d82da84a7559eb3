package org.replisome.cli.internal;

import java.io.Closeable;
import java.io.InputStream;
import java.io.PrintStream;
import java.util.function.Supplier;
import org.replisome.internal.UserText;
import org.replisome.lab.internal.host.Host;
import org.replisome.lab.internal.host.Progress;
import org.replisome.lab.internal.host.Results;

/**
 * The command's standard streams.
 *
 * @param terminal whether a person is watching {@code err}
 */
public record Console(InputStream in, PrintStream out, PrintStream err, boolean terminal)
    implements Host {
  public static Console ofSystem() {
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

  @Override
  public InputStream standardInput() {
    return in;
  }

  @Override
  public void notice(String text) {
    err.println("Note: " + UserText.message(text));
  }

  @Override
  public void show(Results results, boolean jsonWanted) {
    out.print(jsonWanted ? results.json().get() : results.text().get());
  }

  @Override
  public Progress progress(String title, long total) {
    return terminal ? new ProgressLine(title, total, err) : Progress.NONE;
  }

  @Override
  public Closeable onStop(Supplier<String> lastSave) {
    return new StopHook(
        () -> err.println((terminal ? "\n" : "") + UserText.message(lastSave.get())));
  }
}
