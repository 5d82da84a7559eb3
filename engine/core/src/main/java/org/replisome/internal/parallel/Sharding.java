package org.replisome.internal.parallel;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;

/**
 * How a population's rows are cut up. It follows from the scenario alone, since each shard has its
 * own random stream.
 *
 * @param count the number of shards
 * @param rows the rows that there may be in all
 * @param leastNodes the size below which their pedigree is not pruned
 */
public record Sharding(int count, long rows, int leastNodes) {
  private static final int LEAST_NODES = 1 << 17;
  private static final int SMALL_SHARD = 8192;
  private static final int LARGE_SHARD = 32_768;
  private static final int ENOUGH_SHARDS = 64;

  public Sharding(int count, long rows) {
    this(count, rows, LEAST_NODES);
  }

  /** Makes shards small until there are enough for many cores, then large for a short plan. */
  public static Sharding of(long rows) {
    int count = 1;
    while (rows > (long) count * (count < ENOUGH_SHARDS ? SMALL_SHARD : LARGE_SHARD)) {
      count *= 2;
    }
    return new Sharding(count, rows);
  }

  private int share() {
    return (int) ((rows - 1) / count + 1);
  }

  /** Returns the rows to set aside for a shard. It seldom needs more, and then it grows. */
  public int capacity() {
    return count == 1 ? share() : share() + share() / 16 + 1 + (int) (6 * Math.sqrt(share()));
  }

  /** Moves rows from one shard to another. */
  public interface Move {
    void run(int worker, int giver, int taker);
  }

  /**
   * Evens the shards out, if that is due.
   *
   * @param moved is run for each shard that has changed
   */
  public void evenOut(IntUnaryOperator rowsOf, Workers workers, Workers.Task moved, Move move) {
    int[] sizes = new int[count];
    while (true) {
      Arrays.setAll(sizes, rowsOf);
      int[] pairs = unevenPairs(sizes);
      if (pairs.length == 0) {
        return;
      }
      workers.run(
          pairs.length / 2,
          (worker, i) -> {
            move.run(worker, pairs[2 * i], pairs[2 * i + 1]);
            moved.run(worker, pairs[2 * i]);
            moved.run(worker, pairs[2 * i + 1]);
          });
    }
  }

  /**
   * Returns the shards to be evened out now, in disjoint pairs: giver, taker, giver, … Their sizes
   * wander, and only one that is well above the mean gives rows away. The law is blind to where an
   * organism is kept, so this leaves it as it is.
   */
  private int[] unevenPairs(int[] sizes) {
    long total = 0;
    int largest = 0;
    for (int size : sizes) {
      total += size;
      largest = Math.max(largest, size);
    }
    long mean = total / sizes.length;
    long most = mean + Math.max(mean, share()) / 16 + 1;
    if (largest <= most) {
      return new int[0];
    }
    long[] bySize = new long[sizes.length];
    for (int i = 0; i < sizes.length; i++) {
      bySize[i] = (long) sizes[i] << 32 | i;
    }
    Arrays.sort(bySize);
    IntArrayList pairs = new IntArrayList();
    for (int low = 0, high = sizes.length - 1; low < high; low++, high--) {
      if (bySize[high] >>> 32 > most) {
        pairs.add((int) bySize[high]);
        pairs.add((int) bySize[low]);
      }
    }
    return pairs.toIntArray();
  }
}
