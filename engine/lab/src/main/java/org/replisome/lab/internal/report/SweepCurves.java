package org.replisome.lab.internal.report;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.replisome.lab.internal.parameter.Parameter;
import org.replisome.lab.internal.plot.Figure;
import org.replisome.lab.internal.plot.Figure.Style;
import org.replisome.lab.internal.plot.Labels;
import org.replisome.lab.internal.plot.Scale;
import org.replisome.lab.internal.plot.Series;
import org.replisome.lab.internal.summary.Measured;
import org.replisome.lab.internal.summary.Prediction;
import org.replisome.study.Event;
import org.replisome.study.Observable;

/** A sweep's estimates along one axis, with a series for each setting of the others. */
final class SweepCurves {
  /** The work that the smooth curves may take between the points, in {@link SweepTheory}'s unit. */
  private static final double WORK = 1200;

  /** A curve begins from the theory at about this many of its points. */
  private static final int FIRST_SAMPLES = 64;

  /**
   * The points of one series, in the order of the axis.
   *
   * @param law text that is the same for series that have one theory
   */
  private record Group(String name, String law, List<SweepPoint> points) {}

  private final SweepAxis along;
  private final int allGroups;
  private final List<Group> groups = new ArrayList<>();
  private final Map<String, TheoryCurve> curves = new LinkedHashMap<>();

  SweepCurves(SweepAxis along, List<SweepPoint> points) {
    this.along = along;
    Map<Map<String, Object>, List<SweepPoint>> byPlace = new LinkedHashMap<>();
    for (SweepPoint point : points) {
      Map<String, Object> others = new LinkedHashMap<>(point.place());
      others.remove(along.axis().field());
      byPlace.computeIfAbsent(others, key -> new ArrayList<>()).add(point);
    }
    allGroups = byPlace.size();
    byPlace.forEach(
        (place, members) -> {
          if (groups.size() < Figure.COLOURS) {
            members.sort(Comparator.comparingDouble(along::placeOf));
            String name = allGroups == 1 ? Figure.SIMULATION : Labels.of(place, true);
            groups.add(new Group(name, Prediction.keyOf(members.get(0).model()), members));
          }
        });
  }

  /** Works out the theory between the points, for some estimates. */
  void solve(SweepTheory theory, Collection<String> estimates) throws IOException {
    if (along.hasWords()) {
      return;
    }
    for (Group group : groups) {
      curves.computeIfAbsent(group.law, law -> throughPoints(group.points, theory));
    }
    Map<String, Double> ceilings = new HashMap<>();
    estimates.forEach(estimate -> ceilings.put(estimate, ceiling(estimate)));
    double end = theory.spent() + WORK;
    int left = curves.size();
    for (TheoryCurve curve : curves.values()) {
      double share = theory.spent() + (end - theory.spent()) / left--;
      curve.refine(ceilings, () -> theory.spent() < share);
    }
  }

  private TheoryCurve throughPoints(List<SweepPoint> points, SweepTheory theory) {
    TheoryCurve curve =
        new TheoryCurve(points.get(0).model(), along.axis().parameter(), along.scale(), theory::of);
    List<SweepPoint> known = points.stream().filter(point -> theory.has(point.model())).toList();
    int stride = 1 + known.size() / FIRST_SAMPLES;
    for (int i = 0; i < known.size(); i += stride) {
      curve.put(along.placeOf(known.get(i)), theory.of(known.get(i).model()));
    }
    for (SweepPoint end : List.of(points.get(0), points.get(points.size() - 1))) {
      curve.put(along.placeOf(end), theory.of(end.model()));
    }
    return curve;
  }

  private DoubleStream values(String estimate) {
    return groups.stream()
        .flatMap(group -> group.points.stream())
        .mapToDouble(point -> point.value(estimate))
        .filter(Double::isFinite);
  }

  /** A population that is still on its way is not to be dwarfed by where it is going. */
  private double ceiling(String estimate) {
    double greatest = values(estimate).max().orElse(0);
    return SweepReport.isShare(estimate) || greatest <= 0 ? Double.POSITIVE_INFINITY : 2 * greatest;
  }

