package org.replisome.effect;

import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import java.util.Arrays;
import org.replisome.BadInputException;
import org.replisome.internal.range.Range;
import org.replisome.internal.range.Require;

/**
 * The effects on ln κ of amino acids at the codons of one protein, by the standard code. Each
 * counts less that of the master's amino acid. One that is not listed changes nothing, but a new
 * stop that is not listed is lethal.
 */
public final class AminoEffects {
  /** The one-letter codes, and {@code *} for a stop. */
  public static final String AMINO_ACIDS = "ACDEFGHIKLMNPQRSTVWY*";

  private final String name;
  private final CodingRange range;
  private final int codons;
  private final Int2ObjectOpenHashMap<double[]> byCodon = new Int2ObjectOpenHashMap<>();

  /** Starts with no effects, on a range of whole codons. */
  public AminoEffects(String name, CodingRange range) {
    Require.that(
        range.bases() % 3 == 0,
        "The coding range %s has %s bases, which are not whole codons. Both of its ends count."
            .formatted(range, range.bases()));
    this.name = name;
    this.range = range;
    this.codons = (int) (range.bases() / 3);
  }

  /** Sets an amino acid's effect at a codon, numbered from 1. Negative infinity is lethal. */
  public AminoEffects put(int codon, char aminoAcid, double effect) {
    Range.between(1, codons).check("A codon of " + name, codon);
    Require.that(effect < Double.POSITIVE_INFINITY, "An effect must be a number, or lethal.");
    int place = placeOf(aminoAcid);
    double[] effects = byCodon.computeIfAbsent(codon, unused -> none());
    if (!Double.isNaN(effects[place])) {
      throw new BadInputException(
          "The amino acid %s at codon %s of %s has two effects. Keep one."
              .formatted(aminoAcid, codon, name));
    }
    effects[place] = effect;
    return this;
  }

  /** Returns the effect that was put, or NaN. */
  public double effect(int codon, char aminoAcid) {
    double[] effects = byCodon.get(codon);
    return effects == null ? Double.NaN : effects[placeOf(aminoAcid)];
  }

  private static double[] none() {
    double[] effects = new double[AMINO_ACIDS.length()];
    Arrays.fill(effects, Double.NaN);
    return effects;
  }

  private static int placeOf(char aminoAcid) {
    int place = AMINO_ACIDS.indexOf(Character.toUpperCase(aminoAcid));
    if (place < 0) {
      throw new BadInputException(
          "An amino acid is one of %s, not %s.".formatted(AMINO_ACIDS, aminoAcid));
    }
    return place;
  }

  /** Returns the protein's name. */
  public String name() {
    return name;
  }

  /** Returns where the protein is read. */
  public CodingRange range() {
    return range;
  }

  /** Returns the number of codons in the range. */
  public int codons() {
    return codons;
  }

  @Override
  public String toString() {
    return "%s at %s, with effects at %s of %s codons"
        .formatted(name, range, byCodon.size(), codons);
  }
}
