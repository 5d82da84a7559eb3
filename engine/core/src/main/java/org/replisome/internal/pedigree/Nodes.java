package org.replisome.internal.pedigree;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.Arrays;
import org.replisome.internal.lineage.EditCodec;
import org.replisome.internal.store.NodeKind;
import org.replisome.internal.store.Rows;

/**
 * A table of a pedigree's nodes, each after its parent, and sisters in the order of their steps.
 * {@link NodeKind} says what they stand for.
 */
final class Nodes {
  int[] parents = new int[16];
  byte[] kinds = new byte[16];
  long[] steps = new long[16];
  long[] words = new long[16];

  /**
   * Where fixations are timed: the first step that ended without any of a node's descendants that
   * have left the table. Otherwise it is empty.
   */
  long[] gone;

  int size;

  /** The node below which all lie that the living and the samples descend from. */
  int top;

  Nodes(boolean timed) {
    gone = new long[timed ? parents.length : 0];
  }

  boolean isTimed() {
    return gone.length > 0;
  }

  void makeRoom(long more) {
    if (size + more > Rows.MAX_WORDS) {
      throw new OutOfMemoryError("a pedigree outgrew the largest Java array");
    }
    if (size + more > parents.length) {
      resize((int) Math.min(Rows.MAX_WORDS, 2 * (size + more)));
    }
  }

  private void resize(int capacity) {
    parents = Arrays.copyOf(parents, capacity);
    kinds = Arrays.copyOf(kinds, capacity);
    steps = Arrays.copyOf(steps, capacity);
    words = Arrays.copyOf(words, capacity);
    gone = isTimed() ? Arrays.copyOf(gone, capacity) : gone;
  }

  int add(int kind, int parent, long step, long word) {
    extend(1);
    set(size - 1, kind, parent, step, word);
    return size - 1;
  }

  /** Adds so many nodes, which the caller is to set. */
  void extend(long count) {
    makeRoom(count);
    if (isTimed()) {
      Arrays.fill(gone, size, size + (int) count, 0);
    }
    size += (int) count;
  }

  void set(int node, int kind, int parent, long step, long word) {
    parents[node] = parent;
    kinds[node] = (byte) kind;
    steps[node] = step;
    words[node] = word;
  }

  /** Moves a node to an earlier place, and gives it its parent's new one. */
  void move(int node, int place, int parent) {
    set(place, kinds[node], parent, steps[node], words[node]);
    if (isTimed()) {
      gone[place] = gone[node];
    }
  }

  /** Tells the parent of a node without living descendants when its line ended. */
  void handUpGone(int node, boolean generational) {
    noteGone(
        parents[node], Math.max(gone[node], goneAfter(kinds[node], steps[node], generational)));
  }

  /** Notes that some of a node's descendants lived until before a step. */
  void noteGone(int node, long step) {
    if (isTimed() && step > gone[node]) {
      gone[node] = step;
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
      count += NodeKind.isPool(kinds[node]) ? 1 : 0;
    }
    return count;
  }

  void save(DataOutput out) throws IOException {
    out.writeInt(size);
    out.writeInt(top);
    for (int node = 0; node < size; node++) {
      out.writeByte(kinds[node]);
      EditCodec.writeNumber(out, node - parents[node]);
      EditCodec.writeNumber(out, steps[node]);
      if (kinds[node] != NodeKind.BIRTH) {
        out.writeLong(words[node]);
      }
      if (isTimed()) {
        EditCodec.writeNumber(out, gone[node]);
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
