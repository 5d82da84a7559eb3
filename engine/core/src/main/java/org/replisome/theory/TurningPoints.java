package org.replisome.theory;

import java.util.function.DoubleUnaryOperator;
import org.replisome.model.Landscape;

/** The error rates at which the solved equations change their kind of answer, or NaN. */
final class TurningPoints {
  private static final double MOST_MU = 512;

  /** Mutants this far past the last change of rate are taken never to come back. */
  private static final int MARGIN = 64;

  private static final int MOST_WINDOW = 1024;

  private TurningPoints() {}

  /** Bisects for the ε at which a function of it, which falls, passes 1. NaN counts as below. */
  static double whereOne(Setting setting, DoubleUnaryOperator growth) {
    double most = Math.min(setting.infinite() ? Double.MAX_VALUE : 1, MOST_MU / setting.length());
    double low = 0;
    double high = Math.min(most, 0.5 / setting.length());
    while (growth.applyAsDouble(high) > 1) {
      if (high == most) {
        return Double.NaN;
      }
      low = high;
      high = Math.min(most, 2 * high);
    }
    for (int i = 0; i < 40; i++) {
      double middle = (low + high) / 2;
      boolean grows = growth.applyAsDouble(middle) > 1;
      low = grows ? middle : low;
      high = grows ? high : middle;
    }
    return low > 0 && Math.abs(growth.applyAsDouble(high) - 1) < 1e-8 ? high : Double.NaN;
  }

  /**
   * Follows the mean rate of the Hamming classes down to that of the background, along secants. It
   * stops just short, since at a finite length the last of the fall is rounded off.
   */
  static double vanishing(Setting setting) {
    Landscape landscape = setting.landscape();
    long flatFrom = landscape.flatFrom();
    boolean cells = setting.scenario().twoStrands().isPresent();
    if (!(setting.isSymmetric() || (cells && !setting.scenario().hasStemCells()))
        || flatFrom > MOST_WINDOW
        || flatFrom >= setting.length() / 2) {
      return Double.NaN;
    }
    double background = landscape.rate(flatFrom);
    double unit = background > 0 ? background : landscape.maxRate();
    int window = (int) Math.min(setting.length(), flatFrom + MARGIN);
    double before = 0;
    double excessBefore = landscape.maxRate() - background;
    double epsilon = 1e-3 / setting.length();
    for (int i = 0; i < 400 && epsilon < 1 && excessBefore > 0; i++) {
      Setting tried = setting.at(epsilon);
      Equations equations =
          cells ? new LesionClasses(tried, window) : new HammingClasses(tried, window);
      double excess = equations.meanFitness(equations.stationary()) - background;
      double gap = excess * (epsilon - before) / (excessBefore - excess);
      if (!(gap > 0)) {
        break;
      }
      if (excess < 1e-5 * unit && gap < 1e-4 * epsilon) {
        return epsilon + gap;
      }
      before = epsilon;
      excessBefore = excess;
      epsilon += gap / 2;
    }
    return Double.NaN;
  }
}
