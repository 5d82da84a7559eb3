package org.replisome.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Another simulator, which the user has built. It uses one thread. */
final class Peer implements Rival {
  /** The step at which the sides are compared: after the start, before Muller's ratchet clicks. */
  static final int LOOK = 100;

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

  private final Kind kind;
  private final Path program;
  private double observable = Double.NaN;

  Peer(Kind kind, Path program) {
    Rival.requireProgram(program, kind.title);
    this.kind = kind;
    this.program = program;
  }

  @Override
  public String title() {
    return kind.title;
  }

  /**
   * SLiM lists its organisms, so a million take minutes to reach the step of the comparison.
   * FFPopSim has no cull scheme, and at L = 10^6 its clones would take 125 kB each.
   */
  @Override
  public boolean runs(Course course) {
    Workload model = course.model();
    return model != null
        && (kind == Kind.SLIM
            ? model.population() <= 100_000
            : !model.isCull() && model.length() <= 100_000);
  }

  @Override
  public double time(Course course, long steps, int seed) throws IOException, InterruptedException {
    Workload work = Objects.requireNonNull(course.model());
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
    Matcher line = Pattern.compile("(?m)^observable ([-+.\\deE]+)$").matcher(finished.output());
    if (!line.find()) {
      throw new IOException(program + " printed no observable:\n" + finished.output());
    }
    observable = Double.parseDouble(line.group(1));
    return finished.seconds();
  }

  @Override
  public int lookStep() {
    return LOOK;
  }

  /** Its scripts print this on the way. */
  @Override
  public double observe(Course course, int step) {
    return observable;
  }

  @Override
  public double tolerance() {
    return kind.tolerance;
  }
}
