package org.replisome.bench;

import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.Callable;
import org.replisome.bench.Results.Score;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
    name = "compare",
    description = "Compare two results.json; exit with 1 if any benchmark is clearly slower.")
final class Compare implements Callable<Integer> {
  @Parameters(index = "0", paramLabel = "BEFORE")
  private Path beforeFile = Path.of("");

  @Parameters(index = "1", paramLabel = "AFTER")
  private Path afterFile = Path.of("");

  @Override
  public Integer call() throws IOException {
    return compare(Results.read(beforeFile), Results.read(afterFile), System.out) ? 1 : 0;
  }

  /** Prints the comparison, and tells whether anything is slower by more than both errors. */
  static boolean compare(Results before, Results after, PrintStream out) {
    if (!before.machine().equals(after.machine())) {
      out.println("The machines differ:\n  " + before.machine() + "\n  " + after.machine());
    }
    Map<String, Score> earlier = new LinkedHashMap<>();
    before.scores().forEach(score -> earlier.put(score.name(), score));
    Table table = new Table(out, "benchmark", "ns before", "ns after", "ratio", "change");
    boolean slower = false;
    for (Score now : after.scores()) {
      Score then = earlier.remove(now.name());
      if (then == null) {
        table.row(now.name(), "-", Table.figure(now.ns()), "-", "new");
        continue;
      }
      double change = now.ns() - then.ns();
      double error = now.error() + then.error();
      slower |= change > error;
      table.row(
          now.name(),
          Table.figure(then.ns()),
          Table.figure(now.ns()),
          Table.figure(now.ns() / then.ns()),
          verdict(change, error));
    }
    earlier
        .values()
        .forEach(gone -> table.row(gone.name(), Table.figure(gone.ns()), "-", "-", "gone"));
    return slower;
  }

  private static String verdict(double change, double error) {
    if (Double.isNaN(error)) {
      return "error unknown";
    }
    if (Math.abs(change) <= error) {
      return "within error";
    }
    return change > 0 ? "SLOWER" : "FASTER";
  }
}
