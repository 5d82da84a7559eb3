package org.replisome.internal.search;

import java.util.List;
import org.hipparchus.exception.MathIllegalArgumentException;
import org.hipparchus.exception.MathIllegalStateException;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.hipparchus.optim.nonlinear.vector.leastsquares.LeastSquaresBuilder;
import org.hipparchus.optim.nonlinear.vector.leastsquares.LeastSquaresOptimizer;
import org.hipparchus.optim.nonlinear.vector.leastsquares.LeastSquaresProblem;
import org.hipparchus.optim.nonlinear.vector.leastsquares.LevenbergMarquardtOptimizer;
import org.hipparchus.util.Pair;
import org.replisome.internal.fit.Measurement;

/**
 * The least-squares fit of ln τ = a ln N + f((μ − μ_crit) N^b) + c/τ, where f is any quartic.
 *
 * <p>The last term is the time that a run takes to reach the critical state, which matters at small
 * N. Few populations cannot tell it from a, so it is held to about what it could be: a share of the
 * lifetime that is a few times N^−a at the least N.
 */
final class ScalingFit {
  private static final int DEGREE = 4;
  private static final double OFFSET = 3;

  /** The parameters' places. The first is μ_crit, in widths of the last window from its middle. */
  private static final int CRITICAL = 0;

  private static final int LIFETIME = 1;
  private static final int WINDOW = 2;
  private static final int START = 3;
  private static final int CURVE = 4;

  private final Window least;
  private final Window largest;
  private final List<FiniteSize.Lifetime> lifetimes;
  private final double greatestOffset;
  private RealVector parameters = new ArrayRealVector(CURVE + DEGREE + 1);
  private RealVector errors = parameters;

  private ScalingFit(List<Window> windows, List<FiniteSize.Lifetime> lifetimes) {
    this.least = windows.get(0);
    this.largest = windows.get(windows.size() - 1);
    this.lifetimes = List.copyOf(lifetimes);
    double span = -logSize(least.population());
    double exponent = StrictMath.log(largest.lifetime() / least.lifetime()) / span;
    this.greatestOffset = OFFSET * StrictMath.pow((double) least.population(), -exponent);
    parameters.setEntry(CRITICAL, -0.25);
    parameters.setEntry(LIFETIME, exponent);
    parameters.setEntry(WINDOW, StrictMath.log(widthOf(least) / widthOf(largest)) / span);
    parameters.setEntry(CURVE, StrictMath.log(largest.lifetime() / 3));
    parameters.setEntry(CURVE + 1, -1.6);
  }

  static ScalingFit of(List<Window> windows, List<FiniteSize.Lifetime> lifetimes) {
    ScalingFit fit = new ScalingFit(windows, lifetimes);
    try {
      fit.solve();
    } catch (MathIllegalStateException | MathIllegalArgumentException e) {
      throw new NoAnswer(
          "the lifetimes at these populations do not fall on one curve; spread --populations wider");
    }
    return fit;
  }

  private void solve() {
    LeastSquaresProblem problem =
        new LeastSquaresBuilder()
            .start(parameters)
            .model(this::residuals)
            .target(new double[lifetimes.size() + 1])
            .maxEvaluations(2000)
            .maxIterations(2000)
            .build();
    LeastSquaresOptimizer.Optimum best = new LevenbergMarquardtOptimizer().optimize(problem);
    parameters = best.getPoint();
    double freedom = lifetimes.size() + 1.0 - parameters.getDimension();
    errors = best.getSigma(1e-14).mapMultiply(Math.max(1, best.getCost() / Math.sqrt(freedom)));
  }

  /** Returns each point's residual in standard errors, and its derivatives. */
  private Pair<RealVector, RealMatrix> residuals(RealVector at) {
    RealVector values = new ArrayRealVector(lifetimes.size() + 1);
    RealMatrix slopes = new Array2DRowRealMatrix(values.getDimension(), at.getDimension());
    for (int i = 0; i < lifetimes.size(); i++) {
      FiniteSize.Lifetime point = lifetimes.get(i);
      double[] row = new double[at.getDimension()];
      double z = scaled(at, point.population(), point.rate());
      double slope = 0;
      row[CURVE] = 1;
      for (int power = 1; power <= DEGREE; power++) {
        row[CURVE + power] = row[CURVE + power - 1] * z;
        slope += power * at.getEntry(CURVE + power) * row[CURVE + power - 1];
      }
      row[LIFETIME] = logSize(point.population());
      row[START] = least.lifetime() / 2 / point.mean();
      double error = point.stderr() / point.mean();
      // The logarithm of a mean falls short by half its variance.
      double observed = StrictMath.log(point.mean()) + error * error / 2;
      values.setEntry(i, (at.dotProduct(new ArrayRealVector(row)) - observed) / error);
      row[CRITICAL] = -slope * stretch(at, point.population());
      row[WINDOW] = slope * z * row[LIFETIME];
      slopes.setRowVector(i, new ArrayRealVector(row).mapDivide(error));
    }
    values.setEntry(lifetimes.size(), at.getEntry(START) / greatestOffset);
    slopes.setEntry(lifetimes.size(), START, 1 / greatestOffset);
    return new Pair<>(values, slopes);
  }

  private static double widthOf(Window window) {
    return window.high() - window.low();
  }

  private double logSize(long population) {
    return StrictMath.log((double) population / largest.population());
  }

  private double stretch(RealVector at, long population) {
    return StrictMath.exp(at.getEntry(WINDOW) * logSize(population));
  }

  private double critical(RealVector at) {
    return (largest.low() + largest.high()) / 2 + at.getEntry(CRITICAL) * widthOf(largest);
  }

  private double scaled(RealVector at, long population, double rate) {
    return (rate - critical(at)) / widthOf(largest) * stretch(at, population);
  }

  /** Returns the place of a rate on the curve that all N share. */
  double scaled(long population, double rate) {
    return scaled(parameters, population, rate);
  }

  /** Undoes {@link #scaled}. */
  double rate(long population, double place) {
    return critical(parameters) + place * widthOf(largest) / stretch(parameters, population);
  }

  FiniteSize law() {
    return new FiniteSize(
        new Measurement(critical(parameters), errors.getEntry(CRITICAL) * widthOf(largest)),
        new Measurement(parameters.getEntry(LIFETIME), errors.getEntry(LIFETIME)),
        new Measurement(parameters.getEntry(WINDOW), errors.getEntry(WINDOW)),
        lifetimes);
  }
}
