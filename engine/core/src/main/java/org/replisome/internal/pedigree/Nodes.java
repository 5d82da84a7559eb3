package org.replisome.internal.pedigree;

import it.unimi.dsi.fastutil.objects.ObjectArrays;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.Arrays;
import org.replisome.internal.lineage.EditCodec;
import org.replisome.internal.store.NodeKind;

/**
 * A table of a pedigree's nodes, each after its parent, and sisters in the order of their steps.
 * {@link NodeKind} says what they stand for.
 */
final class Nodes {
  private static final int PAGE_BITS = 14;
  private static final int PAGE = 1 << PAGE_BITS;

  /** A node's step, kind and parent share a word. */
  private static final int STEP_SHIFT = 34;

  private static final int KIND_SHIFT = 30;
  private static final int MOST = (1 << KIND_SHIFT) - 1;

  /** The words of a node: that one, its own, and where fixations are timed, {@link #gone}. */
  private final int width;

  /** Pages let it grow without a copy. Only the first may be short. */
  private long[][] pages = {new long[0]};

  private int capacity;
  int size;

  /** The node below which all lie that the living and the samples descend from. */
  int top;

  Nodes(boolean timed) {
    width = timed ? 3 : 2;
  }

  boolean isTimed() {
    return width == 3;
  }

  private long get(int node, int word) {
    return pages[node >>> PAGE_BITS][(node & (PAGE - 1)) * width + word];
  }

  private void put(int node, int word, long value) {
    pages[node >>> PAGE_BITS][(node & (PAGE - 1)) * width + word] = value;
  }

  int parent(int node) {
    return (int) get(node, 0) & MOST;
  }

  int kind(int node) {
    return (int) (get(node, 0) >>> KIND_SHIFT) & 15;
  }

  long step(int node) {
    return get(node, 0) >>> STEP_SHIFT;
  }

  long word(int node) {
    return get(node, 1);
  }

  /**
   * Returns the first step that ended without any of a node's descendants that have left the table.
   */
  long gone(int node) {
    return isTimed() ? get(node, 2) : 0;
  }

  int add(int kind, int parent, long step, long word) {
    extend(1);
    set(size - 1, kind, parent, step, word);
    return size - 1;
  }

  /** Adds so many nodes, which the caller is to set. */
  void extend(long count) {
    if (size + count > MOST) {
      throw new OutOfMemoryError("a pedigree outgrew its table");
    }
    size += (int) count;
    if (capacity < size && capacity < PAGE) {
      capacity = (int) Math.min(PAGE, 2L * size + 16);
      pages[0] = Arrays.copyOf(pages[0], capacity * width);
    }
    for (; capacity < size; capacity += PAGE) {
      pages = ObjectArrays.grow(pages, capacity / PAGE + 1);
      pages[capacity / PAGE] = new long[PAGE * width];
    }
  }

  void set(int node, int kind, int parent, long step, long word) {
    long[] page = pages[node >>> PAGE_BITS];
    int at = (node & (PAGE - 1)) * width;
    page[at + width - 1] = 0;
    page[at] = step << STEP_SHIFT | (long) kind << KIND_SHIFT | parent;
    page[at + 1] = word;
  }

  /** Moves a node to an earlier place, and gives it its parent's new one. */
  void move(int node, int place, int parent) {
    put(place, 0, (get(node, 0) & ~MOST) | parent);
    put(place, 1, get(node, 1));
    if (isTimed()) {
      put(place, 2, get(node, 2));
    }
  }

  /** Tells the parent of a node without living descendants when its line ended. */
  void handUpGone(int node, boolean generational) {
    noteGone(parent(node), Math.max(gone(node), goneAfter(kind(node), step(node), generational)));
  }

  /** Notes that some of a node's descendants lived until before a step. */
  void noteGone(int node, long step) {
    if (isTimed() && step > gone(node)) {
      put(node, 2, step);
    }
  }

  /**
   * Returns the first step that may have ended without a node's line, if it has no children.
   *
   * @param generational whether each organism lives for one step
   */
  static long goneAfter(int kind, long step, boolean generational) {
    if (kind >= NodeKind.TAG) {
      return 0;
    }
    return generational && NodeKind.isOrganism(kind) ? step + 1 : step;
  }

  int poolNodes() {
    int count = 0;
    for (int node = 0; node < size; node++) {
      count += NodeKind.isPool(kind(node)) ? 1 : 0;
    }
    return count;
  }

  void save(DataOutput out) throws IOException {
    out.writeInt(size);
    out.writeInt(top);
    for (int node = 0; node < size; node++) {
      out.writeByte(kind(node));
      EditCodec.writeNumber(out, node - parent(node));
      EditCodec.writeNumber(out, step(node));
      if (kind(node) != NodeKind.BIRTH) {
        out.writeLong(word(node));
      }
      if (isTimed()) {
        EditCodec.writeNumber(out, gone(node));
      }
    }
  }

  static Nodes restore(DataInput in, boolean timed) throws IOException {
    Nodes nodes = new Nodes(timed);
    int count = in.readInt();
    nodes.top = in.readInt();
    EditCodec.require(nodes.top >= 0 && nodes.top < count);
    for (int node = 0; node < count; node++) {
      int kind = in.readUnsignedByte();
      long back = EditCodec.readNumber(in);
      EditCodec.require(kind <= NodeKind.NOBODY && back <= node && (back > 0 || node == 0));
      long step = EditCodec.readNumber(in);
      nodes.add(kind, node - (int) back, step, kind == NodeKind.BIRTH ? 0 : in.readLong());
      nodes.noteGone(node, timed ? EditCodec.readNumber(in) : 0);
    }
    return nodes;
  }
}
