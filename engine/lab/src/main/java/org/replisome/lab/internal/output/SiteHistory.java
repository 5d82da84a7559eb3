package org.replisome.lab.internal.output;

import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.replisome.genome.Sequence;
import org.replisome.internal.edit.Edits;
import org.replisome.internal.tree.Forest;
import org.replisome.kernel.Kernels;
import org.replisome.population.Genealogy;

/** A genealogy's mutations in tskit's order: by site, and at a site from the oldest on. */
final class SiteHistory {
  /** A mutation, and the one before it at its site on the way from the root. */
  static final class Entry {
    final int node;
    final Genealogy.Mutation mutation;
    final @Nullable Entry earlier;
    int place;

    Entry(int node, Genealogy.Mutation mutation, @Nullable Entry earlier) {
      this.node = node;
      this.mutation = mutation;
      this.earlier = earlier;
    }
  }

  private final Genealogy tree;
  private final Kernels kernels;
  private final List<Entry> entries = new ArrayList<>();
  private final Long2ObjectOpenHashMap<@Nullable Entry> latest = new Long2ObjectOpenHashMap<>();

  /** The entries on the way from the root to the node in hand. */
  private final Deque<Entry> path = new ArrayDeque<>();

  private SiteHistory(Genealogy tree, Kernels kernels) {
    this.tree = tree;
    this.kernels = kernels;
  }

  static List<Entry> of(Genealogy tree, Kernels kernels) {
    SiteHistory history = new SiteHistory(tree, kernels);
    Forest.of(tree.size(), tree::parent).walk(history::enter, history::leave);
    List<Entry> entries = history.entries;
    entries.sort(
        Comparator.comparingLong((Entry entry) -> entry.mutation.site())
            .thenComparingLong(entry -> entry.mutation.step()));
    for (int i = 0; i < entries.size(); i++) {
      entries.get(i).place = i;
    }
    return entries;
  }

  /**
   * Where a sample has a molecule's other strand, its node is turned, and its children turned back.
   */
  private void enter(int node) {
    int parent = tree.parent(node);
    if (parent >= 0 && tree.isTurnedInSample(parent)) {
      Sequence strand = tree.strand(parent);
      turn(node, strand.reverseComplement(kernels), strand, tree.step(parent) + 1);
    }
    tree.mutations(node).forEach(mutation -> add(node, mutation));
    if (tree.isTurnedInSample(node)) {
      Sequence strand = tree.strand(node);
      turn(node, strand, strand.reverseComplement(kernels), tree.step(node));
    }
  }

  private void turn(int node, Sequence from, Sequence to, long step) {
    for (long edit : Edits.between(from, to).toLongArray()) {
      long site = Edits.site(edit);
      add(node, new Genealogy.Mutation(site, from.letter(site), to.letter(site), step, true));
    }
  }

  private void add(int node, Genealogy.Mutation mutation) {
    Entry entry = new Entry(node, mutation, latest.get(mutation.site()));
    latest.put(mutation.site(), entry);
    entries.add(entry);
    path.push(entry);
  }

  private void leave(int node) {
    while (!path.isEmpty() && path.getFirst().node == node) {
      Entry entry = path.pop();
      if (entry.earlier == null) {
        latest.remove(entry.mutation.site());
      } else {
        latest.put(entry.mutation.site(), entry.earlier);
      }
    }
  }
}
