package org.replisome.internal.store;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.replisome.genome.Sequence;

/**
 * The mutants of one shard, a row of words each. A row holds how its genome differs from the
 * master, perhaps over a base that it shares with relatives.
 */
public abstract class Rows {
  public static final int MAX_WORDS = Integer.MAX_VALUE - 16;

  final Layout layout;
  protected final int width;
  protected long[] words;

  /** Null until a row has a base, which below the error threshold may never happen. */
  protected @Nullable Object @Nullable [] bases;

  long[] tallies;

  /** Each row's latest node in the pedigree; null where descent is not traced. */
  private long @Nullable [] lineages;

  private @Nullable BirthLog log;

  /** No row is nearer to the master than this; and the slot at which one was last found so near. */
  private long floor = 1;

  private int nearestSlot;

  /** A store that began with next to no room is one that grows, and does so in larger strides. */
  private final int roomDivisor;

  private int size;
  private boolean bothStrands;
  private long distanceSum;

  /** Keeps the JIT from dropping the reads of {@link #prefetch}. */
  @SuppressWarnings("UnusedVariable")
  private long fetched;

  protected Rows(Layout layout, int capacity) {
    this.layout = layout;
    this.width = layout.width();
    this.roomDivisor = capacity <= 1 ? 4 : 16;
    this.words = new long[capacity * width];
    this.tallies = new long[capacity * layout.tallyWidth()];
  }

  /** Returns the number of rows. */
  public final int size() {
    return size;
  }

  /** Adds so many rows, which the caller is to fill, and returns the slot of the first. */
  public final int extend(int count) {
    ensureCapacity(size + count);
    size += count;
    return size - count;
  }

  /** Drops so many rows from the end. */
  public final void shorten(int count) {
    size -= count;
  }

  /** Tells whether the rows' distances to the master's other strand are kept up to date. */
  public final boolean followsBothStrands() {
    return bothStrands;
  }

  /** Says whether they are. The caller sees to it that those of the rows so far are right. */
  public final void setFollowsBothStrands(boolean both) {
    bothStrands = both;
  }

  /** Returns the sum over the rows of the distance to the master molecule. */
  public final long distanceSum() {
    return distanceSum;
  }

  /** Takes that sum from a caller that has counted it anew. */
  public final void setDistanceSum(long sum) {
    distanceSum = sum;
  }

  /** Counts the distances of rows that came, went or changed into that sum. */
  public final void addToDistanceSum(long change) {
    distanceSum += change;
  }

  /** Returns the ids of the rows' lineages, to be read or written until the rows next grow. */
  public final long[] lineages() {
    if (lineages == null) {
      lineages = new long[capacity()];
    }
    return lineages;
  }

  public final long lineage(int slot) {
    return lineages()[slot];
  }

  /** Returns where the present step's births are noted, if they are. */
  public final @Nullable BirthLog log() {
    return log;
  }

  public final void setLog(@Nullable BirthLog value) {
    log = value;
  }

  /** Goes on from other rows, whose descendants these are to be. */
  public final void succeed(Rows earlier) {
    log = earlier.log;
    floor = earlier.floor;
  }

  /** Is told of any distance that may be less than all the rows' so far. */
  public final void lowerFloor(long distance) {
    floor = Math.max(1, Math.min(floor, distance));
  }

  final long floor() {
    return floor;
  }

  /**
   * Returns the least distance of some rows. While a row stays at the last one, no other is read.
   */
  public final long leastDistance(Distances distances) {
    if (nearestSlot < size && distances.of(this, nearestSlot) == floor) {
      return floor;
    }
    long least = Long.MAX_VALUE;
    for (int slot = 0; slot < size && least > floor; slot++) {
      long distance = distances.of(this, slot);
      if (distance < least) {
        least = distance;
        nearestSlot = slot;
      }
    }
    floor = size == 0 ? 1 : least;
    return least;
  }

  /** Returns a copy of the rows' words. */
  public final long[] toWords() {
    return Arrays.copyOf(words, size * width);
  }

  /** Returns the rows that there is room for. */
  public final int capacity() {
    return words.length / width;
  }

  /** Makes room for so many rows in all, and a few more. */
  public final void ensureCapacity(int rows) {
    if ((long) rows * width > words.length) {
      resize(rows + rows / roomDivisor);
    }
  }

  /** Gives up room that is far more than these rows, or so many, need. */
  public final void trim(int least) {
    int enough = Math.max(size + size / 16, least);
    if (capacity() > 1.5 * enough) {
      resize(enough);
    }
  }

  /** Makes room for exactly so many rows. */
  public final void resize(int capacity) {
    if ((long) capacity * Math.max(width, layout.tallyWidth()) > MAX_WORDS) {
      throw new OutOfMemoryError("a shard of rows outgrew the largest Java array");
    }
    words = Arrays.copyOf(words, capacity * width);
    tallies = Arrays.copyOf(tallies, capacity * layout.tallyWidth());
    if (bases != null) {
      bases = Arrays.copyOf(bases, capacity);
    }
    if (lineages != null) {
      lineages = Arrays.copyOf(lineages, capacity);
    }
  }

  /** Returns the bases, to be written. */
  protected final @Nullable Object[] bases() {
    if (bases == null) {
      bases = new Object[capacity()];
    }
    return bases;
  }

  /** Returns one of a row's tallies: they go by the scenario's list, and then by strand. */
  protected long tally(int slot, int place) {
    return tallies[slot * layout.tallyWidth() + place];
  }

