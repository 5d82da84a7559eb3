package org.replisome.internal.pedigree;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import org.replisome.internal.store.NodeKind;
import org.replisome.model.Scenario;
import org.replisome.model.Scheme;

/** All nodes of a pedigree: the recent logs, the table of older nodes, and the trunk above them. */
final class Archive {
  /** The logs hold up to so many nodes for each row, which is about so many generations. */
  private static final int RECENT_PER_ROW = 16;

  final RecentBirths recent;
  final Trunk trunk;

  /** The ids of recent nodes that must be kept though nobody alive may descend from them. */
  final LongArrayList pinned = new LongArrayList();

  private final boolean generational;
  private final int leastNodes;

  Nodes nodes;
  private int afterPruning;

  /** Takes the nodes below which nothing is dropped. */
  Archive(Scenario scenario, Heredity heredity, int leastNodes) {
    this.generational = scenario.scheme() == Scheme.WRIGHT_FISHER;
    this.leastNodes = leastNodes;
    this.recent = new RecentBirths(scenario.sampling().fixations(), generational);
    this.trunk = new Trunk(heredity);
    this.nodes = new Nodes(scenario.sampling().fixations());
    nodes.add(NodeKind.NOBODY, 0, 0, 0);
  }

  /** Drops dead lines if enough have gathered. When that is done changes no result. */
  void tidy(Living living, long tagSpacing) {
    if (recent.weight() > Math.max(leastNodes, RECENT_PER_ROW * living.count())) {
      recent.moveTo(nodes, living, pinned);
      if (nodes.size > Math.max(leastNodes, 2L * afterPruning)) {
        prune(living, tagSpacing);
      }
    }
  }

  /** Leaves all nodes that are of use in the table, and drops most others. */
  void prune(Living living, long tagSpacing) {
    recent.moveTo(nodes, living, pinned);
    Pruning pruning = new Pruning(nodes, living, generational, tagSpacing);
    IntArrayList passed = pruning.lowerTop();
    trunk.extend(nodes, passed);
    if (!passed.isEmpty()) {
      pruning = new Pruning(nodes, living, generational, tagSpacing);
    }
    living.renumber(pruning.compact());
    afterPruning = nodes.size;
  }

  /**
   * Returns each fixed mutation's change, the step in which it arose, and that in which it fixed.
   */
  long[] fixations(Living living, long tagSpacing) {
    recent.moveTo(nodes, living, pinned);
    return trunk.fixations(
        nodes, new Pruning(nodes, living, generational, tagSpacing).trunkOfLiving());
  }
}
