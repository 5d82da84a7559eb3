package org.replisome.bench;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** A launcher of Replisome, this one's or an earlier one's, on some number of threads. */
record Launcher(Path program, int threads) implements Rival {
  Launcher {
    Rival.requireProgram(program, "a launcher");
  }

  @Override
  public String title() {
    return "earlier";
  }

  @Override
  public boolean runs(Course course) {
    return true;
  }

  @Override
  public double time(Course course, long steps, int seed) throws IOException, InterruptedException {
    return run(course.flags(), "--steps=" + steps, "--seed=" + seed).seconds();
  }

  /** Sweeps on a measured landscape soon take each run its own way. */
  @Override
  public int lookStep() {
    return 10;
  }

  @Override
  public double observe(Course course, int step) throws IOException, InterruptedException {
    JsonNode result =
        run(course.flags(), "--steps=" + step, "--burn-in=" + (step - 1), "--seed=1").json();
    return result.get(course.observable()).get("mean").asDouble();
  }

  @Override
  public double tolerance() {
    return 0.1;
  }

  /** A checkout's launcher builds at its first run. */
  void prepare() throws IOException, InterruptedException {
    run(List.of(), "--steps=1");
  }

  private Programs.Finished run(List<String> flags, String... more)
      throws IOException, InterruptedException {
    List<String> command =
        new ArrayList<>(List.of(program.toAbsolutePath().toString(), "run", "--json"));
    command.addAll(flags);
    command.addAll(List.of(more));
    command.add("--threads=" + threads);
    return Programs.run(new ProcessBuilder(command));
  }
}
