package org.replisome.population;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.io.DataInput;
import java.io.IOException;
import java.io.StreamCorruptedException;

/**
 * Rebuilds what {@link LineageWriter} wrote, by mutation, so distances and tallies are counted
 * anew.
 */
final class LineageReader {
  private static final int MOST_BITS = 42;

  private final DataInput in;
  private final Engine engine;
  private final Rows ancestors;
  private final LongArrayList edits = new LongArrayList();

  LineageReader(DataInput in, Engine engine) {
    this.in = in;
    this.engine = engine;
    this.ancestors = engine.layout.newRows(1);
    ancestors.copyBlock(engine.masterRow, 0, ancestors.size++, 1);
  }

  /** Fills empty shards with at most {@code room} rows in all. */
  void read(Shard[] shards, long room) throws IOException {
    require(in.readInt() == shards.length);
    int[] sizes = new int[shards.length];
    long total = 0;
    for (int i = 0; i < shards.length; i++) {
      sizes[i] = in.readInt();
      total += sizes[i];
      shards[i].rows.bothStrands = in.readBoolean();
      ancestors.bothStrands |= shards[i].rows.bothStrands;
      require(sizes[i] >= 0 && total <= room);
    }
    require(engine.masterRow.bothStrands || !ancestors.bothStrands);
    for (int i = 0; i < shards.length; i++) {
      Rows rows = shards[i].rows;
      while (rows.size < sizes[i]) {
        node(rows);
      }
      rows.distanceSum = engine.distances.sum(rows, 0, rows.size);
    }
  }

  private void node(Rows organisms) throws IOException {
    long head = number();
    boolean isAncestor = head % 2 == 1;
    require(head / 2 < ancestors.size);
    readEdits();
    Rows rows = isAncestor ? ancestors : organisms;
    rows.ensureCapacity(rows.size + 1);
    int slot = rows.size++;
    rows.copyBlock(ancestors, (int) (head / 2), slot, 1);
    engine.nursery().edit(rows, slot, edits);
    if (isAncestor) {
      rows.share(slot);
    } else {
      require(engine.distances.of(rows, slot) > 0);
      require(rows.bothStrands || !engine.distances.isFar(rows, slot));
    }
  }

  private void readEdits() throws IOException {
    edits.clear();
    long next = 0;
    for (long count = number(); count > 0; count--) {
      long edit = number() + Edits.of(next, 0);
      next = Edits.site(edit) + 1;
      require(next <= engine.scenario.length());
      require(engine.scenario.alphabet() == 4 ? Edits.change(edit) != 0 : Edits.change(edit) == 2);
      edits.add(edit);
    }
  }

  private long number() throws IOException {
    long value = 0;
    for (int shift = 0; ; shift += 7) {
      require(shift < MOST_BITS);
      int next = in.readByte();
      value |= (next & 0x7FL) << shift;
      if (next >= 0) {
        return value;
      }
    }
  }

  private static void require(boolean sound) throws IOException {
    if (!sound) {
      throw new StreamCorruptedException("its genomes do not fit its model");
    }
  }
}
