package org.replisome.internal.ancestry;

import static org.replisome.internal.ancestry.Births.BATCH;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.replisome.internal.store.Mutator;
import org.replisome.internal.store.RowContext;
import org.replisome.internal.store.Rows;
import org.replisome.kernel.Kernels;
import org.replisome.random.Streams;

/**
 * Gives the daughters in lazy rows their keys and paths, a batch at a time, and then their events.
 */
public final class LazyMutator extends Mutator {
  private final Ancestry ancestry;
  private final Kernels kernels;
  private final Births births;
  private final int width;
  private final long emptyPath;
  private final long pathMask;

  /** The bits of a row's second word that differ from {@link #epochBits} if it needs a new path. */
  private final long checked;

  private final long epochBits;
  private final long[] keys = new long[BATCH];
  private final int[] slots = new int[BATCH];

  /** For each pick of a batch: how many sisters came before her. */
  private final int[] tokens = new int[BATCH];

  /** The places in a batch of those who need a new path. */
  private final int[] pathless = new int[BATCH];

  private int pathlessCount;

  /**
   * Whether a molecule's two daughters are made in one loop, which leaves these pairs to the
   * others.
   */
  private final boolean inPairs;

  private final int[] firsts = new int[BATCH];
  private final int[] seconds = new int[BATCH];

  public LazyMutator(Ancestry ancestry, RowContext context, int epoch) {
    super(context.distances());
    this.ancestry = ancestry;
    this.kernels = context.kernels();
    this.births = new Births(ancestry, epoch, touchedMaster);
    this.inPairs = !ancestry.parentsStay && !ancestry.regions.hasGenes();
    this.width = ancestry.layout.width();
    this.emptyPath = ancestry.emptyPath(epoch);
    this.pathMask = -1L << ancestry.pathShift;
    this.checked = -1L << -ancestry.tokenBits | ~(pathMask | ancestry.distanceOf(-1));
    this.epochBits = emptyPath & ~pathMask;
  }

  @Override
  public void divide(
      Rows rows, int[] daughters, int inPlace, int[] copied, int copies, SplittableRandom random) {
    LazyRows lazy = (LazyRows) rows;
    if (ancestry.parentsStay) {
      bear(lazy, copied, 0, copies, 0, random);
    }
    int split = ancestry.parentsStay ? 0 : inPlace;
    int paired = inPairs ? copies : 0;
    for (int first = 0; first < paired; first += BATCH) {
      int unusual = dividePairs(lazy, daughters, first, Math.min(paired, first + BATCH), inPlace);
      if (lazy.log() != null) {
        recordPairs(lazy, daughters, first, Math.min(paired, first + BATCH), inPlace, unusual);
      }
      lazy.copy(lazy, firsts, seconds, 0, unusual);
      bear(lazy, firsts, 0, unusual, 0, random);
      bear(lazy, seconds, 0, unusual, 1, random);
    }
    noteChanges(daughters, inPairs ? inPlace + copies : 0);
    bear(lazy, daughters, paired, split, 0, random);
    bear(lazy, daughters, split + paired, inPlace + copies, 1, random);
  }

  @Override
  protected void copy(Rows rows, int[] sources, int[] targets, int count) {
    if (inPairs) {
      rows.copyBases(rows, sources, targets, 0, count);
    } else {
      super.copy(rows, sources, targets, count);
    }
  }

  /**
   * Does all for both daughters of a molecule at once, where they have no hit and room in the path.
   * It lists the other pairs, and returns their number.
   */
  private int dividePairs(LazyRows rows, int[] list, int first, int end, int toSecond) {
    Events events = births.whole();
    long[] words = rows.words();
    long distanceMask = ancestry.distanceOf(-1);
    long near = ancestry.regions.surelyNear();
    long added = 0;
    int unusual = 0;
    for (int i = first; i < end; i++) {
      int row = 2 * list[i];
      long word = words[row + 1];
      long one = Ancestry.daughterKey(words[row], 0);
      long other = Ancestry.daughterKey(words[row], 1);
      long ofOne = events.guess(one);
      long ofOther = events.guess(other);
      long most = ofOne | ofOther;
      long after = (word & distanceMask) + most;
      if ((word & checked) != epochBits
          || after > near
          || Events.mayHit(one, most, after, events.sites)
          || Events.mayHit(other, most, after, events.sites)) {
        firsts[unusual] = list[i];
        seconds[unusual++] = list[i + toSecond];
      } else {
        word += word & pathMask;
        words[row] = one;
        words[row + 1] = word + ofOne;
        row = 2 * list[i + toSecond];
        words[row] = other;
        words[row + 1] = word - pathMask + ofOther;
        added += ofOne + ofOther;
      }
    }
    rows.addToDistanceSum(added);
    return unusual;
  }

  /** Notes the births of the pairs that {@link #dividePairs} did not leave to the others. */
  private void recordPairs(
      LazyRows rows, int[] list, int first, int end, int toSecond, int unusual) {
    for (int offset : new int[] {0, toSecond}) {
      int count = 0;
      for (int i = first, left = 0; i < end; i++) {
        if (left < unusual && firsts[left] == list[i]) {
          left++;
        } else {
          slots[count++] = list[i + offset];
        }
      }
      births.record(rows, slots, count);
    }
  }

  /** Turns the rows in a part of a list into their daughters of some token. */
  private void bear(
      LazyRows rows, int[] list, int first, int end, int token, SplittableRandom random) {
    for (int from = first; from < end; from += BATCH) {
      int count = Math.min(BATCH, end - from);
      System.arraycopy(list, from, slots, 0, count);
      extendInPlace(rows.words(), count, token);
      for (int i = 0; i < pathlessCount; i++) {
        int slot = slots[pathless[i]];
        startPath(rows, slot, ancestorFrom(rows, slot), token, random);
      }
      if (token > 0 || !ancestry.parentsStay) {
        mutate(rows, count, false);
      }
    }
  }

