package org.replisome.internal.store;

import org.jspecify.annotations.Nullable;
import org.replisome.internal.edit.Edits;

/**
 * Looks up a batch of sites in their rows' layers. Almost every step of a search misses the cache,
 * so all the searches take their steps together, and their waits overlap.
 */
final class LayerSearch {
  private final Layer[] layers = new Layer[Mismatches.BATCH];
  private final int[] mutations = new int[Mismatches.BATCH];
  private final long[] probed = new long[Mismatches.BATCH];

  /** XORs into {@code batch.before} what the layer under each mutation's row holds at its site. */
  void run(@Nullable Object[] underRows, Mismatches batch) {
    int open = 0;
    for (int i = 0; i < batch.count; i++) {
      Layer top = (Layer) underRows[batch.slots[i]];
      if (top != null) {
        layers[open] = top;
        mutations[open++] = i;
      }
    }
    while (open > 0) {
      probe(open, batch.edits);
      open = step(open, batch);
    }
  }

  private void probe(int open, long[] edits) {
    for (int i = 0; i < open; i++) {
      probed[i] = layers[i].probe(Edits.site(edits[mutations[i]]));
    }
  }

  private int step(int open, Mismatches batch) {
    int left = 0;
    for (int i = 0; i < open; i++) {
      int mutation = mutations[i];
      long site = Edits.site(batch.edits[mutation]);
      Layer next = layers[i].search(site, probed[i], batch.before, mutation);
      if (next != null) {
        layers[left] = next;
        mutations[left++] = mutation;
      }
    }
    return left;
  }
}
