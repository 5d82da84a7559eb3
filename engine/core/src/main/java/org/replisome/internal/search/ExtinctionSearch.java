package org.replisome.internal.search;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.replisome.internal.fit.Measurement;
import org.replisome.internal.fit.Polynomial;
import org.replisome.model.Scenario;

/**
 * Finds the error rate at which the stationary mean rate is just what makes up for the deaths.
 *
 * <p>Death, like the cull, takes no notice of genomes. So the runs are made without it: they then
 * have the same make-up, but stay at N on both sides of the point, which can be interpolated.
 */
final class ExtinctionSearch {
  private static final int POINTS = 5;
  private static final int DEGREE = 3;

  /** The slope must be known to this share of itself. */
  private static final double SURE_SLOPE = 0.1;

  private final Trials trials;
  private final Goal goal;

  /** By how much the mean rate must exceed that of any level background. */
  private final double needed;

  private double lowestUnsafe = Double.POSITIVE_INFINITY;

  ExtinctionSearch(Trials trials) {
    this.trials = trials;
    this.goal = trials.goal;
    Scenario model = goal.model();
    double background = model.landscape().background();
    this.needed =
        model.death() / (1 - model.death()) / model.dt()
            - (Double.isNaN(background) ? 0 : background);
  }

  Measurement run() {
    List<RatePoint> points = layPoints();
    trials.settle(points);
    Map<RatePoint, Double> wanted = new LinkedHashMap<>();
    while (true) {
      requireSteady(points);
      trials.sample(points, wanted);
      requireSteady(points);
      RunFit fit = new RunFit(points);
      Polynomial line = fit.polynomial(1);
      Polynomial curve = fit.polynomial(DEGREE);
      double slope = -line.coefficient(1);
      double place = (line.coefficient(0) - needed) / slope;
      for (int i = 0; i < 20; i++) {
        place = Math.max(-1.25, Math.min(0.25, place + (curve.at(place) - needed) / slope));
      }
      double error = Math.max(1, curve.scatter()) * curve.influencesAt(place).getNorm() / slope;
      Measurement root =
          new Measurement(fit.rateAt(place), Math.abs(error) * fit.width(), curve.freedom());
      double excess =
          Math.max(
              root.precision() / goal.precision(), line.errorOf(1) / Math.abs(slope) / SURE_SLOPE);
      if (excess <= 1 && slope > 0 && Math.abs(place + 0.5) < 0.75) {
        return root;
      }
      if (excess <= 1) {
        throw unsteady();
      }
      trials.narrowed(root.low(), root.high());
      double spent = points.stream().mapToDouble(RatePoint::countedCost).sum();
      trials.afford(spent * (excess * excess - 1) / 2, root.precision());
      double more = spent * Math.max(0.5, Math.min(4, 1.2 * excess * excess - 1));
      points.forEach(point -> wanted.put(point, more / POINTS / point.costPerStep()));
    }
  }

  /** Bisects to a range that a cubic can follow, and of which both ends are steady. */
  private List<RatePoint> layPoints() {
    double[] bracket = trials.bracket(this::isTooHigh);
    double widest = Math.min(0.1, StrictMath.cbrt(goal.precision()) / 2);
    while (bracket[1] - bracket[0] > widest * bracket[1] || bracket[1] >= lowestUnsafe) {
      if (bracket[1] - bracket[0] < 0.002 * bracket[1]) {
        throw unsteady();
      }
      trials.narrowed(bracket[0], bracket[1]);
      double middle = (bracket[0] + bracket[1]) / 2;
      bracket[isTooHigh(middle) ? 1 : 0] = middle;
    }
    double width = Math.max(widest * bracket[1] / 2, 1.2 * (bracket[1] - bracket[0]));
    return IntStream.range(0, POINTS)
        .mapToObj(
            i ->
                new RatePoint(
                    bracket[1] - width * (1 - i / (POINTS - 1.0)),
                    goal.model().steps(),
                    needed / 2))
        .toList();
  }

  private boolean isTooHigh(double rate) {
    RatePoint point = new RatePoint(rate, goal.model().steps(), needed / 2);
    trials.settle(List.of(point));
    if (point.verdict == RatePoint.Verdict.UNSAFE) {
      lowestUnsafe = Math.min(lowestUnsafe, rate);
      return true;
    }
    return point.fraction < needed;
  }

  private void requireSteady(List<RatePoint> points) {
    if (points.stream().anyMatch(point -> point.verdict != RatePoint.Verdict.STEADY)) {
      throw unsteady();
    }
  }

  private NoAnswer unsteady() {
    return new NoAnswer(
        "at this population the fittest are lost by chance before births fall short of deaths; raise --population"
            + trials.hintAtClasses(),
        true);
  }
}
