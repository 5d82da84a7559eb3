package org.replisome.internal.effect;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.replisome.effect.AminoEffects;
import org.replisome.effect.DfeComponent;
import org.replisome.genome.Sequence;
import org.replisome.internal.range.Require;

/**
 * Sources of effects that add up. Their values wait for a master and a seed, which a scenario has
 * and a landscape has not.
 */
public class EffectSum {
  private static final double MOST_IN_ALL = 0x1p29;
  private static final int MOST_CODONS = 20_000_000;

  private final List<DfeComponent> dfe;
  private final List<LetterTable> tables;
  private final List<Protein> proteins;

  /** Replicates share the latest. */
  private @Nullable Binding latest;

  private record Binding(Sequence master, long seed, Effects effects) {}

  /**
   * Copies the amino acids' effects.
   *
   * @param tables already scaled
   * @param magnitude the sum of the sizes of their effects
   */
  protected EffectSum(
      List<DfeComponent> dfe,
      List<LetterTable> tables,
      double magnitude,
      List<AminoEffects> aminoEffects,
      double scale) {
    double shares = dfe.stream().mapToDouble(DfeComponent::share).sum();
    Require.that(
        shares <= 1 + 1e-12,
        "The shares of --dfe add up to %s, and must add up to at most 1. The rest is neutral."
            .formatted((float) shares));
    Require.that(
        aminoEffects.stream().mapToLong(AminoEffects::codons).sum() <= MOST_CODONS,
        "The coding ranges may have at most 2e7 codons in all.");
    this.dfe = List.copyOf(dfe);
    this.tables = List.copyOf(tables);
    this.proteins = aminoEffects.stream().map(each -> new Protein(each, scale)).toList();
    Require.that(
        magnitude + proteins.stream().mapToDouble(Protein::magnitude).sum() <= MOST_IN_ALL,
        "The sizes of the scaled effects must add up to at most 5e8. Lower --scale.");
  }

  /** Refuses a master that ends before a coding range does. */
  public final void checkRanges(long length) {
    for (Protein protein : proteins) {
      Require.that(
          protein.reading.end() <= length,
          "The coding range of %s reaches site %s, but the master has %s, gaps not counted."
              .formatted(protein.name, protein.reading.end(), length));
    }
  }

  /** Returns the effects on a master; the seed decides those of the distribution. */
  @SuppressWarnings("ReferenceEquality") // To compare two masters would cost more than to bind.
  public final synchronized Effects on(Sequence master, long seed) {
    long used = dfe.isEmpty() ? 0 : seed;
    if (latest == null || latest.master() != master || latest.seed() != used) {
      Dfe drawn = dfe.isEmpty() ? null : new Dfe(dfe, seed);
      latest = new Binding(master, used, new Effects(master, drawn, tables, proteins));
    }
    return latest.effects();
  }
}
