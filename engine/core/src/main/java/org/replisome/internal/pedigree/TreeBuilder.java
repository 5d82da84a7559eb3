package org.replisome.internal.pedigree;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.LongPredicate;
import java.util.stream.IntStream;
import org.replisome.internal.store.NodeKind;
import org.replisome.internal.tree.Change;
import org.replisome.internal.tree.Tree;

/** Reduces a descent to some of its samples, and the organisms in whom their lines meet. */
final class TreeBuilder {
  private final Descent descent;
  private final Nodes nodes;

  /** For each node of the descent: the tree's node whose branch it lies on, or −1. */
  private final int[] branches;

  private final IntArrayList parents = new IntArrayList();
  private final LongArrayList steps = new LongArrayList();

  /** −1 for a node that is not sampled. */
  private final LongArrayList labels = new LongArrayList();

  /** The roots that have come up to the first population, each with its founder's node. */
  private final Int2IntOpenHashMap founders = new Int2IntOpenHashMap();

  private record Mutation(int node, long change, long step) {}

  TreeBuilder(Descent descent, LongPredicate wanted) {
    this.descent = descent;
    this.nodes = descent.nodes;
    this.branches = new int[nodes.size];
    Arrays.fill(branches, -1);
    for (int node = nodes.size - 1; node >= 0; node--) {
      if (nodes.kind(node) == NodeKind.SAMPLED && wanted.test(nodes.step(node))) {
        branches[node] = above(branches[node], nodes.step(node));
        labels.set(branches[node], nodes.word(node));
      }
      if (branches[node] >= 0 && node > 0) {
        goUp(node, nodes.parent(node));
      }
    }
  }

  /** Returns the node of the organism on a branch, if there is one, at the end of a step. */
  private int above(int branch, long step) {
    if (branch >= 0 && steps.getLong(branch) == step) {
      return branch;
    }
    if (branch >= 0) {
      parents.set(branch, parents.size());
    }
    parents.add(-1);
    steps.add(step);
    labels.add(-1);
    return parents.size() - 1;
  }

  /**
   * Later children come first, so a line that is there already split from this one at its birth.
   */
  private void goUp(int node, int parent) {
    if (nodes.kind(parent) == NodeKind.FOUNDER) {
      founders.put(branches[node], parent);
    } else if (branches[parent] < 0) {
      branches[parent] = branches[node];
    } else {
      long split = nodes.step(nodes.kind(parent) == NodeKind.JOIN ? parent : node);
      branches[parent] = above(branches[parent], split - 1);
      parents.set(branches[node], branches[parent]);
    }
  }

  Tree tree() {
    List<Mutation> mutations = mutations();
    int[] order = order();
    int[] places = new int[order.length];
    for (int place = 0; place < order.length; place++) {
      places[order[place]] = place;
    }
    mutations.sort(Comparator.comparingInt(mutation -> places[mutation.node]));
    int[] firstChanges = new int[order.length + 1];
    mutations.forEach(mutation -> firstChanges[places[mutation.node] + 1]++);
    Arrays.parallelPrefix(firstChanges, Integer::sum);
    return new Tree(
        Arrays.stream(order).map(parents::getInt).map(up -> up < 0 ? -1 : places[up]).toArray(),
        Arrays.stream(order).mapToLong(steps::getLong).toArray(),
        Arrays.stream(order).mapToLong(labels::getLong).filter(label -> label >= 0).toArray(),
        firstChanges,
        mutations.stream().mapToLong(Mutation::change).toArray(),
        mutations.stream().mapToLong(Mutation::step).toArray());
  }

  /** Lists the mutations, each branch's in order. Lines that have not met get their roots here. */
  private List<Mutation> mutations() {
    List<Mutation> all = new ArrayList<>();
    int[] unmet = founders.keySet().toIntArray();
    for (int branch : unmet) {
      addChanges(founders.get(branch), unmet.length > 1 ? above(branch, 0) : branch, all);
    }
    int root = unmet.length == 1 ? unmet[0] : branches[0];
    for (int i = 0; root >= 0 && i < descent.inherited.size(); i++) {
      all.add(new Mutation(root, descent.inherited.getLong(i), descent.inheritedSteps.getLong(i)));
    }
    for (int node = 0; node < nodes.size; node++) {
      if (branches[node] >= 0) {
        addChanges(node, branches[node], all);
      }
    }
    // Above the one root, only each site's last change is told, as a change from the master.
    SortedMap<Long, Mutation> net = new TreeMap<>();
    for (Mutation mutation : all) {
      if (mutation.node == root) {
        long site = Change.site(mutation.change);
        long change = Change.of(site, 0, Change.after(mutation.change), false);
        net.put(site, new Mutation(root, change, mutation.step));
      }
    }
    all.removeIf(mutation -> mutation.node == root);
    net.values().stream()
        .filter(mutation -> Change.after(mutation.change) != 0)
        .sorted(Comparator.comparingLong(Mutation::step))
        .forEach(all::add);
    return all;
  }

  private void addChanges(int node, int branch, List<Mutation> all) {
    for (int i = descent.firsts[node]; i < descent.ends[node]; i++) {
      all.add(new Mutation(branch, descent.changes.getLong(i), nodes.step(node)));
    }
  }

  /** Returns an order of the nodes that does not depend on how the pedigree was pruned. */
  private int[] order() {
    int[] order = IntStream.range(0, parents.size()).toArray();
    int[] sampled = Arrays.stream(order).filter(node -> labels.getLong(node) >= 0).toArray();
    IntArrays.mergeSort(
        sampled,
        (one, other) -> {
          int bySteps = Long.compare(steps.getLong(one), steps.getLong(other));
          return bySteps != 0 ? bySteps : Long.compare(labels.getLong(one), labels.getLong(other));
        });
    int[] ancestors = new int[order.length - sampled.length];
    BitSet seen = new BitSet();
    int count = 0;
    for (int tip : sampled) {
      for (int node = parents.getInt(tip);
          node >= 0 && !seen.get(node);
          node = parents.getInt(node)) {
        seen.set(node);
        if (labels.getLong(node) < 0) {
          ancestors[count++] = node;
        }
      }
    }
    IntArrays.mergeSort(
        ancestors, (one, other) -> Long.compare(steps.getLong(other), steps.getLong(one)));
    System.arraycopy(sampled, 0, order, 0, sampled.length);
    System.arraycopy(ancestors, 0, order, sampled.length, ancestors.length);
    return order;
  }
}
