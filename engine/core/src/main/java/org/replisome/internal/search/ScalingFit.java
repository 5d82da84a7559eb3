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
 * The least-squares fit of ln τ = a ln N − ln f((μ − μ_crit) N^b) + c (ln τ)/τ, where f is any
 * cubic: the rate of loss bends far less than the lifetime.
 *
 * <p>The last term is the time that a run takes to reach the critical state, which matters at small
 * N. Few populations cannot tell it from a, so it is held to about what it could be: a share of the
 * lifetime that is a few times N^−a at the least N. Wide windows need one more correction: the
 * distance from μ_crit may bend, by about its own share of μ_crit.
 */
final class ScalingFit {
  private static final int DEGREE = 3;
  private static final double OFFSET = 3;
  private static final int PRIORS = 2;

  /**
   * Rounds f off above zero, where a poor guess could take it. At the low end of a window it is 1.
   */
  private static final double ROUNDING = 0.3;

  /** A fit that misses its points by more errors than this, in the mean, is of no use. */
  private static final double MOST_SCATTER = 3;

  /** The parameters' places. The first is μ_crit, in widths of the last window from its middle. */
  private static final int CRITICAL = 0;

  private static final int LIFETIME = 1;
  private static final int WINDOW = 2;
  private static final int START = 3;
  private static final int BEND = 4;
  private static final int CURVE = 5;

  private final Window least;
  private final Window largest;
  private final List<FiniteSize.Lifetime> lifetimes;
  private final double greatestOffset;
  private RealVector parameters = new ArrayRealVector(CURVE + DEGREE + 1);
  private RealVector errors = parameters;
  private double scatter;

  private ScalingFit(List<Window> windows, List<FiniteSize.Lifetime> lifetimes) {
    this.least = windows.get(0);
    this.largest = windows.get(windows.size() - 1);
    this.lifetimes = List.copyOf(lifetimes);
    double span = -logSize(least.population());
    double exponent = StrictMath.log(largest.lifetime() / least.lifetime()) / span;
    this.greatestOffset = OFFSET * StrictMath.pow((double) least.population(), -exponent);

    parameters.setEntry(LIFETIME, exponent);
    parameters.setEntry(WINDOW, StrictMath.log(widthOf(least) / widthOf(largest)) / span);
    parameters.setEntry(CURVE, 3.5);
    parameters.setEntry(CURVE + 1, 2);
  }

  static ScalingFit of(List<Window> windows, List<FiniteSize.Lifetime> lifetimes) {
    ScalingFit best = null;
    // The guess that is least sure is where μ_crit lies in the windows.
    for (double critical : new double[] {-0.35, -0.2, 0}) {
      ScalingFit fit = new ScalingFit(windows, lifetimes);
      fit.parameters.setEntry(CRITICAL, critical);
      if (fit.solve() && (best == null || fit.scatter < best.scatter)) {
        best = fit;
      }
    }
    if (best == null) {
      throw noCurve();
    }
    return best;
  }

  private static NoAnswer noCurve() {
    return new NoAnswer(
        "the lifetimes at these populations do not fall on one curve; spread --populations wider, or raise the least");
  }

  private boolean solve() {
    LeastSquaresProblem problem =
        new LeastSquaresBuilder()
            .start(parameters)
            .model(this::residuals)
            .target(new double[lifetimes.size() + PRIORS])
            .maxEvaluations(2000)
            .maxIterations(2000)
            .build();
    try {
      LeastSquaresOptimizer.Optimum best =
          new LevenbergMarquardtOptimizer().withInitialStepBoundFactor(0.1).optimize(problem);
      parameters = best.getPoint();
      scatter = best.getCost() / Math.sqrt(lifetimes.size() + PRIORS - parameters.getDimension());
      errors = best.getSigma(1e-14).mapMultiply(Math.max(1, scatter));
      return true;
    } catch (MathIllegalStateException | MathIllegalArgumentException noOptimum) {
      return false;
    }
  }

  /** Returns each point's residual in standard errors, and its derivatives. */
  private Pair<RealVector, RealMatrix> residuals(RealVector at) {
    RealVector values = new ArrayRealVector(lifetimes.size() + PRIORS);
    RealMatrix slopes = new Array2DRowRealMatrix(values.getDimension(), at.getDimension());
    for (int i = 0; i < lifetimes.size(); i++) {
      FiniteSize.Lifetime point = lifetimes.get(i);
      double[] row = new double[at.getDimension()];
      double straight = scaled(at, point.population(), point.rate());
      double offset = point.rate() / critical(at) - 1;
      double z = straight * (1 + at.getEntry(BEND) * offset);
      double curve = 0;
      double slope = 0;
      for (int power = DEGREE; power >= 0; power--) {
        slope = slope * z + curve;
        curve = curve * z + at.getEntry(CURVE + power);
      }
      double rounded = Math.sqrt(curve * curve + ROUNDING * ROUNDING);
      curve = (curve + rounded) / 2;
      slope /= -rounded;
      for (int power = 0; power <= DEGREE; power++) {
        row[CURVE + power] = power == 0 ? -1 / rounded : row[CURVE + power - 1] * z;
      }
      row[LIFETIME] = logSize(point.population());
      row[START] = transientIn(point.mean()) / transientIn(least.lifetime() / 2);
      double fitted =
          at.getEntry(LIFETIME) * row[LIFETIME]
              + at.getEntry(START) * row[START]
              + StrictMath.log(largest.lifetime() / curve);
      double error = point.stderr() / point.mean();
      // The logarithm of a mean falls short by half its variance.
      values.setEntry(i, (fitted - StrictMath.log(point.mean()) - error * error / 2) / error);
      row[CRITICAL] =
          -slope * stretch(at, point.population()) * (1 + 2 * at.getEntry(BEND) * offset);
      row[BEND] = slope * straight * offset;
      row[WINDOW] = slope * z * row[LIFETIME];
      slopes.setRowVector(i, new ArrayRealVector(row).mapDivide(error));
    }
    values.setEntry(lifetimes.size(), at.getEntry(START) / greatestOffset);
    slopes.setEntry(lifetimes.size(), START, 1 / greatestOffset);
    values.setEntry(lifetimes.size() + 1, at.getEntry(BEND));
    slopes.setEntry(lifetimes.size() + 1, BEND, 1);
    return new Pair<>(values, slopes);
  }

  private static double transientIn(double lifetime) {
    return StrictMath.log1p(lifetime) / lifetime;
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
    if (scatter > MOST_SCATTER) {
      throw noCurve();
    }
    return new FiniteSize(
        new Measurement(critical(parameters), errors.getEntry(CRITICAL) * widthOf(largest)),
        new Measurement(parameters.getEntry(LIFETIME), errors.getEntry(LIFETIME)),
        new Measurement(parameters.getEntry(WINDOW), errors.getEntry(WINDOW)),
        lifetimes);
  }
}
