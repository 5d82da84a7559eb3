package org.replisome.internal.store;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;

/** The free slots of the shard in hand: those of the dead, and then those past its end. */
final class Vacancies {
  /** The list of free slots, which {@link #take} hands out from the front. */
  int[] slots = new int[0];

  private int count;
  private int taken;
  private boolean ordered = true;

  /** Makes the vacancies the slots that are marked among the first {@code size} bits. */
  void collect(long[] marks, int size, int most) {
    int[] found = IntArrays.grow(slots, most + 2, 0);
    int words = (size + 63) >>> 6;
    if (words > 0) {
      marks[words - 1] &= -1L >>> -size;
    }
    int next = 0;
    for (int i = 0; i < words; i++) {
      // Two are written whether or not they are there, which spares a sparse map most jumps.
      long rest = marks[i];
      int end = next + Long.bitCount(rest);
      found[next] = 64 * i + Long.numberOfTrailingZeros(rest);
      rest &= rest - 1;
      found[next + 1] = 64 * i + Long.numberOfTrailingZeros(rest);
      rest &= rest - 1;
      for (next += 2; rest != 0; rest &= rest - 1) {
        found[next++] = 64 * i + Long.numberOfTrailingZeros(rest);
      }
      next = end;
    }
    slots = found;
    taken = 0;
    count = next;
  }

  /** Makes the vacancies the slots in a part of a list. */
  void collect(int[] listed, int first, int end) {
    slots = IntArrays.grow(slots, end - first, 0);
    System.arraycopy(listed, first, slots, 0, end - first);
    taken = 0;
    count = end - first;
    ordered = false;
  }

  int count() {
    return count;
  }

  /** Takes some slots, growing the rows if need be, and returns where in the list they start. */
  int take(Rows rows, int wanted) {
    int first = taken;
    taken += wanted;
    if (taken > count) {
      int added = taken - count;
      slots = IntArrays.grow(slots, taken, count);
      for (int i = 0, size = rows.extend(added); i < added; i++) {
        slots[count + i] = size + i;
      }
      count = taken;
    }
    return first;
  }

  /** Adds a vacancy, after the last has been taken. */
  void release(int slot) {
    slots = IntArrays.grow(slots, count + 1, count);
    slots[count++] = slot;
    ordered = false;
  }

  /** Closes the vacancies that nobody took, with rows from the end, and lists their slots. */
  void close(Rows rows, IntArrayList filled) {
    if (!ordered) {
      Arrays.sort(slots, taken, count);
    }
    for (int i = count - 1; i >= taken; i--) {
      rows.shorten(1);
      rows.copyBlock(rows, rows.size(), slots[i], 1);
      filled.add(slots[i]);
    }
    count = 0;
    taken = 0;
    ordered = true;
  }
}
