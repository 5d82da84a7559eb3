package org.replisome.theory;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.replisome.model.Landscape;

/**
 * The quasispecies equations over some classes: dx/dt = (c·M − (c − 1))·κx − κ̄x, where M takes a
 * parent's class to a daughter's, and a replication has c daughters. Class 0 is the master.
 */
abstract class Equations {
  /** Up to this many classes, the stationary state is found by elimination. */
  private static final int FEW = 256;

  private static final double SETTLED = 1e-13;

  /** A share of the fertile below this is what iteration leaves of none. */
  private static final double RESIDUE = 1e-11;

  final Setting setting;
  final double[] rates;
  final long[] distances;

  /** The equations could not be solved within the work allowed. */
  static final class TooHard extends RuntimeException {
    private static final long serialVersionUID = 1L;
  }

  Equations(Setting setting, int size) {
    this.setting = setting;
    this.rates = new double[size];
    this.distances = new long[size];
  }

  /** Returns M times a vector, which it may overwrite. */
  abstract double[] mutate(double[] parents);

  /** Returns the multiplications that {@link #mutate} takes. */
  abstract double cost();

  abstract Solution describe(double[] x, boolean stationary);

  /** Returns a population of masters. */
  double[] start() {
    double[] x = new double[rates.length];
    x[0] = 1;
    return x;
  }

  /** Returns where the search for the stationary state begins. */
  double[] guess() {
    return start();
  }

  /** Returns the share that has left the classes, if they do not cover all distances. */
  double escaped(double[] x) {
    return 0;
  }

  /** Returns the rate at which each class is born. */
  final double[] births(double[] x) {
    double[] parents = new double[x.length];
    for (int i = 0; i < x.length; i++) {
      parents[i] = setting.daughters() * rates[i] * x[i];
    }
    return mutate(parents);
  }

  /** Returns the rate at which each class grows, before the population is scaled back. */
  final double[] growth(double[] x) {
    double[] growth = births(x);
    for (int i = 0; i < x.length; i++) {
      growth[i] -= (setting.destroysParent() ? 1 : 0) * rates[i] * x[i];
    }
    return growth;
  }

  final double meanFitness(double[] x) {
    double sum = 0;
    for (int i = 0; i < x.length; i++) {
      sum += rates[i] * x[i];
    }
    return sum;
  }

  double[] stationary() {
    if (rates.length > FEW) {
      double[] x = iterate(guess());
      return setting.daughters() == 2 && fertileShare(x) < RESIDUE ? lastGeneration() : x;
    }
    CountLaw[] columns = new CountLaw[rates.length];
    for (int i = 0; i < columns.length; i++) {
      double[] parent = new double[columns.length];
      parent[i] = 1;
      columns[i] = new CountLaw(0, mutate(parent));
    }
    return new Perron(this, columns).vector();
  }

  /** Tells whether a class's rate is exactly 0, and not merely too small for a double. */
  private boolean isSterile(int i) {
    Landscape landscape = setting.landscape();
    return rates[i] == 0
        && !(landscape.dependsOnDistanceAlone()
            && landscape.logRate(distances[i]) > Double.NEGATIVE_INFINITY);
  }

  private double fertileShare(double[] x) {
    return IntStream.range(0, x.length).filter(i -> !isSterile(i)).mapToDouble(i -> x[i]).sum();
  }

  /**
   * Returns a state that should be wholly sterile, without what rounding has left of the others.
   */
  final double[] sterilePart(double[] x) {
    if (!(fertileShare(x) < RESIDUE)) {
      throw new TooHard();
    }
    Arrays.setAll(x, i -> isSterile(i) ? x[i] : 0);
    return normalise(x);
  }

  /** Follows the masters' descendants, a generation at a time, until all are sterile. */
  private double[] lastGeneration() {
    double[] x = start();
    for (double work = 0; fertileShare(x) > SETTLED; work += cost()) {
      if (work > setting.work()) {
        throw new TooHard();
      }
      double[] parents = new double[x.length];
      for (int i = 0; i < x.length; i++) {
        parents[i] = rates[i] > 0 ? 2 * x[i] : 0;
        x[i] -= parents[i] / 2;
      }
      double[] daughters = mutate(parents);
      Arrays.setAll(x, i -> x[i] + daughters[i]);
      normalise(x);
    }
    return sterilePart(x);
  }

  /** Balances each class's births against its losses, over and over. No term is ever negative. */
  final double[] iterate(double[] guess) {
    double[] x = guess;
    for (double work = 0; work < setting.work(); work += cost()) {
      double fitness = meanFitness(x);
      if (fitness == 0) {
        return x;
      }
      double[] next = births(x);
      for (int i = 0; i < x.length; i++) {
        // The quarter on both sides damps the swing of a mutation rate near 1.
        next[i] =
            (next[i] + fitness / 4 * x[i])
                / ((setting.daughters() - 1) * rates[i] + 1.25 * fitness);
      }
      if (difference(normalise(next), x) < SETTLED) {
        return next;
      }
      x = next;
    }
    throw new TooHard();
  }

  static double difference(double[] one, double[] other) {
    double sum = 0;
    for (int i = 0; i < one.length; i++) {
      sum += Math.abs(one[i] - other[i]);
    }
    return sum;
  }

  /** RowWeights a vector in place so that it adds up to 1. */
  static double[] normalise(double[] x) {
    double sum = 0;
    for (double value : x) {
      sum += value;
    }
    for (int i = 0; i < x.length; i++) {
      x[i] /= sum;
    }
    return x;
  }

  /** Returns the share at each distance up to a greatest. */
  final double[] byDistance(double[] x, long greatest) {
    double[] classes = new double[(int) greatest + 1];
    for (int i = 0; i < x.length; i++) {
      if (distances[i] <= greatest) {
        classes[(int) distances[i]] += x[i];
      }
    }
    return classes;
  }

  final double meanDistance(double[] x) {
    double sum = 0;
    for (int i = 0; i < x.length; i++) {
      sum += distances[i] * x[i];
    }
    return sum;
  }
}
