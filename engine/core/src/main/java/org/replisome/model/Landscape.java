package org.replisome.model;

import java.util.List;
import java.util.Optional;
import java.util.function.LongToDoubleFunction;
import java.util.function.ToDoubleFunction;
import org.replisome.effect.AminoEffects;
import org.replisome.effect.DfeComponent;
import org.replisome.internal.range.Range;

/**
 * The replication rate κ of a genome. A function that is given to it must give the same answer
 * every time, and on any thread; {@code StrictMath} does so on any machine too.
 */
public abstract sealed class Landscape permits DistanceLandscape, TallyLandscape {
  private static final int MOST_PEAKS = 100;

  private final double maxRate;

  Landscape(double maxRate) {
    this.maxRate = maxRate;
  }

  /** Returns the landscape with κ = k for the master and 1 for all others. */
  public static Landscape singlePeak(double k) {
    return table(Range.PEAK_RATE.check("--k", k), 1);
  }

  /** Returns the landscape with κ = 1 for all. */
  public static Landscape neutral() {
    return table(1);
  }

  /** Returns the landscape with κ = (1 − s)^distance. */
  public static Landscape multiplicative(double s) {
    return epistatic(s, 1);
  }

  /** Returns the landscape with κ = (1 − s)^(distance^β): above β = 1, costs reinforce. */
  public static Landscape epistatic(double s, double beta) {
    Range.COST.check("--s", s);
    Range.EPISTASIS.check("--epistasis", beta);
    return s == 0 ? neutral() : new DistanceLandscape.Power(StrictMath.log1p(-s), beta);
  }

  /** Returns the landscape with κ = 1 up to a distance, and 0 beyond it. */
  public static Landscape truncation(long tolerance) {
    Range.DISTANCE.check("--tolerance", tolerance);
    return new DistanceLandscape.Listed(
        1, tolerance + 1, distance -> distance <= tolerance ? 1 : 0);
  }

  /** Returns the landscape with the given κ at distance 0, 1, …; the last holds from there on. */
  public static Landscape table(double... rates) {
    return DistanceLandscape.listing(rates.clone());
  }

  /** Returns any function of the distance, whose values must lie from 0 to {@code maxRate}. */
  public static Landscape ofDistance(double maxRate, LongToDoubleFunction rate) {
    return new DistanceLandscape.Listed(
        Range.RATE.check("The greatest rate", maxRate), Long.MAX_VALUE, rate);
  }

  /** Returns the landscape with κ = k where a gene is intact on either strand, and 1 elsewhere. */
  public static Landscape viabilityGene(double k, Gene gene) {
    return TallyLandscape.viability(Range.PEAK_RATE.check("--k", k), gene);
  }

  /** Returns the landscape where κ is the greatest height of a genome's peaks, and 1 off all. */
  public static Landscape peaks(List<Peak> peaks) {
    Range.between(1, MOST_PEAKS).check("The number of peaks", peaks.size());
    return TallyLandscape.highestOf(List.copyOf(peaks));
  }

  /**
   * Returns the landscape where ln κ is the scale times the sum of a genome's effects, less the
   * master's. Of two strands it reads the one that is nearer to the master strand.
   */
  public static Landscape measured(SiteEffects effects, double scale) {
    Range.SCALE.check("--scale", scale);
    return TallyLandscape.sumOf(effects.tallies(), scale * SiteEffects.UNIT);
  }

  /**
   * Returns the landscape where each letter other than the master's has an effect on ln κ from a
   * distribution. It follows from the scenario's seed; the shares' remainder is neutral.
   */
  public static Landscape distributed(DfeComponent... dfe) {
    return additive(List.of(dfe), List.of(), List.of(), 1);
  }

  /**
   * Returns the landscape where ln κ is the sum of effects from a distribution, from tables of
   * letters and from tables of amino acids. The scale multiplies those of the tables. Of two
   * strands it reads the one that is nearer to the master strand.
   */
  public static Landscape additive(
      List<DfeComponent> dfe,
      List<SiteEffects> letters,
      List<AminoEffects> proteins,
      double scale) {
    return TallyLandscape.ofAllEffects(dfe, letters, proteins, Range.SCALE.check("--scale", scale));
  }

  /** Returns any function of the distance and of some tallies, with values from 0 to 1e100. */
  public static Landscape ofTallies(List<Tally> tallies, ToDoubleFunction<Genotype> rate) {
    return TallyLandscape.of(List.copyOf(tallies), rate);
  }

  /** Returns κ, which rounds to 0 where it is too small for a double. */
  public abstract double rate(Genotype genotype);

  /** Returns κ at a distance, if {@link #dependsOnDistanceAlone}. */
  public abstract double rate(long distance);

  /** Returns ln κ, which is infinite only where κ is exactly 0. */
  public abstract double logRate(Genotype genotype);

  /** Returns ln κ at a distance, if {@link #dependsOnDistanceAlone}. */
  public abstract double logRate(long distance);

  /** Returns the greatest κ, or infinity where there is no useful bound. */
  public final double maxRate() {
    return maxRate;
  }

  /** Tells whether κ is a function of the distance to the master. */
  public final boolean dependsOnDistanceAlone() {
    return this instanceof DistanceLandscape;
  }

  /** Returns a distance from which on κ is the same for all, or {@code Long.MAX_VALUE}. */
  public long flatFrom() {
    return Long.MAX_VALUE;
  }

  /** Returns the one κ of all that are far from the master, its genes or any peak; or else NaN. */
  public final double background() {
    if (!groups().isEmpty()) {
      return 1;
    }
    return flatFrom() == Long.MAX_VALUE ? Double.NaN : rate(flatFrom());
  }

  /** Returns the tallies on which κ depends. */
  List<Tally> tallies() {
    return List.of();
  }

  /** Returns the gene of a landscape that {@link #viabilityGene(double, Gene)} made. */
  public Optional<Gene> gene() {
    return Optional.empty();
  }

  List<Group> groups() {
    return List.of();
  }

  void checkLength(long length) {}
}
