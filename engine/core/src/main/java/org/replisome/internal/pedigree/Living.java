package org.replisome.internal.pedigree;

import java.util.List;
import org.replisome.internal.store.Rows;

/** The ids that the living hold: each shard's rows, and the pools of masters. */
record Living(List<Rows> shards, MasterPools masters) {
  /** Reads or rewrites the ids at the start of an array. */
  interface Visitor {
    void visit(long[] ids, int count);
  }

  void forEach(Visitor visitor) {
    for (int lane = 0; lane <= shards.size(); lane++) {
      visit(lane, visitor);
    }
  }

  /** Visits one shard's, or after the last the masters'. */
  void visit(int lane, Visitor visitor) {
    if (lane < shards.size()) {
      visitor.visit(shards.get(lane).lineages(), shards.get(lane).size());
    } else {
      visitor.visit(masters.ids.elements(), masters.ids.size());
    }
  }

  long count() {
    long count = masters.ids.size();
    for (Rows rows : shards) {
      count += rows.size();
    }
    return count;
  }

  /** Takes the new place of each node in the table, where all ids must be. */
  void renumber(int[] places) {
    forEach(
        (ids, count) -> {
          for (int i = 0; i < count; i++) {
            ids[i] = places[(int) ids[i]];
          }
        });
  }
}
