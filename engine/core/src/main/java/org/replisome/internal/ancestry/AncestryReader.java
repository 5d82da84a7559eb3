package org.replisome.internal.ancestry;

import static org.replisome.internal.lineage.EditCodec.require;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.io.DataInput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.replisome.internal.lineage.EditCodec;
import org.replisome.internal.store.Rows;

/** Reads what {@link AncestryWriter} wrote. */
public final class AncestryReader {
  private final DataInput in;
  private final Ancestry ancestry;
  private final List<@Nullable Ancestor> ancestors = new ArrayList<>();
  private final LongArrayList edits = new LongArrayList();

  public AncestryReader(DataInput in, Ancestry ancestry) {
    this.in = in;
    this.ancestry = ancestry;
    ancestors.add(null);
  }

  /** Fills empty shards of lazy rows with at most {@code room} rows in all. */
  public void read(Rows[] shards, long room) throws IOException {
    long left = room;
    for (Rows shard : shards) {
      int size = in.readInt();
      left -= size;
      require(size >= 0 && left >= 0);
      while (shard.size() < size) {
        node((LazyRows) shard);
      }
    }
  }

  private void node(LazyRows rows) throws IOException {
    long head = EditCodec.readNumber(in);
    require(head / AncestryWriter.KINDS < ancestors.size());
    Ancestor older = ancestors.get((int) (head / AncestryWriter.KINDS));
    switch ((int) (head % AncestryWriter.KINDS)) {
      case AncestryWriter.ROW -> row(rows, older);
      case AncestryWriter.PATH -> {
        Ancestor ancestor = new Ancestor(older, in.readLong(), checked(in.readLong()));
        require(ancestor.depth() <= 2 * Ancestor.KEPT);
        ancestors.add(ancestor);
      }
      default -> {
        EditCodec.readEdits(in, ancestry.scenario, edits);
        Replay replay = new Replay(ancestry, Ancestor.genomeOf(older, ancestry));
        ancestors.add(new Ancestor(replay.edit(edits).toGenome()));
      }
    }
  }

  private void row(LazyRows rows, @Nullable Ancestor ancestor) throws IOException {
    int width = ancestry.layout.width();
    int slot = rows.extend(1);
    for (int word = 0; word < width; word++) {
      rows.words()[slot * width + word] = in.readLong();
    }
    long distance = ancestry.distanceOf(checked(rows.words()[slot * width + 1]));
    rows.setAncestor(slot, ancestor);
    rows.addToDistanceSum(distance);
    rows.checkNearness(slot);
    require(distance > 0 && !rows.hasStrayed());
  }

  private long checked(long word) throws IOException {
    require(word >>> ancestry.pathShift != 0);
    require(ancestry.epochOf(word) < ancestry.scenario.epochs().size());
    return word;
  }
}
