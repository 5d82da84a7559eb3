package org.replisome.internal.store;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.replisome.internal.edit.Edits;

/**
 * An ancestor's genome, as edits over an older layer. The genome that a layer stands for never
 * changes, so threads and shards share layers freely.
 *
 * <p>When 7 layers of one level lie on each other, the oldest 4 are merged into one of the next
 * level. Those are old enough to be common to many living organisms, so one merge serves them all,
 * and the many lineages that die young never pay for one. Where the next level would be about as
 * large as the genome, the merge gives a packed genome instead, and the chain ends there.
 *
 * <p>Each layer has a Bloom filter of the sites edited in it and in those of its level below it.
 * Finding that a site is untouched, the usual case, then takes one probe a level.
 */
public final class Layer {
  private static final int KEPT = 3;
  private static final int MERGED = 4;
  private static final int PACKED = Integer.MAX_VALUE;
  private static final long SCATTER = 0x9E3779B97F4A7C15L;

  private final int level;
  private final int depth;
  private final int filterWords;

  /** The filter and then the edits, sorted above level 0; or the packed XOR with the master. */
  private final long[] data;

  /** The nearest layer below of a higher level: where the filter's cover ends. */
  private final @Nullable Layer skip;

  /** Only ever replaced by a layer of the same genome, so either value gives the same result. */
  public volatile @Nullable Layer below;

  private volatile @Nullable Layer merged;
  private volatile long hash;

  private Layer(int level, int depth, long[] data, @Nullable Layer below, @Nullable Layer skip) {
    this.level = level;
    this.depth = depth;
    this.filterWords = level == PACKED ? 0 : filterWords(level);
    this.data = data;
    this.skip = skip;
    this.below = below;
  }

  private static int filterWords(int level) {
    return 16 << (2 * level);
  }

  /** Returns an array for {@link #stack}, with room at its end for the edits. */
  static long[] room(int level, int edits) {
    return new long[filterWords(level) + edits];
  }

  /** Returns a layer of the edits at the end of {@code data}, on top of {@code below}. */
  static Layer stack(@Nullable Layer below, int level, long[] data, int genomeWords) {
    int filterWords = filterWords(level);
    Layer skip = below;
    int depth = 1;
    if (below != null && below.level == level && below.depth < KEPT + MERGED) {
      System.arraycopy(below.data, 0, data, 0, filterWords);
      skip = below.skip;
      depth += below.depth;
    } else {
      while (skip != null && skip.level == level) {
        Layer kept = skip;
        addToFilter(data, filterWords, kept.data);
        skip = kept.below;
        if (++depth > KEPT && skip != null && skip.level == level) {
          skip = skip.merged(genomeWords);
          kept.below = skip;
        }
      }
    }
    addToFilter(data, filterWords, data);
    return new Layer(level, depth, data, below, skip);
  }

  private static void addToFilter(long[] filter, int filterWords, long[] data) {
    for (int i = filterWords; i < data.length; i++) {
      long site = Edits.site(data[i]);
      filter[filterIndex(site, filterWords)] |= filterBits(site);
    }
  }

  private static int filterIndex(long site, int filterWords) {
    return (int) ((site * SCATTER) >>> 14) & (filterWords - 1);
  }

  private static long filterBits(long site) {
    long hash = site * SCATTER;
    return 1L << (hash >>> 58) | 1L << (hash >>> 52) | 1L << (hash >>> 46) | 1L << (hash >>> 40);
  }

  /** Returns this genome as a layer of a higher level. Two threads may both build it; one wins. */
  private Layer merged(int genomeWords) {
    Layer result = merged;
    if (result == null) {
      boolean dense = 4L * filterWords(level + 1) >= genomeWords;
      result = dense ? packed(genomeWords) : mergedEdits(genomeWords);
      merged = result;
    }
    return result;
  }

  private Layer packed(int genomeWords) {
    long[] packed = new long[genomeWords];
    applyAllTo(this, packed);
    return new Layer(PACKED, 1, packed, null, null);
  }

  private Layer mergedEdits(int genomeWords) {
    LongArrayList edits = new LongArrayList(MERGED * (data.length - filterWords));
    Layer older = this;
    for (; older != null && older.level == level; older = older.below) {
      older.list(edits);
    }
    Edits.combine(edits);
    long[] room = room(level + 1, edits.size());
    edits.getElements(0, room, filterWords(level + 1), edits.size());
    return stack(older, level + 1, room, genomeWords);
  }

  /** Returns the word that decides about a site: of the filter, or of the packed genome. */
  long probe(long site) {
    return data[level == PACKED ? (int) (site >>> 5) : filterIndex(site, filterWords)];
  }

  /**
   * Takes one step of a search: XORs what this layer does at a site into {@code changes[index]}.
   *
   * @param probed what {@link #probe} gave for the site
   * @return the next layer that may matter
   */
  @Nullable Layer search(long site, long probed, int[] changes, int index) {
    if (level == PACKED) {
      changes[index] ^= (int) (probed >>> (2 * site)) & 3;
      return null;
    }
    if ((filterBits(site) & ~probed) != 0) {
      return skip;
    }
    changes[index] ^= ownChangeAt(site);
    return below;
  }

  private int ownChangeAt(long site) {
    if (level > 0) {
      int at = ~Arrays.binarySearch(data, filterWords, data.length, Edits.of(site, 0));
      return at < data.length && Edits.site(data[at]) == site ? Edits.change(data[at]) : 0;
    }
    int change = 0;
    for (int i = filterWords; i < data.length; i++) {
      change ^= Edits.site(data[i]) == site ? Edits.change(data[i]) : 0;
    }
    return change;
  }

  /** Returns the older layer, or null for the master. */
  public @Nullable Layer below() {
    return below;
  }

  /** Adds this layer's own edits to a list. */
  public void list(LongArrayList edits) {
    if (level == PACKED) {
      for (int i = 0; i < data.length; i++) {
        Edits.list(data[i], i, edits);
      }
    } else {
      edits.addElements(edits.size(), data, filterWords, data.length - filterWords);
    }
  }

  public static void listAll(@Nullable Layer top, LongArrayList edits) {
    for (Layer layer = top; layer != null; layer = layer.below) {
      layer.list(edits);
    }
  }

  public static void applyAllTo(@Nullable Layer top, long[] packed) {
    for (Layer layer = top; layer != null; layer = layer.below) {
      long[] data = layer.data;
      if (layer.level == PACKED) {
        for (int i = 0; i < data.length; i++) {
          packed[i] ^= data[i];
        }
      } else {
        for (int i = layer.filterWords; i < data.length; i++) {
          Edits.applyTo(packed, data[i]);
        }
      }
    }
  }

  /** Returns the XOR of {@link Edits#hash} over a genome's edits, and remembers it. */
  static long hash(@Nullable Layer layer) {
    if (layer == null) {
      return 0;
    }
    long hash = layer.hash;
    if (hash == 0) {
      hash = hash(layer.below);
      long[] data = layer.data;
      for (int i = layer.filterWords; i < data.length; i++) {
        hash ^= layer.level == PACKED ? Edits.hashBits(data[i], i) : Edits.hash(data[i]);
      }
      layer.hash = hash;
    }
    return hash;
  }
}
