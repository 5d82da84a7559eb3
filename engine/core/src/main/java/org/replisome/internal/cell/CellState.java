package org.replisome.internal.cell;

/**
 * What is known of a cell, in one word: damage, two groups, her distance and her number of lesions.
 */
final class CellState {
  /** The most lesions in a shard, and so in a cell. */
  static final int MOST_LESIONS = (1 << 28) - 1;

  private static final int DISTANCE_SHIFT = 3;
  private static final int LESIONS_SHIFT = 36;

  private CellState() {}

  /** Returns the state of a cell that is in no group yet. */
  static long of(long distance, int lesions, boolean damaged) {
    return (long) lesions << LESIONS_SHIFT | distance << DISTANCE_SHIFT | (damaged ? 1 : 0);
  }

  static long distance(long state) {
    return (state & ~(-1L << LESIONS_SHIFT)) >>> DISTANCE_SHIFT;
  }

  static int lesions(long state) {
    return (int) (state >>> LESIONS_SHIFT);
  }

  static boolean isDamaged(long state) {
    return (state & 1) != 0;
  }

  /** Returns the part that decides the rate and the groups. */
  static long phenotype(long state) {
    return distance(state) << 1 | (state & 1);
  }

  /** Returns 1 for a member of the first or second of the scenario's groups, and else 0. */
  static long membership(long state, int group) {
    return state >>> (1 + group) & 1;
  }

  /** Returns a state with other groups, given as a bit each. */
  static long inGroups(long state, int groups) {
    return (state & ~6L) | (long) groups << 1;
  }
}
