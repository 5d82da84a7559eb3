package org.replisome.internal.cell;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongArrays;
import java.util.Arrays;
import org.replisome.internal.edit.Edits;
import org.replisome.internal.store.Layout;
import org.replisome.internal.store.Rows;

/**
 * Finds a cell's distance and damage from her strands, for one worker.
 *
 * <p>A row keeps its older strands' distance to the master strands. While no strand can be nearer
 * to a master's partner strand, that and the lesions are enough. Else each chromosome is measured,
 * and the row then keeps its <em>slack</em>: the edits that it can take before that is due again.
 */
final class CellDistances {
  private static final long LOW_BITS = 0x5555555555555555L;

  private final Chromosomes chromosomes;
  private final Layout layout;
  private final Layout.Field slack;
  private final long tolerated;

  /** For each chromosome: the older strand's distance to the master strand, and to its partner. */
  private final long[] forward;

  private final long[] reverse;
  private final LongArrayList edits = new LongArrayList();
  private long[] packed = new long[0];

  CellDistances(Chromosomes chromosomes, Layout layout, long tolerated) {
    this.chromosomes = chromosomes;
    this.layout = layout;
    this.slack = layout.reverse();
    this.tolerated = tolerated;
    this.forward = new long[chromosomes.count()];
    this.reverse = new long[chromosomes.count()];
  }

  /**
   * Returns a new cell's state.
   *
   * @param end that of her run of lesions
   * @param changes the edits in her row since it was her parent's
   */
  long stateOf(Cells cells, int slot, int end, int lesions, int changes) {
    Rows rows = cells.rows;
    long[] entries = cells.lesions.entries;
    long older = rows.get(layout.forward(), slot);
    long left = rows.get(slack, slot) - changes;
    rows.set(slack, slot, Math.max(0, left));
    long distance =
        older + lesions <= chromosomes.safeDistance() || lesions < left
            ? older + gainOfYounger(entries, end - lesions, end)
            : measure(rows, slot, entries, end - lesions, end);
    return CellState.of(distance, lesions, isDamaged(entries, end - lesions, end));
  }

  private boolean isDamaged(long[] entries, int first, int end) {
    for (long i = first + tolerated; i < end; i++) {
      if (chromosomes.at(Lesions.site(entries[(int) i]))
          == chromosomes.at(Lesions.site(entries[(int) (i - tolerated)]))) {
        return true;
      }
    }
    return false;
  }

  /** Adds up, over the chromosomes whose younger strand is the nearer one, minus its lead. */
  private long gainOfYounger(long[] entries, int first, int end) {
    long gain = 0;
    for (int i = first; i < end; ) {
      long next = chromosomes.end(chromosomes.at(Lesions.site(entries[i])));
      long steps = 0;
      for (; i < end && Lesions.site(entries[i]) < next; i++) {
        steps += Lesions.step(entries[i], 0);
      }
      gain += Math.min(0, steps);
    }
    return gain;
  }

  private long measure(Rows rows, int slot, long[] entries, int first, int end) {
    if (layout.isDense(rows.get(layout.forward(), slot))) {
      measureWords(rows, slot);
    } else {
      measureEdits(rows, slot, end - first);
    }
    long distance = 0;
    long lead = Long.MAX_VALUE;
    for (int chromosome = 0, i = first; chromosome < forward.length; chromosome++) {
      long forwardSteps = 0;
      long reverseSteps = 0;
      for (; i < end && Lesions.site(entries[i]) < chromosomes.end(chromosome); i++) {
        forwardSteps += Lesions.step(entries[i], 0);
        reverseSteps +=
            Lesions.step(
                entries[i], chromosomes.strandDifference(chromosome, Lesions.site(entries[i])));
      }
      distance +=
          Math.min(
              forward[chromosome] + Math.min(0, forwardSteps),
              reverse[chromosome] + Math.min(0, reverseSteps));
      lead = Math.min(lead, reverse[chromosome] - forward[chromosome]);
    }
    // An edit takes at most 2 from the master strand's lead.
    rows.set(slack, slot, Math.max(0, lead / 2));
    return distance;
  }

  private void measureWords(Rows rows, int slot) {
    long[] difference = chromosomes.strandDifference();
    packed = LongArrays.grow(packed, difference.length, 0);
    Arrays.fill(packed, 0);
    rows.applyTo(slot, packed);
    for (int chromosome = 0; chromosome < forward.length; chromosome++) {
      long start = chromosomes.start(chromosome);
      long lastSite = chromosomes.end(chromosome) - 1;
      long mask = -1L << (2 * start);
      long toStrand = 0;
      long toPartner = 0;
      for (int i = (int) (start >>> 5), last = (int) (lastSite >>> 5); i <= last; i++) {
        mask &= i == last ? -1L >>> (62 - 2 * lastSite) : -1L;
        toStrand += letters(packed[i] & mask);
        toPartner += letters((packed[i] ^ difference[i]) & mask);
        mask = -1L;
      }
      forward[chromosome] = toStrand;
      reverse[chromosome] = toPartner;
    }
  }

  private static int letters(long word) {
    return Long.bitCount((word | word >>> 1) & LOW_BITS);
  }

  /** Where the partner cannot be the nearer one, a lower bound stands for the distance to it. */
  private void measureEdits(Rows rows, int slot, int lesions) {
    edits.clear();
    rows.listEdits(slot, edits);
    Edits.combine(edits);
    long[] all = edits.toLongArray();
    for (int chromosome = 0; chromosome < forward.length; chromosome++) {
      long[] own = chromosomes.within(chromosome, all);
      long safe = chromosomes.safeDistance(chromosome);
      forward[chromosome] = own.length;
      reverse[chromosome] =
          own.length + lesions <= safe / 2
              ? 2 * safe - own.length
              : chromosomes.toPartner(chromosome, own);
    }
  }
}
