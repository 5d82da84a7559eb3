package org.replisome.internal.step;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import org.replisome.internal.store.Distances;
import org.replisome.internal.store.Rows;

/**
 * Keeps the shards about equal. Their sizes wander from step to step, and only when one is well
 * above the mean does it hand a block of rows to a small one. The law is blind to where an organism
 * is kept, so this leaves it as it is.
 */
final class Balancer {
  private Balancer() {}

  /** Returns the shards to be evened out now, in disjoint pairs: giver, taker, giver, … */
  static int[] pairs(Shard[] shards, Sharding sharding) {
    long total = 0;
    int largest = 0;
    for (Shard shard : shards) {
      total += shard.rows().size();
      largest = Math.max(largest, shard.rows().size());
    }
    long most = total / shards.length + sharding.slack();
    if (largest <= most) {
      return new int[0];
    }
    long[] bySize = new long[shards.length];
    for (int i = 0; i < shards.length; i++) {
      bySize[i] = (long) shards[i].rows().size() << 32 | i;
    }
    Arrays.sort(bySize);
    IntArrayList pairs = new IntArrayList();
    for (int low = 0, high = shards.length - 1; low < high; low++, high--) {
      if (bySize[high] >>> 32 > most) {
        pairs.add((int) bySize[high]);
        pairs.add((int) bySize[low]);
      }
    }
    return pairs.toIntArray();
  }

  /** Moves half of the difference in size from one shard's end to another's. */
  static void even(Rows giver, Rows taker, Distances distances, Sharding sharding) {
    if (giver.followsBothStrands() != taker.followsBothStrands()) {
      // Rows that follow one strand are too near it to be the other, so none is noted.
      distances.followBothStrands(giver.followsBothStrands() ? taker : giver);
    }
    int count = (giver.size() - taker.size()) / 2;
    long distance = distances.sum(giver, giver.size() - count, giver.size());
    taker.copyBlock(giver, giver.size() - count, taker.extend(count), count);
    taker.addToDistanceSum(distance);
    giver.shorten(count);
    giver.addToDistanceSum(-distance);
    int enough = Math.max(giver.size(), sharding.capacity());
    if (giver.capacity() > 1.5 * enough) {
      giver.resize(enough);
    }
  }
}
