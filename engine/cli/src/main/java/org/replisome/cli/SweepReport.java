package org.replisome.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.replisome.cli.Figure.Style;
import org.replisome.study.Event;
import org.replisome.study.Observable;
import org.replisome.theory.Solution;
import org.replisome.theory.Theory;

/**
 * A sweep's report: each observable over the grid, as curves, or as a map where those would crowd.
 */
final class SweepReport {
  private static final int LONGEST_TITLE = 64;
  private static final int MOST_CURVES = 8;

  /** Above this, a table and a prediction at each point would take longer than they are worth. */
  private static final int SMALL_GRID = 400;

  private record Point(
      Map<String, Object> place, Map<String, String> cells, Map<String, Double> theory) {}

  private final List<Axis> axes;
  private final Axis along;
  private final boolean small;
  private final List<Point> points = new ArrayList<>();
  private final Set<String> observables = new LinkedHashSet<>();
  private final Map<String, Object> shared = new LinkedHashMap<>();

  SweepReport(List<Axis> axes, int size) {
    this.axes = axes;
    this.along =
        axes.stream()
            .max(Comparator.comparing(Axis::isNumeric).thenComparing(axis -> axis.values().size()))
            .orElseThrow();
    this.small = size <= SMALL_GRID;
  }

  void add(RunRequest request, Map<String, String> cells) {
    Optional<Solution> theory = Optional.empty();
    if (small && !isMap()) {
      Theory quick = Theory.of(request.scenario).quickly();
      theory =
          (request.hasGivenMaster() || request.scenario.length() < 100_000
                  ? quick
                  : quick.forTypicalMaster())
              .stationary();
    }
    Map<String, Object> place = request.inForce(axes.stream().map(Axis::parameter).toList());
    points.add(new Point(place, cells, theory.map(Summary::predictions).orElse(Map.of())));
    Observable.allOf(request.scenario).forEach(observable -> observables.add(observable.name()));
    Stream.of(Event.values())
        .map(event -> Parameter.field(event) + "_step")
        .filter(name -> !Double.isNaN(Job.number(cells, name)))
        .forEach(observables::add);
    Map<String, Object> all = request.inForce(Parameter.ofScenario());
    if (points.size() == 1) {
      shared.putAll(all);
    }
    shared.entrySet().retainAll(all.entrySet());
  }

  private boolean isMap() {
    return axes.size() == 2
        && axes.stream().allMatch(axis -> axis.isNumeric() && axis.values().size() > MOST_CURVES);
  }

  void write(Folder folder, Study study) throws IOException {
    Report report = new Report("A Replisome sweep", folder, study.console);
    report.element(
        "p",
        Digits.counted(points.size(), "point")
            + ", from seed "
            + study.seed
            + ". All values are in sweep.csv.");
    Map<Map<String, Object>, List<Point>> curves = new LinkedHashMap<>();
    for (Point point : points) {
      Map<String, Object> others = new LinkedHashMap<>(point.place);
      others.remove(along.field());
      curves.computeIfAbsent(others, key -> new ArrayList<>()).add(point);
    }
    String caption =
        "Bars are standard errors. Any lines are the stationary state of an infinite population.";
    if (curves.size() > MOST_CURVES) {
      caption += " The first " + MOST_CURVES + " of " + curves.size() + " series are shown.";
    }
    for (String observable : observables) {
      report.figure(
          isMap() ? map(observable) : plot(observable, curves),
          isMap() ? "A cell is a point's mean." : caption);
    }
    if (small) {
      report.element("h2", "Means").table(means());
    }
    report.parameters(shared).write();
  }

  /** An axis of words is numbered, and its title has the key where that fits. */
  private String title() {
    String name = Labels.title(along.field());
    if (along.isNumeric()) {
      return name;
    }
    StringJoiner key = new StringJoiner(", ", name + ": ", "");
    for (int i = 0; i < along.values().size(); i++) {
      key.add((i + 1) + " = " + Labels.value(along.values().get(i)));
    }
    return key.length() <= LONGEST_TITLE ? key.toString() : name + ", in the order given";
  }

  private Figure plot(String observable, Map<Map<String, Object>, List<Point>> curves) {
    Figure figure = new Figure(observable, title(), TextSummary.title(observable));
    // A population that is still on its way is not to be dwarfed by where it is going.
    double ceiling = 2 * greatest(observable);
    int colour = 0;
    for (Map.Entry<Map<String, Object>, List<Point>> entry :
        curves.entrySet().stream().limit(MOST_CURVES).toList()) {
      List<Point> curve = new ArrayList<>(entry.getValue());
      if (along.isNumeric()) {
        curve.sort(Comparator.comparingDouble(point -> along.numberAt(point.place)));
      }
      Figure.Series predicted = figure.series("theory", Style.LINE, colour).unlisted();
      Figure.Series measured =
          figure.series(Labels.of(entry.getKey(), true), Style.POINTS, colour++);
      for (int i = 0; i < curve.size(); i++) {
        Point point = curve.get(i);
        double x = along.isNumeric() ? along.numberAt(point.place) : i + 1;
        measured.add(
            x,
            Job.number(point.cells, observable),
            Job.number(point.cells, observable + "_stderr"));
        double exact = point.theory.getOrDefault(observable, Double.NaN);
        predicted.add(x, along.isNumeric() && exact <= ceiling ? exact : Double.NaN);
      }
      figure.logX = Figure.wantsLogAxis(measured.x.toDoubleArray());
    }
    figure.logY = observable.endsWith("_step");
    return figure;
  }

  private double greatest(String observable) {
    return values(point -> Job.number(point.cells, observable)).max().orElse(0);
  }

  private DoubleStream values(ToDoubleFunction<Point> value) {
    return points.stream().mapToDouble(value).filter(Double::isFinite);
  }

  private Figure map(String observable) {
    Axis up = axes.get(1 - axes.indexOf(along));
    ToDoubleFunction<Point> x = point -> along.numberAt(point.place);
    ToDoubleFunction<Point> y = point -> up.numberAt(point.place);
    Figure figure = new Figure(observable, Labels.title(along.field()), Labels.title(up.field()));
    figure.title = TextSummary.title(observable);
    figure.markerSize =
        Math.max(2, Math.min(480 / along.values().size(), 300 / up.values().size()));
    double band =
        Double.parseDouble(Digits.rounded(1.05 * greatest(observable) / Figure.SHADES, 2));
    band = observable.endsWith("_fraction") ? 1.0 / Figure.SHADES : band;
    for (int shade = Figure.SHADES; shade >= 0; shade--) {
      String name = shade == 0 ? "0" : "up to " + Digits.rounded(shade * band, 3);
      Figure.Series cells = figure.series(name, Style.CELLS, shade);
      for (Point point : points) {
        double value = Job.number(point.cells, observable);
        if (value == 0 ? shade == 0 : Math.ceil(value / band) == shade) {
          cells.add(x.applyAsDouble(point), y.applyAsDouble(point));
        }
      }
    }
    return figure.logarithmic(
        Figure.wantsLogAxis(values(x).toArray()), Figure.wantsLogAxis(values(y).toArray()));
  }

  private Sheet means() {
    Sheet sheet = new Sheet();
    for (Point point : points) {
      sheet.row();
      point.place.forEach((name, value) -> sheet.put(name, Labels.value(value)));
      for (String observable : observables) {
        double stderr = Job.number(point.cells, observable + "_stderr");
        sheet.put(
            TextSummary.title(observable),
            Digits.withError(Job.number(point.cells, observable), stderr).replace("+/-", "±"));
      }
    }
    return sheet;
  }
}
