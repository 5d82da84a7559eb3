package org.replisome.internal.fit;

import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.QRDecomposition;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.hipparchus.util.CombinatoricsUtils;

/** A polynomial that was fitted to points with known relative errors, by weighted least squares. */
public final class Polynomial {
  private final int degree;
  private final double[] errors;
  private final RealVector coefficients;

  /** Takes each point's value, over its error, to the coefficients. */
  private final RealMatrix inverse;

  private final double squares;

  public Polynomial(int degree, double[] x, double[] y, double[] errors) {
    this.degree = degree;
    this.errors = errors;
    RealMatrix design = new Array2DRowRealMatrix(x.length, degree + 1);
    RealVector scaled = new ArrayRealVector(x.length);
    for (int i = 0; i < x.length; i++) {
      design.setRowVector(i, powers(x[i], 0).mapDivide(errors[i]));
      scaled.setEntry(i, y[i] / errors[i]);
    }
    inverse = new QRDecomposition(design).getSolver().getInverse();
    coefficients = inverse.operate(scaled);
    RealVector residuals = scaled.subtract(design.operate(coefficients));
    squares = residuals.dotProduct(residuals);
  }

  /** Returns a derivative of each power of x; the 0th is the power itself. */
  private RealVector powers(double x, int derivative) {
    RealVector powers = new ArrayRealVector(degree + 1);
    double power = 1;
    for (int i = derivative; i <= degree; i++, power *= x) {
      powers.setEntry(
          i,
          power * CombinatoricsUtils.factorial(i) / CombinatoricsUtils.factorial(i - derivative));
    }
    return powers;
  }

  public double at(double x) {
    return derivativeAt(x, 0);
  }

  public double slopeAt(double x) {
    return derivativeAt(x, 1);
  }

  public double derivativeAt(double x, int order) {
    return powers(x, order).dotProduct(coefficients);
  }

  public double coefficient(int power) {
    return coefficients.getEntry(power);
  }

  /** Returns a coefficient's standard error, if the points' errors are as they were given. */
  public double errorOf(int power) {
    return inverse.getRowVector(power).getNorm();
  }

  /** Returns how far an error of one standard size in each point would move the curve at x. */
  public RealVector influencesAt(double x) {
    return inverse.preMultiply(powers(x, 0));
  }

  public double errorOfSlopeAt(double x) {
    return inverse.preMultiply(powers(x, 1)).getNorm();
  }

  public int degree() {
    return degree;
  }

  public int freedom() {
    return errors.length - degree - 1;
  }

  /** Returns how many times larger the points' scatter is than their given errors. */
  public double scatter() {
    return Math.sqrt(squares / freedom());
  }
}
