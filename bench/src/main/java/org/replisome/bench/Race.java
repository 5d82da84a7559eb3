package org.replisome.bench;

import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.replisome.BadInputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/**
 * Times whole processes, start-up and warm-up included. The sides take turns, and the same steps.
 */
@Command(
    name = "race",
    description =
        "Time whole processes against peers or an earlier launcher; exit with 1 if the sides' results disagree.")
final class Race implements Callable<Integer> {
  /** A short run is mostly start-up, and says little about a much longer one. */
  private static final double MOST_GROWTH = 25;

  @Option(names = "--slim", paramLabel = "PROGRAM", description = "SLiM 5's slim.")
  private @Nullable Path slim;

  @Option(names = "--ffpopsim", paramLabel = "PROGRAM", description = "ffpopsim_driver.cpp, built.")
  private @Nullable Path ffpopsim;

  @Option(
      names = "--earlier",
      paramLabel = "LAUNCHER",
      description = "An earlier Replisome's launcher.")
  private @Nullable Path earlier;

  @Option(
      names = "--launcher",
      paramLabel = "LAUNCHER",
      description = "Our side (default: this checkout's).")
  private Path launcher = Programs.inCheckout("replisome");

  @Option(
      names = "--master",
      paramLabel = "FILE",
      description = "The master of the measured workloads.")
  private @Nullable Path master;

  @Option(names = "--effects", paramLabel = "FILE", description = "Their table of effects.")
  private @Nullable Path effects;

  @Option(
      names = "--seconds",
      description = "Add steps until the other side takes so long (default: 20).")
  private double seconds = 20;

  @Option(names = "--rounds", description = "How often the sides take turns (default: 3).")
  private int rounds = 3;

  @Option(
      names = "--threads",
      description = "Our threads, and the earlier launcher's; we also run on one (default: 2).")
  private int threads = 2;

  @Option(names = "--brief", description = "Run each workload once, and do not lengthen it.")
  private boolean brief;

  @Parameters(
      description =
          "paper, short, virus, bacterium, drift, culture, flask, peak, edge, past, genes, measured or measured-cull (default: all).")
  private List<String> names = List.of();

  private final PrintStream out;
  private boolean disagreed;

  Race(PrintStream out) {
    this.out = out;
  }

  @Override
  public Integer call() throws IOException, InterruptedException {
    List<Rival> rivals = rivals();
    List<Course> courses = courses();
    if (rivals.isEmpty() || rounds < 1 || threads < 1 || !(seconds >= 0)) {
      throw new BadInputException(
          "Give --slim, --ffpopsim or --earlier, and at least one round and one thread.");
    }
    new Launcher(launcher, 1).prepare();
    out.println(Machine.current().summary());
    Table table =
        new Table(
            out,
            "workload",
            "against",
            "steps",
            "its seconds",
            "ours, 1 thread",
            "ours, " + threads,
            "times as fast",
            "against our 1 thread",
            "observables");
    for (Course course : courses) {
      for (Rival rival : rivals) {
        if (rival.runs(course)) {
          race(course, rival, table);
        }
      }
    }
    return disagreed ? 1 : 0;
  }

  private List<Rival> rivals() throws IOException, InterruptedException {
    List<Rival> rivals = new ArrayList<>();
    if (slim != null) {
      rivals.add(new Peer(Peer.Kind.SLIM, slim));
    }
    if (ffpopsim != null) {
      rivals.add(new Peer(Peer.Kind.FFPOPSIM, ffpopsim));
    }
    if (earlier != null) {
      Launcher theirs = new Launcher(earlier, threads);
      theirs.prepare();
      rivals.add(theirs);
    }
    return rivals;
  }

  private List<Course> courses() {
    if (!Course.ALL.stream().map(Course::name).toList().containsAll(names)) {
      throw new BadInputException("Name only the workloads in --help.");
    }
    List<Course> courses = new ArrayList<>();
    for (Course course : Course.ALL) {
      if (!names.isEmpty() && !names.contains(course.name())) {
        continue;
      }
      if (!course.needsTable()) {
        courses.add(course);
      } else if (master != null && effects != null) {
        courses.add(course.withTable(master, effects));
      } else if (!names.isEmpty()) {
        throw new BadInputException(course.name() + " needs --master and --effects.");
      } else if (earlier != null) {
        out.println(course.name() + " is left out, for want of --master and --effects.");
      }
    }
    return courses;
  }

  private void race(Course course, Rival rival, Table table)
      throws IOException, InterruptedException {
    long steps = course.steps();
    double[] theirs = new double[brief ? 1 : rounds];
    theirs[0] = rival.time(course, steps, 1);
    while (!brief && theirs[0] < seconds) {
      // About a second of a short run is start-up, which more steps do not add to.
      double growth = 1.15 * seconds / Math.max(theirs[0] - 1, seconds / MOST_GROWTH);
      steps = (long) Math.ceil(steps * growth / 10) * 10;
      theirs[0] = rival.time(course, steps, 1);
    }
    Launcher us = new Launcher(launcher, threads);
    double[] ours = new double[theirs.length];
    double[] alone = new double[theirs.length];
    for (int round = 0; round < theirs.length; round++) {
      theirs[round] = round == 0 ? theirs[0] : rival.time(course, steps, round + 1);
      ours[round] = us.time(course, steps, round + 1);
      alone[round] = new Launcher(launcher, 1).time(course, steps, round + 1);
    }
    double their = rival.observe(course, rival.lookStep());
    double our = us.observe(course, rival.lookStep());
    boolean agree = Math.abs(their - our) <= rival.tolerance() * our;
    disagreed |= !agree;
    table.row(
        course.name(),
        rival.title(),
        Long.toString(steps),
        Table.figure(Table.median(theirs)),
        Table.figure(Table.median(alone)),
        Table.figure(Table.median(ours)),
        agree ? Table.ratio(theirs, ours) : "void",
        Table.ratio(alone, ours),
        Table.figure(their) + (agree ? " and " : " DISAGREES with ") + Table.figure(our));
  }
}
