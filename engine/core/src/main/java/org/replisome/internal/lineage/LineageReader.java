package org.replisome.internal.lineage;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.io.DataInput;
import java.io.IOException;
import java.io.StreamCorruptedException;
import org.replisome.internal.store.Edits;
import org.replisome.internal.store.Mutator;
import org.replisome.internal.store.RowContext;
import org.replisome.internal.store.Rows;
import org.replisome.model.Scenario;

/**
 * Rebuilds what {@link LineageWriter} wrote, by mutation, so distances and tallies are counted
 * anew.
 */
public final class LineageReader {
  private static final int MOST_BITS = 42;

  private final DataInput in;
  private final Scenario scenario;
  private final RowContext context;
  private final Mutator mutator;
  private final Rows ancestors;
  private final LongArrayList edits = new LongArrayList();

  /** Takes the stream, and the scenario whose genomes it must hold. */
  public LineageReader(DataInput in, Scenario scenario, RowContext context) {
    this.in = in;
    this.scenario = scenario;
    this.context = context;
    this.mutator = new Mutator(scenario, context, 0);
    this.ancestors = context.layout().newRows(1);
    ancestors.copyBlock(context.masterRow(), 0, ancestors.extend(1), 1);
  }

  /** Fills empty shards with at most {@code room} rows in all. */
  public void read(Rows[] shards, long room) throws IOException {
    require(in.readInt() == shards.length);
    int[] sizes = new int[shards.length];
    long total = 0;
    for (int i = 0; i < shards.length; i++) {
      sizes[i] = in.readInt();
      total += sizes[i];
      shards[i].setFollowsBothStrands(in.readBoolean());
      ancestors.setFollowsBothStrands(
          ancestors.followsBothStrands() || shards[i].followsBothStrands());
      require(sizes[i] >= 0 && total <= room);
    }
    require(context.masterRow().followsBothStrands() || !ancestors.followsBothStrands());
    for (int i = 0; i < shards.length; i++) {
      Rows rows = shards[i];
      while (rows.size() < sizes[i]) {
        node(rows);
      }
      rows.setDistanceSum(context.distances().sum(rows, 0, rows.size()));
    }
  }

  private void node(Rows organisms) throws IOException {
    long head = number();
    boolean isAncestor = head % 2 == 1;
    require(head / 2 < ancestors.size());
    readEdits();
    Rows rows = isAncestor ? ancestors : organisms;
    int slot = rows.extend(1);
    rows.copyBlock(ancestors, (int) (head / 2), slot, 1);
    mutator.edit(rows, slot, edits);
    if (isAncestor) {
      rows.share(slot);
    } else {
      require(context.distances().of(rows, slot) > 0);
      require(rows.followsBothStrands() || !context.distances().isFar(rows, slot));
    }
  }

  private void readEdits() throws IOException {
    edits.clear();
    long next = 0;
    for (long count = number(); count > 0; count--) {
      long edit = number() + Edits.of(next, 0);
      next = Edits.site(edit) + 1;
      require(next <= scenario.length());
      require(scenario.alphabet() == 4 ? Edits.change(edit) != 0 : Edits.change(edit) == 2);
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
