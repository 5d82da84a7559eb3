package org.replisome.bench;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.replisome.BadInputException;
import org.replisome.bench.Peer.Lap;
import org.replisome.population.Census;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "race",
    description = "Race peers on the same workloads; exit with 1 if the sides' results disagree.")
final class Race implements Callable<Integer> {
  private static final double WARM_UP_SECONDS = 2;
  private static final double LAP_SECONDS = 1;

  private record Course(String name, String workload, int steps) {}

  private static final List<Course> COURSES =
      List.of(
          new Course("paper", "peak/1e4/101/0.808", 1000),
          new Course("short", "select/1e4/101/1", 1000),
          new Course("virus", "select/1e5/1e4/1", 100),
          new Course("bacterium", "select/1e5/1e6/1", 100),
          new Course("drift", "drift/1e5/1e6/1", 100));

  @Option(names = "--slim", paramLabel = "PROGRAM", description = "SLiM 5's slim.")
  private @Nullable Path slim;

  @Option(names = "--ffpopsim", paramLabel = "PROGRAM", description = "ffpopsim_driver.cpp, built.")
  private @Nullable Path ffpopsim;

  @Option(names = "--rounds", description = "How often the sides take turns (default: 5).")
  private int rounds = 5;

  @Option(names = "--threads", description = "Our threads (default: 2).")
  private int threads = 2;

  @Option(names = "--brief", description = "Run each workload once, and not the launcher.")
  private boolean brief;

  @Parameters(description = "paper, short, virus, bacterium or drift (default: all).")
  private List<String> names = COURSES.stream().map(Course::name).toList();

  private final PrintStream out;
  private final List<Peer> peers = new ArrayList<>();
  private final List<Lap> slimOnPaper = new ArrayList<>();
  private final List<Lap> bareRuns = new ArrayList<>();
  private boolean disagreed;

  Race(PrintStream out) {
    this.out = out;
  }

  @Override
  public Integer call() throws IOException, InterruptedException {
    if (slim != null) {
      peers.add(new Peer(Peer.Kind.SLIM, slim));
    }
    if (ffpopsim != null) {
      peers.add(new Peer(Peer.Kind.FFPOPSIM, ffpopsim));
    }
    List<Course> courses = COURSES.stream().filter(course -> names.contains(course.name)).toList();
    if (peers.isEmpty() || rounds < 1 || courses.size() < names.size()) {
      throw new BadInputException(
          "Give --slim or --ffpopsim, at least one round, and only the workloads in --help.");
    }
    if (!brief) {
      // The launcher may first have to build.
      Programs.replisome("", List.of("--steps=1"));
    }
    out.println(Machine.current().summary());
    Table table =
        new Table(
            out, "workload", "peer", "peer ns", "our ns", "ratio", "our ns, cold", "observables");
    for (Course course : courses) {
      race(course, table);
    }
    if (!bareRuns.isEmpty()) {
      out.printf(
          "%nA bare run takes %s s, and SLiM %s s on paper: a ratio of %s.%n",
          Table.figure(Table.median(of(bareRuns, Lap::seconds))),
          Table.figure(Table.median(of(slimOnPaper, Lap::seconds))),
          Table.ratio(of(bareRuns, Lap::seconds), of(slimOnPaper, Lap::seconds)));
    }
    return disagreed ? 1 : 0;
  }

  private void race(Course course, Table table) throws IOException, InterruptedException {
    Workload workload = Workload.parse(course.workload);
    try (Stepping us = new Stepping(workload, threads)) {
      repeat(us, course, WARM_UP_SECONDS);
      for (Peer peer : peers.stream().filter(peer -> peer.runs(workload)).toList()) {
        List<Lap> theirs = new ArrayList<>();
        List<Lap> ours = new ArrayList<>();
        for (int round = 1; round <= rounds; round++) {
          theirs.add(peer.run(workload, course.steps, round));
          if (workload.isCull() && !brief) {
            slimOnPaper.add(theirs.get(round - 1));
            bareRuns.add(
                new Lap(Double.NaN, Double.NaN, Programs.replisome("", List.of()).seconds()));
          }
          ours.add(repeat(us, course, LAP_SECONDS));
        }
        report(course, peer, theirs, ours, table);
      }
    }
  }

  /** Runs the very workload, from its first step, again and again until the time is up. */
  private Lap repeat(Stepping us, Course course, double seconds) {
    boolean cull = Workload.parse(course.workload).isCull();
    long start = System.nanoTime();
    double sum = 0;
    int runs = 0;
    for (; runs == 0 || (!brief && System.nanoTime() - start < seconds * 1e9); runs++) {
      us.restart();
      Census census = us.stepTo(Peer.LOOK);
      sum += cull ? census.masterFraction() : census.meanDistance();
      us.stepTo(course.steps);
    }
    return new Lap(us.lap(), sum / runs, (System.nanoTime() - start) / 1e9);
  }

  private void report(Course course, Peer peer, List<Lap> theirs, List<Lap> ours, Table table)
      throws IOException, InterruptedException {
    double their = Table.median(of(theirs, Lap::observable));
    double our = Table.median(of(ours, Lap::observable));
    boolean agree = Math.abs(their - our) <= peer.kind().tolerance * our;
    disagreed |= !agree;
    double[] theirCosts = of(theirs, Lap::nsPerReplication);
    double[] ourCosts = of(ours, Lap::nsPerReplication);
    table.row(
        course.name,
        peer.kind().title,
        Table.figure(Table.median(theirCosts)),
        Table.figure(Table.median(ourCosts)),
        agree ? Table.ratio(theirCosts, ourCosts) : "void",
        Table.figure(brief ? Double.NaN : cold(course)),
        Table.figure(their) + (agree ? " and " : " DISAGREES with ") + Table.figure(our));
  }

  /** Times the workload once in a new JVM, with the JIT's warm-up in it. */
  private double cold(Course course) throws IOException, InterruptedException {
    List<String> flags = Workload.parse(course.workload).flags();
    flags.addAll(List.of("--steps=" + course.steps, "--threads=" + threads, "--json"));
    JsonNode result = Programs.replisome("", flags).json();
    return 1e9 * result.get("stepping_seconds").asDouble() / result.get("replications").asDouble();
  }

  private static double[] of(List<Lap> laps, ToDoubleFunction<Lap> field) {
    return laps.stream().mapToDouble(field).toArray();
  }
}
