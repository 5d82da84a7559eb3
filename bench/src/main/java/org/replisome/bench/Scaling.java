package org.replisome.bench;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.Callable;
import org.replisome.internal.step.StepAnatomy;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/**
 * The ratios that say how cost scales. The two sides of each take short turns in one JVM, so that a
 * machine whose speed wanders affects both alike.
 */
@Command(name = "scaling", description = "Measure how cost scales with threads, N, L and time.")
final class Scaling implements Callable<Integer> {
  private static final int PROJECTED_CORES = 64;

  @Option(names = "--brief", description = "Run a small sample, to see that it works.")
  private boolean brief;

  /** A workload on some threads, from some step on. */
  private record Side(String workload, int threads, long step) {
    Stepping start() {
      Stepping stepping = new Stepping(Workload.parse(workload), threads);
      stepping.stepTo(step);
      return stepping;
    }

    String title() {
      return workload + " x" + threads + (step > Stepping.SETTLING_STEPS ? " at step " + step : "");
    }
  }

  private record Pair(Side top, Side bottom) {}

  private static Side side(String workload, int threads) {
    return new Side(workload, threads, Stepping.SETTLING_STEPS);
  }

  private static Pair onTwoThreads(String top, String bottom) {
    return new Pair(side(top, 2), side(bottom, 2));
  }

  private static Pair threads(String workload, int top, int bottom) {
    return new Pair(side(workload, top), side(workload, bottom));
  }

  private static Pair pastThreshold(String population, String muBelow) {
    String model = "peak/" + population + "/101/";
    return new Pair(new Side(model + "1.5", 1, 500), side(model + muBelow, 1));
  }

  private static final List<Pair> PAIRS =
      List.of(
          onTwoThreads("peak/1e5/1e9/0.8", "peak/1e5/1e4/0.8"),
          onTwoThreads("select/1e5/1e9/1", "select/1e5/1e4/1"),
          threads("peak/1e6/101/0.8", 1, 2),
          threads("peak/1e6/4641652/0.8", 1, 2),
          threads("select/1e6/1e6/1", 1, 2),
          threads("peak/1e6/101/0.8", 64, 2),
          onTwoThreads("peak/1e7/101/0.8", "peak/1e5/101/0.8"),
          onTwoThreads("peak/1e7/4641652/0.8", "peak/1e5/4641652/0.8"),
          onTwoThreads("select/1e7/1e6/1", "select/1e5/1e6/1"),
          new Pair(new Side("drift/1e5/1e6/1", 2, 3000), new Side("drift/1e5/1e6/1", 2, 300)),
          pastThreshold("1e4", "0.8"),
          pastThreshold("1e5", "0.8"),
          pastThreshold("1e6", "0.8"),
          pastThreshold("1e4", "1.2"),
          pastThreshold("1e5", "1.2"),
          pastThreshold("1e6", "1.2"));

  @Override
  public Integer call() throws IOException, InterruptedException {
    System.out.println(Machine.current().summary());
    Table ratios = new Table(System.out, "this", "against", "ns", "ns against", "ratio");
    for (Pair pair : brief ? PAIRS.subList(0, 1) : PAIRS) {
      compare(pair, ratios);
    }
    anatomy();
    memory();
    return 0;
  }

  private void compare(Pair pair, Table table) {
    int rounds = brief ? 1 : 15;
    double[] tops = new double[rounds];
    double[] bottoms = new double[rounds];
    try (Stepping top = pair.top.start();
        Stepping bottom = pair.bottom.start()) {
      // The rounds before 0 warm the JIT up.
      for (int round = brief ? 0 : -3; round < rounds; round++) {
        tops[Math.max(0, round)] = turn(top);
        bottoms[Math.max(0, round)] = turn(bottom);
      }
    }
    table.row(
        pair.top.title(),
        pair.bottom.title(),
        Table.figure(Table.median(tops)),
        Table.figure(Table.median(bottoms)),
        Table.ratio(tops, bottoms));
  }

  /** The first moments of a turn, which refill the caches, are left out. */
  private static double turn(Stepping side) {
    side.stepFor(0.01);
    side.lap();
    side.stepFor(0.06);
    return side.lap();
  }

  private void anatomy() {
    Table table =
        new Table(
            System.out,
            "workload",
            "serial share, %",
            "bytes moved a replication",
            "projected speed-up on " + PROJECTED_CORES + " cores",
            "GB/s that it needs");
    List<String> workloads =
        List.of("peak/1e7/101/0.8", "peak/1e7/4641652/0.8", "select/1e7/1e6/1");
    for (String workload : brief ? List.of("peak/1e5/101/0.8") : workloads) {
      StepAnatomy step = StepAnatomy.of(Workload.parse(workload).scenario(1));
      double speedUp = 1 / (step.serialShare() + (1 - step.serialShare()) / PROJECTED_CORES);
      table.row(
          workload,
          Table.figure(100 * step.serialShare()),
          Table.figure(step.bytesMoved()),
          Table.figure(speedUp),
          Table.figure(speedUp * step.bytesMoved() / step.nanos()));
    }
  }

  private void memory() throws IOException, InterruptedException {
    Table table = new Table(System.out, "workload, 40 steps", "heap", "master fraction");
    List<String> runs =
        List.of("peak/1e8/101/0.8 6g", "peak/1e7/4641652/0.8 4g", "peak/1e6/3.1e9/0.8 4g");
    for (String run : brief ? List.of("peak/1e5/101/0.8 64m") : runs) {
      String[] parts = run.split(" ", -1);
      List<String> flags = Workload.parse(parts[0]).flags();
      flags.addAll(List.of("--steps=40", "--json"));
      JsonNode result = Programs.replisome("-Xmx" + parts[1], flags).json();
      table.row(parts[0], parts[1], Table.figure(result.at("/master_fraction/mean").asDouble()));
    }
  }
}
