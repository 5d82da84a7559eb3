package org.replisome.internal.lineage;

import static org.replisome.internal.lineage.EditCodec.require;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.io.DataInput;
import java.io.IOException;
import org.replisome.internal.store.EagerMutator;
import org.replisome.internal.store.RowContext;
import org.replisome.internal.store.Rows;
import org.replisome.model.Scenario;

/**
 * Rebuilds what {@link LineageWriter} wrote, by mutation, so distances and tallies are counted
 * anew.
 */
public final class LineageReader {

  private final DataInput in;
  private final Scenario scenario;
  private final RowContext context;
  private final EagerMutator mutator;
  private final Rows ancestors;
  private final LongArrayList edits = new LongArrayList();

  /** Takes the stream, and the scenario whose genomes it must hold. */
  public LineageReader(DataInput in, Scenario scenario, RowContext context) {
    this.in = in;
    this.scenario = scenario;
    this.context = context;
    this.mutator = new EagerMutator(scenario, context, 0);
    this.ancestors = context.layout().newRows(1);
    ancestors.copyBlock(context.masterRow(), 0, ancestors.extend(1), 1);
  }

  /** Fills empty shards with at most {@code room} rows in all. */
  public void read(Rows[] shards, long room) throws IOException {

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
    long head = EditCodec.readNumber(in);
    boolean isAncestor = head % 2 == 1;
    require(head / 2 < ancestors.size());
    EditCodec.readEdits(in, scenario, edits);
    Rows rows = isAncestor ? ancestors : organisms;
    int slot = rows.extend(1);
    rows.copyBlock(ancestors, (int) (head / 2), slot, 1);
    mutator.edit(rows, slot, edits);
    if (isAncestor) {
      rows.share(slot);
    } else {
      require(context.distances().of(rows, slot) > 0 || scenario.twoStrands().isPresent());
      require(rows.followsBothStrands() || !context.distances().isFar(rows, slot));
    }
  }
}
