package org.replisome.lab.internal.report;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.stream.Collectors;
import org.replisome.lab.internal.folder.Folder;
import org.replisome.lab.internal.format.Names;
import org.replisome.lab.internal.host.Host;
import org.replisome.lab.internal.parameter.Model;
import org.replisome.lab.internal.parameter.Parameter;
import org.replisome.lab.internal.parameter.Topic;
import org.replisome.lab.internal.plot.Figure;
import org.replisome.lab.internal.plot.Figure.Style;
import org.replisome.lab.internal.plot.Scale;
import org.replisome.lab.internal.plot.Series;
import org.replisome.lab.internal.summary.Prediction;
import org.replisome.lab.internal.summary.RunSummary;
import org.replisome.lab.internal.summary.TextSummary;
import org.replisome.model.Epoch;
import org.replisome.model.Scenario;
import org.replisome.population.Census;
import org.replisome.population.Genealogy;
import org.replisome.study.Observable;
import org.replisome.study.Result;
import org.replisome.study.Statistic;
import org.replisome.theory.Solution;

/** A run's report: the first replicate's course and the Hamming classes, beside the theory. */
public final class RunReport {
  private static final int MOST_REPEATED_MARKS = 60;

  private static final int MOST_POINTS = 600;

  private final Model model;
  private final List<Census> course = new ArrayList<>();
  private long stride = 1;

  public RunReport(Model model) {
    this.model = model;
  }

  /** Returns a pattern for the names of its files. */
  public static String names(Scenario scenario) {
    String means =
        Observable.allOf(scenario).stream()
            .map(Observable::name)
            .filter(name -> !SweepReport.isShare(name))
            .collect(Collectors.joining("|"));
    String descent =
        (scenario.sampling().size() > 0 ? "sfs|" : "")
            + (scenario.sampling().genealogy() ? "tree|muller|" : "");
    return HtmlPage.names(descent + "classes|trajectory(-(" + means + "))?");
  }

  /** Keeps evenly spaced steps, however many there will be. */
  public void add(Census census) {
    if ((census.step() - 1) % stride == 0) {
      course.add(census);
    }
    if (course.size() > MOST_POINTS) {
      stride *= 2;
      course.removeIf(kept -> (kept.step() - 1) % stride != 0);
    }
  }

  public void write(Folder folder, RunSummary summary, Host host) throws IOException {
    HtmlPage report =
        new HtmlPage("A Replisome run", folder, host).element("pre", TextSummary.of(summary));
    summary.advice().forEach(advice -> report.element("p", "Note: " + advice));
    long[] steps = course.stream().mapToLong(Census::step).toArray();
    List<Solution> expected =
        Prediction.theoryOf(model.scenario()).afterSteps(steps).orElse(List.of());
    List<Observable> all = summary.result().observables();
    List<Observable> shares =
        all.stream().filter(observable -> observable.name().endsWith("_fraction")).toList();
    String caption =
        "The first replicate."
            + (expected.isEmpty()
                ? ""
                : " The theory is of an infinite population under the same steps.");
    report.element("h2", "Trajectory");
    List<Observable> shown = largest(shares);
    report.figure(
        trajectory(
            "trajectory",
            shares.size() == 1 ? Names.title(shares.get(0).name()) : "share of the population",
            shown,
            expected),
        caption
            + (shown.size() < shares.size()
                ? " Of %s groups, the %s that became largest are shown."
                    .formatted(shares.size(), shown.size())
                : ""));
    for (Observable observable : all) {
      if (!shares.contains(observable)) {
        String title =
            observable.equals(Observable.MEAN_POPULATION)
                ? "organisms"
                : Names.title(observable.name());
        report.figure(
            trajectory("trajectory-" + observable.name(), title, List.of(observable), expected),
            caption);
      }
    }
    report.element("h2", "Hamming classes");
    report.figure(
        classes(summary),
        "All replicates, after burn-in."
            + (summary.prediction().state().isPresent()
                ? " The line is the stationary state."
                : ""));
    descent(report, summary.result());
    Map<String, Object> parameters = model.inForce(Parameter.ofScenario(Topic.SEED, Topic.SAMPLES));
    if (model.hasGivenMaster() && !model.reference().name().isEmpty()) {
      parameters.put("master's name", model.reference().name());
    }
    report.parameters(parameters).write();
  }

