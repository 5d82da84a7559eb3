package org.replisome.internal.store;

import org.replisome.genome.Sequence;
import org.replisome.internal.edit.Edits;
import org.replisome.internal.effect.Codons;
import org.replisome.internal.effect.Effects;
import org.replisome.internal.effect.Total;

/**
 * Keeps rows' sums of effects up to date from mutations, for one worker.
 *
 * <p>A row has its own strand's sum; a word with that strand's lethals in its low half, and in its
 * high half one more than its partner's; and its partner's sum. The partner matters only where it
 * is as near to the master as the row's own strand, so it is not followed, and the high half is 0,
 * until a landscape first asks for it.
 *
 * <p>A codon's effect needs its other two letters. They are looked up a batch at a time.
 */
final class EffectUpdate {
  private static final int PENDING = Mismatches.BATCH / 2;

  private final Effects effects;
  private final Codons codons;
  private final Sequence master;
  private final int place;
  private final int width;
  private final boolean twoStrands;
  private final Mismatches probe;

  /** For each codon that waits for its look-ups: the mutation in the batch, and the link. */
  private final int[] mutations = new int[PENDING];

  private final int[] links = new int[PENDING];

  /** Its states before and after the mutation, and then their effects. */
  private final long[] values = new long[2 * PENDING];

  EffectUpdate(
      Effects effects, Sequence master, int place, int width, int strands, Mismatches probe) {
    this.twoStrands = strands == 2;
    this.effects = effects;
    this.codons = effects.codons();
    this.master = master;
    this.place = place;
    this.width = width;
    this.probe = probe;
  }

  /** Returns the words that a row needs. */
  static int words(int strands) {
    return strands + 1;
  }

  /** Returns the sum on a row's own strand, or {@link Total#LETHAL}. */
  static long own(long[] counts, int at) {
    return (int) counts[at + 1] > 0 ? Total.LETHAL : counts[at];
  }

  /** Returns that on its partner, which is followed from now on. */
  static long partner(Rows rows, int slot, int at, Effects effects, Sequence master) {
    long[] counts = rows.tallies;
    if (counts[at + 1] >>> 32 == 0) {
      Sequence own = rows.genome(slot, master);
      Total total = effects.of(site -> own.letter(master.length() - 1 - site) ^ 2);
      counts[at + 2] = total.sum();
      counts[at + 1] |= (total.lethals() + 1) << 32;
    }
    return counts[at + 1] >>> 32 > 1 ? Total.LETHAL : counts[at + 2];
  }

  /** Counts an applied batch. */
  void update(EagerRows rows, Mismatches batch) {
    update(rows, batch, false);
    if (twoStrands) {
      update(rows, batch, true);
    }
  }

  private void update(EagerRows rows, Mismatches batch, boolean partner) {
    if (effects.ofLetters()) {
      updateLetters(rows.tallies, batch, partner);
    }
    if (!codons.isEmpty()) {
      updateCodons(rows, batch, partner);
    }
  }

  private void updateLetters(long[] counts, Mismatches batch, boolean partner) {
    for (int i = 0; i < batch.count; i++) {
      int at = batch.slots[i] * width + place;
      if (!partner || counts[at + 1] >>> 32 != 0) {
        long site = mirror(Edits.site(batch.edits[i]), partner);
        int before = batch.before[i] ^ offset(site, partner);
        int after = before ^ Edits.change(batch.edits[i]);
        replace(counts, at, effects.letter(site, before), effects.letter(site, after), partner);
      }
    }
  }

  private void updateCodons(EagerRows rows, Mismatches batch, boolean partner) {
    int pending = 0;
    for (int i = 0; i < batch.count; i++) {
      if (partner && rows.tallies[batch.slots[i] * width + place + 1] >>> 32 == 0) {
        continue;
      }
      long site = mirror(Edits.site(batch.edits[i]), partner);
      for (int link = codons.first(site); link != 0; link = codons.next(link)) {
        mutations[pending] = i;
        links[pending++] = link;
        if (pending == PENDING) {
          settle(rows, batch, pending, partner);
          pending = 0;
        }
      }
    }
    settle(rows, batch, pending, partner);
  }

  private void ask(int entry, int slot, int link, boolean partner) {
    probe.slots[entry] = slot;
    probe.edits[entry] = Edits.of(mirror(codons.site(link), partner), 0);
  }

  private void settle(EagerRows rows, Mismatches batch, int pending, boolean partner) {
    for (int j = 0; j < pending; j++) {
      int slot = batch.slots[mutations[j]];
      int second = Codons.following(links[j]);
      ask(2 * j, slot, second, partner);
      ask(2 * j + 1, slot, Codons.following(second), partner);
    }
    probe.count = 2 * pending;
    rows.lookUp(probe);
    for (int j = 0; j < pending; j++) {
      int i = mutations[j];
      long edit = batch.edits[i];
      int link = links[j];
      int change = Codons.state(link, Edits.change(edit));
      int after = Codons.state(link, batch.before[i] ^ offset(codons.site(link), partner)) ^ change;
      for (int entry = 2 * j; entry < 2 * j + 2; entry++) {
        link = Codons.following(link);
        long site = Edits.site(probe.edits[entry]);
        int difference = probe.before[entry] ^ laterChange(batch, i, site);
        after |= Codons.state(link, difference ^ offset(mirror(site, partner), partner));
        change |= site == Edits.site(edit) ? Codons.state(link, Edits.change(edit)) : 0;
      }
      values[2 * j] = after ^ change;
      values[2 * j + 1] = after;
    }
    // In a loop of its own, the CPU waits for many of the tables' rows at once.
    for (int entry = 0; entry < 2 * pending; entry++) {
      values[entry] = codons.effect(links[entry >> 1], (int) values[entry]);
    }
    for (int j = 0; j < pending; j++) {
      int at = batch.slots[mutations[j]] * width + place;
      replace(rows.tallies, at, values[2 * j], values[2 * j + 1], partner);
    }
  }

  /** The row has the whole batch already: returns what its later mutations did to a site. */
  private static int laterChange(Mismatches batch, int mutation, long site) {
    int slot = batch.slots[mutation];
    for (int i = mutation + 1; i < batch.count && batch.slots[i] == slot; i++) {
      if (Edits.site(batch.edits[i]) == site) {
        return Edits.change(batch.edits[i]);
      }
    }
    return 0;
  }

  /** Turns a site of a row's own strand into that of the strand that is read, or back. */
  private long mirror(long site, boolean partner) {
    return partner ? master.length() - 1 - site : site;
  }

  /** Returns how the strand that is read differs from the master at a site, before any mutation. */
  private int offset(long site, boolean partner) {
    return partner ? master.letter(site) ^ master.letter(master.length() - 1 - site) ^ 2 : 0;
  }

  private static void replace(long[] counts, int at, long before, long after, boolean partner) {
    int sum = partner ? at + 2 : at;
    counts[sum] = Total.plus(counts[sum], Total.finite(after) - Total.finite(before));
    counts[at + 1] += (long) (Total.lethal(after) - Total.lethal(before)) << (partner ? 32 : 0);
  }
}
