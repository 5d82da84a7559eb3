package org.replisome.internal.lineage;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.io.DataOutput;
import java.io.IOException;
import org.jspecify.annotations.Nullable;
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
    EditCodec.writeNumber(out, head);
    EditCodec.writeEdits(out, edits);
  }
}
