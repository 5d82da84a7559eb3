package org.replisome.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import org.replisome.cli.Figure.Style;
import org.replisome.population.Census;
import org.replisome.study.Observable;
import org.replisome.theory.Solution;
import org.replisome.theory.Theory;

/** A run's report: the first replicate's course and the Hamming classes, beside the theory. */
final class RunReport {
  private static final int MOST_POINTS = 600;

  private final RunRequest request;
  private final List<Census> course = new ArrayList<>();
  private long stride = 1;

  RunReport(RunRequest request) {
    this.request = request;
  }

  /** Keeps evenly spaced steps, however many there will be. */
  void add(Census census) {
    if ((census.step() - 1) % stride == 0) {
      course.add(census);
    }
    if (course.size() > MOST_POINTS) {
      stride *= 2;
      course.removeIf(kept -> (kept.step() - 1) % stride != 0);
    }
  }

  void write(Folder folder, Summary summary, Console console) throws IOException {
    Report report =
        new Report("A Replisome run", folder, console).element("pre", TextSummary.of(summary));
    long[] steps = course.stream().mapToLong(Census::step).toArray();
    List<Solution> expected =
        Theory.of(request.scenario).quickly().afterSteps(steps).orElse(List.of());
    List<Observable> all = summary.result().observables();
    List<Observable> shares =
        all.stream().filter(observable -> observable.name().endsWith("_fraction")).toList();
    String theory =
        expected.isEmpty() ? "" : " Black lines show an infinite population under the same steps.";
    report.element("h2", "Trajectory");
    report.figure(
        trajectory("trajectory", "share of the population", shares, expected),
        "The first replicate." + theory);
    for (Observable observable : all) {
      if (!shares.contains(observable)) {
        String title =
            observable.equals(Observable.MEAN_POPULATION)
                ? "organisms"
                : TextSummary.title(observable.name());
        report.figure(
            trajectory("trajectory-" + observable.name(), title, List.of(observable), expected),
            "The first replicate.");
      }
    }
    report.element("h2", "Hamming classes");
    report.figure(
        classes(summary),
        "All replicates, after burn-in."
            + (summary.theory().isPresent() ? " The line is the stationary state." : ""));
    Map<String, Object> parameters =
        request.inForce(EnumSet.range(Parameter.LENGTH, Parameter.SEED));
    if (!request.masterName().isEmpty()) {
      parameters.put("master's name", request.masterName());
    }
    report.parameters(parameters).write();
  }

  private Figure trajectory(
      String name, String title, List<Observable> observables, List<Solution> expected) {
    Figure figure = new Figure(name, "step", title);
    for (int i = 0; i < observables.size(); i++) {
      Observable observable = observables.get(i);
      Figure.Series measured = figure.series(TextSummary.title(observable.name()), Style.LINE, i);
      course.forEach(census -> measured.add((double) census.step(), observable.of(census)));
    }
    for (Observable observable : observables) {
      Figure.Series predicted = figure.series("theory", Style.LINE, Figure.BLACK);
      predicted.inLegend = observable.equals(observables.get(0));
      for (int i = 0; i < expected.size(); i++) {
        predicted.add(
            (double) course.get(i).step(),
            Summary.predictions(expected.get(i)).getOrDefault(observable.name(), Double.NaN));
      }
    }
    return figure;
  }

  private static Figure classes(Summary summary) {
    Figure figure = new Figure("classes", "distance to the master", "share of the population");
    SortedMap<Long, Double> measured = summary.result().hammingClasses();
    Figure.Series predicted = figure.series("theory", Style.LINE, Figure.BLACK);
    double[] classes = summary.theory().map(Solution::classes).orElse(new double[0]);
    for (int i = 0; i < classes.length; i++) {
      if (classes[i] > 1e-4 || measured.containsKey((long) i)) {
        predicted.add(i, classes[i]);
      }
    }
    Figure.Series points = figure.series("simulation", Style.POINTS, 0);
    measured.forEach((distance, share) -> points.add((double) distance, share));
    return figure;
  }
}