  /** A token has one bit here. */
  private void extendInPlace(long[] words, int count, int token) {
    long inPath = (long) token << ancestry.pathShift;
    pathlessCount = 0;
    for (int i = 0; i < count; i++) {
      int row = slots[i] * width;
      long word = words[row + 1];
      if ((word & checked) == epochBits) {
        words[row] = Ancestry.daughterKey(words[row], token);
        words[row + 1] = word + (word & pathMask) + inPath;
      } else {
        pathless[pathlessCount++] = i;
      }
    }
  }

  private Ancestor ancestorFrom(LazyRows rows, int slot) {
    long[] words = rows.words();
    Ancestor ancestor =
        new Ancestor(rows.ancestor(slot), words[slot * width], words[slot * width + 1]);
    ancestor.shortenLine(ancestry);
    return ancestor;
  }

  /**
   * Makes a row an ancestor's daughter. Her key is new, so any number of sisters can be told apart.
   */
  private void startPath(
      LazyRows rows, int slot, Ancestor ancestor, int token, SplittableRandom random) {
    long[] words = rows.words();
    words[slot * width] = Streams.mix(ancestor.key ^ ancestor.word) ^ random.nextLong();
    words[slot * width + 1] = pathOf(token) | ancestry.distanceOf(ancestor.word);
    rows.setAncestor(slot, ancestor);
  }

  /** Returns the second word of a row at distance 0 whose path is one birth. */
  private long pathOf(long token) {
    return epochBits | (emptyPath & pathMask) << ancestry.tokenBits | token << ancestry.pathShift;
  }

  private void mutate(LazyRows rows, int count, boolean ofMasters) {
    births.record(rows, slots, count);
    births.mutate(rows, slots, count);
    if (ofMasters || !ancestry.regions.hasGenes()) {
      noteChanges(slots, count);
    } else {
      noteChanges(births.changed, births.changedCount);
    }
  }

  @Override
  public void breed(
      Rows parents,
      int[] picks,
      int count,
      Rows offspring,
      boolean again,
      SplittableRandom random) {
    LazyRows from = (LazyRows) parents;
    LazyRows to = (LazyRows) offspring;
    int token = 0;
    for (int first = 0; first < count; first += BATCH) {
      int size = Math.min(BATCH, count - first);
      int base = to.extend(size);
      token = numberSisters(picks, first, size, base, token);
      if (again) {
        // Tokens that do not fit give each a new path, and so a key of her own.
        Arrays.fill(tokens, 4);
      }
      to.inheritAncestors(from, picks, first, first + size, base);
      for (int word = 2; word < width; word++) {
        copyWord(from.words(), picks, first, size, to.words(), word);
      }
      to.addToDistanceSum(extendCopies(from.words(), picks, first, size, to.words()));
      startPaths(from, picks, first, to, random);
      mutate(to, size, false);
    }
  }

  /** Fills in the tokens and the slots, and returns the last token. */
  private int numberSisters(int[] picks, int first, int size, int base, int latest) {
    int previous = first == 0 ? -1 : picks[first - 1];
    int token = latest;
    for (int i = 0; i < size; i++) {
      int pick = picks[first + i];
      token = (token + 1) & ~((previous - pick) >> 31);
      previous = pick;
      tokens[i] = token;
      slots[i] = base + i;
    }
    return token;
  }

  private void copyWord(long[] in, int[] picks, int first, int size, long[] out, int word) {
    for (int i = 0; i < size; i++) {
      out[slots[i] * width + word] = in[picks[first + i] * width + word];
    }
  }

  /** Returns the sum of the parents' distances. A token has two bits here. */
  private long extendCopies(long[] in, int[] picks, int first, int size, long[] out) {
    long distanceMask = ancestry.distanceOf(-1);
    long sum = 0;
    pathlessCount = 0;
    for (int i = 0, row = slots[0] * width; i < size; i++, row += width) {
      int parent = picks[first + i] * width;
      long token = tokens[i];
      long word = in[parent + 1];
      out[row] = Ancestry.daughterKey(in[parent], token);
      out[row + 1] = word + 3 * (word & pathMask) - token * pathMask;
      sum += word & distanceMask;
      if ((word & checked) != epochBits || token > 3) {
        pathless[pathlessCount++] = i;
      }
    }
    return sum;
  }

  private void startPaths(
      LazyRows parents, int[] picks, int first, LazyRows rows, SplittableRandom random) {
    Ancestor ancestor = null;
    int previous = -1;
    for (int i = 0; i < pathlessCount; i++) {
      int parent = picks[first + pathless[i]];
      if (ancestor == null || parent != previous) {
        ancestor = ancestorFrom(parents, parent);
        previous = parent;
      }
      startPath(rows, slots[pathless[i]], ancestor, 0, random);
    }
  }

  @Override
  public int mutateMasters(Rows rows, long daughters, SplittableRandom random) {
    int changed = 0;
    for (long left = daughters; left > 0; left -= BATCH) {
      int drawn = (int) Math.min(BATCH, left);
      kernels.randomWords(random.nextLong(), drawn, keys);
      int count = births.keepEventful(keys, drawn);
      int first = takeSlots(rows, count);
      System.arraycopy(freeSlots(), first, slots, 0, count);
      ((LazyRows) rows).makeMasters(slots, count, keys, pathOf(1));
      expectOfMasters(rows, slots, 0, count);
      mutate((LazyRows) rows, count, true);
      changed += count;
    }
    return changed;
  }
}
