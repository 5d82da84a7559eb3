package org.replisome.internal.pedigree;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import org.replisome.internal.parallel.Workers;
import org.replisome.internal.store.NodeKind;
import org.replisome.model.Scenario;
import org.replisome.model.Scheme;

/** All nodes of a pedigree: the recent logs, the table of older nodes, and the trunk above them. */
final class Archive {
  /** The logs hold up to so many nodes for each row, which is about so many generations. */
  private static final int RECENT_PER_ROW = 24;

  /** So many parts of the table of one age are swept into one of the next. */
  private static final int PARTS = 4;

  final RecentBirths recent;
  final Trunk trunk;

  /** The ids of recent nodes that must be kept though nobody alive may descend from them. */
  final LongArrayList pinned = new LongArrayList();

  /** The places of those that have come to the table since it was pruned. */
  private final IntArrayList olderPinned = new IntArrayList();

  private final boolean generational;
  private final int leastNodes;

  Nodes nodes;
  private long afterPruning;

  /**
   * Where each part of the table begins that has come since it was pruned, and how often it has
   * been swept.
   */
  private final IntArrayList starts = new IntArrayList();

  private final IntArrayList ages = new IntArrayList();

  /** Takes the nodes below which nothing is dropped. */
  Archive(Scenario scenario, Heredity heredity, Workers workers, int leastNodes) {
    this.generational = scenario.scheme() == Scheme.WRIGHT_FISHER;
    this.leastNodes = leastNodes;
    this.recent = new RecentBirths(workers, scenario.sampling().fixations(), generational);
    this.trunk = new Trunk(heredity);
    this.nodes = new Nodes(scenario.sampling().fixations());
    nodes.add(NodeKind.NOBODY, 0, 0, 0);
  }

  /** Drops dead lines if enough have gathered. When that is done changes no result. */
  void tidy(Living living, long tagSpacing) {
    if (recent.weight() > Math.max(leastNodes, RECENT_PER_ROW * living.count())) {
      gather(living);
      sweep(living);
      if (nodes.size
          > Math.max(leastNodes, PARTS * Math.max(afterPruning, RECENT_PER_ROW * living.count()))) {
        prune(living, tagSpacing);
      }
    }
  }

  /** Moves what is of use from the logs to the table. */
  void gather(Living living) {
    starts.add(nodes.size);
    ages.add(0);
    recent.moveTo(nodes, living, pinned);
    pinned.forEach(id -> olderPinned.add((int) id));
    pinned.clear();
  }

  /** The older a line, the less likely it is to end soon, so it is looked at ever more seldom. */
  private void sweep(Living living) {
    for (int first = ages.size() - PARTS;
        first >= 0 && ages.getInt(first) <= ages.topInt();
        first = ages.size() - PARTS) {
      Sweep.from(starts.getInt(first), nodes, living, olderPinned, generational);
      ages.set(first, ages.topInt() + 1);
      starts.size(first + 1);
      ages.size(first + 1);
    }
  }

  /** Takes a table that needs no pruning yet. */
  void replace(Nodes table) {
    nodes = table;
    afterPruning = table.size;
    starts.clear();
    olderPinned.clear();
    ages.clear();
  }

  /** Leaves all nodes that are of use in the table, and drops most others. */
  void prune(Living living, long tagSpacing) {
    gather(living);
    Pruning pruning = new Pruning(nodes, living, generational, tagSpacing);
    IntArrayList passed = pruning.lowerTop();
    trunk.extend(nodes, passed);
    if (!passed.isEmpty()) {
      pruning = new Pruning(nodes, living, generational, tagSpacing);
    }
    living.renumber(pruning.compact());
    replace(nodes);
  }

  /** Tells whether at least so many nodes of pools are of use. If they are, it has been pruned. */
  boolean needsPoolNodes(long count, Living living, long tagSpacing) {
    gather(living);
    if (nodes.size < count) {
      return false;
    }
    prune(living, tagSpacing);
    return nodes.poolNodes() >= count;
  }

  /**
   * Returns each fixed mutation's change, the step in which it arose, and that in which it fixed.
   */
  long[] fixations(Living living, long tagSpacing) {
    gather(living);
    return trunk.fixations(
        nodes, new Pruning(nodes, living, generational, tagSpacing).trunkOfLiving());
  }
}
