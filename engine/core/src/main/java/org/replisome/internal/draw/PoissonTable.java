package org.replisome.internal.draw;

/**
 * The cells that turn one random word into a Poisson count of a fixed mean, without a jump, by
 * Walker's alias method. There must be enough for all counts whose probability is 2^-64 or more.
 */
final class PoissonTable {
  /** A cell's low bits hold its alias, and the others the share that it keeps for itself. */
  private static final int ALIAS_BITS = 10;

  private PoissonTable() {}

  /** Takes a cell, its number, and a word whose bits above the lowest ten are still unused. */
  static int choose(long cell, int own, long word) {
    int alias = (int) cell & ((1 << ALIAS_BITS) - 1);
    int keeps = (int) (((word >>> ALIAS_BITS) - (cell >>> ALIAS_BITS)) >> 63);
    return alias ^ ((alias ^ own) & keeps);
  }

  /** Returns the count of the first of so many cells. The upper tail is the longer one. */
  static int leastOf(double mean, int size) {
    return Math.max(0, (int) mean - 7 * size / 16);
  }

  /** Returns the cells' probabilities over that of the mode. */
  private static double[] heights(double mean, int size) {
    int least = leastOf(mean, size);
    int mode = (int) mean - least;
    double[] heights = new double[size];
    heights[mode] = 1;
    for (int i = mode + 1; i < size; i++) {
      heights[i] = heights[i - 1] * mean / (least + i);
    }
    for (int i = mode; i > 0; i--) {
      heights[i - 1] = heights[i] * (least + i) / mean;
    }
    return heights;
  }

  /** Writes a mean's cells into a part of an array. */
  static void fill(double mean, long[] cells, int first, int size) {
    double[] shares = heights(mean, size);
    double sum = 0;
    for (double height : shares) {
      sum += height;
    }
    // The light cells stack up from the bottom, and the heavy ones from the top.
    int[] open = new int[size];
    int light = 0;
    int heavy = size;
    for (int i = 0; i < size; i++) {
      shares[i] *= size / sum;
      open[shares[i] < 1 ? light++ : --heavy] = i;
      cells[first + i] = i;
    }
    while (light > 0 && heavy < size) {
      int taker = open[--light];
      int giver = open[heavy];
      cells[first + taker] = (long) (shares[taker] * 0x1p54) << ALIAS_BITS | giver;
      shares[giver] = (shares[giver] - 1) + shares[taker];
      if (shares[giver] < 1) {
        heavy++;
        open[light++] = giver;
      }
    }
  }
}
