package org.replisome.internal.pedigree;

import org.replisome.internal.store.BirthLog;
import org.replisome.internal.store.NodeKind;

/**
 * What must be known of a pool's step to trace its members back through it.
 *
 * @param parents the members before the step; under semiconservative replication, those who divide
 * @param members under the cull scheme: the unchanged organisms after replication, of whom the
 *     survivors are a uniformly random subset
 * @param daughters how many of those were born in the step
 */
public record PoolStep(long parents, long members, long daughters) {
  private static final int BITS = 21;
  private static final long MOST = (1 << BITS) - 1;

  /** A word with this bit holds the first count alone. */
  private static final long WIDE = Long.MIN_VALUE;

  /** Adds a pool's step of the Wright–Fisher scheme to a log, and returns the pool's new id. */
  public static long ofGeneration(BirthLog log, long pool, long size) {
    return log.add(NodeKind.POOL, pool, size);
  }

  /** Does the same for this step of the cull scheme. */
  public long addTo(BirthLog log, long pool) {
    if ((parents | members | daughters) <= MOST) {
      return log.add(NodeKind.POOL, pool, parents << (2 * BITS) | members << BITS | daughters);
    }
    long spilled = log.add(NodeKind.SPILL, log.add(NodeKind.SPILL, pool, members), daughters);
    return log.add(NodeKind.POOL, spilled, WIDE | parents);
  }

  /** Lowers the members of a step in a log to those that are left once some daughters mutated. */
  public static void leave(BirthLog log, long pool, long unchanged) {
    int place = (int) pool;
    long word = log.word(place);
    if (word >= 0) {
      long mutants = (word >>> BITS & MOST) - unchanged;
      log.setWord(place, word - (mutants << BITS | mutants));
    } else {
      log.setWord(place - 1, log.word(place - 1) - (log.word(place - 2) - unchanged));
      log.setWord(place - 2, unchanged);
    }
  }

  static PoolStep ofCull(Nodes nodes, int node) {
    long word = nodes.word(node);
    int spill = nodes.parent(node);
    return word >= 0
        ? new PoolStep(word >>> (2 * BITS), word >>> BITS & MOST, word & MOST)
        : new PoolStep(word & ~WIDE, nodes.word(nodes.parent(spill)), nodes.word(spill));
  }
}
