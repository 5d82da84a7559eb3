package org.replisome.study;

import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.QRDecomposition;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;

/** A polynomial that was fitted to points with known relative errors, by weighted least squares. */
final class Polynomial {
  private final int degree;
  private final double[] errors;
  private final RealVector coefficients;

  /** Takes each point's value, over its error, to the coefficients. */
  private final RealMatrix inverse;

  private final double squares;

  Polynomial(int degree, double[] x, double[] y, double[] errors) {
    this.degree = degree;
    this.errors = errors;
    RealMatrix design = new Array2DRowRealMatrix(x.length, degree + 1);
    RealVector scaled = new ArrayRealVector(x.length);
    for (int i = 0; i < x.length; i++) {
      design.setRowVector(i, powers(x[i]).mapDivide(errors[i]));
      scaled.setEntry(i, y[i] / errors[i]);
    }
    inverse = new QRDecomposition(design).getSolver().getInverse();
    coefficients = inverse.operate(scaled);
    RealVector residuals = scaled.subtract(design.operate(coefficients));
    squares = residuals.dotProduct(residuals);
  }

  private RealVector powers(double x) {
    RealVector powers = new ArrayRealVector(degree + 1, 1);
    for (int i = 1; i <= degree; i++) {
      powers.setEntry(i, x * powers.getEntry(i - 1));
    }
    return powers;
  }

  double at(double x) {
    return powers(x).dotProduct(coefficients);
  }

  double slopeAt(double x) {
    double slope = 0;
    for (int i = degree; i > 0; i--) {
      slope = slope * x + i * coefficient(i);
    }
    return slope;
  }

  double coefficient(int power) {
    return coefficients.getEntry(power);
  }

  /** Returns a coefficient's standard error, if the points' errors are as they were given. */
  double errorOf(int power) {
    return inverse.getRowVector(power).getNorm();
  }

  /** Returns how far an error of one standard size in each point would move the curve at x. */
  RealVector influencesAt(double x) {
    return inverse.preMultiply(powers(x));
  }

  int freedom() {
    return errors.length - degree - 1;
  }

  /** Returns how many times larger the points' scatter is than their given errors. */
  double scatter() {
    return Math.sqrt(squares / freedom());
  }
}
