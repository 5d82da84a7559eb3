package org.replisome.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.LongConsumer;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.replisome.BadInputException;
import org.replisome.effect.AminoEffects;
import org.replisome.effect.DfeComponent;
import org.replisome.internal.NumberText;
import org.replisome.internal.effect.EffectSum;
import org.replisome.internal.effect.Total;
import org.replisome.internal.range.Range;
import org.replisome.internal.range.Require;

/** A landscape on which κ depends on which sites differ, through tallies. */
final class TallyLandscape extends Landscape {
  private static final double GREATEST_LOG_RATE = StrictMath.log(Range.GREATEST_RATE) + 1e-9;

  private final List<Tally> tallies;
  private final List<Group> groups;
  private final ToDoubleFunction<Genotype> logRate;
  private final LongConsumer lengthCheck;
  private final @Nullable Gene gene;

  private TallyLandscape(
      double maxRate,
      List<Tally> tallies,
      List<Group> groups,
      ToDoubleFunction<Genotype> logRate,
      LongConsumer lengthCheck,
      @Nullable Gene gene) {
    super(maxRate);
    this.tallies = tallies;
    this.groups = groups;
    this.logRate = logRate;
    this.lengthCheck = lengthCheck;
    this.gene = gene;
  }

  static TallyLandscape viability(double k, Gene gene) {
    double logK = StrictMath.log(k);
    return new TallyLandscape(
        Math.max(k, 1),
        List.of(gene),
        List.of(new Group(Group.VIABLE, gene::isIntactIn)),
        genotype -> gene.isIntactIn(genotype) ? logK : 0,
        gene::checkLength,
        gene);
  }

  static TallyLandscape highestOf(List<Peak> peaks) {
    List<Group> groups = new ArrayList<>();
    for (Peak peak : peaks) {
      groups.add(new Group("peak_" + (groups.size() + 1), peak::holds));
    }
    Peak[] tallestFirst = peaks.toArray(new Peak[0]);
    Arrays.sort(tallestFirst, Comparator.comparingDouble(Peak::height).reversed());
    double[] logHeights =
        Arrays.stream(tallestFirst).mapToDouble(peak -> StrictMath.log(peak.height())).toArray();
    return new TallyLandscape(
        Math.max(tallestFirst[0].height(), 1),
        List.copyOf(peaks),
        groups,
        genotype -> {
          for (int i = 0; i < tallestFirst.length; i++) {
            if (tallestFirst[i].holds(genotype)) {
              return logHeights[i];
            }
          }
          return 0;
        },
        length -> peaks.forEach(peak -> peak.checkLength(length)),
        null);
  }

  /** Takes what {@link SiteEffects#tallies} gives. */
  static TallyLandscape sumOf(List<Tally> tallies, double logRatePerUnit) {
    Tally effects = tallies.get(0);
    return new TallyLandscape(
        Double.POSITIVE_INFINITY,
        tallies,
        List.of(),
        tallies.size() == 1
            ? genotype -> logRatePerUnit * genotype.onNearerStrand(effects)
            : genotype -> logRateWithLethals(genotype, tallies, logRatePerUnit),
        length -> checkReach(effects.to(), length),
        null);
  }

  private static void checkReach(long reach, long length) {
    Require.that(
        reach <= length,
        "The effects reach site %s, but the master has %s, gaps not counted. Give the master that they were measured on."
            .formatted(reach, length));
  }

  static TallyLandscape ofAllEffects(
      List<DfeComponent> dfe, List<SiteEffects> tables, List<AminoEffects> proteins, double scale) {
    Summed sum = new Summed(dfe, tables, proteins, scale);
    long reach = tables.stream().mapToLong(table -> table.tallies().get(0).to()).max().orElse(0);
    return new TallyLandscape(
        Double.POSITIVE_INFINITY,
        List.of(sum),
        List.of(),
        genotype -> {
          long units = genotype.onNearerStrand(sum);
          return units == Total.LETHAL ? Double.NEGATIVE_INFINITY : Total.UNIT * (double) units;
        },
        length -> {
          checkReach(reach, length);
          sum.checkRanges(length);
        },
        null);
  }

  /** Rows keep it as they keep a tally, but it is no sum over single sites. */
  private static final class Summed extends EffectSum implements Tally {
    Summed(
        List<DfeComponent> dfe,
        List<SiteEffects> tables,
        List<AminoEffects> proteins,
        double scale) {
      super(
          dfe,
          tables.stream().map(table -> table.scaled(scale)).toList(),
          Math.abs(scale) * tables.stream().mapToDouble(SiteEffects::magnitude).sum(),
          proteins,
          scale);
    }

    @Override
    public long at(long site, int letter, int masterLetter) {
      throw new UnsupportedOperationException(
          "an additive landscape depends on the seed, and on whole codons");
    }
  }

  private static double logRateWithLethals(Genotype genotype, List<Tally> tallies, double perUnit) {
    if (genotype.onNearerStrand(tallies.get(1)) < 0) {
      return Double.NEGATIVE_INFINITY;
    }
    // Of two strands that are as near, the one with the greater sum may have a lethal letter.
    long greater = genotype.onNearerStrand(tallies.get(0));
    boolean lives = genotype.onNearerStrand(tallies.get(2)) == greater;
    return perUnit * (lives ? greater : genotype.least(tallies.get(0)));
  }

  static TallyLandscape of(List<Tally> tallies, ToDoubleFunction<Genotype> rate) {
    return new TallyLandscape(
        Double.POSITIVE_INFINITY,
        tallies,
        List.of(),
        genotype ->
            StrictMath.log(Range.RATE.check("The landscape's value", rate.applyAsDouble(genotype))),
        length -> {},
        null);
  }

  @Override
  public double rate(Genotype genotype) {
    return StrictMath.exp(logRate(genotype));
  }

  @Override
  public double rate(long distance) {
    return StrictMath.exp(logRate(distance));
  }

  @Override
  public double logRate(Genotype genotype) {
    double value = logRate.applyAsDouble(genotype);
    if (value > GREATEST_LOG_RATE) {
      throw new BadInputException(
          "A genome has reached a rate above 1e100. Lower --scale, or the beneficial effects.");
    }
    return value;
  }

  @Override
  public double logRate(long distance) {
    throw new UnsupportedOperationException("this landscape is no function of the distance");
  }

  @Override
  List<Tally> tallies() {
    return tallies;
  }

  @Override
  public Optional<Gene> gene() {
    return Optional.ofNullable(gene);
  }

  @Override
  List<Group> groups() {
    return groups;
  }

  @Override
  void checkLength(long length) {
    lengthCheck.accept(length);
  }

  @Override
  public String toString() {
    return "Landscape[tallies=%s, maxRate=%s]"
        .formatted(tallies.size(), NumberText.rounded(maxRate()));
  }
}
