package org.replisome.internal.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.replisome.internal.fit.Measurement;
import org.replisome.internal.search.RatePoint.Verdict;
import org.replisome.model.Scenario;

/**
 * Finds the edge, the highest rate at which the group is safe and steady. Then it measures the
 * share at points below the edge, until their extrapolation to zero is precise enough.
 */
final class VanishingSearch {
  private static final int POINTS = 8;

  /** The points reach down to where the share is this many times the edge's. */
  private static final double SPAN = 20;

  /**
   * Classes are steady far nearer to the threshold than is of use, and ever slower there. So their
   * edge stays this share of the rate below it, and half as much after each growth of N.
   */
  private static final double NEAR = 0.04;

  private static final double MUCH_BEND = 0.3;

  /** Past this many times the first round's cost, a new start at a larger N is cheaper. */
  private static final double MANY_ROUNDS = 12;

  private final Scenario model;
  private final Extrapolation.BackMutation backMutation;
  private final Trials trials;
  private final boolean mayGrow;
  private final NavigableMap<Double, RatePoint> steady = new TreeMap<>();

  VanishingSearch(Trials trials, boolean mayGrow) {
    this.mayGrow = mayGrow;
    this.model = trials.goal.model();
    this.trials = trials;
    this.backMutation = Extrapolation.BackMutation.in(model);
  }

  Measurement run() {
    findEdge();
    List<RatePoint> points = layPoints();
    if (mayGrow && (points.size() < POINTS - 1 || bendsMuch(points))) {
      throw tooFar();
    }
    trials.sample(points, Map.of());
    double firstRound = costAt(points);
    while (true) {
      points.removeIf(point -> point.verdict != Verdict.STEADY);
      Extrapolation curve = new Extrapolation(points, backMutation, trials.goal.countsClasses());
      if (mayGrow
          && curve.isExhausted()
          && curve.unseen() > trials.goal.precision() * points.get(0).mu) {
        throw tooFar();
      }
      Optional<Measurement> root = curve.root();
      double reached = root.map(Measurement::precision).orElse(Double.POSITIVE_INFINITY);
      double effort = curve.effortFor(trials.goal.precision());
      if (effort <= 1 && reached <= trials.goal.precision()) {
        return root.orElseThrow().widenedBy(curve.unseen());
      }
      root.ifPresent(sofar -> trials.narrowed(sofar.low(), sofar.high()));
      double spent = costAt(points);
      if (mayGrow && spent * Math.max(1, effort) > MANY_ROUNDS * firstRound) {
        throw tooFar();
      }
      // A first error bar is rough, so only an effort far out of reach ends the search.
      trials.afford(spent * (effort - 1) / 2, reached);
      trials.sample(points, curve.bestUseOf(spent * Math.max(0.5, Math.min(4, 1.2 * effort - 1))));
    }
  }

  private static NoAnswer tooFar() {
    return new NoAnswer("a larger population would come nearer to the threshold", true);
  }

  private static double costAt(List<RatePoint> points) {
    return points.stream().mapToDouble(RatePoint::countedCost).sum();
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

  /** Bisects until the bracket is small beside the distance that is left to extrapolate. */
  private void findEdge() {
    double[] bracket = trials.bracket(this::isUnsafe);
    while (bracket[1] - bracket[0]
        > Math.max(0.002 * bracket[1], 0.4 * Math.min(gap(), 0.1 * bracket[0]))) {
      trials.narrowed(
          bracket[0], gap() > 0 ? Math.min(bracket[1], bracket[0] + 2 * gap()) : bracket[1]);
      double middle = (bracket[0] + bracket[1]) / 2;
      if (trials.goal.countsClasses() && gap() > 0) {
        double near = Math.scalb(NEAR, -trials.growths()) * bracket[0];
        if (gap() < near && seesBackMutation()) {
          return;
        }
        double stride = gap() < near ? gap() / 3 : Math.min(0.6 * gap(), gap() - 0.7 * near);
        middle = Math.min(middle, bracket[0] + stride);
      }
      bracket[isUnsafe(middle) ? 1 : 0] = middle;
    }
  }

  /** Tells whether the edge is so near that little of what back mutation does lies beyond it. */
  private boolean seesBackMutation() {
    double lead = backMutation.lead() * steady.lastEntry().getValue().fraction;
    return backMutation.size() * StrictMath.pow(lead / (1 + lead), 3) < trials.goal.precision() / 8;
  }

  /** Returns the distance from the edge to the zero of a secant through the last two points. */
  private double gap() {
    RatePoint edge = steady.lastEntry().getValue();
    Map.Entry<Double, RatePoint> before = steady.lowerEntry(edge.mu);
    double fall = (before == null ? 1 : before.getValue().fraction) - edge.fraction;
    double run = edge.mu - (before == null ? 0 : before.getKey());
    return fall > 0 ? edge.fraction * run / fall : 0;
  }

  private boolean isUnsafe(double mu) {
    RatePoint point = new RatePoint(mu, model.steps(), 0);
    trials.settle(List.of(point));
    if (point.verdict == Verdict.STEADY) {
      steady.put(mu, point);
    }
    return point.verdict == Verdict.UNSAFE;
  }

  /** Lays the points closer together toward both ends, where they fix a polynomial best. */
  private List<RatePoint> layPoints() {
    RatePoint edge = steady.lastEntry().getValue();
    double width = edge.mu - Math.max(edge.mu / 4, rateAt(SPAN * edge.fraction));
    List<RatePoint> points = new ArrayList<>();
    for (int i = 1; i < POINTS; i++) {
      double depth = (1 - StrictMath.cos(Math.PI * i / (POINTS - 1))) / 2;
      points.add(0, new RatePoint(edge.mu - depth * width, model.steps(), 0));
    }
    trials.settle(points);
    points.add(edge);
    points.removeIf(point -> point.verdict != Verdict.STEADY);
    return points;
  }

  /** Interpolates the rate at which the share has a value. */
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
}
