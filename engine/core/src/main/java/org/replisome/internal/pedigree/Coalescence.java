package org.replisome.internal.pedigree;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.Arrays;
import java.util.SplittableRandom;
import org.replisome.random.Counts;
import org.replisome.random.Uniform;

/**
 * Takes lineages back through one step of a pool, and joins those that have the same parent. The
 * members of a pool are interchangeable, so this follows from its counts alone. The work grows with
 * the joins, not with the lineages.
 */
final class Coalescence {
  /** Makes the node of two or more lineages' parent. */
  interface Joiner {
    /** Returns a new node, of which the given lineage is the first child. */
    int above(int lineage);

    void add(int lineage, int parent);
  }

  private final SplittableRandom random;
  private final Joiner joiner;

  Coalescence(SplittableRandom random, Joiner joiner) {
    this.random = random;
    this.joiner = joiner;
  }

  /** Each lineage picks one of so many parents. The list is left with those parents' lineages. */
  void generation(IntArrayList lineages, long parents) {
    int count = lineages.size();
    if (count < 2) {
      return;
    }
    IntArrayList pairs =
        4L * count > parents ? sharingAmongFew(count, parents) : sharingAmongMany(count, parents);
    IntOpenHashSet joined = new IntOpenHashSet(pairs.size());
    for (int i = 0; i < pairs.size(); i += 2) {
      int first = pairs.getInt(i + 1);
      if (joined.add(first)) {
        lineages.set(first, joiner.above(lineages.getInt(first)));
      }
      joiner.add(lineages.getInt(pairs.getInt(i)), lineages.getInt(first));
    }
    for (int i = pairs.size() - 2; i >= 0; i -= 2) {
      removeAt(lineages, pairs.getInt(i));
    }
  }

  /** Lists in order each lineage whose parent is taken, and the first that took her. */
  private IntArrayList sharingAmongFew(int count, long parents) {
    IntArrayList pairs = new IntArrayList();
    Long2IntOpenHashMap firsts = new Long2IntOpenHashMap(count);
    firsts.defaultReturnValue(-1);
    for (int lineage = 0; lineage < count; lineage++) {
      int first = firsts.putIfAbsent(Uniform.below(random, parents), lineage);
      if (first >= 0) {
        pairs.add(lineage);
        pairs.add(first);
      }
    }
    return pairs;
  }

  /**
   * A parent is named for the first lineage that takes her, so only picks below the count matter.
   */
  private IntArrayList sharingAmongMany(int count, long parents) {
    IntArrayList pairs = new IntArrayList();
    long candidates = Counts.binomial(random, count, (double) count / parents);
    if (candidates == 0) {
      return pairs;
    }
    IntOpenHashSet chosen = new IntOpenHashSet();
    while (chosen.size() < candidates) {
      chosen.add(below(count));
    }
    int[] inOrder = chosen.toIntArray();
    Arrays.sort(inOrder);
    IntOpenHashSet sharing = new IntOpenHashSet();
    for (int lineage : inOrder) {
      int name = below(count);
      if (name < lineage && !sharing.contains(name)) {
        sharing.add(lineage);
        pairs.add(lineage);
        pairs.add(name);
      }
    }
    return pairs;
  }

  /**
   * Takes lineages through a step of the cull scheme, and leaves all in the first list.
   *
   * @param members those of different members after the step
   * @param mutants those of daughters who left the pool in it
   */
  void cull(IntArrayList members, IntArrayList mutants, PoolStep step, boolean parentsStay) {
    if (members.size() + mutants.size() > 1) {
      long young = Counts.hypergeometric(random, step.members(), step.daughters(), members.size());
      long daughters = young + mutants.size();
      long joins;
      if (parentsStay) {
        joins = Counts.hypergeometric(random, step.parents(), members.size() - young, daughters);
      } else {
        long firsts = Counts.hypergeometric(random, 2 * step.parents(), step.parents(), daughters);
        joins = Counts.hypergeometric(random, step.parents(), firsts, daughters - firsts);
      }
      int[] parents = new int[(int) joins];
      for (int i = 0; i < parents.length; i++) {
        parents[i] = joiner.above(takeDaughter(members, mutants, daughters--));
        joiner.add(
            parentsStay ? take(members) : takeDaughter(members, mutants, daughters--), parents[i]);
      }
      members.addElements(members.size(), parents);
    }
    members.addAll(mutants);
  }

  /** Any member is as likely as another to be one of the daughters. */
  private int takeDaughter(IntArrayList members, IntArrayList mutants, long daughters) {
    return take(Uniform.below(random, daughters) < mutants.size() ? mutants : members);
  }

  /** Makes each sampled member the parent of the later lineage that is her own, if one is. */
  void sample(IntArrayList members, IntArrayList sampled, long size) {
    for (int i = 0; i < sampled.size(); i++) {
      if (Uniform.below(random, size - i) < members.size()) {
        joiner.add(take(members), sampled.getInt(i));
      }
    }
    members.addAll(sampled);
  }

  private int take(IntArrayList list) {
    return removeAt(list, below(list.size()));
  }

  private int below(int bound) {
    return (int) Uniform.below(random, bound);
  }

  private static int removeAt(IntArrayList list, int place) {
    int removed = list.getInt(place);
    list.set(place, list.topInt());
    list.popInt();
    return removed;
  }
}
