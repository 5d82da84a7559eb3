package org.replisome.study;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hipparchus.analysis.solvers.BrentSolver;
import org.hipparchus.linear.RealVector;

/**
 * A polynomial through the stations' runs, and its zero. Its degree is one more than the data can
 * be shown to need, which keeps the error of its shape well inside the interval.
 */
final class Extrapolation {
  private static final int LEAST_DEGREE = 3;
  private static final int LEAST_STATIONS = 6;
  private static final double SIGNIFICANT = 3;

  /** The zero may lie beyond the last station by this share of its rate. */
  private static final double FARTHEST = 0.2;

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
    int degree = LEAST_DEGREE;
    Polynomial fit =
        new Polynomial(degree, x.toDoubleArray(), y.toDoubleArray(), errors.toDoubleArray());
    while (degree < stations.size() - 1
        && Math.abs(fit.coefficient(degree)) > SIGNIFICANT * fit.scatter() * fit.errorOf(degree)) {
      fit = new Polynomial(++degree, x.toDoubleArray(), y.toDoubleArray(), errors.toDoubleArray());
    }
    this.curve = fit;
    this.zero = firstZero();
  }

  private static Threshold.None tooFewMasters() {
    return new Threshold.None(
        "there is no sharp threshold at this population: masters are lost or unsteady long before they would vanish; raise --population",
        true);
  }

  /** Returns the first zero beyond the edge, or NaN if there is none within reach. */
  private double firstZero() {
    double reach = FARTHEST * edge / width;
    int pieces = 64;
    for (int i = 0; i < pieces && curve.at(0) > 0; i++) {
      double end = reach * (i + 1) / pieces;
      if (curve.at(end) <= 0) {
        return new BrentSolver(1e-12).solve(200, curve::at, reach * i / pieces, end);
      }
    }
    return Double.NaN;
  }

  /**
   * Returns the zero. A curve that is still too loose to have one gives an interval of any width.
   */
  Interval root() {
    if (Double.isNaN(zero)) {
      double tangent = -curve.at(0) / curve.slopeAt(0);
      boolean tooFar =
          tangent * width > FARTHEST * edge / 2 || curve.at(tangent) > 3 * errorAt(tangent);
      if (!(tangent > 0) || tooFar) {
        throw tooFewMasters();
      }
      return new Interval(edge, Double.POSITIVE_INFINITY, curve.freedom());
    }
    return new Interval(
        edge + zero * width,
        width * errorAt(zero) / Math.abs(curve.slopeAt(zero)),
        curve.freedom());
  }

  private double errorAt(double x) {
    return curve.scatter() * curve.influencesAt(x).getNorm();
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