  private void descent(HtmlPage report, Result result) throws IOException {
    int size = model.scenario().sampling().size();
    if (size == 0) {
      return;
    }
    report.element("h2", "The sample");
    double theta = result.statistic(Statistic.WATTERSON_THETA).mean();
    report.figure(
        DescentFigures.spectrum(result.spectrum(), size, theta),
        "The site frequency spectrum, as the mean over all replicates. The line is that of a neutral population of constant size with the same Watterson's θ.");
    Optional<Genealogy> tree = result.firstReplicate().genealogy();
    if (tree.isPresent()) {
      String part =
          tree.get().sampled() > DescentFigures.MOST_TIPS
              ? DescentFigures.MOST_TIPS + " organisms of "
              : "";
      report.figure(
          DescentFigures.tree(tree.get()),
          "The genealogy of " + part + "the first replicate's sample.");
      report.figure(
          DescentFigures.muller(result.firstReplicate().lineages().orElseThrow()),
          "The first replicate's lineages that reached a tenth of the population, each within the one that it arose in; at most the 80 largest. Shares are of 200 organisms at each step.");
    }
  }

  /** Returns, in their order, as many shares as there are colours. */
  private List<Observable> largest(List<Observable> shares) {
    Comparator<Observable> byPeak =
        Comparator.comparingDouble(
            share -> -course.stream().mapToDouble(share::of).filter(x -> x > 0).max().orElse(0));
    List<Observable> kept = shares.stream().sorted(byPeak).limit(Figure.COLOURS).toList();
    return shares.stream().filter(kept::contains).toList();
  }

  private Figure trajectory(
      String name, String title, List<Observable> observables, List<Solution> expected) {
    Scenario scenario = model.scenario();
    DoubleSummaryStatistics sizes =
        course.stream()
            .mapToDouble(Observable.MEAN_POPULATION::of)
            .filter(size -> size > 0)
            .summaryStatistics();
    boolean byFactors =
        observables.contains(Observable.MEAN_POPULATION) && sizes.getMax() > 10 * sizes.getMin();
    Figure figure =
        new Figure(
            name, Scale.whole("step"), byFactors ? Scale.logarithmic(title) : Scale.linear(title));
    for (int i = 0; i < observables.size(); i++) {
      Observable observable = observables.get(i);
      String label = observables.size() == 1 ? Figure.SIMULATION : Names.title(observable.name());
      Series measured = figure.series(label, Style.LINE, i);
      course.forEach(census -> measured.add((double) census.step(), observable.of(census)));
      Series predicted = figure.series("theory", Style.DASHED, Figure.BLACK).listed(false);
      for (int at = 0; at < expected.size(); at++) {
        predicted.add(
            (double) course.get(at).step(),
            Prediction.valuesOf(expected.get(at)).getOrDefault(observable.name(), Double.NaN));
      }
    }
    if (scenario.burnIn() > 0) {
      figure.shade("burn-in", Double.NEGATIVE_INFINITY, (double) scenario.burnIn());
    }
    markChanges(figure, scenario);
    return figure.key("theory", Style.DASHED);
  }

  /** Marks the changes of each period, unless they are so many that they would hide the curves. */
  private static void markChanges(Figure figure, Scenario scenario) {
    List<Epoch> epochs = scenario.epochs();
    long periods = scenario.period() == 0 ? 1 : (scenario.steps() - 1) / scenario.period() + 1;
    if (periods > 1 && (double) periods * epochs.size() > MOST_REPEATED_MARKS) {
      return;
    }
    for (long i = 1; i < periods * epochs.size(); i++) {
      long step =
          i / epochs.size() * scenario.period() + epochs.get((int) (i % epochs.size())).firstStep();
      if (step <= scenario.steps()) {
        figure.mark("change", (double) step);
      }
    }
  }

  private static Figure classes(RunSummary summary) {
    Figure figure =
        new Figure(
            "classes",
            Scale.whole("distance to the master"),
            Scale.linear("share of the population"));
    SortedMap<Long, Double> measured = summary.result().hammingClasses();
    Series points = figure.series(Figure.SIMULATION, Style.POINTS, 0);
    measured.forEach((distance, share) -> points.add((double) distance, share));
    Series predicted = figure.series("theory", Style.LINE, Figure.BLACK);
    double[] classes = summary.prediction().state().map(Solution::classes).orElse(new double[0]);
    for (int i = 0; i < classes.length; i++) {
      if (classes[i] > 1e-4 || measured.containsKey((long) i)) {
        predicted.add(i, classes[i]);
      }
    }
    return figure;
  }
}
