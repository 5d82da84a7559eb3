package org.replisome.internal.sample;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import org.replisome.genome.Sequence;
import org.replisome.internal.store.Rows;

/**
 * How an organism is read from her row. Of a cell with two strands, the older ones are her genome.
 */
public interface RowReader {
  /** Returns her distance to the master. */
  long distance(Rows rows, int slot);

  /** Returns the distance between two organisms' genomes. */
  long between(Rows rows, int slot, Rows otherRows, int otherSlot);

  /** Returns her genome, as the strand that is nearer to the master strand. */
  Sequence nearer(Rows rows, int slot);

  /** Returns, in order, the edits that turn the master strand into that. */
  LongArrayList editsOfNearer(Rows rows, int slot);

  /** Returns the same with her lesions, which is what her younger strands pair with. */
  default LongArrayList editsOfYounger(Rows rows, int slot) {
    return editsOfNearer(rows, slot);
  }

  /** Returns a hash that changes if any of her bases does. */
  default long hash(Rows rows, int slot) {
    return rows.hash(slot);
  }
}
