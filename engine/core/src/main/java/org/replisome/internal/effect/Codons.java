package org.replisome.internal.effect;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.List;
import java.util.function.LongToIntFunction;
import org.jspecify.annotations.Nullable;
import org.replisome.genome.Sequence;

/**
 * The codons of all coding ranges on one master, found by site.
 *
 * <p>A <em>link</em> is four times a codon's number, from 1, plus a position in it; 0 is none. A
 * codon's state is the XOR of its letters with the master's, which is the same on either strand.
 */
public final class Codons {
  private static final int PAGE_BITS = 12;
  private static final int PAGE = 1 << PAGE_BITS;
  private static final int LINK_BITS = 31;

  /** For each site, the link to its first codon; null where a whole page codes for nothing. */
  private final int[] @Nullable [] pages;

  /**
   * Four words a codon. Each of its positions has its site, and the link to that site's next codon.
   * The last has the place of its effects, and the master's codon.
   */
  private final long[] records;

  private final long[] effects;

  Codons(List<Protein> proteins, Sequence master) {
    long end = proteins.stream().mapToLong(each -> each.reading.end()).max().orElse(0);
    pages = new int[(int) ((end + PAGE - 1) >>> PAGE_BITS)][];
    records = new long[4 + 4 * proteins.stream().mapToInt(each -> each.reading.codons()).sum()];
    // Codons with no row in a table share two: for a master's stop, and for all others.
    LongArrayList rows = new LongArrayList(new long[2 * GeneticCode.KINDS]);
    rows.set(GeneticCode.KINDS + GeneticCode.STOP, Total.LETHAL);
    int at = 4;
    for (Protein protein : proteins) {
      for (int number = 0; number < protein.reading.codons(); number++, at += 4) {
        int codon = protein.reading.codon(number, master::letter);
        records[at + 3] =
            (long) rowOf(protein, number, GeneticCode.place(codon), rows) << 6 | codon;
        for (int position = 0; position < 3; position++) {
          enter(at + position, protein.reading.site(3L * number + position));
        }
      }
    }
    effects = rows.toLongArray();
  }

  private static int rowOf(Protein protein, int codon, int master, LongArrayList rows) {
    if (!protein.lists(codon)) {
      return master == GeneticCode.STOP ? 0 : GeneticCode.KINDS;
    }
    for (int place = 0; place < GeneticCode.KINDS; place++) {
      rows.add(protein.relative(codon, place, master));
    }
    return rows.size() - GeneticCode.KINDS;
  }

  /** A codon that reads a site twice is listed there once. */
  private void enter(int link, long site) {
    int[] page = pages[(int) (site >>> PAGE_BITS)];
    if (page == null) {
      page = new int[PAGE];
      pages[(int) (site >>> PAGE_BITS)] = page;
    }
    int first = page[(int) site & (PAGE - 1)];
    records[link] = site << LINK_BITS | first;
    if (first >>> 2 != link >>> 2) {
      page[(int) site & (PAGE - 1)] = link;
    }
  }

  public boolean isEmpty() {
    return pages.length == 0;
  }

  /** Returns the link to the first codon that reads a site. */
  public int first(long site) {
    int index = (int) (site >>> PAGE_BITS);
    int[] page = index < pages.length ? pages[index] : null;
    return page == null ? 0 : page[(int) site & (PAGE - 1)];
  }

  /** Returns the link to the next codon that reads a link's site. */
  public int next(int link) {
    return (int) records[link] & Integer.MAX_VALUE;
  }

  public long site(int link) {
    return records[link] >>> LINK_BITS;
  }

  /** Returns the link to the following position of the same codon; the first follows the third. */
  public static int following(int link) {
    return (link & ~3) | (0b00_10_01 >>> (2 * (link & 3)) & 3);
  }

  /** Returns the part in a codon's state of a difference at a link's position. */
  public static int state(int link, int difference) {
    return difference << (4 - 2 * (link & 3));
  }

  /** Returns the effect of a link's codon in some state. */
  public long effect(int link, int state) {
    long word = records[link | 3];
    int place = (int) (word >>> 6) + GeneticCode.place(((int) word ^ state) & 63);
    // The master's codon is worth 0, as is the first entry, which is always in the cache.
    return effects[place & (-state >> 31)];
  }

  /** Adds the effects of all codons of a strand, given its difference at each site. */
  void addAll(LongToIntFunction differences, Total total) {
    for (int at = 4; at < records.length; at += 4) {
      int state = 0;
      for (int link = at; link < at + 3; link++) {
        state |= state(link, differences.applyAsInt(site(link)));
      }
      total.add(effect(at, state));
    }
  }
}
