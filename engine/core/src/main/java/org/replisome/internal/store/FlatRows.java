package org.replisome.internal.store;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import org.replisome.internal.edit.Edits;

/** Rows that hold a whole genome at 2 bits a base, XORed with the master. */
final class FlatRows extends EagerRows {
  FlatRows(Layout layout, int capacity) {
    super(layout, capacity);
  }

  @Override
  void apply(Mismatches batch) {
    long[] rows = words;
    int[] slots = batch.slots;
    long[] edits = batch.edits;
    int[] before = batch.before;
    for (int i = 0, count = batch.count; i < count; i++) {
      long edit = edits[i];
      int at = slots[i] * width + (int) (edit >>> 7);
      int shift = 2 * (int) Edits.site(edit);
      long word = rows[at];
      before[i] = (int) (word >>> shift) & 3;
      rows[at] = word ^ (edit & 3) << shift;
    }
  }

  @Override
  public void lookUp(Mismatches batch) {
    for (int i = 0, count = batch.count; i < count; i++) {
      long edit = batch.edits[i];
      batch.before[i] =
          (int) (words[batch.slots[i] * width + (int) (edit >>> 7)] >>> (2 * Edits.site(edit))) & 3;
    }
  }

  @Override
  public void write(Mismatches batch) {
    for (int i = 0, count = batch.count; i < count; i++) {
      long edit = batch.edits[i];
      words[batch.slots[i] * width + (int) (edit >>> 7)] ^= (edit & 3) << (2 * Edits.site(edit));
    }
  }

  private long word(int slot, int index) {
    long word = words[slot * width + index];
    return index == layout.genomeWords() - 1 ? word & layout.lastWordMask() : word;
  }

  @Override
  public void applyTo(int slot, long[] packed) {
    for (int i = 0; i < layout.genomeWords(); i++) {
      packed[i] ^= word(slot, i);
    }
  }

  @Override
  public void listEdits(int slot, LongArrayList edits) {
    for (int i = 0; i < layout.genomeWords(); i++) {
      Edits.list(word(slot, i), i, edits);
    }
  }

  @Override
  public long hash(int slot) {
    long hash = 0;
    for (int i = 0; i < layout.genomeWords(); i++) {
      hash ^= Edits.hashBits(word(slot, i), i);
    }
    return hash;
  }
}
