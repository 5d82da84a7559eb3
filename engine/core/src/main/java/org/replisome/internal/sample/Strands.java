package org.replisome.internal.sample;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import org.replisome.genome.Sequence;
import org.replisome.internal.store.Distances;
import org.replisome.internal.store.Edits;
import org.replisome.internal.store.Layout;
import org.replisome.internal.store.RowContext;
import org.replisome.internal.store.Rows;
import org.replisome.kernel.Kernels;
import org.replisome.model.Replication;
import org.replisome.model.Scenario;

/** Reads whole genomes out of rows, and compares them. No step does that. */
public final class Strands {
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
    this.doubleStranded = scenario.replication() == Replication.SEMICONSERVATIVE;
  }

  /** Returns the distance between two organisms' molecules. */
  long between(Rows rows, int slot, Rows otherRows, int otherSlot) {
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

  /** Returns the strand of an organism's molecule that is nearer to the master strand. */
  Sequence nearer(Rows rows, int slot) {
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

  /** Returns, in order, the edits that turn the master strand into a row's nearer strand. */
  LongArrayList editsOfNearer(Rows rows, int slot) {
    if (distances.lead(rows, slot) < 0) {
      return Edits.between(master, nearer(rows, slot));
    }
    LongArrayList edits = new LongArrayList();
    rows.listEdits(slot, edits);
    Edits.combine(edits);
    return edits;
  }
}
