package org.replisome.internal.effect;

import org.jspecify.annotations.Nullable;
import org.replisome.effect.AminoEffects;

/** The effects of one protein's amino acids, as they were when a landscape was made, scaled. */
final class Protein {
  private static final long MISSING = Long.MAX_VALUE;

  final String name;
  final ReadingFrame reading;

  /** For each codon, its amino acids' effects; null where the table has none. */
  private final long[] @Nullable [] effects;

  private double magnitude;

  Protein(AminoEffects given, double scale) {
    name = given.name();
    reading = new ReadingFrame(given.range());
    effects = new long[given.codons()][];
    long[] row = new long[GeneticCode.KINDS];
    for (int codon = 0; codon < effects.length; codon++) {
      boolean listed = false;
      for (int place = 0; place < row.length; place++) {
        double effect = given.effect(codon + 1, AminoEffects.AMINO_ACIDS.charAt(place));
        listed |= !Double.isNaN(effect);
        row[place] = inUnits(effect, scale);
      }
      effects[codon] = listed ? row.clone() : null;
    }
  }

  private long inUnits(double effect, double scale) {
    if (!Double.isFinite(effect)) {
      return Double.isNaN(effect) ? MISSING : Total.LETHAL;
    }
    magnitude += Math.abs(effect * scale);
    return Math.round(effect * scale / Total.UNIT);
  }

  /** Returns the sum of the effects' sizes. */
  double magnitude() {
    return magnitude;
  }

  boolean lists(int codon) {
    return effects[codon] != null;
  }

  /** Returns an amino acid's effect less that of the master's, both given by their places. */
  long relative(int codon, int place, int master) {
    long[] row = effects[codon];
    long effect = row == null ? MISSING : row[place];
    if (place == master || effect == Total.LETHAL) {
      return place == master ? 0 : effect;
    }
    if (row == null || effect == MISSING) {
      return place == GeneticCode.STOP ? Total.LETHAL : 0;
    }
    return effect - (row[master] == MISSING ? 0 : Total.finite(row[master]));
  }
}
