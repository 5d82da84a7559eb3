package org.replisome.internal.pedigree;

import it.unimi.dsi.fastutil.ints.IntArrayList;

/**
 * Drops the dead lines from the end of the table. It does less than {@link Pruning}, and reads only
 * the rest.
 */
final class Sweep {
  private final Nodes nodes;
  private final int first;
  private final long[] marks;
  private final int[] ranks;

  private Sweep(Nodes nodes, int first) {
    this.nodes = nodes;
    this.first = first;
    this.marks = new long[(nodes.size - first) / 64 + 1];
    this.ranks = new int[marks.length];
  }

  /**
   * Takes the place of a node that has come since the table was last pruned, and the samples and
   * tags since then.
   */
  static void from(
      int first, Nodes nodes, Living living, IntArrayList pinned, boolean generational) {
    Sweep sweep = new Sweep(nodes, first);
    living.forEach(sweep::markAll);
    for (int i = 0; i < pinned.size(); i++) {
      sweep.mark(pinned.getInt(i));
    }
    sweep.markParents();
    if (nodes.isTimed()) {
      sweep.timeTheDead(generational);
    }
    sweep.compact();
    living.forEach(sweep::renumber);
    for (int i = 0; i < pinned.size(); i++) {
      pinned.set(i, sweep.placeOf(pinned.getInt(i)));
    }
  }

  private void markAll(long[] ids, int count) {
    for (int i = 0; i < count; i++) {
      mark((int) ids[i]);
    }
  }

  private void mark(int node) {
    if (node >= first) {
      marks[(node - first) >>> 6] |= 1L << (node - first);
    }
  }

  private void markParents() {

    for (int word = marks.length - 1; word >= 0; word--) {
      long done = 0;
      for (long rest = marks[word]; rest != 0; rest = marks[word] & ~done) {
        done |= rest;
        for (; rest != 0; rest &= rest - 1) {
          mark(nodes.parent(first + 64 * word + Long.numberOfTrailingZeros(rest)));
        }
      }
    }
  }

  private void timeTheDead(boolean generational) {
    for (int node = nodes.size - 1; node >= first; node--) {
      if ((marks[(node - first) >>> 6] >>> (node - first) & 1) == 0) {
        nodes.handUpGone(node, generational);
      }
    }
  }

  private void compact() {
    int kept = first;
    for (int word = 0; word < marks.length; word++) {
      ranks[word] = kept;
      for (long rest = marks[word]; rest != 0; rest &= rest - 1) {
        int node = first + 64 * word + Long.numberOfTrailingZeros(rest);
        nodes.move(node, kept++, placeOf(nodes.parent(node)));
      }
    }
    nodes.size = kept;
  }

  private int placeOf(int node) {
    int bit = node - first;
    return bit < 0 ? node : ranks[bit >>> 6] + Long.bitCount(marks[bit >>> 6] & ~(-1L << bit));
  }

  private void renumber(long[] ids, int count) {
    for (int i = 0; i < count; i++) {
      ids[i] = placeOf((int) ids[i]);
    }
  }
}
