package org.replisome.internal.search;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.hipparchus.analysis.solvers.BrentSolver;
import org.hipparchus.linear.RealVector;
import org.hipparchus.util.CombinatoricsUtils;
import org.replisome.internal.fit.Measurement;
import org.replisome.internal.fit.Polynomial;
import org.replisome.model.Scenario;

/**
 * A polynomial through the points' runs, and its zero. Its degree is the least at which the first
 * term left out could move the zero by only a small part of its statistical error.
 */
final class Extrapolation {
  private static final int LEAST_DEGREE = 3;
  private static final int LEAST_POINTS = 6;
  private static final double SIGNIFICANT = 3.5;

  /** The slope at the zero must be known to this share of itself. */
  private static final double SURE_SLOPE = 0.25;

  private static final double TOLERATED_BIAS = 0.25;

  /** The zero may lie beyond the last point by this share of its rate. */
  private static final double FARTHEST = 0.2;

  /** The points lie from −1 to 0. */
  private static final double MIDDLE = -0.5;

  private final List<RatePoint> points;
  private final RunFit runs;
  private final BackMutation backMutation;
  private final double width;
  private final Polynomial curve;
  private final double reach;

  /**
   * What back mutation may add to the critical rate. It begins to tell only where the mean rate
   * comes down to the background's, and so bends the curve most beyond the last point.
   *
   * @param size a bound, relative to the rate: the share of mutations that undo a given change
   * @param lead how far a member's rate is above the background's, in units of that
   */
  record BackMutation(double size, double lead) {
    static BackMutation in(Scenario model) {
      double background = model.landscape().background();
      return model.hasInfiniteLength() || background == 0
          ? new BackMutation(0, 0)
          : new BackMutation(
              1.0 / (model.alphabet() - 1) / Favoured.sites(model),
              Favoured.height(model) / background - 1);
    }
  }

  /**
   * Takes whether precise runs cost so little that the degree may follow that bend, and spare one
   * more.
   */
  Extrapolation(List<RatePoint> points, BackMutation backMutation, boolean precise) {
    if (points.size() < LEAST_POINTS) {
      throw tooFewMembers();
    }
    this.points = points;
    this.runs = new RunFit(points);
    this.width = runs.width();
    this.reach = FARTHEST * runs.rateAt(0) / width;
    this.backMutation = backMutation;
    this.curve = fit(precise);
  }

  /**
   * Sizes the term left out from the bend of the curve, as if each derivative were as many times
   * the last as the second is the first. A test of that term alone would too often pass by chance.
   */
  private Polynomial fit(boolean precise) {
    Polynomial fit = runs.polynomial(LEAST_DEGREE);
    for (int next = LEAST_DEGREE + 1; next < points.size(); next++) {
      int power = next;
      Polynomial higher = runs.polynomial(power);
      double beyond = expectedZero(higher);
      double size =
          higher.slopeAt(MIDDLE)
              * StrictMath.pow(bendOf(higher), power - 1)
              / CombinatoricsUtils.factorial(power);
      DoubleUnaryOperator term = at -> size * StrictMath.pow(at - MIDDLE, power);
      Polynomial absorbed = runs.polynomial(power - 1, term);
      double bias = Math.abs(term.applyAsDouble(beyond) - absorbed.at(beyond));
      bias += precise ? unseenBy(fit) / width * Math.abs(higher.slopeAt(beyond)) : 0;
      boolean seen =
          Math.abs(higher.coefficient(power))
              > SIGNIFICANT * higher.scatter() * higher.errorOf(power);
      if (!seen && bias < TOLERATED_BIAS * fit.influencesAt(beyond).getNorm()) {
        return precise ? higher : fit;
      }
      fit = higher;
    }
    return fit;
  }

  /** Tells whether even the highest degree that the points allow was not seen to be enough. */
  boolean isExhausted() {
    return curve.degree() == points.size() - 1;
  }

  /** Returns how far the zero may be off for bends that the curve does not follow. */
  double unseen() {
    double zero = expectedZero(curve);
    Polynomial lower = isExhausted() ? runs.polynomial(curve.degree() - 1) : curve;
    return unseenBy(curve)
        + width * Math.abs((curve.at(zero) - lower.at(zero)) / curve.slopeAt(zero));
  }

