package org.replisome.theory;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.replisome.genome.Sequence;
import org.replisome.internal.NumberText;

/**
 * The state of an infinite population. A share under 10⁻¹⁵ is given as 0, and a value that the
 * method cannot resolve as NaN.
 */
public final class Solution {
  private static final double RESOLUTION = 1e-15;

  private final Method method;
  private final double meanFitness;
  private final double meanDistance;
  private final double[] classes;
  private final Map<String, Double> groups;
  private double meanLesions = Double.NaN;
  private @Nullable StrandShares strandClasses;
  private @Nullable ToDoubleFunction<Sequence> genomes;

  interface StrandShares {
    double at(int same, int other, int neither);
  }

  Solution(
      Method method,
      double meanFitness,
      double meanDistance,
      double[] classes,
      Map<String, Double> groups) {
    int end = classes.length;
    while (end > 0 && resolved(classes[end - 1]) == 0) {
      end--;
    }
    this.method = method;
    this.meanFitness = meanFitness;
    this.meanDistance = meanDistance;
    this.classes = new double[end];
    this.groups = groups;
    for (int i = 0; i < end; i++) {
      this.classes[i] = resolved(classes[i]);
    }
  }

  private static double resolved(double share) {
    return share < RESOLUTION ? 0 : Math.min(1, share);
  }

  Solution withStrandClasses(@Nullable StrandShares shares) {
    strandClasses = shares;
    return this;
  }

  Solution withLesions(double mean) {
    meanLesions = mean;
    return this;
  }

  Solution withGenomes(ToDoubleFunction<Sequence> shares) {
    genomes = shares;
    return this;
  }

  /** Returns the equations that were solved. */
  public Method method() {
    return method;
  }

  /** Returns the masters' share. */
  public double masterFraction() {
    return classes.length == 0 ? 0 : classes[0];
  }

  /** Returns the mean of κ. */
  public double meanFitness() {
    return meanFitness;
  }

  /** Returns the mean distance to the master; at infinite length it may be infinite. */
  public double meanDistance() {
    return meanDistance;
  }

  /** Returns a cell's mean number of lesions, or NaN without two strands. */
  public double meanLesions() {
    return meanLesions;
  }

  /** Returns the share at distance 0, 1, …. Where they add up to under 1, the rest is farther. */
  public double[] classes() {
    return classes.clone();
  }

  /** Returns the share of each of the scenario's groups, by name. */
  public Map<String, Double> groups() {
    Map<String, Double> shares = new LinkedHashMap<>(groups);
    shares.replaceAll((name, share) -> resolved(share));
    return shares;
  }

  /**
   * Returns z of the paper's Appendix A, where each strand has half of its molecule's share. It is
   * known from {@link Method#STRAND_CLASSES}, and at infinite length.
   *
   * @param same l_S, the wrong letters where the master's strands agree
   * @param differing l_NS, the differences from the master strand where they do not
   * @param neither how many of those differ from the other strand too
   */
  public double strandClass(int same, int differing, int neither) {
    if (strandClasses == null) {
      throw new IllegalStateException(method + " at finite length has no strand classes");
    }
    boolean exists = same >= 0 && neither >= 0 && neither <= differing;
    return exists ? strandClasses.at(same, differing - neither, neither) : 0;
  }

  /** Returns one genome's share, which is known from {@link Method#ALL_SEQUENCES}. */
  public double fractionOf(Sequence genome) {
    if (genomes == null) {
      throw new IllegalStateException(method + " does not follow single genomes");
    }
    return genomes.applyAsDouble(genome);
  }

  @Override
  public String toString() {
    return "Solution[masterFraction=%s, meanFitness=%s, meanDistance=%s, method=%s]"
        .formatted(
            NumberText.rounded(masterFraction()),
            NumberText.rounded(meanFitness),
            NumberText.rounded(meanDistance),
            method);
  }
}
