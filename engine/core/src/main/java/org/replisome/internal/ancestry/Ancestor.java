package org.replisome.internal.ancestry;

import org.jspecify.annotations.Nullable;
import org.replisome.internal.store.Layer;

/**
 * A row as it was when its path had no more room. It is a path from an older ancestor until someone
 * needs its genome, and a {@link Layer} from then on. Threads and shards share ancestors freely.
 */
final class Ancestor {
  /**
   * A line keeps from so many paths to twice as many. Few lines live that long, and only those pay
   * for the sites of their mutations.
   */
  static final int KEPT = 16;

  /**
   * A genome that has been worked out.
   *
   * @param counts a row with no path that has the genome's differences
   */
  @SuppressWarnings("ArrayRecordComponent") // Genomes are never compared.
  record Genome(@Nullable Layer layer, long[] counts) {}

  final long key;
  final long word;

  /** At least the number of ancestors in this line that are still paths. */
  private int depth;

  private @Nullable Ancestor parent;
  private @Nullable Genome genome;

  /** Takes the older ancestor, or null for the master, and a row's first two words. */
  Ancestor(@Nullable Ancestor parent, long key, long word) {
    this.parent = parent;
    this.key = key;
    this.word = word;
    this.depth = parent == null ? 1 : parent.depth + 1;
  }

  Ancestor(Genome genome) {
    this.genome = genome;
    this.key = 0;
    this.word = 0;
  }

  /** Works out the older half of a line that has grown long. It is for a new ancestor's thread. */
  void shortenLine(Ancestry ancestry) {
    if (depth < 2 * KEPT) {
      return;
    }
    Ancestor older = this;
    for (int i = 0; i < KEPT && older != null; i++) {
      older = older.parent;
    }
    genomeOf(older, ancestry);
    depth = KEPT;
  }

  /** Returns the genome of an ancestor, or for null of the master. */
  static Genome genomeOf(@Nullable Ancestor ancestor, Ancestry ancestry) {
    return ancestor == null
        ? new Genome(null, new long[ancestry.layout.width()])
        : ancestor.genome(ancestry);
  }

  private synchronized Genome genome(Ancestry ancestry) {
    if (genome == null) {
      genome = new Replay(ancestry, genomeOf(parent, ancestry)).follow(key, word).toGenome();
      parent = null;
    }
    return genome;
  }

  int depth() {
    return depth;
  }

  /** Returns the genome if it has been worked out. No step may be under way. */
  @Nullable Genome knownGenome() {
    return genome;
  }

  @Nullable Ancestor parent() {
    return parent;
  }
}
