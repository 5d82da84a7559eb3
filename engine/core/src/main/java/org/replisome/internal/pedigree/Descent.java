package org.replisome.internal.pedigree;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.function.LongPredicate;
import org.replisome.internal.edit.Edits;
import org.replisome.internal.tree.Change;
import org.replisome.internal.tree.Forest;
import org.replisome.internal.tree.Tree;

/**
 * The ancestry of all samples so far, as single organisms with their mutations. The trees of any of
 * the samples are read from it, and so agree with each other.
 */
public final class Descent {
  final Nodes nodes;
  final LongArrayList changes = new LongArrayList();

  /** Where each node's changes begin and end. */
  final int[] firsts;

  final int[] ends;

  /** The changes that lead from the master to the genome above the first node, and their steps. */
  final LongArrayList inherited = new LongArrayList();

  final LongArrayList inheritedSteps = new LongArrayList();

  /** Walks the table depth first, with the trunk's genome, which it leaves as it was. */
  Descent(Nodes nodes, Trunk trunk) {
    this.nodes = nodes;
    this.firsts = new int[nodes.size];
    this.ends = new int[nodes.size];
    for (long edit : trunk.genome.differences().toLongArray()) {
      inherited.add(Change.of(Edits.site(edit), 0, Edits.change(edit), false));
      inheritedSteps.add(trunk.changedIn.get(Edits.site(edit)));
    }
    Forest.of(nodes.size, node -> node == 0 ? -1 : nodes.parent(node))
        .walk(
            node -> {
              firsts[node] = changes.size();
              trunk.genome.descend(nodes, node, changes);
              ends[node] = changes.size();
            },
            node -> trunk.genome.ascend(changes, firsts[node], ends[node]));
  }

  /** Returns the genealogy of the samples of some steps. */
  public Tree treeOf(LongPredicate steps) {
    return new TreeBuilder(this, steps).tree();
  }
}
