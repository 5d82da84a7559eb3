package org.replisome.internal.ancestry;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import org.jspecify.annotations.Nullable;
import org.replisome.internal.edit.Edits;
import org.replisome.internal.store.EagerMutator;
import org.replisome.internal.store.Layer;
import org.replisome.internal.store.RowContext;
import org.replisome.internal.store.Rows;
import org.replisome.model.Scenario;

/**
 * Turns a shard of lazy rows into eager ones, whose genomes go on sharing what they have in common.
 */
public final class Unfolding {
  private final RowContext context;
  private final EagerMutator mutator;
  private final Rows ancestors;
  private final Object2IntOpenHashMap<Layer> slots = new Object2IntOpenHashMap<>();
  private final LongArrayList edits = new LongArrayList();

  public Unfolding(Scenario scenario, RowContext context) {
    this.context = context;
    this.mutator = new EagerMutator(scenario, context, 0);
    this.ancestors = context.layout().newRows(1);
    ancestors.copyBlock(context.masterRow(), 0, ancestors.extend(1), 1);
  }

  /**
   * Returns eager rows, which follow both strands if there are two. Rows that turn out to be the
   * master's other strand are left out.
   */
  public Rows of(Rows lazy) {
    Rows rows = context.layout().newRows(lazy.capacity());
    for (int slot = 0; slot < lazy.size(); slot++) {
      int ancestor = slotOf(lazy.layer(slot));
      lazy.listOwnEdits(slot, edits);
      derive(rows, ancestor);
    }
    rows.setDistanceSum(lazy.distanceSum());
    if (lazy.log() != null) {
      System.arraycopy(lazy.lineages(), 0, rows.lineages(), 0, lazy.size());
      rows.setLog(lazy.log());
    }
    if (context.masterRow().followsBothStrands()) {
      mutator.followBothStrands(rows);
    }
    return rows;
  }

  private int slotOf(@Nullable Layer layer) {
    if (layer == null) {
      return 0;
    }
    if (!slots.containsKey(layer)) {
      int ancestor = slotOf(layer.below());
      layer.list(edits);
      int slot = derive(ancestors, ancestor);
      ancestors.share(slot);
      slots.put(layer, slot);
    }
    return slots.getInt(layer);
  }

  private int derive(Rows rows, int ancestor) {
    int slot = rows.extend(1);
    rows.copyBlock(ancestors, ancestor, slot, 1);
    Edits.combine(edits);
    mutator.edit(rows, slot, edits);
    edits.clear();
    return slot;
  }
}
