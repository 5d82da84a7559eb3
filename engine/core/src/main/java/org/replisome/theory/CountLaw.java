package org.replisome.theory;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.doubles.DoubleArrays;
import java.util.function.LongToDoubleFunction;

/**
 * The probabilities of consecutive whole numbers, outside which there is next to none.
 *
 * @param first the least of the numbers
 */
@SuppressWarnings("ArrayRecordComponent") // Laws are never compared.
record CountLaw(int first, double[] probabilities) {
  private static final double NEGLIGIBLE_ABOVE = 1e-20;

  /** A faultless copy counts however rare it is, since k may be 1e100. */
  private static final double NEGLIGIBLE_BELOW = 1e-300;

  /** Where all counts lie above {@code most}, that number stands for them. */
  static CountLaw binomial(long trials, double p, int most) {
    if (p == 1) {
      return new CountLaw((int) Math.min(trials, most), new double[] {1});
    }
    double odds = p / (1 - p);
    long mode = Math.min(trials, (long) ((trials + 1) * p));
    return fromMode(mode, most, n -> odds * (trials - n) / (n + 1));
  }

  static CountLaw poisson(double mean, int most) {
    return fromMode((long) mean, most, n -> mean / (n + 1));
  }

  /** Multiplies out the ratios P(n + 1)/P(n), which keeps all digits at any number of trials. */
  private static CountLaw fromMode(long mode, int most, LongToDoubleFunction ratio) {
    if (mode - 40 * Math.sqrt((double) mode) > most) {
      return new CountLaw(most, new double[] {1});
    }
    DoubleArrayList below = new DoubleArrayList();
    for (double value = 1; value > NEGLIGIBLE_BELOW && below.size() < mode; below.add(value)) {
      value /= ratio.applyAsDouble(mode - below.size() - 1);
    }
    DoubleArrayList all = new DoubleArrayList(DoubleArrays.reverse(below.toDoubleArray()));
    double value = 1;
    for (long n = mode; value > NEGLIGIBLE_ABOVE || (n == 1 && value > 0); n++) {
      all.add(value);
      value *= ratio.applyAsDouble(n);
    }
    return new CountLaw((int) (mode - below.size()), Equations.normalise(all.toDoubleArray()));
  }

  int last() {
    return first + probabilities.length - 1;
  }

  double at(int number) {
    return number < first || number > last() ? 0 : probabilities[number - first];
  }
}
