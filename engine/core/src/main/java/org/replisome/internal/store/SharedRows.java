package org.replisome.internal.store;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import org.jspecify.annotations.Nullable;
import org.replisome.internal.edit.Edits;

/**
 * Rows of 64 bytes, whatever L: up to 12 recent edits, over a {@link Layer} that holds the older
 * ones and is shared with relatives.
 *
 * <p>Words 0 to 2 hold the low 16 bits of the sites, so that a search reads four at once, and words
 * 3 to 5 the high 16. The changes fill word 6 from the bottom; none is zero, so they count
 * themselves.
 */
final class SharedRows extends EagerRows {
  static final int WIDTH = 8;
  static final int INLINE = 12;
  static final int CHANGES = 6;

  private static final int HIGH = 3;
  private static final long CHANGE_BITS = (1L << (2 * INLINE)) - 1;
  private static final long ONES = 0x0001000100010001L;
  private static final long SIGNS = 0x8000800080008000L;

  SharedRows(Layout layout, int capacity) {
    super(layout, capacity);
  }

  @Override
  public @Nullable Layer layer(int slot) {
    return bases == null ? null : (Layer) bases[slot];
  }

  @Override
  public void lookUp(Mismatches batch) {
    lookUpInRows(batch);
    if (bases != null) {
      batch.search.run(bases, batch);
    }
  }

  private void lookUpInRows(Mismatches batch) {
    long[] rows = words;
    for (int i = 0, count = batch.count; i < count; i++) {
      int row = batch.slots[i] * WIDTH;
      long site = Edits.site(batch.edits[i]);
      long low = (site & 0xFFFF) * ONES;
      long a = rows[row] ^ low;
      long b = rows[row + 1] ^ low;
      long c = rows[row + 2] ^ low;
      long zeroLanes = (((a - ONES) & ~a) | ((b - ONES) & ~b) | ((c - ONES) & ~c)) & SIGNS;
      batch.before[i] = zeroLanes == 0 ? 0 : changeInRow(row, site);
    }
  }

  private int changeInRow(int row, long site) {
    int change = 0;
    for (int i = count(words[row + CHANGES]) - 1; i >= 0; i--) {
      long edit = edit(row, i);
      change ^= Edits.site(edit) == site ? Edits.change(edit) : 0;
    }
    return change;
  }

  @Override
  public void write(Mismatches batch) {
    long[] rows = words;
    for (int i = 0, count = batch.count; i < count; i++) {
      int row = batch.slots[i] * WIDTH;
      int held = count(rows[row + CHANGES]);
      if (held == INLINE) {
        share(batch.slots[i]);
        held = 0;
      }
      long edit = batch.edits[i];
      rows[row + (held >>> 2)] |= (edit >>> 2 & 0xFFFF) << (16 * held);
      rows[row + HIGH + (held >>> 2)] |= edit >>> 18 << (16 * held);
      rows[row + CHANGES] |= (edit & 3) << (2 * held);
    }
  }

  @Override
  public void share(int slot) {
    int row = slot * WIDTH;
    int held = count(words[row + CHANGES]);
    long[] data = Layer.room(0, held);
    for (int i = 0; i < held; i++) {
      data[data.length - held + i] = edit(row, i);
    }
    for (int i = 0; i < CHANGES; i++) {
      words[row + i] = 0;
    }
    words[row + CHANGES] &= ~CHANGE_BITS;
    bases()[slot] = Layer.stack(layer(slot), 0, data, layout.genomeWords());
  }

  private static int count(long changes) {
    return (65 - Long.numberOfLeadingZeros(changes & CHANGE_BITS)) >>> 1;
  }

  private long edit(int row, int index) {
    long low = words[row + (index >>> 2)] >>> (16 * index) & 0xFFFF;
    long high = words[row + HIGH + (index >>> 2)] >>> (16 * index) & 0xFFFF;
    return Edits.of(high << 16 | low, words[row + CHANGES] >>> (2 * index) & 3);
  }

  @Override
  public void applyTo(int slot, long[] packed) {
    int row = slot * WIDTH;
    for (int i = count(words[row + CHANGES]) - 1; i >= 0; i--) {
      Edits.applyTo(packed, edit(row, i));
    }
    Layer.applyAllTo(layer(slot), packed);
  }

  @Override
  public void listOwnEdits(int slot, LongArrayList edits) {
    int row = slot * WIDTH;
    for (int i = count(words[row + CHANGES]) - 1; i >= 0; i--) {
      edits.add(edit(row, i));
    }
  }

  @Override
  public void listEdits(int slot, LongArrayList edits) {
    listOwnEdits(slot, edits);
    Layer.listAll(layer(slot), edits);
  }

  @Override
  public long hash(int slot) {
    int row = slot * WIDTH;
    long hash = Layer.hash(layer(slot));
    for (int i = count(words[row + CHANGES]) - 1; i >= 0; i--) {
      hash ^= Edits.hash(edit(row, i));
    }
    return hash;
  }
}
