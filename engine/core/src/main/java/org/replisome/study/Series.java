package org.replisome.study;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;

/**
 * One observable over the steps of one replicate. However long the run, it keeps at most 4,096
 * block sums: when they are full, neighbours are joined.
 */
final class Series {
  private static final int MOST_BLOCKS = 4096;
  private static final int LEAST_FOR_TREND = 8;

  private final DoubleArrayList blocks = new DoubleArrayList();
  private long blockSize = 1;
  private long count;
  private double open;
  private double squares;

  /** Values are held as differences from the first, so a constant series has exactly no error. */
  private double first;

  void add(double value) {
    if (count == 0) {
      first = value;
    }
    open += value - first;
    squares += (value - first) * (value - first);
    if (++count % blockSize == 0) {
      blocks.add(open);
      open = 0;
      if (blocks.size() == MOST_BLOCKS) {
        joinNeighbours();
      }
    }
  }

  private void joinNeighbours() {
    for (int i = 0; i < MOST_BLOCKS / 2; i++) {
      blocks.set(i, blocks.getDouble(2 * i) + blocks.getDouble(2 * i + 1));
    }
    blocks.size(MOST_BLOCKS / 2);
    blockSize *= 2;
  }

  Estimate mean() {
    if (count == 0) {
      return Estimate.NONE;
    }
    double variance = longRunVariance(deviations()) * blockSize / count;
    double mean = (sumOfBlocks() + open) / count;
    double deviation = Math.sqrt(Math.max(0, squares / count - mean * mean));
    return new Estimate(first + mean, Math.sqrt(variance), count, deviation);
  }

  /** Returns the least-squares slope per step, with an error taken from the residuals. */
  Estimate trend() {
    double[] values = deviations();
    int n = values.length;
    if (n < LEAST_FOR_TREND) {
      return Estimate.NONE;
    }
    double middle = (n - 1) / 2.0;
    double spread = n * ((double) n * n - 1) / 12;
    double slope = 0;
    for (int i = 0; i < n; i++) {
      slope += (i - middle) * values[i] / spread;
    }
    for (int i = 0; i < n; i++) {
      values[i] -= slope * (i - middle);
    }
    double stderr = Math.sqrt(longRunVariance(values) / spread);
    return new Estimate(slope / blockSize, stderr / blockSize, count);
  }

  private double sumOfBlocks() {
    double sum = 0;
    for (int i = 0; i < blocks.size(); i++) {
      sum += blocks.getDouble(i);
    }
    return sum;
  }

  private double[] deviations() {
    double mean = sumOfBlocks() / blocks.size();
    double[] values = blocks.toDoubleArray();
    for (int i = 0; i < values.length; i++) {
      values[i] = (values[i] - mean) / blockSize;
    }
    return values;
  }

  /**
   * Returns n times the variance of the mean of n centred values, by Geyer's initial monotone
   * sequence: autocovariances are summed in pairs for as long as the pairs are positive.
   */
  private static double longRunVariance(double[] values) {
    int n = values.length;
    if (n < 2) {
      return Double.NaN;
    }
    double variance = autocovariance(values, 0);
    double sum = -variance;
    double previous = Double.POSITIVE_INFINITY;
    int lag = 0;
    for (; lag + 1 < n; lag += 2) {
      double pair = autocovariance(values, lag) + autocovariance(values, lag + 1);
      if (pair <= 0) {
        break;
      }
      previous = Math.min(previous, pair);
      sum += 2 * previous;
    }
    // Centring takes the variance of the mean from each of the 2 × lag − 1 terms; this restores it.
    return Math.max(sum, variance) * (1 + Math.max(1, 2.0 * lag - 1) / n);
  }

  private static double autocovariance(double[] values, int lag) {
    double sum = 0;
    for (int i = lag; i < values.length; i++) {
      sum += values[i] * values[i - lag];
    }
    return sum / values.length;
  }
}
