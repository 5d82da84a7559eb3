package org.replisome.internal.io.sequence;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * The first lines of letters in a file with no header: a sequence each, or one that was wrapped.
 */
record BareLines(List<String> lines) {
  private static final Set<Integer> USUAL_WIDTHS = Set.of(50, 60, 70, 72, 75, 80, 100, 120);
  private static final int WIDEST_WRAP = 200;

  /** Relatives share most letters; two parts of one genome share about a quarter. */
  private static final double RELATED = 0.7;

  int width() {
    return lines.get(0).length();
  }

  boolean areOfOneWidth() {
    return lines.stream().allMatch(line -> line.length() == width());
  }

  boolean haveUsualWrap() {
    return USUAL_WIDTHS.contains(width());
  }

  boolean lookRelated() {
    String first = lines.get(0);
    return lines.stream().skip(1).mapToDouble(line -> identity(first, line)).average().orElse(0)
        > RELATED;
  }

  /** The wrapped lines of a tandem repeat look related too. */
  boolean mayBeARepeat() {
    String first = lines.get(0);
    return width() <= WIDEST_WRAP
        && IntStream.rangeClosed(1, width() / 2)
            .anyMatch(period -> identity(first, first.substring(period)) > 0.9);
  }

  private static double identity(String one, String other) {
    int length = Math.min(one.length(), other.length());
    long same =
        IntStream.range(0, length)
            .filter(i -> Iupac.meaning(one.charAt(i)) == Iupac.meaning(other.charAt(i)))
            .count();
    return (double) same / length;
  }
}
