package org.replisome.internal.cell;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicLongArray;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.replisome.cell.TwoStrands;
import org.replisome.genome.Sequence;
import org.replisome.internal.edit.Edits;
import org.replisome.internal.store.Distances;

/** The master's chromosomes, and how each one's strand differs from its partner. */
final class Chromosomes {
  /** The sites of a chromosome that are read at the start, for a lower bound on its separation. */
  private static final int FIRST_LOOK = 1 << 16;

  private final Sequence master;
  private final long[] starts;
  private final long[] safeDistances;
  private final long safeDistance;
  private final AtomicLongArray separations;
  private volatile long @Nullable [] strandDifference;

  Chromosomes(Sequence master, TwoStrands rules) {
    int count = rules.chromosomes();
    this.master = master;
    this.starts = IntStream.rangeClosed(0, count).mapToLong(rules::start).toArray();
    this.safeDistances = new long[count];
    this.separations = new AtomicLongArray(count);
    for (int i = 0; i < count; i++) {
      safeDistances[i] = separationUpTo(i, Math.min(end(i), start(i) + FIRST_LOOK)) / 2;
      separations.set(i, -1);
    }
    this.safeDistance = Arrays.stream(safeDistances).min().orElseThrow();
  }

  int count() {
    return safeDistances.length;
  }

  long start(int chromosome) {
    return starts[chromosome];
  }

  long end(int chromosome) {
    return starts[chromosome + 1];
  }

  /** Returns the chromosome that holds a site, without a jump that depends on the site. */
  int at(long site) {
    int first = 0;
    for (int left = count(); left > 1; left -= left / 2) {
      first += (left / 2) & (int) ((starts[first + left / 2] - site - 1) >> 63);
    }
    return first;
  }

  /** Returns a distance from the master strand up to which its partner cannot be nearer. */
  long safeDistance(int chromosome) {
    return safeDistances[chromosome];
  }

  /** Returns the least of those. */
  long safeDistance() {
    return safeDistance;
  }

  /**
   * Returns the XOR of the master strand's letter with its partner's at the same place from the
   * start.
   */
  int strandDifference(int chromosome, long site) {
    return master.letter(site) ^ master.letter(mirror(chromosome, site)) ^ 2;
  }

  /** Returns those of all sites, packed. They are found at first use. */
  long[] strandDifference() {
    long[] packed = strandDifference;
    if (packed == null) {
      packed = new long[Sequence.wordsFor(master.length())];
      for (long site = 0; site < master.length(); site++) {
        Edits.applyTo(packed, Edits.of(site, strandDifference(at(site), site)));
      }
      strandDifference = packed;
    }
    return packed;
  }

  private long mirror(int chromosome, long site) {
    return start(chromosome) + end(chromosome) - 1 - site;
  }

  private long separationUpTo(int chromosome, long end) {
    long separation = 0;
    for (long site = start(chromosome); site < end; site++) {
      separation += -strandDifference(chromosome, site) >>> 31;
    }
    return separation;
  }

  /**
   * Returns the distance to the master's partner strand of a strand with some edits, at different
   * sites.
   */
  long toPartner(int chromosome, long[] edits) {
    if (separations.get(chromosome) < 0) {
      separations.set(chromosome, separationUpTo(chromosome, end(chromosome)));
    }
    long distance = separations.get(chromosome);
    for (long edit : edits) {
      int difference = strandDifference(chromosome, Edits.site(edit));
      distance += Distances.step(difference, difference ^ Edits.change(edit));
    }
    return distance;
  }

  /** Returns a chromosome's part of some edits in order. */
  long[] within(int chromosome, long[] edits) {
    return Edits.within(edits, start(chromosome), end(chromosome));
  }

  /** Returns, in order, the edits of a strand's reverse complement. */
  long[] turned(int chromosome, long[] edits) {
    LongArrayList turned = new LongArrayList();
    for (long site = start(chromosome); site < end(chromosome); site++) {
      int difference = strandDifference(chromosome, site);
      if (difference != 0) {
        turned.add(Edits.of(site, difference));
      }
    }
    for (long edit : edits) {
      turned.add(Edits.of(mirror(chromosome, Edits.site(edit)), Edits.change(edit)));
    }
    Edits.combine(turned);
    return turned.toLongArray();
  }
}
