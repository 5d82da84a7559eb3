package org.replisome.internal.pedigree;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.Long2LongOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import org.replisome.internal.edit.Edits;
import org.replisome.internal.lineage.EditCodec;
import org.replisome.internal.store.NodeKind;
import org.replisome.internal.tree.Change;
import org.replisome.model.Scenario;

/** What is kept of the one line above a table's top: its last genome, and what it fixed. */
final class Trunk {
  final Heredity genome;

  /** For each site at which that genome differs from the master, the step of its last change. */
  final Long2LongOpenHashMap changedIn = new Long2LongOpenHashMap();

  /**
   * For each fixed mutation: its change, the step in which it arose, and that in which it fixed.
   */
  private final LongArrayList fixations = new LongArrayList();

  /** The first step that ended without any of the lines that left the trunk. */
  private long othersGone;

  Trunk(Heredity genome) {
    this.genome = genome;
  }

  /** Takes over some nodes, which are no longer needed then. */
  void extend(Nodes nodes, IntArrayList line) {
    LongArrayList changes = new LongArrayList();
    for (int i = 0; i < line.size(); i++) {
      int node = line.getInt(i);
      changes.clear();
      othersGone = pass(nodes, node, othersGone, changes, fixations);
      for (int j = 0; j < changes.size(); j++) {
        long change = changes.getLong(j);
        if (Change.after(change) == 0) {
          changedIn.remove(Change.site(change));
        } else {
          changedIn.put(Change.site(change), nodes.step(node));
        }
      }
    }
  }

  /**
   * Returns the fixations so far, given the nodes from the top that all the living descend from.
   */
  long[] fixations(Nodes nodes, IntArrayList line) {
    LongArrayList all = new LongArrayList(fixations);
    LongArrayList changes = new LongArrayList();
    long gone = othersGone;
    for (int i = 0; i < line.size(); i++) {
      gone = pass(nodes, line.getInt(i), gone, changes, all);
    }
    genome.ascend(changes, 0, changes.size());
    return all.toLongArray();
  }

  /** Returns when the lines were gone that left at a node or before. */
  private long pass(Nodes nodes, int node, long gone, LongArrayList changes, LongArrayList fixed) {
    int first = changes.size();
    genome.descend(nodes, node, changes);
    if (!nodes.isTimed()) {
      return 0;
    }
    boolean mutates = nodes.kind(node) == NodeKind.EDIT || nodes.kind(node) == NodeKind.KEY;
    for (int i = first; mutates && i < changes.size(); i++) {
      fixed.add(changes.getLong(i));
      fixed.add(nodes.step(node));
      fixed.add(Math.max(gone, nodes.step(node)));
    }
    return Math.max(gone, nodes.gone(node));
  }

  void save(DataOutput out) throws IOException {
    LongArrayList edits = genome.differences();
    EditCodec.writeEdits(out, new LongArrayList(edits));
    for (int i = 0; i < edits.size(); i++) {
      EditCodec.writeNumber(out, changedIn.get(Edits.site(edits.getLong(i))));
    }
    out.writeLong(othersGone);
    EditCodec.writeNumbers(out, fixations.toLongArray());
  }

  void load(DataInput in, Scenario scenario) throws IOException {
    LongArrayList edits = new LongArrayList();
    EditCodec.readEdits(in, scenario, edits);
    genome.apply(edits);
    for (int i = 0; i < edits.size(); i++) {
      changedIn.put(Edits.site(edits.getLong(i)), EditCodec.readNumber(in));
    }
    othersGone = in.readLong();
    fixations.addElements(0, EditCodec.readNumbers(in));
  }
}
