package org.replisome.study;

/** Joins the estimates of independent replicates, weighing each by its number of values. */
final class PooledEstimate {
  /** With fewer replicates, their scatter can be far too small by chance. */
  private static final int ENOUGH_REPLICATES = 10;

  /**
   * A run that is shorter than its own memory seems to hold up to about ten independent values, and
   * its error comes out at half the truth. From this many on, the error is about right.
   */
  private static final double ENOUGH_INDEPENDENT = 30;

  private long replicates;
  private long count;
  private double first;
  private double sum;
  private double squaredWeights;
  private double crossed;
  private double squares;
  private double within;
  private double valueSquares;

  void add(Estimate estimate) {
    if (estimate.count() == 0) {
      return;
    }
    if (replicates++ == 0) {
      first = estimate.mean();
    }
    double weight = (double) estimate.count();
    double value = weight * (estimate.mean() - first);
    count += estimate.count();
    sum += value;
    squaredWeights += weight * weight;
    crossed += weight * value;
    squares += value * value;
    valueSquares += weight * estimate.deviation() * estimate.deviation() + value * value / weight;
    within += weight * weight * estimate.stderr() * estimate.stderr();
  }

  Estimate estimate() {
    if (replicates == 0) {
      return Estimate.NONE;
    }
    double mean = sum / count;
    double variance = within;
    if (replicates > 1) {
      double scatter = Math.max(0, squares - 2 * mean * crossed + mean * mean * squaredWeights);
      double between = scatter * replicates / (replicates - 1);
      variance = replicates < ENOUGH_REPLICATES && within > between ? within : between;
    }
    double deviation = Math.sqrt(Math.max(0, valueSquares / count - mean * mean));
    double stderr = Math.sqrt(variance) / count;
    double independent = deviation * deviation / (stderr * stderr) / Math.sqrt((double) replicates);
    boolean fewValues = stderr > 0 && independent < ENOUGH_INDEPENDENT;
    return new Estimate(
        first + mean, stderr, count, deviation, hasEnoughReplicates() || !fewValues);
  }

  boolean hasEnoughReplicates() {
    return replicates >= ENOUGH_REPLICATES;
  }
}