  /** Returns a group's theory by place on the axis. */
  private Map<Double, Double> predicted(Group group, String estimate) {
    TheoryCurve curve = curves.get(group.law);
    if (curve != null) {
      return curve.of(estimate);
    }
    Map<Double, Double> values = new LinkedHashMap<>();
    for (SweepPoint point : group.points) {
      values.put(along.placeOf(point), point.theory().getOrDefault(estimate, Double.NaN));
    }
    return values;
  }

  private Scale scaleOf(String estimate) {
    String title = Labels.title(estimate);
    DoubleSummaryStatistics range = values(estimate).summaryStatistics();
    boolean wide = range.getMin() > 0 && range.getMax() >= 50 * range.getMin();
    boolean byFactors =
        along.scale().isLogarithmic() || estimate.equals(Observable.MEAN_POPULATION.name());
    boolean logarithmic =
        (estimate.endsWith("_step") && range.getMin() > 0)
            || (wide && byFactors && !SweepReport.isShare(estimate));
    Scale scale = logarithmic ? Scale.logarithmic(title) : Scale.linear(title);
    double ceiling = ceiling(estimate);
    boolean towers =
        groups.stream()
            .flatMap(group -> predicted(group, estimate).values().stream())
            .anyMatch(value -> value > ceiling && Double.isFinite(value));
    return towers ? scale.between(Double.NaN, 0.6 * ceiling) : scale;
  }

  Figure figure(String estimate) {
    Scale up = scaleOf(estimate);
    Figure figure = new Figure(estimate, along.scale(), up);
    Style style = along.hasWords() ? Style.LEVELS : Style.LINE;
    for (int colour = 0; colour < groups.size(); colour++) {
      Group group = groups.get(colour);
      Series measured = figure.series(group.name, Style.POINTS, colour);
      for (SweepPoint point : group.points) {
        measured.add(
            along.placeOf(point),
            point.value(estimate),
            point.value(estimate + "_stderr"),
            point.caveats().containsKey(estimate));
      }
      List<Group> alike = groups.stream().filter(other -> other.law.equals(group.law)).toList();
      boolean black = groups.size() == 1 || (alike.size() > 1 && !along.hasWords());
      Map<Double, Double> theory = predicted(group, estimate);
      boolean seen = theory.values().stream().anyMatch(y -> Double.isFinite(y) && !(y > up.most()));
      if (seen && (!black || alike.get(0).name.equals(group.name))) {
        theory.forEach(
            figure.series("theory", style, black ? Figure.BLACK : colour).listed(false)::add);
      }
    }
    if (estimate.equals(SweepReport.EXTINCTION)) {
      markExtinction(figure, 0, 1);
    } else if (estimate.equals(Measured.stepField(Event.EXTINCT))) {
      DoubleSummaryStatistics steps = values(estimate).summaryStatistics();
      if (steps.getMin() < steps.getMax()) {
        markExtinction(figure, steps.getMin(), steps.getMax());
      }
    }
    return figure.key("theory", style);
  }

  private void markExtinction(Figure figure, double bottom, double top) {
    if (along.axis().parameter() == Parameter.MU && curves.size() == 1) {
      double mu =
          Prediction.theoryOf(groups.get(0).points.get(0).model().scenario()).muExtinction();
      figure
          .series("extinction point at infinite N", Style.DASHED, Figure.BLACK)
          .add(mu, bottom)
          .add(mu, top);
    }
  }

  String caption() {
    boolean stemCells =
        groups.stream()
            .flatMap(group -> group.points.stream())
            .anyMatch(point -> point.model().scenario().hasStemCells());
    return "Bars are standard errors. Any theory is the stationary state of an infinite population."
        + (stemCells ? " Stem cells do not settle, so theirs is the mean over the same steps." : "")
        + (allGroups > groups.size()
            ? " The first " + groups.size() + " of " + allGroups + " series are shown."
            : "");
  }
}
