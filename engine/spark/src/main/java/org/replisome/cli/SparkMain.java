package org.replisome.cli;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.NullMarked;

/**
 * What {@code spark-submit} starts. It shares the command's package, so that nothing there need be
 * public for it.
 */
@NullMarked
public final class SparkMain {
  private SparkMain() {}

  /** Runs {@code sweep} or {@code threshold}, with the command's own flags and exit statuses. */
  public static void main(String[] args) {
    System.setProperty("java.awt.headless", "true");
    Console console = Console.ofSystem();
    if (args.length == 0 || !List.of("sweep", "threshold").contains(args[0])) {
      console
          .err()
          .println("replisome: Only sweep and threshold run on Spark. Name one after the jar.");
      System.exit(2);
    }
    int status;
    try (SparkVenue venue = new SparkVenue(console)) {
      status = Main.execute(args, console, Optional.of(venue));
    }
    System.exit(status);
  }
}
