package org.replisome.internal.effect;

import java.util.List;
import java.util.concurrent.atomic.AtomicLongArray;
import java.util.function.LongToIntFunction;
import org.jspecify.annotations.Nullable;
import org.replisome.genome.Sequence;

/** All effects of a landscape, on one master and with one seed. Any thread may read them. */
public final class Effects {
  /** The longest master whose drawn effects are kept, in 32 MB. */
  private static final int MOST_KEPT = 1 << 20;

  private final Sequence master;
  private final @Nullable Dfe dfe;
  private final LetterTable[] tables;
  private final Codons codons;

  /** Effects that have been drawn, each XORed with a value that no effect has. */
  private final @Nullable AtomicLongArray kept;

  Effects(Sequence master, @Nullable Dfe dfe, List<LetterTable> tables, List<Protein> proteins) {
    this.master = master;
    this.dfe = dfe;
    this.tables = tables.toArray(new LetterTable[0]);
    this.codons = new Codons(proteins, master);
    boolean keeps = dfe != null && master.length() <= MOST_KEPT;
    this.kept = keeps ? new AtomicLongArray(4 * (int) master.length()) : null;
  }

  public Codons codons() {
    return codons;
  }

  /** Tells whether letters have effects of their own, apart from their codons'. */
  public boolean ofLetters() {
    return dfe != null || tables.length > 0;
  }

  /** Returns the effect of the letter whose XOR with the master's is a difference. */
  public long letter(long site, int difference) {
    if (difference == 0) {
      return 0;
    }
    if (kept == null) {
      return compute(site, difference);
    }
    int place = 4 * (int) site + difference;
    long known = kept.getOpaque(place);
    if (known == 0) {
      known = compute(site, difference) ^ Long.MAX_VALUE;
      kept.setOpaque(place, known);
    }
    return known ^ Long.MAX_VALUE;
  }

  private long compute(long site, int difference) {
    int masterLetter = master.letter(site);
    int letter = masterLetter ^ difference;
    long sum = dfe == null ? 0 : dfe.effect(site, letter);
    for (int i = 0; i < tables.length && sum != Total.LETHAL; i++) {
      long effect = tables[i].effect(site, letter, masterLetter);
      sum = effect == Total.LETHAL ? effect : sum + effect;
    }
    return sum;
  }

  /** Reads a whole strand, which gives its letter at each site. */
  public Total of(LongToIntFunction strand) {
    LongToIntFunction differences = site -> strand.applyAsInt(site) ^ master.letter(site);
    Total total = new Total();
    for (long site = 0; ofLetters() && site < master.length(); site++) {
      total.add(letter(site, differences.applyAsInt(site)));
    }
    codons.addAll(differences, total);
    return total;
  }
}
