package org.replisome.population;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.List;
import org.replisome.genome.Sequence;
import org.replisome.model.Founder;

/** A given first population: a row for each genome, which every replicate copies. */
final class Founders {
  private final Engine engine;
  private final List<Founder> founders;
  private final Rows rows;

  Founders(Engine engine) {
    this.engine = engine;
    this.founders = engine.scenario.founders();
    this.rows = engine.layout.newRows(founders.size());
    Strands strands = new Strands(engine);
    boolean far = false;
    for (Founder founder : founders) {
      Sequence strand = strands.nearer(founder.genome());
      rows.copyBlock(engine.masterRow, 0, rows.size, 1);
      engine.nursery().edit(rows, rows.size, Edits.between(engine.scenario.master(), strand));
      far |= engine.distances.isFar(rows, rows.size++);
    }
    if (far) {
      engine.distances.followBothStrands(rows, new IntArrayList());
    }
  }

  /** Deals the mutants out to empty shards in turn, and returns the number of masters. */
  long settle(Shard[] shards) {
    long masters = 0;
    int turn = 0;
    for (int slot = 0; slot < rows.size; slot++) {
      long distance = engine.distances.of(rows, slot);
      long count = founders.get(slot).count();
      masters += distance == 0 ? count : 0;
      for (long i = 0; i < count && distance > 0; i++) {
        Rows into = shards[turn].rows;
        turn = (turn + 1) % shards.length;
        into.copyBlock(rows, slot, into.size++, 1);
        into.distanceSum += distance;
        into.bothStrands = rows.bothStrands;
      }
    }
    return masters;
  }
}
