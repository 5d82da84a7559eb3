package org.replisome.internal.cell;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import org.replisome.internal.store.Rows;

/** The slots of the shard in hand that have no living cell, for one worker. */
final class FreeSlots {
  private final Rows masterRow;
  private int[] slots = new int[0];
  private int count;
  private int[] taken = new int[0];
  private int[] zeros = new int[0];

  FreeSlots(Rows masterRow) {
    this.masterRow = masterRow;
  }

  /** Begins with the slots that are marked among the first {@code size} bits, at most so many. */
  void collect(long[] marks, int size, int most) {
    reserve(most);
    for (int word = 0; 64 * word < size; word++) {
      long inside = 64 * word + 64 > size ? -1L >>> -size : -1L;
      for (long rest = marks[word] & inside; rest != 0; rest &= rest - 1) {
        slots[count++] = 64 * word + Long.numberOfTrailingZeros(rest);
      }
    }
  }

  /** Makes room for so many more. */
  void reserve(int more) {
    slots = IntArrays.grow(slots, count + more, count);
  }

  /** Adds a slot if the flag is 1, and not if it is 0. */
  void addIf(int slot, int flag) {
    slots[count] = slot;
    count += flag;
  }

  /**
   * Takes some slots, with new ones if need be, and returns a scratch array that starts with them.
   */
  int[] take(Cells cells, int wanted) {
    taken = IntArrays.grow(taken, wanted, 0);
    int old = Math.min(count, wanted);
    count -= old;
    System.arraycopy(slots, count, taken, 0, old);
    for (int i = old, next = cells.extend(wanted - old); i < wanted; i++) {
      taken[i] = next++;
    }
    cells.prefetch(taken, wanted);
    return taken;
  }

  /** Does the same, and copies the master into them. */
  int[] takeAsMasters(Cells cells, int wanted) {
    zeros = IntArrays.grow(zeros, wanted, 0);
    cells.rows.copy(masterRow, zeros, take(cells, wanted), 0, wanted);
    return taken;
  }

  /** Fills the slots that are left with cells from the end. */
  void close(Cells cells) {
    Arrays.sort(slots, 0, count);
    while (count > 0) {
      cells.remove(slots[--count]);
    }
  }
}
