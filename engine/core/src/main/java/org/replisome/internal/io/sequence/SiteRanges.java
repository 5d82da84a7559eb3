package org.replisome.internal.io.sequence;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;
import java.util.stream.LongStream;

/** Sites, numbered from 0, held as rising ranges. */
public final class SiteRanges {
  /** Past this, new sites are only counted, so that a file cannot fill the heap with them. */
  private static final int MOST_BOUNDS = 2_000_000;

  private final LongArrayList bounds = new LongArrayList();
  private long count;

  /** Adds a site after all that are there. */
  void add(long site) {
    count++;
    int last = bounds.size() - 1;
    if (last > 0 && bounds.getLong(last) == site) {
      bounds.set(last, site + 1);
    } else if (bounds.size() < MOST_BOUNDS) {
      bounds.add(site);
      bounds.add(site + 1);
    }
  }

  /** Returns the number of sites. */
  public long count() {
    return count;
  }

  /** Tells whether all sites are known, and not only counted. */
  public boolean isComplete() {
    return bounds.size() < MOST_BOUNDS;
  }

  /** Tells whether a site is among them. */
  public boolean contains(long site) {
    int found = Arrays.binarySearch(bounds.elements(), 0, bounds.size(), site);
    return (found >= 0 ? found + 1 : ~found) % 2 == 1;
  }

  /** Returns the count, and then the start and the end of each range. */
  public long[] toArray() {
    return LongStream.concat(LongStream.of(count), bounds.longStream()).toArray();
  }

  /** Returns the sites that {@link #toArray} described, or none for an empty array. */
  public static SiteRanges of(long... array) {
    SiteRanges ranges = new SiteRanges();
    if (array.length > 0) {
      ranges.count = array[0];
      ranges.bounds.addElements(0, array, 1, array.length - 1);
    }
    return ranges;
  }
}
