package org.replisome.internal.edit;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;
import org.replisome.genome.Sequence;
import org.replisome.random.Streams;

/**
 * An edit is {@code site << 2 | change}, where the change, 1 to 3, is XORed into the letter. A
 * genome is the master under the XOR of all edits in its ancestry, in any order.
 */
public final class Edits {
  private Edits() {}

  /** Returns the edit that XORs a change into a site. */
  public static long of(long site, long change) {
    return site << 2 | change;
  }

  /** Returns where an edit is. */
  public static long site(long edit) {
    return edit >>> 2;
  }

  /** Returns what it XORs into the letter. */
  public static int change(long edit) {
    return (int) edit & 3;
  }

  /** Applies an edit to a packed genome. */
  public static void applyTo(long[] packed, long edit) {
    packed[(int) (edit >>> 7)] ^= (edit & 3) << (2 * site(edit));
  }

  public static int letterAt(long[] packed, long site) {
    return (int) (packed[(int) (site >>> 5)] >>> (2 * site)) & 3;
  }

  /** Adds an edit for each letter of a packed word that is not zero. */
  public static void list(long word, int index, LongArrayList edits) {
    for (long rest = word; rest != 0; ) {
      int shift = Long.numberOfTrailingZeros(rest) & -2;
      edits.add(of(32L * index + shift / 2, rest >>> shift & 3));
      rest &= ~(3L << shift);
    }
  }

  /** Returns, in order, the edits that turn one strand into another of its length. */
  public static LongArrayList between(Sequence from, Sequence to) {
    LongArrayList edits = new LongArrayList();
    for (int i = 0, words = Sequence.wordsFor(from.length()); i < words; i++) {
      list(from.word(i) ^ to.word(i), i, edits);
    }
    return edits;
  }

  /** Returns those of some edits in order that lie in a range of sites. */
  public static long[] within(long[] edits, long from, long to) {
    return Arrays.copyOfRange(
        edits, ~Arrays.binarySearch(edits, of(from, 0)), ~Arrays.binarySearch(edits, of(to, 0)));
  }

  /** Returns a range of a strand's sites, under some edits that lie in it. */
  public static Sequence part(Sequence strand, long from, long to, long[] edits) {
    long[] words = new long[Sequence.wordsFor(to - from)];
    int first = (int) (from >>> 5);
    int last = Sequence.wordsFor(strand.length()) - 1;
    int shift = (int) (2 * from) & 63;
    for (int i = 0; i < words.length; i++) {
      long next = first + i < last ? strand.word(first + i + 1) : 0;
      words[i] = strand.word(first + i) >>> shift | next << 1 << ~shift;
    }
    for (long edit : edits) {
      applyTo(words, edit - of(from, 0));
    }
    return Sequence.wrap(words, to - from);
  }

  /** Sorts by site, joins the edits of each site into one, and drops those that cancel. */
  public static void combine(LongArrayList edits) {
    long[] all = edits.elements();
    Arrays.sort(all, 0, edits.size());
    int kept = 0;
    for (int i = 0; i < edits.size(); i++) {
      long edit = all[i];
      if (kept > 0 && site(all[kept - 1]) == site(edit)) {
        edit ^= change(all[--kept]);
      }
      if (change(edit) != 0) {
        all[kept++] = edit;
      }
    }
    edits.size(kept);
  }

  /** Hashes an edit so that the XOR over a genome's edits does not depend on how they are held. */
  public static long hash(long edit) {
    return hashBits((long) change(edit) << (2 * site(edit)), (int) (edit >>> 7));
  }

  /** Hashes the edits in one word of a packed genome. */
  public static long hashBits(long word, int index) {
    long hash = 0;
    for (long rest = word; rest != 0; rest &= rest - 1) {
      hash ^= Streams.mix(64L * index + Long.numberOfTrailingZeros(rest) + 1);
    }
    return hash;
  }
}
