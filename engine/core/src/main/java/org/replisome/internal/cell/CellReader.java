package org.replisome.internal.cell;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.HashMap;
import java.util.Map;
import org.replisome.genome.Sequence;
import org.replisome.internal.edit.Edits;
import org.replisome.internal.sample.RowReader;
import org.replisome.internal.store.Rows;
import org.replisome.random.Streams;

/**
 * Reads cells out of their rows. Each chromosome is turned so that its older strand is nearest to
 * the master strand.
 */
final class CellReader implements RowReader {
  private final Sequence master;
  private final Chromosomes chromosomes;

  /** The master's row is in no shard. */
  private final Map<Rows, Cells> shards = new HashMap<>();

  CellReader(Sequence master, Chromosomes chromosomes, Cells[] all) {
    this.master = master;
    this.chromosomes = chromosomes;
    for (Cells cells : all) {
      shards.put(cells.rows, cells);
    }
  }

  @Override
  public long distance(Rows rows, int slot) {
    Cells cells = shards.get(rows);
    return cells == null ? 0 : CellState.distance(cells.state(slot));
  }

  @Override
  public long between(Rows rows, int slot, Rows otherRows, int otherSlot) {
    long[] all = edits(rows, slot, false);
    long[] others = edits(otherRows, otherSlot, false);
    long distance = 0;
    for (int chromosome = 0; chromosome < chromosomes.count(); chromosome++) {
      long[] one = chromosomes.within(chromosome, all);
      long[] other = chromosomes.within(chromosome, others);
      boolean near = one.length + other.length <= chromosomes.safeDistance(chromosome);
      long straight = differences(one, other);
      distance +=
          near
              ? straight
              : Math.min(straight, differences(one, chromosomes.turned(chromosome, other)));
    }
    return distance;
  }

  private static int differences(long[] one, long[] other) {
    LongArrayList both = new LongArrayList(one);
    both.addElements(both.size(), other);
    Edits.combine(both);
    return both.size();
  }

  @Override
  public Sequence nearer(Rows rows, int slot) {
    return Edits.part(master, 0, master.length(), editsOfNearer(rows, slot).toLongArray());
  }

  @Override
  public LongArrayList editsOfNearer(Rows rows, int slot) {
    long[] older = edits(rows, slot, false);
    return turnedBy(older, older);
  }

  @Override
  public LongArrayList editsOfYounger(Rows rows, int slot) {
    return turnedBy(edits(rows, slot, false), edits(rows, slot, true));
  }

  private LongArrayList turnedBy(long[] older, long[] edits) {
    LongArrayList all = new LongArrayList();
    for (int chromosome = 0; chromosome < chromosomes.count(); chromosome++) {
      long[] guide = chromosomes.within(chromosome, older);
      long[] own = chromosomes.within(chromosome, edits);
      boolean turns =
          guide.length > chromosomes.safeDistance(chromosome)
              && chromosomes.toPartner(chromosome, guide) < guide.length;
      all.addElements(all.size(), turns ? chromosomes.turned(chromosome, own) : own);
    }
    return all;
  }

  private long[] edits(Rows rows, int slot, boolean withLesions) {
    LongArrayList edits = withLesions ? lesions(rows, slot) : new LongArrayList();
    rows.listEdits(slot, edits);
    Edits.combine(edits);
    return edits.toLongArray();
  }

  private LongArrayList lesions(Rows rows, int slot) {
    LongArrayList edits = new LongArrayList();
    Cells cells = shards.get(rows);
    if (cells != null) {
      cells.listLesions(slot, edits);
    }
    return edits;
  }

  @Override
  public long hash(Rows rows, int slot) {
    long hash = rows.hash(slot);
    LongArrayList edits = lesions(rows, slot);
    for (int i = 0; i < edits.size(); i++) {
      hash ^= Streams.mix(Edits.hash(edits.getLong(i)));
    }
    return hash;
  }
}
