package org.replisome.internal.io.sequence;

import java.util.List;
import org.replisome.genome.Sequence;
import org.replisome.internal.io.gene.Feature;

/**
 * A master, with what its file said of it.
 *
 * @param segments the records that were joined to make it, in order
 * @param invented the sites whose letters the seed chose for ambiguity codes
 * @param gaps the columns of the file that were gaps, and were dropped
 */
public record Reference(
    Sequence sequence,
    List<Segment> segments,
    SiteRanges invented,
    SiteRanges gaps,
    List<Feature> features) {
  /** Makes one with no features. */
  public Reference(
      Sequence sequence, List<Segment> segments, SiteRanges invented, SiteRanges gaps) {
    this(sequence, segments, invented, gaps, List.of());
  }

  /**
   * One record of the file.
   *
   * @param names its name, and then its accession and version if it has those
   * @param start its first site in the master, from 0
   */
  public record Segment(List<String> names, long start, long length) {
    /** Returns its most exact name, which may be empty. */
    public String name() {
      return names.get(names.size() - 1);
    }
  }

  /** Returns a master of one record, of which only the name is known. */
  public static Reference of(Sequence sequence, String name) {
    return new Reference(
        sequence,
        List.of(new Segment(List.of(name), 0, sequence.length())),
        SiteRanges.of(),
        SiteRanges.of());
  }

  /** Tells whether several records were joined. */
  public boolean isSegmented() {
    return segments.size() > 1;
  }

  /** Returns the name of its one record; it is empty if there were several. */
  public String name() {
    return isSegmented() ? "" : segments.get(0).name();
  }

  /** Returns the index of the segment that holds a site. */
  public int segmentAt(long site) {
    int low = 0;
    for (int high = segments.size() - 1; low < high; ) {
      int middle = (low + high + 1) >>> 1;
      if (segments.get(middle).start() <= site) {
        low = middle;
      } else {
        high = middle - 1;
      }
    }
    return low;
  }
}
