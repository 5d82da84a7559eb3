package org.replisome.internal.store;

import it.unimi.dsi.fastutil.longs.Long2IntMap;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import org.jspecify.annotations.Nullable;
import org.replisome.internal.edit.Edits;

/** One genome that is being edited, over a layer. */
public final class GenomeDraft {
  private final int genomeWords;
  private final @Nullable Layer base;
  private final Long2IntOpenHashMap own = new Long2IntOpenHashMap();
  private final int[] found = new int[1];

  /** Starts from a layer, or with null from the master. */
  public GenomeDraft(@Nullable Layer base, int genomeWords) {
    this.base = base;
    this.genomeWords = genomeWords;
  }

  /** Returns the XOR of a site's letter with the master's. */
  public int changeAt(long site) {
    found[0] = own.get(site);
    for (Layer layer = base; layer != null; ) {
      layer = layer.search(site, layer.probe(site), found, 0);
    }
    return found[0];
  }

  /** XORs a change into a site. */
  public void edit(long site, int change) {
    int now = own.get(site) ^ change;
    if (now == 0) {
      own.remove(site);
    } else {
      own.put(site, now);
    }
  }

  /** Returns the edits over the layer, in order. */
  public LongArrayList ownEdits() {
    LongArrayList edits = new LongArrayList(own.size());
    for (Long2IntMap.Entry entry : own.long2IntEntrySet()) {
      edits.add(Edits.of(entry.getLongKey(), entry.getIntValue()));
    }
    Edits.combine(edits);
    return edits;
  }

  /** Returns the differences from the master, in order. */
  public LongArrayList allEdits() {
    LongArrayList edits = ownEdits();
    Layer.listAll(base, edits);
    Edits.combine(edits);
    return edits;
  }

  /** Returns the genome as a layer. */
  public @Nullable Layer toLayer() {
    LongArrayList edits = ownEdits();
    Layer layer = base;
    for (int first = 0; first < edits.size(); first += SharedRows.INLINE) {
      int count = Math.min(SharedRows.INLINE, edits.size() - first);
      long[] data = Layer.room(0, count);
      edits.getElements(first, data, data.length - count, count);
      layer = Layer.stack(layer, 0, data, genomeWords);
    }
    return layer;
  }
}
