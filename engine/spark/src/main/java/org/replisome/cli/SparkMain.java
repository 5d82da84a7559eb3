package org.replisome.cli;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.NullMarked;
import org.replisome.cli.internal.Console;
import org.replisome.cli.internal.Program;
import org.replisome.spark.internal.SparkJobRunner;

/**
 * What {@code spark-submit} starts. Users name it, so it stands beside the command's entry point.
 */
@NullMarked
public final class SparkMain {
  private SparkMain() {}

  /** Runs {@code sweep} or {@code threshold}, with the command's own flags and exit statuses. */
  public static void main(String[] args) {
    Program.prepareJvm();
    Console console = Console.ofSystem();
    if (args.length == 0 || !List.of("sweep", "threshold").contains(args[0])) {
      System.exit(
          Program.fail(
              console,
              Program.BAD_INPUT,
              "Only sweep and threshold run on Spark. Name one after the jar."));
    }
    int status;
    try (SparkJobRunner runner = new SparkJobRunner(console)) {
      status = Program.execute(args, console, Optional.of(runner));
    }
    System.exit(status);
  }
}
