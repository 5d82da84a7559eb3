package org.replisome.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.replisome.model.Landscape;
import org.replisome.model.Scenario;
import org.replisome.study.Laboratory.Reading;
import org.replisome.study.Laboratory.Trial;
import org.replisome.study.RatePoint.Verdict;

/**
 * Finds the edge, the highest rate at which the master is safe and steady. Then it measures the
 * master fraction at points below the edge, until their extrapolation to zero is precise enough.
 */
final class VanishingSearch {
  private static final int POINTS = 8;
  private static final int FIRST_RUNS = 4;
  private static final int MOST_RUNS = 16;

  /** The points reach down to where the master fraction is this many times the edge's. */
  private static final double SPAN = 20;

  /** With fewer sequences for each organism, mutants become masters again by chance. */
  private static final double LEAST_SEQUENCES = 1000;

  private static final double MUCH_BEND = 0.3;

  /** Past this many times the first round's cost, a new start at a larger N is cheaper. */
  private static final double MANY_ROUNDS = 12;

  private final Scenario model;
  private final Trials trials;
  private final boolean mayGrow;
  private final NavigableMap<Double, RatePoint> steady = new TreeMap<>();

  VanishingSearch(Scenario model, Trials trials, boolean mayGrow) {
    this.mayGrow = mayGrow;
    this.model = model;
    this.trials = trials;
  }

  Interval run() {
    requireAnEdge();
    findEdge();
    List<RatePoint> points = layPoints();
    if (mayGrow && (points.size() < POINTS - 1 || bendsMuch(points))) {
      throw tooFar();
    }
    measure(points, Map.of());
    double firstRound = replicationsAt(points);
    while (true) {
      points.removeIf(point -> point.verdict != Verdict.STEADY);
      Extrapolation curve = new Extrapolation(points);
      Optional<Interval> root = curve.root();
      double reached = root.map(Interval::precision).orElse(Double.POSITIVE_INFINITY);
      double effort = curve.effortFor(trials.precision);
      if (effort <= 1 && reached <= trials.precision) {
        return root.orElseThrow();
      }
      double spent = replicationsAt(points);
      if (mayGrow && spent * Math.max(1, effort) > MANY_ROUNDS * firstRound) {
        throw tooFar();
      }
      // A first error bar is rough, so only an effort far out of reach ends the search.
      trials.afford(spent * (effort - 1) / 2, reached);
      measure(points, curve.bestUseOf(spent * Math.max(0.5, Math.min(4, 1.2 * effort - 1))));
    }
  }

  private static Threshold.None tooFar() {
    return new Threshold.None("a larger population would come nearer to the threshold", true);
  }

  private static double replicationsAt(List<RatePoint> points) {
    return points.stream().mapToDouble(RatePoint::countedReplications).sum();
  }

  /**
   * Tells whether the slope, changing as it does among the points, would change much beyond them.
   */
  private static boolean bendsMuch(List<RatePoint> points) {
    RatePoint far = points.get(1);
    RatePoint middle = points.get(3);
    RatePoint near = points.get(5);
    RatePoint edge = points.get(points.size() - 1);
    double farSlope = (far.fraction - middle.fraction) / (middle.mu - far.mu);
    double nearSlope = (middle.fraction - near.fraction) / (near.mu - middle.mu);
    double bend = StrictMath.log(farSlope / nearSlope) / ((near.mu - far.mu) / 2);
    double edgeSlope = nearSlope * StrictMath.exp(-bend * (edge.mu - (middle.mu + near.mu) / 2));
    return Math.abs(bend * edge.fraction / edgeSlope) > MUCH_BEND;
  }

  private void requireAnEdge() {
    Landscape landscape = model.landscape();
    if (landscape.flatFrom() == Long.MAX_VALUE
        || landscape.rate(0) <= landscape.rate(landscape.flatFrom())) {
      throw new Threshold.None(
          "there is no sharp threshold for the master on this landscape: it does not stand above a level background");
    }
    if (!model.outgrowsDeath(landscape.rate(landscape.flatFrom()))) {
      throw new Threshold.None(
          "the population dies out before the master would vanish, since mutants alone cannot make up for this --death; --definition loss finds where the runs lose their masters");
    }
    if (StrictMath.pow(model.alphabet(), (double) model.length())
        < LEAST_SEQUENCES * trials.population()) {
      throw new Threshold.None(
          "there is no sharp threshold at this length: there are so few sequences that masters come back by chance");
    }
  }

