package org.replisome;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.hipparchus.distribution.continuous.TDistribution;
import org.hipparchus.special.Gamma;
import org.hipparchus.stat.StatUtils;
import org.hipparchus.stat.inference.TTest;

/**
 * The statistical tests, as p-values.
 *
 * <p>A check fails below {@link #ALARM}, so correct code fails one with a probability of one in a
 * million. The suite has under 3,000, which puts a false alarm after a change of streams under 1 in
 * 300. Each kind of check is also run on a planted bias, which it must reject at the same level.
 */
public final class Evidence {
  public static final double ALARM = 1e-6;

  /** Cells are joined up to this expectation, so that the χ² law holds far into its tail. */
  private static final double LEAST_EXPECTED = 50;

  private Evidence() {}

  /** Tests counts against the probabilities of their cells, which must add up to 1. */
  public static double fit(long[] counts, IntToDoubleFunction probability) {
    long total = 0;
    for (long count : counts) {
      total += count;
    }
    double statistic = 0;
    double expected = 0;
    double expectedLeft = total;
    long observed = 0;
    int cells = 0;
    for (int i = 0; i < counts.length; i++) {
      double share = total * probability.applyAsDouble(i);
      expected += share;
      expectedLeft -= share;
      observed += counts[i];
      if (Math.min(expected, expectedLeft) >= LEAST_EXPECTED || i == counts.length - 1) {
        statistic += (observed - expected) * (observed - expected) / expected;
        cells++;
        expected = 0;
        observed = 0;
      }
    }
    if (cells < 2 || Math.abs(expectedLeft) > 1e-6 * total) {
      throw new AssertionError(cells + " cells, and " + expectedLeft + " draws unaccounted for");
    }
    return Gamma.regularizedGammaQ((cells - 1) / 2.0, statistic / 2);
  }

  public static double uniform(long[] counts) {
    return fit(counts, cell -> 1.0 / counts.length);
  }

  /** Tests a mean of independent values, with its standard error, against a known one. */
  public static double mean(double mean, double stderr, long values, double expected) {
    return 2
        * new TDistribution(values - 1).cumulativeProbability(-Math.abs(mean - expected) / stderr);
  }

  public static double sameMean(double[] one, double[] other) {
    if (StatUtils.variance(one) == 0 && StatUtils.variance(other) == 0) {
      return one[0] == other[0] ? 1 : 0;
    }
    return new TTest().tTest(one, other);
  }

  /** Compares the means of the squared deviations, which unlike an F test needs no normality. */
  public static double sameVariance(double[] one, double[] other) {
    return sameMean(squaredDeviations(one), squaredDeviations(other));
  }

  private static double[] squaredDeviations(double[] values) {
    double mean = StatUtils.mean(values);
    return Arrays.stream(values).map(x -> (x - mean) * (x - mean)).toArray();
  }
}
