package org.replisome.cli.internal;

import java.util.Locale;
import java.util.Optional;
import org.replisome.BadInputException;
import org.replisome.internal.UserText;
import org.replisome.lab.internal.batch.JobRunner;
import org.replisome.lab.internal.command.Commands;
import org.replisome.lab.internal.format.Bundled;
import org.replisome.lab.internal.host.Failure;
import org.replisome.lab.internal.parameter.Command;
import org.replisome.population.Engine;
import picocli.AutoComplete;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;

/** Runs a command line, and turns whatever ends it into an exit status. */
public final class Program {
  public static final int BAD_INPUT = 2;

  private static final int DONE = 0;
  private static final int FAILED = 1;

  private Program() {}

  /** Sets the properties that a process of its own should have. */
  public static void prepareJvm() {
    System.setProperty("java.awt.headless", "true");
    // All values reach us as text, so picocli need not load its converters for dates and SQL.
    System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*");
    System.setProperty("picocli.disable.closures", "true");
  }

  /**
   * Runs a command; a sweep or threshold study has its runs executed elsewhere if that is given.
   */
  public static int execute(String[] args, Console console, Optional<JobRunner> elsewhere) {
    try {
      dispatch(args, console, new Commands(console, elsewhere));
      return console.out().checkError()
          ? fail(console, FAILED, "Standard output could not be written.")
          : DONE;
    } catch (BadInputException e) {
      return fail(console, BAD_INPUT, String.valueOf(e.getMessage()));
    } catch (ParameterException e) {
      return fail(console, BAD_INPUT, Flags.explain(e));
    } catch (Failure e) {
      return fail(console, FAILED, String.valueOf(e.getMessage()));
    } catch (OutOfMemoryError e) {
      return fail(
          console,
          FAILED,
          "The run outgrew the %s MB that this JVM may use. Raise -Xmx in JAVA_OPTS, or make the population or the input files smaller. Any earlier checkpoint is intact."
              .formatted(Runtime.getRuntime().maxMemory() / 1_000_000));
    }
  }

  public static int fail(Console console, int status, String message) {
    console.err().println("replisome: " + UserText.message(message));
    return status;
  }

  private static void dispatch(String[] args, Console console, Commands commands) {
    ParseResult parsed = Flags.parse(args);
    ParseResult given = parsed.hasSubcommand() ? parsed.subcommand() : parsed;
    String word = given.commandSpec().name();
    if (parsed.isVersionHelpRequested()) {
      console
          .out()
          .println("replisome " + Bundled.version() + ", stream " + Engine.streamVersion());
    } else if (parsed.isUsageHelpRequested() || given.isUsageHelpRequested()) {
      given.commandSpec().commandLine().setSeparator(" ").usage(console.out(), Ansi.OFF);
    } else if (!parsed.hasSubcommand()) {
      throw new BadInputException("No command was given. Try 'replisome run', or --help.");
    } else if (word.equals(Usage.COMPLETION)) {
      console.out().print(AutoComplete.bash("replisome", Flags.parser(word)));
    } else {
      Command command = Command.valueOf(word.toUpperCase(Locale.ROOT));
      Optional<String> operand =
          Optional.of(given.matchedPositionalValue(0, ""))
              .filter(unused -> given.hasMatchedPositional(0));
      commands.execute(command, operand, Flags.values(command, given));
    }
  }
}
