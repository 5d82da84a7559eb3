package org.replisome.internal.lineage;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.io.DataOutput;
import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.replisome.internal.store.Edits;
import org.replisome.internal.store.Layer;
import org.replisome.internal.store.Rows;

/**
 * Writes the shards' rows as a family tree: each genome is some edits over an ancestor, and each
 * ancestor is written once, before its first heir. docs/formats.md has the format.
 */
public final class LineageWriter {
  private final DataOutput out;
  private final Object2IntOpenHashMap<Layer> numbers = new Object2IntOpenHashMap<>();
  private final LongArrayList edits = new LongArrayList();

  /** Takes the stream to write to. */
  public LineageWriter(DataOutput out) {
    this.out = out;
  }

  /** Writes the rows of each shard. */
  public void write(Rows[] shards) throws IOException {
    out.writeInt(shards.length);
    for (Rows shard : shards) {
      out.writeInt(shard.size());
      out.writeBoolean(shard.followsBothStrands());
    }
    for (Rows shard : shards) {
      for (int slot = 0; slot < shard.size(); slot++) {
        int ancestor = numberOf(shard.layer(slot));
        shard.listOwnEdits(slot, edits);
        node(2L * ancestor);
      }
    }
  }

  /** Ancestors are numbered from 1, in the order of writing; 0 is the master. */
  private int numberOf(@Nullable Layer layer) throws IOException {
    if (layer == null) {
      return 0;
    }
    if (!numbers.containsKey(layer)) {
      int ancestor = numberOf(layer.below());
      layer.list(edits);
      node(2L * ancestor + 1);
      numbers.put(layer, numbers.size() + 1);
    }
    return numbers.getInt(layer);
  }

  private void node(long head) throws IOException {
    Edits.combine(edits);
    number(head);
    number(edits.size());
    long next = 0;
    for (int i = 0; i < edits.size(); i++) {
      number(edits.getLong(i) - Edits.of(next, 0));
      next = Edits.site(edits.getLong(i)) + 1;
    }
    edits.clear();
  }

  private void number(long value) throws IOException {
    long rest = value;
    for (; rest >= 0x80; rest >>>= 7) {
      out.writeByte((int) rest | 0x80);
    }
    out.writeByte((int) rest);
  }
}