  private double unseenBy(Polynomial fit) {
    double zero = expectedZero(fit);
    DoubleUnaryOperator bend = at -> 1 / (1 + backMutation.lead * Math.max(0, fit.at(at)));
    double missed = Math.min(1, Math.abs(1 - runs.polynomial(fit.degree(), bend).at(zero)));
    return missed * backMutation.size * runs.rateAt(zero);
  }

  private static NoAnswer tooFewMembers() {
    return new NoAnswer(
        "there is no sharp threshold at this population: the group is lost or unsteady long before it would vanish; raise --population",
        true);
  }

  private static double bendOf(Polynomial curve) {
    return curve.derivativeAt(MIDDLE, 2) / curve.slopeAt(MIDDLE);
  }

  /** Returns where a curve would reach zero, if it went on bending as it does among the points. */
  private double expectedZero(Polynomial fitted) {
    double bend = bendOf(fitted);
    double straight = -fitted.at(MIDDLE) / fitted.slopeAt(MIDDLE);
    double place = MIDDLE + (bend == 0 ? straight : StrictMath.log1p(bend * straight) / bend);
    return place < reach ? Math.max(0, place) : reach;
  }

  /**
   * Returns how many times the runs so far are likely to give the zero to a precision. It goes by
   * the curve among the points: beyond them, one that falls too fast by chance would also seem the
   * more precise, and end the search with a zero that is too near.
   */
  double effortFor(double precision) {
    double place = expectedZero(curve);
    double slope = -curve.slopeAt(MIDDLE) * StrictMath.exp(bendOf(curve) * (place - MIDDLE));
    double halfWidth = Measurement.errorsInHalf(curve.freedom()) * errorAt(place) / slope * width;
    double excess =
        Math.max(
            halfWidth / runs.rateAt(place) / precision,
            curve.errorOfSlopeAt(place) / slope / SURE_SLOPE);
    return excess * excess;
  }

  /**
   * Returns the rates at which the curve is within its error of zero (Fieller's interval). It is
   * empty while they pass out of reach, and more runs may mend that.
   */
  Optional<Measurement> root() {
    double errors = Measurement.errorsInHalf(curve.freedom());
    double low = firstZeroOf(x -> curve.at(x) - errors * errorAt(x));
    double high = firstZeroOf(x -> curve.at(x) + errors * errorAt(x));
    if (Double.isNaN(low)
        || expectedZero(curve) == reach
        || (Double.isNaN(high) && effortFor(1) < 0.25)) {
      throw tooFewMembers();
    }
    return Double.isNaN(high)
        ? Optional.empty()
        : Optional.of(
            new Measurement(
                runs.rateAt((low + high) / 2), width * (high - low) / 2 / errors, curve.freedom()));
  }

  /** Returns the first zero from the edge on, or NaN if there is none within reach. */
  private double firstZeroOf(DoubleUnaryOperator function) {
    if (function.applyAsDouble(0) <= 0) {
      return 0;
    }
    int pieces = 64;
    for (int i = 0; i < pieces; i++) {
      double end = reach * (i + 1) / pieces;
      if (function.applyAsDouble(end) <= 0) {
        return new BrentSolver(1e-12).solve(200, function::applyAsDouble, reach * i / pieces, end);
      }
    }
    return Double.NaN;
  }

  /** Runs that happen to agree better than their own error bars must not end the search early. */
  private double errorAt(double x) {
    return Math.max(1, curve.scatter()) * curve.influencesAt(x).getNorm();
  }

  /**
   * Shares out more cost as steps. The zero's variance is least when each point's part of the cost
   * is the root of its part of the variance, times the root of what it has cost so far.
   */
  Map<RatePoint, Double> bestUseOf(double cost) {
    List<RatePoint> owners = runs.owners();
    RealVector influences = curve.influencesAt(expectedZero(curve));
    Map<RatePoint, Double> shares = new LinkedHashMap<>();
    for (int run = 0; run < owners.size(); run++) {
      shares.merge(
          owners.get(run), influences.getEntry(run) * influences.getEntry(run), Double::sum);
    }
    shares.replaceAll((point, variance) -> Math.sqrt(variance * point.countedCost()));
    double total = shares.values().stream().mapToDouble(Double::doubleValue).sum();
    // A fifth is spread evenly, so that a wrong shape can still show itself.
    shares.replaceAll(
        (point, share) -> cost * (0.8 * share / total + 0.2 / points.size()) / point.costPerStep());
    return shares;
  }
}
