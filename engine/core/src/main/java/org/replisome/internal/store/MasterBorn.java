package org.replisome.internal.store;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The mutants in one log who were born to masters. They are independent and alike, so they are
 * given to the masters' pools in the order of their places.
 */
public final class MasterBorn {
  /** Where each run of them begins in the log, and how many came before it. */
  private final IntArrayList starts = new IntArrayList();

  private final IntArrayList before = new IntArrayList();

  /** The places of those who turned out not to be mutants, in order. */
  private final IntArrayList struck = new IntArrayList();

  /** For each pool, how many have been given to those before it. */
  private final IntArrayList firsts = new IntArrayList();

  private final LongArrayList pools = new LongArrayList();
  private int listed;
  private int adopted;

  void clear() {
    List.of(starts, before, struck, firsts).forEach(IntArrayList::clear);
    pools.clear();
    listed = 0;
    adopted = 0;
  }

  void add(int place, int count) {
    if (count > 0) {
      starts.add(place);
      before.add(listed);
      listed += count;
    }
  }

  void strike(int place) {
    struck.add(lastUpTo(struck, place) + 1, place);
  }

  /** Returns how many have no pool yet. */
  public int orphans() {
    return listed - struck.size() - adopted;
  }

  /** Gives the next so many, at least one, to a pool. */
  public void adopt(int count, long pool) {
    firsts.add(adopted);
    pools.add(pool);
    adopted += count;
  }

  long poolOf(int place) {
    if (pools.size() == 1) {
      return pools.getLong(0);
    }
    int run = lastUpTo(starts, place);
    int number = before.getInt(run) + place - starts.getInt(run) - (lastUpTo(struck, place) + 1);
    return pools.getLong(lastUpTo(firsts, number));
  }

  private static int lastUpTo(IntArrayList sorted, int value) {
    int found = Arrays.binarySearch(sorted.elements(), 0, sorted.size(), value);
    return found >= 0 ? found : ~found - 1;
  }
}
