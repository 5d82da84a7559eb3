package org.replisome.internal.ancestry;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.io.DataOutput;
import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.replisome.internal.lineage.EditCodec;
import org.replisome.internal.store.Layer;
import org.replisome.internal.store.Rows;

/** Writes lazy rows as they are, without working out a genome. docs/formats.md has the format. */
public final class AncestryWriter {
  static final int ROW = 0;
  static final int PATH = 1;
  static final int LAYER = 2;
  static final int KINDS = 3;

  private final DataOutput out;
  private final Object2IntOpenHashMap<Object> numbers = new Object2IntOpenHashMap<>();
  private final LongArrayList edits = new LongArrayList();

  public AncestryWriter(DataOutput out) {
    this.out = out;
  }

  /** Writes the rows of each shard, which must be lazy. */
  public void write(Rows[] shards, Ancestry ancestry) throws IOException {
    int width = ancestry.layout.width();
    for (Rows shard : shards) {
      LazyRows rows = (LazyRows) shard;
      out.writeInt(rows.size());
      for (int slot = 0; slot < rows.size(); slot++) {
        head(numberOf(rows.ancestor(slot)), ROW);
        for (int word = 0; word < width; word++) {
          out.writeLong(rows.words()[slot * width + word]);
        }
      }
    }
  }

  /** Ancestors are numbered from 1, in the order of writing; 0 is the master. */
  private int numberOf(@Nullable Ancestor ancestor) throws IOException {
    if (ancestor == null) {
      return 0;
    }
    Ancestor.Genome genome = ancestor.knownGenome();
    if (genome != null) {
      return numberOf(genome.layer());
    }
    if (!numbers.containsKey(ancestor)) {
      head(numberOf(ancestor.parent()), PATH);
      out.writeLong(ancestor.key);
      out.writeLong(ancestor.word);
      numbers.put(ancestor, numbers.size() + 1);
    }
    return numbers.getInt(ancestor);
  }

  private int numberOf(@Nullable Layer layer) throws IOException {
    if (layer == null) {
      return 0;
    }
    if (!numbers.containsKey(layer)) {
      head(numberOf(layer.below()), LAYER);
      layer.list(edits);
      EditCodec.writeEdits(out, edits);
      numbers.put(layer, numbers.size() + 1);
    }
    return numbers.getInt(layer);
  }

  private void head(int ancestor, int kind) throws IOException {
    EditCodec.writeNumber(out, (long) KINDS * ancestor + kind);
  }
}
