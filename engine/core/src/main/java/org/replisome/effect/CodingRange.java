package org.replisome.effect;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.replisome.internal.range.Range;
import org.replisome.internal.range.Require;

/**
 * The sites of the master that a protein is read from, in the order of reading. Sites are numbered
 * from 1, as in GenBank.
 */
public record CodingRange(List<Span> spans) {
  private static final long MOST_BASES = 30_000_000;

  /**
   * Consecutive sites, both ends included.
   *
   * @param reverse whether they are read on the other strand, from the last to the first
   */
  public record Span(long first, long last, boolean reverse) {
    /** Checks the ends. */
    public Span {
      Range.LENGTH.check("A site of --cds", first);
      Range.LENGTH.check("A site of --cds", last);
      Require.that(
          first <= last,
          "A range of --cds runs from its lower site to its higher, not from %s to %s. For the other strand, write complement(%s..%s)."
              .formatted(first, last, last, first));
    }

    /** Returns the number of sites. */
    public long bases() {
      return last - first + 1;
    }

    @Override
    public String toString() {
      return reverse ? "complement(" + first + ".." + last + ")" : first + ".." + last;
    }
  }

  /** Copies the spans. */
  public CodingRange {
    spans = List.copyOf(spans);
    long bases = spans.stream().mapToLong(Span::bases).sum();
    Range.between(1, MOST_BASES).check("The bases of a coding range", bases);
  }

  /** Returns the range from one site to another, on the master strand. */
  public static CodingRange of(long first, long last) {
    return new CodingRange(List.of(new Span(first, last, false)));
  }

  /** Returns the same sites, read the other way on the other strand. */
  public CodingRange complement() {
    List<Span> turned = new ArrayList<>();
    spans.forEach(span -> turned.add(new Span(span.first, span.last, !span.reverse)));
    Collections.reverse(turned);
    return new CodingRange(turned);
  }

  /** Returns this range and then another, as two exons are joined. */
  public CodingRange followedBy(CodingRange next) {
    return new CodingRange(Stream.concat(spans.stream(), next.spans.stream()).toList());
  }

  /** Returns the number of bases that are read. */
  public long bases() {
    return spans.stream().mapToLong(Span::bases).sum();
  }

  /** Returns the range as a GenBank location, such as {@code join(266..13468,13468..21555)}. */
  @Override
  public String toString() {
    String all = spans.stream().map(Span::toString).collect(Collectors.joining(","));
    return spans.size() == 1 ? all : "join(" + all + ")";
  }
}