  public final long get(Layout.Field field, int slot) {
    return words[slot * width + field.word()] >>> field.shift() & field.mask();
  }

  public final void set(Layout.Field field, int slot, long value) {
    words[slot * width + field.word()] += (value - get(field, slot)) << field.shift();
  }

  /**
   * Draws some rows into the cache, by both ends since a row may span two lines. In a loop this
   * short, the CPU waits for many more of them at once than in one that does any work.
   */
  public final void prefetch(int[] slots, int count) {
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
  public final void copyBlock(Rows from, int source, int target, int count) {
    System.arraycopy(from.words, source * width, words, target * width, count * width);
    int each = layout.tallyWidth();
    System.arraycopy(from.tallies, source * each, tallies, target * each, count * each);
    if (from.bases != null) {
      System.arraycopy(from.bases, source, bases(), target, count);
    } else if (bases != null) {
      Arrays.fill(bases, target, target + count, null);
    }
    if (from.lineages != null) {
      System.arraycopy(from.lineages, source, lineages(), target, count);
    }
  }

  /** Moves rows from the end of another store to the end of this one. */
  public final void takeFrom(Rows giver, int count) {
    copyBlock(giver, giver.size() - count, extend(count), count);
    giver.shorten(count);
    lowerFloor(giver.floor);
  }

  /** Copies row {@code sources[i]} of {@code from} to {@code targets[i]}, for i in a range. */
  public final void copy(Rows from, int[] sources, int[] targets, int first, int end) {
    // The JIT turns a copy of constant length into a few moves, but only if it sees the constant.
    long[] in = from.words;
    long[] out = words;
    switch (width) {
      case 2 -> copyTwos(in, sources, out, targets, first, end);
      case 4 -> copyFours(in, sources, out, targets, first, end);
      case 8 -> copyEights(in, sources, out, targets, first, end);
      default -> {
        for (int i = first; i < end; i++) {
          System.arraycopy(in, sources[i] * width, out, targets[i] * width, width);
        }
      }
    }
    for (int place = 0, each = layout.tallyWidth(); place < each; place++) {
      copyTallies(from.tallies, sources, targets, first, end, place);
    }
    copyBases(from, sources, targets, first, end);
  }

  /** Does a part of {@link #copy}: it gives the targets the sources' bases and lineages. */
  public final void copyBases(Rows from, int[] sources, int[] targets, int first, int end) {
    if (from.bases != null) {
      copyBases(from.bases, sources, bases(), targets, first, end);
    } else if (bases != null) {
      clearBases(bases, targets, first, end);
    }
    if (from.lineages != null) {
      copyLineages(from.lineages, sources, lineages(), targets, first, end);
    }
  }

  /** Adds up a field of some rows, in a loop so short that the CPU waits for many at once. */
  final long sum(Layout.Field field, int[] slots, int count) {
    long[] all = words;
    int stride = width;
    int offset = field.word();
    long mask = field.mask();
    if (field.shift() > 0) {
      return sumShifted(field, slots, count);
    }
    long sum = 0;
    for (int i = 0; i < count; i++) {
      sum += all[slots[i] * stride + offset] & mask;
    }
    return sum;
  }

  private long sumShifted(Layout.Field field, int[] slots, int count) {
    long sum = 0;
    for (int i = 0; i < count; i++) {
      sum += get(field, slots[i]);
    }
    return sum;
  }

  private void copyTallies(long[] in, int[] sources, int[] targets, int first, int end, int place) {
    long[] out = tallies;
    int each = layout.tallyWidth();
    for (int i = first; i < end; i++) {
      out[targets[i] * each + place] = in[sources[i] * each + place];
    }
  }

  private static void copyBases(
      @Nullable Object[] in,
      int[] sources,
      @Nullable Object[] out,
      int[] targets,
      int first,
      int end) {
    for (int i = first; i < end; i++) {
      out[targets[i]] = in[sources[i]];
    }
  }

  private static void copyLineages(
      long[] in, int[] sources, long[] out, int[] targets, int first, int end) {
    for (int i = first; i < end; i++) {
      out[targets[i]] = in[sources[i]];
    }
  }

  private static void clearBases(@Nullable Object[] out, int[] targets, int first, int end) {
    for (int i = first; i < end; i++) {
      out[targets[i]] = null;
    }
  }

  private static void copyTwos(
      long[] in, int[] sources, long[] out, int[] targets, int first, int end) {
    for (int i = first; i < end; i++) {
      out[2 * targets[i]] = in[2 * sources[i]];
      out[2 * targets[i] + 1] = in[2 * sources[i] + 1];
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
  public final Sequence genome(int slot, Sequence master) {
    long[] packed = master.toWords();
    applyTo(slot, packed);
    return Sequence.wrap(packed, master.length());
  }

  /** XORs a row's differences into a packed genome. */
  public abstract void applyTo(int slot, long[] packed);

  /** Adds a row's edits to a list, in any order, and perhaps several for a site. */
  public abstract void listEdits(int slot, LongArrayList edits);

  /** Returns a hash that changes if any base of a row's genome does. */
  public abstract long hash(int slot);

  /** Adds those of a row's edits that are not in its layer. */
  public void listOwnEdits(int slot, LongArrayList edits) {
    listEdits(slot, edits);
  }

  /** Returns the layer under a row, if it has one. */
  public @Nullable Layer layer(int slot) {
    return null;
  }

  /**
   * Moves a row's own edits to where its copies will share them, if this store has such a place.
   */
  public void share(int slot) {}
}