  /** Bisects until the bracket is small beside the distance that is left to extrapolate. */
  private void findEdge() {
    double[] bracket = trials.bracket(model.length(), this::isUnsafe);
    while (bracket[1] - bracket[0] > Math.max(0.002 * bracket[1], 0.4 * gap())) {
      double middle = (bracket[0] + bracket[1]) / 2;
      bracket[isUnsafe(middle) ? 1 : 0] = middle;
    }
  }

  /** Returns the distance from the edge to the zero of a secant through the last two points. */
  private double gap() {
    RatePoint edge = steady.lastEntry().getValue();
    Map.Entry<Double, RatePoint> before = steady.lowerEntry(edge.mu);
    double fall = (before == null ? 1 : before.getValue().fraction) - edge.fraction;
    double run = edge.mu - (before == null ? 0 : before.getKey());
    return fall > 0 ? Math.min(edge.fraction * run / fall, 0.1 * edge.mu) : 0;
  }

  private boolean isUnsafe(double mu) {
    RatePoint point = new RatePoint(mu, model.steps());
    settle(List.of(point));
    if (point.verdict == Verdict.STEADY) {
      steady.put(mu, point);
    }
    return point.verdict == Verdict.UNSAFE;
  }

  private void settle(List<RatePoint> points) {
    List<RatePoint> open = new ArrayList<>(points);
    while (!open.isEmpty()) {
      List<Trial> batch =
          open.stream().map(at -> trials.trial(at.mu, at.steps, at.burnIn(), 1)).toList();
      List<Reading> readings = trials.measure(batch);
      for (int i = 0; i < open.size(); i++) {
        open.get(i).judge(readings.get(i), model.steps());
      }
      open.removeIf(point -> point.verdict != Verdict.UNSETTLED);
    }
  }

  /** Lays the points closer together toward both ends, where they fix a polynomial best. */
  private List<RatePoint> layPoints() {
    RatePoint edge = steady.lastEntry().getValue();
    double width = edge.mu - Math.max(edge.mu / 4, rateAt(SPAN * edge.fraction));
    List<RatePoint> points = new ArrayList<>();
    for (int i = 1; i < POINTS; i++) {
      double depth = (1 - StrictMath.cos(Math.PI * i / (POINTS - 1))) / 2;
      points.add(0, new RatePoint(edge.mu - depth * width, model.steps()));
    }
    settle(points);
    points.add(edge);
    points.removeIf(point -> point.verdict != Verdict.STEADY);
    return points;
  }

  /** Interpolates the rate at which the master fraction has a value. */
  private double rateAt(double fraction) {
    double lastMu = 0;
    double lastFraction = 1;
    for (RatePoint point : steady.values()) {
      if (point.fraction < fraction && fraction < lastFraction) {
        return lastMu
            + (point.mu - lastMu) * (lastFraction - fraction) / (lastFraction - point.fraction);
      }
      lastMu = point.mu;
      lastFraction = point.fraction;
    }
    return 0;
  }

  /** Gives each point about the steps wanted for it; where none are named, its first runs. */
  private void measure(List<RatePoint> points, Map<RatePoint, Double> wanted) {
    List<RatePoint> owners = new ArrayList<>();
    List<Trial> batch = new ArrayList<>();
    for (RatePoint point : points) {
      long least = Math.min(point.steps, model.steps() - point.burnIn());
      double total = wanted.getOrDefault(point, (double) FIRST_RUNS * least);
      long runs =
          Math.round(
              Math.min(total / least, wanted.isEmpty() ? FIRST_RUNS : Math.sqrt(total / least)));
      runs = Math.min(MOST_RUNS, runs);
      long window =
          Math.min(model.steps() - point.burnIn(), Math.max(least, (long) (total / runs)));
      for (long run = 0;
          run < Math.max(runs, Math.min(4 * MOST_RUNS, Math.round(total / window)));
          run++) {
        owners.add(point);
        batch.add(trials.trial(point.mu, point.burnIn() + window, point.burnIn(), 1));
      }
    }
    List<Reading> readings = trials.measure(batch);
    for (int i = 0; i < batch.size(); i++) {
      owners.get(i).add(batch.get(i), readings.get(i));
    }
  }
}
