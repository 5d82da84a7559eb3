package org.replisome.bench;

import java.io.IOException;
import org.replisome.BadInputException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;

/** The {@code bench/run} command. */
@Command(name = "bench/run", description = "Measure Replisome's speed.")
public final class Bench {
  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      scope = ScopeType.INHERIT,
      description = "Print this help.")
  boolean help;

  private Bench() {}

  /** Runs a command, and exits with 2 on bad input. */
  public static void main(String[] args) {
    System.exit(
        new CommandLine(new Bench())
            .addSubcommand(new Suites())
            .addSubcommand(new Compare())
            .addSubcommand(new Scaling())
            .addSubcommand(new Race(System.out))
            .setExecutionExceptionHandler(
                (problem, line, parsed) -> {
                  if (!(problem instanceof BadInputException || problem instanceof IOException)) {
                    throw problem;
                  }
                  line.getErr().println("bench/run: " + problem.getMessage());
                  return problem instanceof BadInputException ? 2 : 1;
                })
            .execute(args));
  }
}
