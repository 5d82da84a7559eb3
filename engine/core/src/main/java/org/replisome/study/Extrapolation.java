package org.replisome.study;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.hipparchus.analysis.solvers.BrentSolver;
import org.hipparchus.linear.RealVector;
import org.hipparchus.util.CombinatoricsUtils;

/**
 * A polynomial through the stations' runs, and its zero. Its degree is the least at which the first
 * term left out could move the zero by only a small part of its statistical error.
 */
final class Extrapolation {
  private static final int LEAST_DEGREE = 3;
  private static final int LEAST_STATIONS = 6;
  private static final double SIGNIFICANT = 3.5;
  private static final double MOST_LOPSIDED = 2.5;

  private static final double TOLERATED_BIAS = 0.25;

  /** The zero may lie beyond the last station by this share of its rate. */
  private static final double FARTHEST = 0.2;

  /** The stations lie from −1 to 0. */
  private static final double MIDDLE = -0.5;

  private final List<Station> stations;
  private final List<Station> owners = new ArrayList<>();
  private final double edge;
  private final double width;
  private final Polynomial curve;
  private final double zero;

  Extrapolation(List<Station> stations) {
    if (stations.size() < LEAST_STATIONS) {
      throw tooFewMasters();
    }
    this.stations = stations;
    this.edge = stations.get(stations.size() - 1).mu;
    this.width = edge - stations.get(0).mu;
    DoubleArrayList x = new DoubleArrayList();
    DoubleArrayList y = new DoubleArrayList();
    DoubleArrayList errors = new DoubleArrayList();
    for (Station station : stations) {
      for (int run = 0; run < station.fractions.size(); run++) {
        owners.add(station);
        x.add((station.mu - edge) / width);
        y.add(station.fractions.getDouble(run));
        errors.add(station.errorOver((double) station.windows.getLong(run)));
      }
    }
    this.curve = fit(x.toDoubleArray(), y.toDoubleArray(), errors.toDoubleArray());
    this.zero = firstZeroOf(curve::at);
  }

  /**
   * Sizes the term left out from the bend of the curve, as if each derivative were as many times
   * the last as the second is the first. A test of that term alone would too often pass by chance.
   */
  private Polynomial fit(double[] x, double[] y, double[] errors) {
    Polynomial parabola = new Polynomial(2, x, y, errors);
    double bend = Math.abs(2 * parabola.coefficient(2) / parabola.slopeAt(MIDDLE));
    double beyond =
        Math.min(FARTHEST * edge / width, Math.abs(parabola.at(0) / parabola.slopeAt(0)));
    Polynomial fit = new Polynomial(LEAST_DEGREE, x, y, errors);
    for (int next = LEAST_DEGREE + 1; next < stations.size(); next++) {
      int power = next;
      double size =
          parabola.slopeAt(MIDDLE)
              * StrictMath.pow(bend, power - 1)
              / CombinatoricsUtils.factorial(power);
      DoubleUnaryOperator term = at -> size * StrictMath.pow(at - MIDDLE, power);
      Polynomial absorbed =
          new Polynomial(power - 1, x, Arrays.stream(x).map(term).toArray(), errors);
      double bias = Math.abs(term.applyAsDouble(beyond) - absorbed.at(beyond));
      Polynomial higher = new Polynomial(power, x, y, errors);
      boolean seen =
          Math.abs(higher.coefficient(power))
              > SIGNIFICANT * higher.scatter() * higher.errorOf(power);
      if (!seen && bias < TOLERATED_BIAS * fit.influencesAt(beyond).getNorm()) {
        break;
      }
      fit = higher;
    }
    return fit;
  }

  private static Threshold.None tooFewMasters() {
    return new Threshold.None(
        "there is no sharp threshold at this population: masters are lost or unsteady long before they would vanish; raise --population",
        true);
  }

  /** Returns the first zero beyond the edge, or NaN if there is none within reach. */
  private double firstZeroOf(DoubleUnaryOperator function) {
    double reach = FARTHEST * edge / width;
    int pieces = 64;
    for (int i = 0; i < pieces && function.applyAsDouble(0) > 0; i++) {
      double end = reach * (i + 1) / pieces;
      if (function.applyAsDouble(end) <= 0) {
        return new BrentSolver(1e-12).solve(200, function::applyAsDouble, reach * i / pieces, end);
      }
    }
    return Double.NaN;
  }

  /**
   * Returns the rates at which the curve is within its error of zero (Fieller's interval). While
   * those lie lopsided about the zero, a narrow interval goes with a zero that is too near; so
   * until then it has no bounds.
   */
  Interval root() {
    double reach = FARTHEST * edge / width;
    boolean staysAbove =
        IntStream.rangeClosed(1, 8)
            .allMatch(i -> curve.at(reach * i / 8) > 2 * errorAt(reach * i / 8));
    if (staysAbove || curve.at(0) > -reach * curve.slopeAt(0)) {
      throw tooFewMasters();
    }
    double errors = Interval.errorsInHalf(curve.freedom());
    double low = firstZeroOf(x -> curve.at(x) - errors * errorAt(x));
    double high = firstZeroOf(x -> curve.at(x) + errors * errorAt(x));
    if (!(high - zero <= MOST_LOPSIDED * (zero - low))) {
      return new Interval(edge, Double.POSITIVE_INFINITY, curve.freedom());
    }
    return new Interval(
        edge + width * (low + high) / 2, width * (high - low) / 2 / errors, curve.freedom());
  }

  /** Runs that happen to agree better than their own error bars must not end the search early. */
  private double errorAt(double x) {
    return Math.max(1, curve.scatter()) * curve.influencesAt(x).getNorm();
  }

  /** Returns the replications after burn-in that are behind the curve. */
  double replications() {
    double sum = 0;
    for (Station station : stations) {
      sum += station.replicationsPerStep() * station.windows.longStream().sum();
    }
    return sum;
  }

  /**
   * Shares out more replications as steps. The zero's variance is least when each station's part of
   * the cost is the root of its part of the variance, times the root of what it has cost so far.
   */
  Map<Station, Double> bestUseOf(double replications) {
    RealVector influences = curve.influencesAt(Double.isNaN(zero) ? 0 : zero);
    Map<Station, Double> shares = new LinkedHashMap<>();
    for (int run = 0; run < owners.size(); run++) {
      shares.merge(
          owners.get(run), influences.getEntry(run) * influences.getEntry(run), Double::sum);
    }
    shares.replaceAll(
        (station, variance) ->
            Math.sqrt(
                variance * station.replicationsPerStep() * station.windows.longStream().sum()));
    double total = shares.values().stream().mapToDouble(Double::doubleValue).sum();
    // A fifth is spread evenly, so that a wrong shape can still show itself.
    shares.replaceAll(
        (station, share) ->
            replications
                * (0.8 * share / total + 0.2 / stations.size())
                / station.replicationsPerStep());
    return shares;
  }
}
