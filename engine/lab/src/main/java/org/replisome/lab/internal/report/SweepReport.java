package org.replisome.lab.internal.report;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.replisome.lab.internal.folder.Folder;
import org.replisome.lab.internal.format.Digits;
import org.replisome.lab.internal.format.Names;
import org.replisome.lab.internal.format.Sheet;
import org.replisome.lab.internal.host.Host;
import org.replisome.lab.internal.parameter.Axis;
import org.replisome.lab.internal.parameter.Model;
import org.replisome.lab.internal.parameter.Parameter;
import org.replisome.lab.internal.plot.Figure;
import org.replisome.lab.internal.plot.Labels;
import org.replisome.lab.internal.summary.Caveat;
import org.replisome.lab.internal.summary.Measured;
import org.replisome.model.Scenario;
import org.replisome.study.Event;
import org.replisome.study.Observable;
import org.replisome.study.Statistic;

/**
 * A sweep's report: each observable over the grid, as curves, or as a map where those would crowd.
 */
public final class SweepReport {
  static final String EXTINCTION = "extinction_probability";

  private final List<Axis> axes;
  private final SweepTheory theory;
  private final List<SweepPoint> points = new ArrayList<>();
  private final Set<String> observables = new LinkedHashSet<>();
  private final Map<String, Object> shared = new LinkedHashMap<>();

  /** Takes the axes of the grid, and the number of its points. */
  public SweepReport(List<Axis> axes, int size) {
    this.axes = axes;
    this.theory = new SweepTheory(size);
  }

  /** Returns a pattern for the names of its files. */
  public static String names(List<Model> models) {
    Set<String> plots = new HashSet<>(List.of(EXTINCTION));
    models.forEach(model -> plots.addAll(estimatesOf(model.scenario())));
    return HtmlPage.names(String.join("|", plots));
  }

  static boolean isShare(String estimate) {
    return estimate.endsWith("_fraction") || estimate.equals(EXTINCTION);
  }

  private static List<String> estimatesOf(Scenario scenario) {
    return Stream.of(
            Observable.allOf(scenario).stream().map(Observable::name),
            Measured.eventsOf(scenario).stream().map(event -> event + "_step"),
            Statistic.allOf(scenario).stream().map(Names::field))
        .flatMap(names -> names)
        .toList();
  }

  /** An event's step or a statistic is shown only if some point has one other than 0. */
  private static boolean isWorthShowing(String name, Measured measured, Scenario scenario) {
    return Math.abs(measured.number(name)) > 0
        || Observable.allOf(scenario).stream()
            .anyMatch(observable -> observable.name().equals(name));
  }

  /**
   * Adds the next point, in the order of {@link Axis#grid}.
   *
   * @return the theory's stationary values there, by observable
   */
  public Map<String, Double> add(Model model, Measured measured) {
    Scenario scenario = model.scenario();
    Map<String, Caveat> caveats = new HashMap<>();
    for (String name : estimatesOf(scenario)) {
      if (isWorthShowing(name, measured, scenario)) {
        observables.add(name);
        measured.caveat(name, scenario).ifPresent(caveat -> caveats.put(name, caveat));
      }
    }
    if (measured.runs(Event.EXTINCT) > 0 && scenario.replicates() > 1) {
      observables.add(EXTINCTION);
    }
    List<Integer> indices = indicesOf(points.size());
    Map<String, Object> place = new LinkedHashMap<>();
    for (int i = 0; i < axes.size(); i++) {
      Axis axis = axes.get(i);
      Object typed = axis.values().get(indices.get(i));
      place.put(axis.field(), Objects.requireNonNullElse(model.inForce(axis.parameter()), typed));
    }
    Map<String, Double> predicted = theory.atPoint(model, measured);
    Measured all = withExtinction(measured, scenario.replicates());
    points.add(new SweepPoint(model, indices, place, all, caveats, predicted));
    keepShared(model);
    return predicted;
  }

  private List<Integer> indicesOf(int point) {
    Integer[] indices = new Integer[axes.size()];
    int rest = point;
    for (int i = axes.size() - 1; i >= 0; i--) {
      indices[i] = rest % axes.get(i).values().size();
      rest /= axes.get(i).values().size();
    }
    return List.of(indices);
  }

  private void keepShared(Model model) {
    Map<String, Object> all = model.inForce(Parameter.ofScenario());
    if (points.size() == 1) {
      shared.putAll(all);
    }
    shared.entrySet().retainAll(all.entrySet());
  }

  private static Measured withExtinction(Measured measured, int runs) {
    double share = (double) measured.runs(Event.EXTINCT) / runs;
    Map<String, String> cells = new HashMap<>(measured.cells());
    cells.put(EXTINCTION, Digits.exact(share));
    cells.put(EXTINCTION + "_stderr", Digits.exact(Math.sqrt(share * (1 - share) / runs)));
    return new Measured(cells);
  }

  public void write(Folder folder, long seed, Host host) throws IOException {
    HtmlPage report = new HtmlPage("A Replisome sweep", folder, host);
    report.element(
        "p",
        "%s, from seed %s. All values are in sweep.csv."
            .formatted(Digits.counted(points.size(), "point"), seed));
    if (theory.skipped() > 0) {
      String note =
          "the theory is slow to solve here, so sweep.csv leaves it out at %s. 'replisome theory' gives it for any of them."
              .formatted(Digits.counted(theory.skipped(), "point"));
      host.notice(note);
      report.element("p", "Note: " + note);
    }
    addFigures(report);
    if (points.size() <= SweepTheory.SMALL_GRID) {
      report.element("h2", "Means").table(means());
    }
    report.parameters(shared).write();
  }

  private void addFigures(HtmlPage report) throws IOException {
    List<Axis> varied = axes.stream().filter(axis -> axis.values().size() > 1).toList();
    Axis along =
        (varied.isEmpty() ? axes : varied)
            .stream()
                .max(
                    Comparator.comparing(Axis::isNumeric)
                        .thenComparing(axis -> axis.values().size()))
                .orElseThrow();
    if (varied.size() == 2
        && varied.stream().allMatch(axis -> axis.values().size() > Figure.COLOURS)) {
      SweepMap map =
          new SweepMap(drawn(along), drawn(varied.get(1 - varied.indexOf(along))), points);
      for (String observable : observables) {
        report.figure(map.figure(observable), map.caption());
      }
      return;
    }
    SweepCurves curves = new SweepCurves(drawn(along), points);
    curves.solve(theory, observables);
    for (String observable : observables) {
      report.figure(curves.figure(observable), curves.caption());
    }
  }

  private SweepAxis drawn(Axis axis) {
    return SweepAxis.of(axis, axes.indexOf(axis), points);
  }

  private Sheet means() {
    Sheet sheet = new Sheet();
    for (SweepPoint point : points) {
      sheet.row();
      point.place().forEach((name, value) -> sheet.put(name, Labels.value(value)));
      for (String observable : observables) {
        Caveat caveat = point.caveats().get(observable);
        double stderr = point.value(observable + "_stderr");
        sheet.put(
            Names.title(observable),
            Digits.withError(point.value(observable), stderr).replace("+/-", "±")
                + (caveat == null ? "" : " (" + caveat.remark() + ")"));
      }
    }
    return sheet;
  }
}
