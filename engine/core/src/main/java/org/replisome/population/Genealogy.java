package org.replisome.population;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import org.replisome.genome.Sequence;
import org.replisome.internal.edit.Edits;
import org.replisome.internal.tree.Change;
import org.replisome.internal.tree.Tree;

/**
 * The true tree of some sampled organisms, with its mutations.
 *
 * <p>A node is an organism at the end of some step. The sampled come first, by step and then in the
 * order of {@link Population#sample}; then come the ancestors in whom their lines meet. A sampled
 * organism may be the ancestor of a later one. Lines that have not met by the start each end in a
 * root at step 0.
 */
public final class Genealogy {
  private final Tree tree;
  private final Sequence master;

  /**
   * A change of one letter. Sites are numbered from 0, and letters are codes as in {@link
   * Sequence}.
   *
   * @param step that of the birth; 0 for a difference of the first population
   * @param turn whether it is no mutation, but comes of reading the molecule's other strand from
   *     here on, which has become the master's
   */
  public record Mutation(long site, int from, int to, long step, boolean turn) {}

  Genealogy(Tree tree, Sequence master) {
    this.tree = tree;
    this.master = master;
  }

  /** Reads what {@link #save} wrote. */
  public static Genealogy restore(DataInput in, Sequence master) throws IOException {
    return new Genealogy(Tree.restore(in), master);
  }

  /** Writes it exactly. */
  public void save(DataOutput out) throws IOException {
    tree.save(out);
  }

  /** Returns the number of nodes. */
  public int size() {
    return tree.parents().length;
  }

  /** Returns the number of sampled nodes, which are the first. */
  public int sampled() {
    return tree.labels().length;
  }

  /** Returns a sampled node's place in the sample of its step, from 0. */
  public int placeInSample(int node) {
    return (int) (tree.labels()[node] >>> 1);
  }

  /** Returns a node's parent, or −1 for a root. */
  public int parent(int node) {
    return tree.parents()[node];
  }

  /** Returns the step at whose end a node's organism lived. */
  public long step(int node) {
    return tree.steps()[node];
  }

  /** Returns the steps from a node to the latest sample. Lines that split in its step join at 1. */
  public long time(int node) {
    return step(sampled() - 1) - step(node);
  }

  /** Returns the nodes that have no parent. */
  public int[] roots() {
    return IntStream.range(0, size()).filter(node -> parent(node) < 0).toArray();
  }

  /** Returns the time of the most recent common ancestor; nothing unless there is one root. */
  public OptionalLong tmrca() {
    int[] roots = roots();
    return roots.length == 1 ? OptionalLong.of(time(roots[0])) : OptionalLong.empty();
  }

  /**
   * Returns the mutations between a node and its parent, oldest first. A root has one for each site
   * at which it differs from the master, with the step of that site's last change.
   */
  public List<Mutation> mutations(int node) {
    List<Mutation> mutations = new ArrayList<>();
    for (int i = tree.firstChanges()[node]; i < tree.firstChanges()[node + 1]; i++) {
      long change = tree.changes()[i];
      int letter = master.letter(Change.site(change));
      mutations.add(
          new Mutation(
              Change.site(change),
              letter ^ Change.before(change),
              letter ^ Change.after(change),
              tree.changeSteps()[i],
              Change.isTurn(change)));
    }
    return mutations;
  }

  /** Returns the strand that the mutations above a node make of the master. */
  public Sequence strand(int node) {
    long[] packed = master.toWords();
    for (int at = node; at >= 0; at = parent(at)) {
      for (int i = tree.firstChanges()[at]; i < tree.firstChanges()[at + 1]; i++) {
        long change = tree.changes()[i];
        Edits.applyTo(
            packed, Edits.of(Change.site(change), Change.before(change) ^ Change.after(change)));
      }
    }
    return Sequence.wrap(packed, master.length());
  }

  /**
   * Tells whether a sample has the reverse complement of a node's {@link #strand}, as nearer to the
   * master.
   */
  public boolean isTurnedInSample(int node) {
    return node < sampled() && (tree.labels()[node] & 1) != 0;
  }

  @Override
  public String toString() {
    return "Genealogy[sampled=%s, roots=%s, mutations=%s]"
        .formatted(sampled(), roots().length, tree.changes().length);
  }
}
