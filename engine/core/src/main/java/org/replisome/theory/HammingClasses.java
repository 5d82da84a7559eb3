package org.replisome.theory;

import java.util.Map;

/** The equations over the distance to one master strand, back mutation included. */
final class HammingClasses extends BandedEquations {
  private final int letters;

  /** Follows the distances below {@code window} one by one; with L, it follows all. */
  HammingClasses(Setting setting, int window) {
    super(setting, window, 1);
    letters = setting.scenario().alphabet();
    for (int distance = 0; distance <= window; distance++) {
      distances[distance] = distance;
      rates[distance] = setting.landscape().rate(distance);
      boolean absorbs = distance == window && !coversAll();
      columns[distance] = absorbs ? new CountLaw(window, new double[] {1}) : column(distance);
    }
  }

  @Override
  boolean coversAll() {
    return !setting.infinite() && window == setting.length();
  }

  private CountLaw column(int distance) {
    long right = setting.infinite() ? setting.length() : setting.length() - distance;
    CountLaw away = setting.changesAmong(right, setting.change(), 2 * window);
    CountLaw home =
        CountLaw.binomial(
            setting.infinite() ? 0 : distance, setting.change() / (letters - 1), window);
    int first = Math.min(window, distance + away.first() - home.last());
    int last = Math.min(window, distance + away.last() - home.first());
    double[] column = new double[last - first + 1];
    double[] aways = away.probabilities();
    for (int back = home.first(); back <= home.last(); back++) {
      double probability = home.at(back);
      for (int i = 0, to = distance + away.first() - back; i < aways.length; i++) {
        column[Math.min(window, to + i) - first] += probability * aways[i];
      }
    }
    return new CountLaw(first, column);
  }

  @Override
  Solution describe(double[] x, boolean stationary) {
    boolean spilled = escaped(x) > NONE;
    boolean flatBeyond = setting.landscape().flatFrom() <= window;
    double fitness = spilled && !flatBeyond ? Double.NaN : meanFitness(x);
    double distance = meanDistance(x);
    if (spilled) {
      distance =
          stationary && flatBeyond && fitness > 0 ? balancedDistance(x, fitness) : Double.NaN;
    }
    double[] classes = byDistance(x, coversAll() ? window : window - 1);
    return new Solution(Method.HAMMING_CLASSES, fitness, distance, classes, Map.of())
        .withStrandClasses(
            setting.infinite() ? (s, b, c) -> atInfiniteLength(classes, s, b, c) : null);
  }

  /**
   * A replication adds m(1 − l/l∞) to the distances, where l∞ is that of a random strand. With one
   * rate for all beyond the window, that gives the mean without the classes there.
   */
  private double balancedDistance(double[] x, double fitness) {
    double mutations = setting.daughters() * setting.change() * setting.length();
    double random = setting.length() * (letters - 1.0) / letters;
    double pull = setting.infinite() ? 0 : mutations / random;
    double surplus = 0;
    double surplusDistance = 0;
    for (int distance = 0; distance < window; distance++) {
      surplus += (rates[distance] - rates[window]) * x[distance];
      surplusDistance += (rates[distance] - rates[window]) * x[distance] * distance;
    }
    if (1 - x[window] > NONE) {
      return (mutations * fitness + (1 - pull) * surplusDistance)
          / (surplus + rates[window] * pull);
    }
    if (setting.infinite()) {
      return Double.POSITIVE_INFINITY;
    }
    // The nearer of two strands is nearer than one by half the mean of their normal difference.
    double variance = setting.daughters() == 2 ? 2.0 * setting.separation() / letters : 0;
    return random - Math.sqrt(variance / (2 * Math.PI));
  }

  /**
   * In the limit, a class's differences fall independently on the three kinds of site and letter.
   */
  private double atInfiniteLength(double[] classes, int same, int other, int neither) {
    long distance = (long) same + other + neither;
    if (distance >= classes.length) {
      return 0;
    }
    int n = (int) distance;
    return classes[n]
        / 2
        * CountLaw.binomial(n, 1.0 / letters, n).at(same)
        * CountLaw.binomial(n - same, 1.0 / (letters - 1), n).at(other);
  }
}
