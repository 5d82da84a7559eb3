package org.replisome.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.replisome.BadInputException;
import org.replisome.population.Engine;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.UnmatchedArgumentException;

/** The {@code replisome} command. */
public final class Main {
  private static final int DONE = 0;
  private static final int FAILED = 1;
  private static final int BAD_INPUT = 2;

  private Main() {}

  /** Runs a command, and exits with 0 when done, 2 on bad input and 1 on any other failure. */
  public static void main(String[] args) throws IOException, InterruptedException {
    System.setProperty("java.awt.headless", "true");
    // All values reach us as text, so picocli need not load its converters for dates and SQL.
    System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*");
    System.setProperty("picocli.disable.closures", "true");
    System.exit(Relaunch.isNeeded() ? Relaunch.run(args) : execute(args, Console.ofSystem()));
  }

  static int execute(String[] args, Console console) {
    return execute(args, console, Optional.empty());
  }

  /**
   * Runs a command; a sweep or threshold study has its runs executed elsewhere if a venue is given.
   */
  static int execute(String[] args, Console console, Optional<Venue> venue) {
    try {
      dispatch(args, console, venue);
      return console.out().checkError()
          ? fail(console, FAILED, "Standard output could not be written.")
          : DONE;
    } catch (BadInputException e) {
      return fail(console, BAD_INPUT, String.valueOf(e.getMessage()));
    } catch (ParameterException e) {
      return fail(console, BAD_INPUT, explain(e));
    } catch (IOException | UncheckedIOException e) {
      Throwable cause = e instanceof UncheckedIOException ? e.getCause() : e;
      return fail(console, FAILED, "A file could not be read or written: " + cause);
    } catch (Venue.Failure e) {
      return fail(console, FAILED, String.valueOf(e.getMessage()));
    } catch (OutOfMemoryError e) {
      return fail(
          console,
          FAILED,
          "The run outgrew the %s MB that this JVM may use. Raise -Xmx in JAVA_OPTS, or lower --population. Any earlier checkpoint is intact."
              .formatted(Runtime.getRuntime().maxMemory() / 1_000_000));
    }
  }

  private static int fail(Console console, int status, String message) {
    console.err().println("replisome: " + message.replaceAll("\\p{Cc}", "?"));
    return status;
  }

  private static CommandLine parser(String named) {
    CommandSpec top = command("replisome");
    top.usageMessage()
        .customSynopsis("replisome COMMAND [OPTIONS]")
        .description("Simulate the quasispecies model with semiconservative replication.", "")
        .footer("", "'replisome COMMAND --help' describes a command.");
    top.addOption(
        OptionSpec.builder("-V", "--version")
            .versionHelp(true)
            .description("Print the version.")
            .build());
    for (Command command : Command.values()) {
      top.addSubcommand(
          command.word(), command.spec(named.equals(command.word()) || named.equals("completion")));
    }
    return new CommandLine(top).setExpandAtFiles(false).setSeparator("=");
  }

  private static void dispatch(String[] args, Console console, Optional<Venue> venue)
      throws IOException {
    ParseResult parsed = parser(args.length == 0 ? "" : args[0]).parseArgs(args);
    ParseResult command = parsed.hasSubcommand() ? parsed.subcommand() : parsed;
    if (parsed.isVersionHelpRequested()) {
      console
          .out()
          .println("replisome " + Bundled.version() + ", stream " + Engine.streamVersion());
    } else if (parsed.isUsageHelpRequested() || command.isUsageHelpRequested()) {
      CommandLine described = command.commandSpec().commandLine().setSeparator(" ");
      described.usage(console.out(), Ansi.OFF);
    } else if (parsed.hasSubcommand()) {
      run(command, console, venue);
    } else {
      throw new BadInputException("No command was given. Try 'replisome run', or --help.");
    }
  }

  private static void run(ParseResult parsed, Console console, Optional<Venue> venue)
      throws IOException {
    Command command = Command.valueOf(parsed.commandSpec().name().toUpperCase(Locale.ROOT));
    Settings settings = command.settings(parsed, console);
    try {
      switch (command) {
        case RUN -> RunCommand.run(settings, console);
        case THEORY -> TheoryCommand.run(settings, console);
        case PAPER -> PaperCommand.run(settings, console);
        case SWEEP -> Study.open(command, settings, console, venue, SweepCommand::new);
        case THRESHOLD -> Study.open(command, settings, console, venue, ThresholdCommand::new);
        case RESUME -> RunCommand.resume(parsed.matchedPositionalValue(0, ""), settings, console);
        case COMPLETION ->
            console.out().print(AutoComplete.bash("replisome", parser(command.word())));
      }
    } catch (BadInputException e) {
      throw settings.located(e);
    }
  }

  static CommandSpec command(String name) {
    CommandSpec spec = CommandSpec.create().name(name).interpolateVariables(false);
    spec.usageMessage().sortOptions(false).width(100).longOptionsMaxWidth(26);
    return spec.addOption(
        OptionSpec.builder("-h", "--help").usageHelp(true).description("Print this help.").build());
  }

  private static String explain(ParameterException problem) {
    CommandSpec command = problem.getCommandLine().getCommandSpec();
    String help = " See '" + command.qualifiedName() + " --help'.";
    if (problem instanceof UnmatchedArgumentException unmatched
        && !unmatched.getUnmatched().isEmpty()) {
      String word = unmatched.getUnmatched().get(0).split("=", 2)[0];
      List<String> known = new ArrayList<>(command.subcommands().keySet());
      command.options().forEach(option -> known.add(option.longestName()));
      String hint = Spelling.suggestion(word, known);
      return "'" + word + "' is not understood here." + (hint.isEmpty() ? help : hint);
    }
    return problem.getMessage() + "." + help;
  }
}
