package org.replisome.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.replisome.BadInputException;

/** Another simulator, which the user has built. */
record Peer(Kind kind, Path program) {
  /** The step at which the sides are compared: after the start, before Muller's ratchet clicks. */
  static final int LOOK = 100;

  /** A tolerance is what the peer's own law, and one run's noise, may move the observable by. */
  enum Kind {
    /** No back mutation, which is worth 3% at L = 101. */
    SLIM("SLiM", 0.10),
    /** Two letters, and mutations that come in clumps. */
    FFPOPSIM("FFPopSim", 0.20);

    final String title;
    final double tolerance;

    Kind(String title, double tolerance) {
      this.title = title;
      this.tolerance = tolerance;
    }
  }

  record Lap(double nsPerReplication, double observable, double seconds) {}

  Peer {
    if (!Files.isRegularFile(program) || !Files.isExecutable(program)) {
      throw new BadInputException(
          program + " is not a program. Give the path of " + kind.title + ".");
    }
  }

  /** FFPopSim has no cull scheme, and at L = 10^6 its clones would take 125 kB each. */
  boolean runs(Workload workload) {
    return kind == Kind.SLIM || (!workload.isCull() && workload.length() <= 100_000);
  }

  Lap run(Workload work, int steps, int seed) throws IOException, InterruptedException {
    List<String> command = new ArrayList<>(List.of(program.toAbsolutePath().toString()));
    List<Number> values =
        List.of(work.population(), work.length(), work.mu(), work.s(), steps, LOOK);
    if (kind == Kind.SLIM) {
      command.addAll(List.of("-x", "-s", String.valueOf(seed), "-d", "K=" + Workload.K));
      List<String> names = List.of("N", "L", "MU", "S", "STEPS", "LOOK");
      for (int i = 0; i < names.size(); i++) {
        command.addAll(List.of("-d", names.get(i) + "=" + values.get(i)));
      }
      String script = work.isCull() ? "cull.slim" : "wright_fisher.slim";
      command.add(Programs.inCheckout("bench/peers/" + script).toString());
    } else {
      Stream.concat(values.stream(), Stream.of(seed))
          .forEach(value -> command.add(value.toString()));
    }
    Programs.Finished finished = Programs.run(new ProcessBuilder(command));
    return new Lap(
        field("ns_per_replication", finished), field("observable", finished), finished.seconds());
  }

  private double field(String name, Programs.Finished finished) throws IOException {
    Matcher line = Pattern.compile("(?m)^" + name + " ([-+.\\deE]+)$").matcher(finished.output());
    if (!line.find()) {
      throw new IOException(program + " printed no " + name + ":\n" + finished.output());
    }
    return Double.parseDouble(line.group(1));
  }
}
