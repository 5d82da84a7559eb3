package org.replisome.internal.cell;

import it.unimi.dsi.fastutil.longs.LongArrays;
import org.replisome.internal.edit.Edits;
import org.replisome.internal.store.Distances;

/**
 * The lesions of a shard's cells, each cell's in one run and in order of site. An entry is the edit
 * that turns the older strand into the younger's partner, and the older strand's own change there.
 */
final class Lesions {
  /** A cell's run is never taken out, but left behind when those of the living are moved up. */
  long[] entries = new long[0];

  int size;

  static long entry(long edit, int olderChange) {
    return edit << 2 | olderChange;
  }

  static long edit(long entry) {
    return entry >>> 2;
  }

  static long site(long entry) {
    return Edits.site(edit(entry));
  }

  /**
   * Returns what a lesion adds to the distance from a strand that differs by so much from the
   * master strand.
   */
  static int step(long entry, int difference) {
    int older = ((int) entry & 3) ^ difference;
    return Distances.step(older, older ^ Edits.change(edit(entry)));
  }

  /** Makes room for so many more. */
  void reserve(int more) {
    if ((long) size + more > CellState.MOST_LESIONS) {
      throw new OutOfMemoryError("a shard of cells has more lesions than it can number");
    }
    entries = LongArrays.grow(entries, size + more, size);
  }

  /** Adds a run of other entries, and returns where it ends. */
  int add(long[] others, int end, int count) {
    reserve(count);
    for (int i = end - count; i < end; i++) {
      entries[size++] = others[i];
    }
    return size;
  }
}
