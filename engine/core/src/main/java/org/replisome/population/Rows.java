package org.replisome.population;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.replisome.genome.Sequence;

/**
 * The mutants of one shard, a row of words each. A row holds how its genome differs from the
 * master, so a new row, all zero, is a master.
 */
abstract sealed class Rows permits FlatRows, SharedRows {
  static final int MAX_WORDS = Integer.MAX_VALUE - 16;

  final Layout layout;
  final int width;
  long[] words;
  long[] tallies;
  int size;

  /** Whether the rows' distances to the master's other strand are kept up to date. */
  boolean bothStrands;

  /** The sum over the rows of the distance to the master molecule. */
  long distanceSum;

  /** Keeps the JIT from dropping the reads of {@link #prefetch}. */
  long fetched;

  Rows(Layout layout, int capacity) {
    this.layout = layout;
    this.width = layout.width();
    this.words = new long[capacity * width];
    this.tallies = new long[capacity * layout.tallyWidth()];
  }

  final int capacity() {
    return words.length / width;
  }

  final void ensureCapacity(int rows) {
    if ((long) rows * width > words.length) {
      resize(rows + rows / 16);
    }
  }

  void resize(int capacity) {
    if ((long) capacity * Math.max(width, layout.tallyWidth()) > MAX_WORDS) {
      throw new OutOfMemoryError("a shard of rows outgrew the largest Java array");
    }
    words = Arrays.copyOf(words, capacity * width);
    tallies = Arrays.copyOf(tallies, capacity * layout.tallyWidth());
  }

  final long get(Layout.Field field, int slot) {
    return words[slot * width + field.word()] >>> field.shift() & field.mask();
  }

  final void set(Layout.Field field, int slot, long value) {
    words[slot * width + field.word()] += (value - get(field, slot)) << field.shift();
  }

  /**
   * Draws some rows into the cache, by both ends since a row may span two lines. In a loop this
   * short, the CPU waits for many more of them at once than in one that does any work.
   */
  final void prefetch(int[] slots, int count) {
    long[] all = words;
    int last = width - 1;
    long seen = 0;
    for (int i = 0; i < count; i++) {
      int row = slots[i] * width;
      seen += all[row] + all[row + last];
    }
    fetched = seen;
  }

  /** Copies a block of rows from another store of the same layout, or within this one. */
  void copyBlock(Rows from, int source, int target, int count) {
    System.arraycopy(from.words, source * width, words, target * width, count * width);
    copyTallies(from, source, target, count);
  }

  private void copyTallies(Rows from, int source, int target, int count) {
    int each = layout.tallyWidth();
    if (each > 0) {
      System.arraycopy(from.tallies, source * each, tallies, target * each, count * each);
    }
  }

  /** Copies row {@code sources[i]} of {@code from} to {@code targets[i]}, for i in a range. */
  void copy(Rows from, int[] sources, int[] targets, int first, int end) {
    // The JIT turns a copy of constant length into a few moves, but only if it sees the constant.
    long[] in = from.words;
    long[] out = words;
    switch (width) {
      case 4 -> copyFours(in, sources, out, targets, first, end);
      case 8 -> copyEights(in, sources, out, targets, first, end);
      default -> {
        for (int i = first; i < end; i++) {
          System.arraycopy(in, sources[i] * width, out, targets[i] * width, width);
        }
      }
    }
    for (int i = first; i < end && layout.tallyWidth() > 0; i++) {
      copyTallies(from, sources[i], targets[i], 1);
    }
  }

  private static void copyFours(
      long[] in, int[] sources, long[] out, int[] targets, int first, int end) {
    for (int i = first; i < end; i++) {
      System.arraycopy(in, sources[i] * 4, out, targets[i] * 4, 4);
    }
  }

  private static void copyEights(
      long[] in, int[] sources, long[] out, int[] targets, int first, int end) {
    for (int i = first; i < end; i++) {
      System.arraycopy(in, sources[i] * 8, out, targets[i] * 8, 8);
    }
  }

  /** Returns a row's own strand. */
  final Sequence genome(int slot, Sequence master) {
    long[] packed = master.toWords();
    applyTo(slot, packed);
    return Sequence.wrap(packed, master.length());
  }

  /** Applies a batch of edits, and notes in it how each site differed from the master before. */
  abstract void apply(Mismatches batch);

  /** XORs a row's differences into a packed genome. */
  abstract void applyTo(int slot, long[] packed);

  /** Adds a row's edits to a list, in any order, and perhaps several for a site. */
  abstract void listEdits(int slot, LongArrayList edits);

  /** Returns the XOR of {@link Edits#hash} over a row's edits. */
  abstract long hash(int slot);

  /** Adds those of a row's edits that are not in its layer. */
  void listOwnEdits(int slot, LongArrayList edits) {
    listEdits(slot, edits);
  }

  /** Returns the layer under a row, if it has one. */
  @Nullable Layer layer(int slot) {
    return null;
  }

  /**
   * Moves a row's own edits to where its copies will share them, if this store has such a place.
   */
  void share(int slot) {}
}
