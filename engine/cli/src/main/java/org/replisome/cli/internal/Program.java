package org.replisome.cli.internal;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.replisome.BadInputException;
import org.replisome.internal.UserText;
import org.replisome.lab.internal.batch.JobRunner;
import org.replisome.lab.internal.command.Commands;
import org.replisome.lab.internal.format.Bundled;
import org.replisome.lab.internal.host.Failure;
import org.replisome.lab.internal.parameter.Command;
import org.replisome.lab.internal.parameter.Spelling;
import org.replisome.population.Engine;
import picocli.AutoComplete;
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
    // A Python that is killed cannot stop us, so it names itself, and we end when it has.
    Long owner = Long.getLong("replisome.owner");
    if (owner != null) {
      ProcessHandle.of(owner).ifPresent(Program::endWith);
    }
  }

  @SuppressWarnings("FutureReturnValueIgnored") // Nothing is left to wait for it.
  private static void endWith(ProcessHandle owner) {
    owner.onExit().thenRun(() -> System.exit(FAILED));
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
    console.tell("replisome: " + message);
    return status;
  }

  private static void dispatch(String[] args, Console console, Commands commands) {
    if (List.of(args).equals(List.of(Catalogue.WORD))) {
      console.out().print(Catalogue.json());
      return;
    }
    // Picocli would take the word after help for a second command.
    if (args.length == 2 && args[0].equals(Usage.HELP) && !args[1].startsWith("-")) {
      console.out().print(helpOn(args[1]));
      return;
    }
    ParseResult parsed = Flags.parse(args);
    ParseResult given = parsed.hasSubcommand() ? parsed.subcommand() : parsed;
    String word = given.commandSpec().name();
    Optional<String> operand =
        Optional.of(given.matchedPositionalValue(0, ""))
            .filter(unused -> given.hasMatchedPositional(0));
    if (parsed.isVersionHelpRequested()) {
      console
          .out()
          .println("replisome " + Bundled.version() + ", stream " + Engine.streamVersion());
    } else if (parsed.isUsageHelpRequested() || given.isUsageHelpRequested()) {
      console.out().print(parsed.hasSubcommand() ? helpOn(word) : HelpPage.ofProgram());
    } else if (!parsed.hasSubcommand()) {
      throw new BadInputException("No command was given. Try 'replisome run', or --help.");
    } else if (word.equals(Usage.HELP)) {
      console.out().print(operand.map(Program::helpOn).orElseGet(HelpPage::ofProgram));
    } else if (word.equals(Usage.COMPLETION)) {
      console.out().print(AutoComplete.bash("replisome", Flags.parser(word)));
    } else {
      Command command = Command.valueOf(word.toUpperCase(Locale.ROOT));
      commands.execute(command, operand, Flags.values(command, given));
    }
  }

  private static String helpOn(String word) {
    if (word.equals(Usage.HELP)) {
      return HelpPage.of(word, " [COMMAND]", Usage.OF_HELP);
    }
    if (word.equals(Usage.COMPLETION)) {
      return HelpPage.of(word, "", Usage.OF_COMPLETION);
    }
    List<String> words = Stream.of(Command.values()).map(Command::word).toList();
    if (!words.contains(word)) {
      String hint = Spelling.suggestion(word, words);
      throw new BadInputException(
          "'%s' is no command.%s"
              .formatted(UserText.value(word), hint.isEmpty() ? " See 'replisome help'." : hint));
    }
    return HelpPage.of(Command.values()[words.indexOf(word)]);
  }
}
