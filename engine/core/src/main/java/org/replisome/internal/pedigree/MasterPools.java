package org.replisome.internal.pedigree;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.LongToIntFunction;
import org.replisome.internal.store.BirthLog;
import org.replisome.internal.store.MasterBorn;
import org.replisome.random.Counts;
import org.replisome.random.Uniform;

/**
 * The masters, told apart by descent: a pool for the first population's, and one for each mutant
 * who became a master again. A step decides what befalls the masters in all, and since they are
 * alike, that is dealt out among the pools at random.
 */
final class MasterPools {
  /** Up to so many members, a draw for each is quicker than one for all. */
  private static final int FEW = 12;

  final LongArrayList ids = new LongArrayList();
  final LongArrayList sizes = new LongArrayList();

  void add(long id, long size) {
    if (size > 0) {
      ids.add(id);
      sizes.add(size);
    }
  }

  /** Takes the pools through a step of the cull scheme, and returns each one's new mutants. */
  long[] cull(
      MasterFates fates, long mutants, boolean parentsStay, BirthLog log, SplittableRandom random) {
    long[] before = sizes.toLongArray();
    long[] dividing = deal(before, fates.dividing(), random);
    long[] older = new long[before.length];
    long[] born = new long[before.length];
    for (int i = 0; i < before.length; i++) {
      older[i] = parentsStay ? before[i] : before[i] - dividing[i];
      born[i] = parentsStay ? dividing[i] : 2 * dividing[i];
    }
    older = deal(older, fates.survivors() - fates.daughters(), random);
    born = deal(born, fates.daughters(), random);
    long[] changed = deal(born, mutants, random);
    for (int i = 0; i < before.length; i++) {
      long daughters = born[i] - changed[i];
      sizes.set(i, older[i] + daughters);
      PoolStep step =
          new PoolStep(parentsStay ? before[i] : dividing[i], older[i] + daughters, daughters);
      ids.set(i, step.addTo(log, ids.getLong(i)));
    }
    return changed;
  }

  /** Does the same for a generation of the Wright–Fisher scheme. */
  long[] generation(MasterFates fates, long mutants, BirthLog log, SplittableRandom random) {
    double[] weights = new double[sizes.size()];
    for (int i = 0; i < weights.length; i++) {
      weights[i] = (double) sizes.getLong(i);
      ids.set(i, PoolStep.ofGeneration(log, ids.getLong(i), sizes.getLong(i)));
    }
    long[] born = Counts.multinomial(random, fates.daughters(), weights);
    long[] changed = deal(born, mutants, random);
    for (int i = 0; i < born.length; i++) {
      sizes.set(i, born[i] - changed[i]);
    }
    return changed;
  }

  /** Keeps a uniformly random subset of all their members. */
  void thin(long kept, BirthLog log, SplittableRandom random) {
    sizes.setElements(deal(sizes.toLongArray(), kept, random));
    for (int i = 0; i < ids.size(); i++) {
      if (sizes.getLong(i) == 0) {
        log.death(ids.getLong(i));
      }
    }
    dropEmpty();
  }

  /** Returns how many of each group are in a uniformly random subset of all their members. */
  private static long[] deal(long[] groups, long subset, SplittableRandom random) {
    long total = 0;
    for (long group : groups) {
      total += group;
    }
    long[] dealt = new long[groups.length];
    long left = subset;
    for (int i = groups.length - 1; i >= 0; i--) {
      if (groups[i] <= FEW && left < total) {
        for (int member = 0; member < groups[i] && left > dealt[i]; member++) {
          dealt[i] += Uniform.below(random, total - member) < left - dealt[i] ? 1 : 0;
        }
      } else {
        dealt[i] = Counts.hypergeometric(random, total, groups[i], left);
      }
      total -= groups[i];
      left -= dealt[i];
    }
    return dealt;
  }

  /** Gives each pool so many of the masters' new mutants. */
  void adopt(long[] mutants, BirthLog[] logs) {
    int shard = 0;
    for (int pool = 0; pool < mutants.length; pool++) {
      for (long left = mutants[pool]; left > 0; ) {
        MasterBorn born = logs[shard].ofMasters();
        int count = (int) Math.min(left, born.orphans());
        if (count == 0) {
          shard++;
        } else {
          born.adopt(count, ids.getLong(pool));
          left -= count;
        }
      }
    }
  }

  void dropEmpty() {
    int kept = 0;
    for (int i = 0; i < ids.size(); i++) {
      ids.set(kept, ids.getLong(i));
      sizes.set(kept, sizes.getLong(i));
      kept += sizes.getLong(i) > 0 ? 1 : 0;
    }
    ids.size(kept);
    sizes.size(kept);
  }

  /** Returns what finds a master's pool from her number among all masters. */
  LongToIntFunction finder() {
    long[] ends = sizes.toLongArray();
    for (int i = 1; i < ends.length; i++) {
      ends[i] += ends[i - 1];
    }
    return master -> {
      int found = Arrays.binarySearch(ends, master + 1);
      return found >= 0 ? found : ~found;
    };
  }
}
