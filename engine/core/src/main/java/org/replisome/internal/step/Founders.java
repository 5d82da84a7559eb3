package org.replisome.internal.step;

import org.replisome.genome.Sequence;
import org.replisome.internal.edit.Edits;
import org.replisome.internal.sample.Strands;
import org.replisome.internal.store.Distances;
import org.replisome.internal.store.EagerMutator;
import org.replisome.internal.store.RowContext;
import org.replisome.internal.store.Rows;
import org.replisome.model.Founder;
import org.replisome.model.Scenario;

/** A given first population: an eager row for each genome, which every replicate copies. */
public final class Founders {
  private final Rows rows;

  public Founders(Scenario scenario, RowContext context) {
    Distances distances = context.distances();
    this.rows = context.layout().newRows(scenario.founders().size());
    Strands strands = new Strands(scenario, context);
    EagerMutator mutator = new EagerMutator(scenario, context, 0);
    boolean far = false;
    for (Founder founder : scenario.founders()) {
      Sequence strand = strands.nearer(founder.genome());
      int slot = rows.extend(1);
      rows.copyBlock(context.masterRow(), 0, slot, 1);
      mutator.edit(rows, slot, Edits.between(scenario.master(), strand));
      far |= distances.isFar(rows, slot);
      if (scenario.sampling().tracesDescent()) {
        rows.lineages()[slot] = slot;
      }
    }
    if (far) {
      distances.followBothStrands(rows);
    }
  }

  /** Returns the rows, in the order of the scenario's list. Masters have one too. */
  public Rows rows() {
    return rows;
  }
}
