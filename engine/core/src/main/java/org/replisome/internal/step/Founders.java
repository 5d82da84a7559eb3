package org.replisome.internal.step;

import java.util.List;
import org.replisome.genome.Sequence;
import org.replisome.internal.sample.Strands;
import org.replisome.internal.store.Distances;
import org.replisome.internal.store.Edits;
import org.replisome.internal.store.Mutator;
import org.replisome.internal.store.RowContext;
import org.replisome.internal.store.Rows;
import org.replisome.model.Founder;
import org.replisome.model.Scenario;

/** A given first population: a row for each genome, which every replicate copies. */
final class Founders {
  private final Distances distances;
  private final List<Founder> founders;
  private final Rows rows;

  Founders(Scenario scenario, RowContext context) {
    this.distances = context.distances();
    this.founders = scenario.founders();
    this.rows = context.layout().newRows(founders.size());
    Strands strands = new Strands(scenario, context);
    Mutator mutator = new Mutator(scenario, context, 0);
    boolean far = false;
    for (Founder founder : founders) {
      Sequence strand = strands.nearer(founder.genome());
      int slot = rows.extend(1);
      rows.copyBlock(context.masterRow(), 0, slot, 1);
      mutator.edit(rows, slot, Edits.between(scenario.master(), strand));
      far |= distances.isFar(rows, slot);
    }
    if (far) {
      distances.followBothStrands(rows);
    }
  }

  /** Deals the mutants out to empty shards in turn, and returns the number of masters. */
  long settle(Rows[] shards) {
    long masters = 0;
    int turn = 0;
    for (int slot = 0; slot < rows.size(); slot++) {
      long distance = distances.of(rows, slot);
      long count = founders.get(slot).count();
      masters += distance == 0 ? count : 0;
      for (long i = 0; i < count && distance > 0; i++) {
        Rows into = shards[turn];
        turn = (turn + 1) % shards.length;
        into.copyBlock(rows, slot, into.extend(1), 1);
        into.addToDistanceSum(distance);
        into.setFollowsBothStrands(rows.followsBothStrands());
      }
    }
    return masters;
  }
}
