package org.replisome.internal.tree;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.function.IntConsumer;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** The children of each node of some trees, in the order of their numbers. */
public final class Forest {
  private final int[] parents;

  /** The last entry is the first root. */
  private final int[] firstChildren;

  private final int[] nextSisters;

  /** Takes each node's parent, or −1 for a root. */
  public Forest(int[] parents) {
    this.parents = parents;
    this.firstChildren = new int[parents.length + 1];
    this.nextSisters = new int[parents.length];
    Arrays.fill(firstChildren, -1);
    for (int node = parents.length - 1; node >= 0; node--) {
      int parent = parents[node] < 0 ? parents.length : parents[node];
      nextSisters[node] = firstChildren[parent];
      firstChildren[parent] = node;
    }
  }

  public static Forest of(int size, IntUnaryOperator parent) {
    return new Forest(IntStream.range(0, size).map(parent).toArray());
  }

  /** Returns a node's children, or for −1 the roots. */
  public int[] childrenOf(int node) {
    IntArrayList children = new IntArrayList();
    int child = firstChildren[node < 0 ? parents.length : node];
    for (; child >= 0; child = nextSisters[child]) {
      children.add(child);
    }
    return children.toIntArray();
  }

  /** Visits each node before and after its descendants, with no recursion. */
  public void walk(IntConsumer before, IntConsumer after) {
    int node = firstChildren[parents.length];
    while (node >= 0) {
      before.accept(node);
      int next = firstChildren[node];
      while (next < 0 && node >= 0) {
        after.accept(node);
        next = nextSisters[node];
        node = parents[node];
      }
      node = next;
    }
  }
}
