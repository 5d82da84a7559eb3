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
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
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
import org.replisome.lab.internal.plot.Figure.Style;
import org.replisome.lab.internal.plot.Labels;
import org.replisome.lab.internal.summary.Caveat;
import org.replisome.lab.internal.summary.Measured;
import org.replisome.lab.internal.summary.Prediction;
import org.replisome.model.Scenario;
import org.replisome.study.Event;
import org.replisome.study.Observable;
import org.replisome.study.Statistic;

/**
 * A sweep's report: each observable over the grid, as curves, or as a map where those would crowd.
 */
public final class SweepReport {
  private static final int LONGEST_TITLE = 64;
  private static final int MOST_CURVES = 8;

  /** Above this, a table and a prediction at each point would take longer than they are worth. */
  private static final int SMALL_GRID = 400;

  private static final String EXTINCTION = "extinction_probability";

  private record Point(
      Map<String, Object> place,
      Measured measured,
      Map<String, Caveat> caveats,
      Prediction theory) {
    double value(String name) {
      return measured.number(name);
    }
  }

  private final List<Axis> axes;
  private final Axis along;
  private final boolean small;
  private final List<Point> points = new ArrayList<>();
  private final Set<String> observables = new LinkedHashSet<>();
  private final Map<String, Object> shared = new LinkedHashMap<>();

  /** The theory's μ of extinction, in the first model that died out. */
  private double extinctionPoint = Double.NaN;

  public SweepReport(List<Axis> axes, int size) {
    this.axes = axes;
    this.along =
        axes.stream()
            .max(Comparator.comparing(Axis::isNumeric).thenComparing(axis -> axis.values().size()))
            .orElseThrow();
    this.small = size <= SMALL_GRID;
  }

  /** Returns a pattern for the names of its files. */
  public static String names(List<Model> models) {
    Set<String> plots = new HashSet<>(List.of(EXTINCTION));
    models.forEach(model -> plots.addAll(estimatesOf(model.scenario())));
    return "report\\.html|(" + String.join("|", plots) + ")\\.(svg|png)";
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

  public void add(Model model, Measured measured) {
    Scenario scenario = model.scenario();
    Prediction theory = Prediction.NONE;
    if (small && !isMap()) {
      theory = Prediction.of(Prediction.theoryOf(scenario), scenario, measured);
    }
    Map<String, Caveat> caveats = new HashMap<>();
    for (String name : estimatesOf(scenario)) {
      if (isWorthShowing(name, measured, scenario)) {
        observables.add(name);
        measured.caveat(name, scenario).ifPresent(caveat -> caveats.put(name, caveat));
      }
    }
    Map<String, Object> place = model.inForce(axes.stream().map(Axis::parameter).toList());
    boolean died = measured.runs(Event.EXTINCT) > 0;
    if (died
        && scenario.replicates() > 1
        && observables.add(EXTINCTION)
        && along.parameter() == Parameter.MU
        && small) {
      extinctionPoint = Prediction.theoryOf(scenario).muExtinction();
    }
    points.add(new Point(place, withExtinction(measured, scenario.replicates()), caveats, theory));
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

  private boolean isMap() {
    return axes.size() == 2
        && axes.stream().allMatch(axis -> axis.isNumeric() && axis.values().size() > MOST_CURVES);
  }

  public void write(Folder folder, long seed, Host host) throws IOException {
    HtmlPage report = new HtmlPage("A Replisome sweep", folder, host);
    report.element(
        "p",
        Digits.counted(points.size(), "point")
            + ", from seed "
            + seed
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
    Figure figure = new Figure(observable, title(), Names.title(observable));
    // A population that is still on its way is not to be dwarfed by where it is going.
    double ceiling = 2 * greatest(observable);
    int colour = 0;
    boolean logX = false;
    for (Map.Entry<Map<String, Object>, List<Point>> entry :
        curves.entrySet().stream().limit(MOST_CURVES).toList()) {
      List<Point> curve = new ArrayList<>(entry.getValue());
      if (along.isNumeric()) {
        curve.sort(Comparator.comparingDouble(point -> along.numberAt(point.place)));
      }
      Figure.Series predicted = figure.series("theory", Style.LINE, colour).listed(false);
      Figure.Series measured =
          figure.series(Labels.of(entry.getKey(), true), Style.POINTS, colour++);
      for (int i = 0; i < curve.size(); i++) {
        Point point = curve.get(i);
        double x = along.isNumeric() ? along.numberAt(point.place) : i + 1;
        measured.add(
            x,
            point.value(observable),
            point.value(observable + "_stderr"),
            point.caveats.containsKey(observable));
        double exact = point.theory.of(observable);
        predicted.add(x, along.isNumeric() && exact <= ceiling ? exact : Double.NaN);
      }
      logX = Figure.wantsLogAxis(measured.points().stream().mapToDouble(Figure.Point::x).toArray());
    }
    boolean oneLaw =
        axes.stream()
            .allMatch(axis -> axis.equals(along) || axis.parameter() == Parameter.POPULATION);
    if (observable.equals(EXTINCTION) && oneLaw) {
      figure
          .series("extinction point at infinite N", Style.DASHED, Figure.BLACK)
          .add(extinctionPoint, 0)
          .add(extinctionPoint, 1);
    }
    return figure.logarithmic(logX, observable.endsWith("_step"));
  }

  private double greatest(String observable) {
    return values(point -> point.value(observable)).max().orElse(0);
  }

  private DoubleStream values(ToDoubleFunction<Point> value) {
    return points.stream().mapToDouble(value).filter(Double::isFinite);
  }

  private Figure map(String observable) {
    Axis up = axes.get(1 - axes.indexOf(along));
    ToDoubleFunction<Point> x = point -> along.numberAt(point.place);
    ToDoubleFunction<Point> y = point -> up.numberAt(point.place);
    Figure figure = new Figure(observable, Labels.title(along.field()), Labels.title(up.field()));
    figure.asMapOf(
        Names.title(observable),
        Math.max(2, Math.min(480 / along.values().size(), 300 / up.values().size())));
    double least = values(point -> point.value(observable)).min().orElse(0);
    double from = least < 0 ? Double.parseDouble(Digits.rounded(1.05 * least, 2)) : 0;
    double band =
        Double.parseDouble(Digits.rounded(1.05 * (greatest(observable) - from) / Figure.SHADES, 2));
    band =
        observable.endsWith("_fraction") || observable.equals(EXTINCTION)
            ? 1.0 / Figure.SHADES
            : band;
    for (int shade = Figure.SHADES; shade >= 0; shade--) {
      String name = shade == 0 ? "0" : "up to " + Digits.rounded(from + shade * band, 3);
      Figure.Series cells = figure.series(name, Style.CELLS, shade);
      for (Point point : points) {
        double value = point.value(observable);
        if (value == 0 ? shade == 0 : Math.ceil((value - from) / band) == shade) {
          // A map has no error bars, so one that is unreliable does not count.
          boolean doubtful =
              point.caveats.getOrDefault(observable, Caveat.UNRELIABLE_ERROR)
                  != Caveat.UNRELIABLE_ERROR;
          cells.add(x.applyAsDouble(point), y.applyAsDouble(point), Double.NaN, doubtful);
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
        Caveat caveat = point.caveats.get(observable);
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
