package org.replisome.internal.cell;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;
import java.util.SplittableRandom;
import org.replisome.internal.rate.RateIndex;
import org.replisome.internal.rate.RateSums;
import org.replisome.internal.store.EagerRows;
import org.replisome.internal.store.Layout;

/** A shard of cells, and the sums over them. Masters without lesions are counted elsewhere. */
final class Cells {
  private static final int END = 1;
  private static final int RATE = 2;
  private static final int NOTES = 3;

  final EagerRows rows;
  final IntArrayList replicators = new IntArrayList();
  Lesions lesions = new Lesions();

  /**
   * Each cell's {@link CellState}, the end of her run of lesions, and her rate's bits, side by side
   * so that one wait for memory brings them all. Past the last cell all is 0.
   */
  private long[] notes = new long[0];

  private final RateIndex index;
  private long distanceSum;
  private long lesionSum;
  private long awayFromMaster;
  private long inFirstGroup;
  private long inSecondGroup;

  /**
   * No cell is nearer to the master than this; and the slot at which one was last found so near.
   */
  private long floor;

  private int nearestSlot;

  /** Keeps the JIT from dropping the reads of {@link #prefetch}. */
  @SuppressWarnings("UnusedVariable")
  private long fetched;

  Cells(Layout layout, int capacity, double dt) {
    rows = (EagerRows) layout.newRows(capacity);
    index = new RateIndex(dt);
    followRows();
  }

  int size() {
    return rows.size();
  }

  long state(int slot) {
    return notes[NOTES * slot];
  }

  /** Returns where a cell's run of lesions ends. */
  int end(int slot) {
    return (int) notes[NOTES * slot + END];
  }

  private double rate(int slot) {
    return Double.longBitsToDouble(notes[NOTES * slot + RATE]);
  }

  /** Adds so many slots, which are to be filled, and returns the first. */
  int extend(int count) {
    int first = rows.extend(count);
    followRows();
    return first;
  }

  /** Makes room beside all rows. */
  void followRows() {
    int capacity = rows.capacity();
    if (notes.length < NOTES * capacity) {
      notes = Arrays.copyOf(notes, NOTES * capacity);
      index.resize(capacity);
    }
  }

  /** Draws some cells into the cache, in loops so short that the CPU waits for many at once. */
  void prefetch(int[] slots, int count) {
    rows.prefetch(slots, count);
    long seen = 0;
    for (int i = 0; i < count; i++) {
      seen += notes[NOTES * slots[i]] + notes[NOTES * slots[i] + RATE];
    }
    fetched = seen;
  }

  /** Does the same for their lesions. */
  void prefetchLesions(int[] slots, int count) {
    long[] entries = lesions.entries;
    long seen = 0;
    for (int i = 0; i < count && lesionSum > 0; i++) {
      // The end of an empty run may lie anywhere.
      int ifAny = -CellState.lesions(state(slots[i])) >> 31;
      seen += entries[(end(slots[i]) - 1) & ifAny];
    }
    fetched = seen;
  }

  /** Counts a cell in place of whichever had her slot. */
  void put(int slot, long state, int end, CellRater rater) {
    int entry = rater.find(state);
    notes[NOTES * slot + END] = end;
    replace(slot, CellState.inGroups(state, rater.groups(entry)), rater.rate(entry));
    long under = CellState.distance(state) - floor;
    floor += under & under >> 63;
  }

  private void replace(int slot, long state, double rate) {
    long old = state(slot);
    long distance = CellState.distance(state);
    long oldDistance = CellState.distance(old);
    distanceSum += distance - oldDistance;
    awayFromMaster += (-distance >>> 63) - (-oldDistance >>> 63);
    lesionSum += CellState.lesions(state) - CellState.lesions(old);
    inFirstGroup += CellState.membership(state, 0) - CellState.membership(old, 0);
    inSecondGroup += CellState.membership(state, 1) - CellState.membership(old, 1);
    notes[NOTES * slot] = state;
    if (rate(slot) != rate) {
      index.replace(slot, rate(slot), rate);
      notes[NOTES * slot + RATE] = Double.doubleToRawLongBits(rate);
    }
  }

  /** Takes a cell out, and moves the last one to her slot. */
  void remove(int slot) {
    int last = size() - 1;
    rows.copyBlock(rows, last, slot, 1);
    notes[NOTES * slot + END] = end(last);
    replace(slot, state(last), rate(last));
    replace(last, 0, 0);
    rows.shorten(1);
  }

  /** Moves cells from the end of another shard to the end of this one. */
  void takeFrom(Cells giver, int count, CellRater rater) {
    for (int i = 0; i < count; i++) {
      int from = giver.size() - 1;
      int slot = extend(1);
      long state = giver.state(from);
      rows.copyBlock(giver.rows, from, slot, 1);
      put(
          slot,
          state,
          lesions.add(giver.lesions.entries, giver.end(from), CellState.lesions(state)),
          rater);
      giver.remove(from);
    }
  }

  /**
   * Moves the living cells' lesions to a spare list if most are of the dead, and returns the list
   * that is spare then.
   */
  Lesions compact(Lesions spare) {
    Lesions old = lesions;
    if (old.size <= 2 * (lesionSum + size())) {
      return spare;
    }
    spare.size = 0;
    for (int slot = 0; slot < size(); slot++) {
      notes[NOTES * slot + END] = spare.add(old.entries, end(slot), CellState.lesions(state(slot)));
    }
    lesions = spare;
    return old;
  }

  /** Adds a cell's lesions to a list, as edits. */
  void listLesions(int slot, LongArrayList edits) {
    for (int i = end(slot) - CellState.lesions(state(slot)); i < end(slot); i++) {
      edits.add(Lesions.edit(lesions.entries[i]));
    }
  }

  /** Lists those who replicate in the coming step. */
  void choose(SplittableRandom random) {
    replicators.clear();
    index.choose(this::rate, size(), replicators, random);
  }

  long distanceSum() {
    return distanceSum;
  }

  long atDistanceZero() {
    return size() - awayFromMaster;
  }

  /** Returns the least distance. While a cell stays at the last one, no other is read. */
  long leastDistance() {
    if (nearestSlot < size() && CellState.distance(state(nearestSlot)) == floor) {
      return floor;
    }
    long least = Long.MAX_VALUE;
    for (int slot = 0; slot < size() && least > floor; slot++) {
      if (CellState.distance(state(slot)) < least) {
        least = CellState.distance(state(slot));
        nearestSlot = slot;
      }
    }
    floor = least;
    return least;
  }

  /**
   * Adds up, for a scenario with one or two groups. It must follow any change, before the next
   * choice.
   */
  RateSums addUp(int groups) {
    long[] counts =
        groups == 1
            ? new long[] {inFirstGroup, lesionSum}
            : new long[] {inFirstGroup, inSecondGroup, lesionSum};
    return new RateSums(index.total(), 0, 0, counts);
  }
}
