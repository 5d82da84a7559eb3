package org.replisome.internal.ancestry;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.replisome.internal.edit.Edits;
import org.replisome.internal.store.Layer;
import org.replisome.internal.store.Rows;

/** Rows of 16 bytes and an {@link Ancestor}, as {@link Ancestry} describes them. */
public final class LazyRows extends Rows {
  private final Ancestry ancestry;
  private boolean strayed;

  LazyRows(Ancestry ancestry, int capacity) {
    super(ancestry.layout, capacity);
    this.ancestry = ancestry;
  }

  long[] words() {
    return words;
  }

  @Nullable Ancestor ancestor(int slot) {
    return bases == null ? null : (Ancestor) bases[slot];
  }

  void setAncestor(int slot, @Nullable Ancestor ancestor) {
    if (ancestor != null || bases != null) {
      bases()[slot] = ancestor;
    }
  }

  /** Gives the rows from a slot on the ancestors and lineages of some picked parents. */
  void inheritAncestors(LazyRows parents, int[] picks, int first, int end, int slot) {
    @Nullable Object[] in = parents.bases;
    if (in != null) {
      @Nullable Object[] out = bases();
      for (int i = first; i < end; i++) {
        out[slot - first + i] = in[picks[i]];
      }
    } else if (bases != null) {
      Arrays.fill(bases, slot, slot + end - first, null);
    }
    if (log() != null) {
      long[] ofParents = parents.lineages();
      long[] own = lineages();
      for (int i = first; i < end; i++) {
        own[slot - first + i] = ofParents[picks[i]];
      }
    }
  }

  /** Makes some slots hold the master's genome, each with its own key, and all with one path. */
  void makeMasters(int[] slots, int count, long[] keys, long path) {
    for (int i = 0; i < count; i++) {
      words[slots[i] * width] = keys[i];
      words[slots[i] * width + 1] = path;
    }
    for (int word = 2; word < width; word++) {
      for (int i = 0; i < count; i++) {
        words[slots[i] * width + word] = 0;
      }
    }
    @Nullable Object[] ancestors = bases;
    for (int i = 0; ancestors != null && i < count; i++) {
      ancestors[slots[i]] = null;
    }
  }

  /** Tells whether a row has come so near its other strand that only its letters can say more. */
  public boolean hasStrayed() {
    return strayed;
  }

  void checkNearness(int slot) {
    strayed |= !ancestry.regions.isNear(words, slot * width);
  }

  /** Adds a row with a known genome, whose copies must each get {@link #renewKey}. */
  public void addFounder(LongArrayList edits, long hash) {
    Ancestor.Genome genome =
        new Replay(ancestry, Ancestor.genomeOf(null, ancestry)).edit(edits).toGenome();
    int slot = extend(1);
    System.arraycopy(genome.counts(), 0, words, slot * width, width);
    words[slot * width] = hash;
    words[slot * width + 1] |= ancestry.emptyPath(0);
    setAncestor(slot, new Ancestor(genome));
    checkNearness(slot);
  }

  /** Gives a row whose path is empty a key of its own. */
  public void renewKey(int slot, SplittableRandom random) {
    words[slot * width] ^= random.nextLong();
  }

  @Override
  protected long tally(int slot, int place) {
    return ancestry.regions.tally(words, slot * width, place);
  }

  @Override
  public @Nullable Layer layer(int slot) {
    return Ancestor.genomeOf(ancestor(slot), ancestry).layer();
  }

  @Override
  public void listOwnEdits(int slot, LongArrayList edits) {
    Replay replay = new Replay(ancestry, Ancestor.genomeOf(ancestor(slot), ancestry));
    edits.addAll(replay.follow(words[slot * width], words[slot * width + 1]).ownEdits());
  }

  @Override
  public void listEdits(int slot, LongArrayList edits) {
    listOwnEdits(slot, edits);
    Layer.listAll(layer(slot), edits);
  }

  @Override
  public void applyTo(int slot, long[] packed) {
    LongArrayList edits = new LongArrayList();
    listOwnEdits(slot, edits);
    for (int i = 0; i < edits.size(); i++) {
      Edits.applyTo(packed, edits.getLong(i));
    }
    Layer.applyAllTo(layer(slot), packed);
  }

  /** A key is a hash of the whole line of descent, and so stands for the genome. */
  @Override
  public long hash(int slot) {
    return words[slot * width] ^ words[slot * width + 1];
  }
}
