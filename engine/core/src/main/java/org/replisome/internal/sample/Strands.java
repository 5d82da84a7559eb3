package org.replisome.internal.sample;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import org.replisome.genome.Sequence;
import org.replisome.internal.edit.Edits;
import org.replisome.internal.store.Distances;
import org.replisome.internal.store.Layout;
import org.replisome.internal.store.RowContext;
import org.replisome.internal.store.Rows;
import org.replisome.kernel.Kernels;
import org.replisome.model.Scenario;

/** Reads whole genomes out of rows, and compares them. No step does that. */
public final class Strands implements RowReader {
  private final Sequence master;
  private final Kernels kernels;
  private final Layout layout;
  private final Distances distances;
  private final boolean doubleStranded;

  /** Takes the scenario, and what its rows have in common. */
  public Strands(Scenario scenario, RowContext context) {
    this.master = scenario.master();
    this.kernels = context.kernels();
    this.layout = context.layout();
    this.distances = context.distances();
    this.doubleStranded = Distances.holdsMolecules(scenario);
  }

  @Override
  public long distance(Rows rows, int slot) {
    return distances.of(rows, slot);
  }

  @Override
  public long between(Rows rows, int slot, Rows otherRows, int otherSlot) {
    long spread =
        distances.toMasterStrand(rows, slot) + distances.toMasterStrand(otherRows, otherSlot);
    // By the triangle inequality, the other strand is at least the separation less the spread away.
    if (!layout.isDense(spread) && !distances.isFar(spread)) {
      LongArrayList edits = new LongArrayList();
      rows.listEdits(slot, edits);
      otherRows.listEdits(otherSlot, edits);
      Edits.combine(edits);
      return edits.size();
    }
    Sequence one = rows.genome(slot, master);
    Sequence other = otherRows.genome(otherSlot, master);
    long distance = one.hamming(other, kernels);
    return doubleStranded
        ? Math.min(distance, one.hammingToReverseComplement(other, kernels))
        : distance;
  }

  @Override
  public Sequence nearer(Rows rows, int slot) {
    Sequence genome = rows.genome(slot, master);
    return distances.lead(rows, slot) < 0 ? genome.reverseComplement(kernels) : genome;
  }

  /** Returns the strand of a molecule that is nearer to the master strand. */
  public Sequence nearer(Sequence genome) {
    boolean turned =
        doubleStranded
            && genome.hammingToReverseComplement(master, kernels) < genome.hamming(master, kernels);
    return turned ? genome.reverseComplement(kernels) : genome;
  }

  @Override
  public LongArrayList editsOfNearer(Rows rows, int slot) {
    if (distances.lead(rows, slot) < 0) {
      return Edits.between(master, nearer(rows, slot));
    }
    LongArrayList edits = new LongArrayList();
    rows.listEdits(slot, edits);
    Edits.combine(edits);
    return edits;
  }
}
