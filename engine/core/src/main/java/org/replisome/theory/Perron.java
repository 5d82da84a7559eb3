package org.replisome.theory;

import java.util.Arrays;

/**
 * Finds the stationary state as the leading eigenvector of the growth matrix W, which is banded and
 * has nothing negative off its diagonal.
 *
 * <p>Elimination on λ − W has only positive pivots exactly if λ is above the leading eigenvalue, so
 * bisection finds that to the last bit. Solving there subtracts nothing, and keeps its accuracy
 * however near the threshold is. General eigensolvers do not: W is far from symmetric.
 */
final class Perron {
  private static final double TOO_LARGE = 1e150;

  /** An eigenvalue below this is not told from 0. */
  private static final double FLOOR = 1e-250;

  private final Equations equations;
  private final int size;
  private final int ahead;
  private final int back;

  /** Row i holds the flow into class i from the classes i − ahead to i + back. */
  private final double[][] growth;

  private final double[][] reduced;
  private final double greatestRate;

  Perron(Equations equations, CountLaw[] columns) {
    this.equations = equations;
    size = columns.length;
    int farthest = 0;
    int farthestBack = 0;
    double greatest = 0;
    for (int j = 0; j < size; j++) {
      farthest = Math.max(farthest, columns[j].last() - j);
      farthestBack = Math.max(farthestBack, j - columns[j].first());
      greatest = Math.max(greatest, equations.rates[j]);
    }
    ahead = farthest;
    back = farthestBack;
    greatestRate = greatest;
    double each = (double) size * (ahead + 1) * (back + 1);
    if (20 * each > equations.setting.work() || (double) size * (ahead + back) > 1e7) {
      throw new Equations.TooHard();
    }
    growth = new double[size][ahead + back + 1];
    reduced = new double[size][ahead + back + 1];
    int daughters = equations.setting.daughters();
    for (int j = 0; j < size; j++) {
      for (int i = columns[j].first(); i <= columns[j].last(); i++) {
        growth[i][j - i + ahead] = daughters * equations.rates[j] * columns[j].at(i);
      }
      growth[j][ahead] -= (daughters - 1) * equations.rates[j];
    }
  }

  /** Returns the state that a population of masters tends to. */
  double[] vector() {
    double lambda = eliminate(FLOOR) ? FLOOR : eigenvalue();
    eliminate(lambda);
    double[] x = new double[size];
    x[0] = 1;
    solve(x);
    if (lambda == FLOOR) {
      return equations.sterilePart(x);
    }
    // A second solution squares the error of the first, unless the master has underflowed.
    if (x[0] > 1 / TOO_LARGE) {
      solve(x);
    }
    // In a stationary state the eigenvalue is the mean fitness. Underflow would break that.
    if (!(Math.abs(equations.meanFitness(x) / lambda - 1) < 1e-6)) {
      throw new Equations.TooHard();
    }
    return x;
  }

  /** Bisects the exponent first, since the eigenvalue may be as small as e^−μ. */
  private double eigenvalue() {
    double low = FLOOR;
    double high = 2 * greatestRate;
    while (true) {
      double middle = high > 2 * low ? Math.sqrt(low) * Math.sqrt(high) : (low + high) / 2;
      if (!(low < middle && middle < high)) {
        return high;
      }
      if (eliminate(middle)) {
        high = middle;
      } else {
        low = middle;
      }
    }
  }

  /** Eliminates from the last class to the first, and leaves the pivots on the diagonal. */
  private boolean eliminate(double lambda) {
    for (int i = 0; i < size; i++) {
      System.arraycopy(growth[i], 0, reduced[i], 0, growth[i].length);
    }
    for (int p = size - 1; p >= 0; p--) {
      double[] pivotRow = reduced[p];
      pivotRow[ahead] = lambda - pivotRow[ahead];
      if (!(pivotRow[ahead] > 0)) {
        return false;
      }
      for (int up = 1; up <= Math.min(back, p); up++) {
        addMultiple(pivotRow, reduced[p - up], up, Math.max(0, ahead - p));
      }
    }
    return true;
  }

  private void addMultiple(double[] pivotRow, double[] row, int shift, int first) {
    double factor = row[ahead + shift] / pivotRow[ahead];
    for (int at = first; at < ahead && factor > 0; at++) {
      row[at + shift] += factor * pivotRow[at];
    }
  }

  /** Replaces a vector by (λ − W)⁻¹ times it, normalised. */
  private void solve(double[] x) {
    for (int p = size - 1; p > 0; p--) {
      for (int up = 1; up <= Math.min(back, p); up++) {
        x[p - up] += reduced[p - up][ahead + up] / reduced[p][ahead] * x[p];
      }
    }
    for (int i = 0; i < size; i++) {
      for (int j = Math.max(0, i - ahead); j < i; j++) {
        x[i] += reduced[i][j - i + ahead] * x[j];
      }
      double pivot = reduced[i][ahead];
      if (x[i] > TOO_LARGE * pivot) {
        double factor = pivot / x[i];
        Arrays.setAll(x, j -> x[j] * factor);
      }
      x[i] /= pivot;
    }
    Equations.normalise(x);
  }
}
