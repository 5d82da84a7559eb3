package org.replisome.internal.pedigree;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.replisome.internal.store.NodeKind;

/** One look at which nodes of the table are still of use, and the dropping of the others. */
final class Pruning {
  /** The low bits count the children and holders that need a node, up to two. */
  private static final int USES = 3;

  /** A row, a pool or a sample holds the node itself. */
  private static final int HELD = 4;

  /**
   * The node is an ancestor of someone alive, or alive; and through more than one child or holder.
   */
  private static final int ALIVE = 8;

  private static final int FORKS = 16;

  /** Of a node that only tags need: one new genotype lies next below it; or more, or a tag. */
  private static final int ONE_TAGGED = 32;

  private static final int MORE_TAGGED = 64;

  private final Nodes nodes;
  private final byte[] flags;

  /**
   * Finds the uses of all nodes, and notes when the lines without living descendants ended.
   *
   * @param tagSpacing the tags of steps that are multiples of this are kept
   */
  Pruning(Nodes nodes, Living living, boolean generational, long tagSpacing) {
    this.nodes = nodes;
    this.flags = new byte[nodes.size];
    living.forEach(
        (ids, count) -> {
          for (int i = 0; i < count; i++) {
            hold((int) ids[i]);
            flags[(int) ids[i]] |= ALIVE | FORKS;
          }
        });
    for (int node = nodes.size - 1; node > 0; node--) {
      int kind = nodes.kind(node);
      if (kind == NodeKind.SAMPLED) {
        hold(node);
      } else if (kind == NodeKind.TAG && nodes.step(node) % tagSpacing == 0) {
        flags[node] = MORE_TAGGED;
      }
      if (flags[node] != 0) {
        passUp(node, kind);
      }
      if (nodes.isTimed() && (flags[node] & ALIVE) == 0) {
        nodes.handUpGone(node, generational);
      }
    }
  }

  private void hold(int node) {
    flags[node] = (byte) ((flags[node] & ~USES) | HELD | 2);
  }

  private void passUp(int node, int kind) {
    int own = flags[node];
    int parent = nodes.parent(node);
    int above = flags[parent];
    if ((own & USES) != 0 && node > nodes.top) {
      above += (above & USES) < 2 ? 1 : 0;
      above |= (own & ALIVE) | ((own & above & ALIVE) << 1);
    } else if ((own & USES) != 0) {
      above |= MORE_TAGGED;
    } else {
      boolean one = NodeKind.isNewGenotype(kind) || (own & MORE_TAGGED) == 0;
      above |= one && (above & ONE_TAGGED) == 0 ? ONE_TAGGED : MORE_TAGGED;
    }
    flags[parent] = (byte) above;
    if (kind == NodeKind.MEMBERS && (own & USES) != 0) {
      for (int member = node - (int) nodes.word(node); member < node; member++) {
        hold(member);
      }
    }
  }

  /** Lists the nodes from the top down that all living organisms descend from, or are. */
  IntArrayList trunkOfLiving() {
    IntArrayList trunk = new IntArrayList();
    for (int node = nodes.top; node < nodes.size; node++) {
      if ((flags[node] & ALIVE) != 0) {
        trunk.add(node);
        if ((flags[node] & FORKS) != 0) {
          break;
        }
      }
    }
    return trunk;
  }

  /** Lowers the top as far as any genealogy allows, and lists the nodes that are left above it. */
  IntArrayList lowerTop() {
    IntArrayList passed = new IntArrayList();
    int above = 0;
    for (int node = nodes.top; node < nodes.size; node++) {
      if ((flags[node] & USES) == 0) {
        continue;
      }
      if (NodeKind.isOrganism(nodes.kind(node)) || nodes.kind(node) == NodeKind.JOIN) {
        nodes.top = node;
        above = passed.size();
      }
      passed.add(node);
      if ((flags[node] & USES) > 1) {
        break;
      }
    }
    passed.size(above);
    return passed;
  }

  /**
   * Drops what is of no use, and returns each node's new place, or that of its nearest ancestor.
   */
  int[] compact() {
    int[] places = new int[nodes.size];
    int kept = 1;
    for (int node = 1; node < nodes.size; node++) {
      if (flags[node] == 0) {
        continue;
      }
      int parent = places[nodes.parent(node)];
      if (isKept(node, nodes.kind(parent))) {
        nodes.move(node, kept, parent);
        places[node] = kept++;
      } else {
        places[node] = parent;
        nodes.noteGone(parent, nodes.gone(node));
      }
    }
    nodes.top = places[nodes.top];
    nodes.size = kept;
    return places;
  }

  /** A birth without a mutation is dropped where no step at which lines part depends on it. */
  private boolean isKept(int node, int parentKind) {
    int own = flags[node];
    int kind = nodes.kind(node);
    if ((own & USES) == 0) {
      return (own & MORE_TAGGED) != 0 && (kind == NodeKind.TAG || NodeKind.isNewGenotype(kind));
    }
    if ((kind != NodeKind.BIRTH && kind != NodeKind.JOIN)
        || (own & HELD) != 0
        || node == nodes.top) {
      return true;
    }
    boolean forks = (own & USES) > 1;
    if (parentKind == NodeKind.JOIN || parentKind == NodeKind.FOUNDER) {
      return forks;
    }
    boolean onlyChild = (flags[nodes.parent(node)] & USES) == 1;
    return !(NodeKind.isOrganism(parentKind) && onlyChild) || (kind == NodeKind.JOIN && forks);
  }
}
