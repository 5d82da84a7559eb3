package org.replisome.lab.internal.plot;

import java.util.Arrays;
import java.util.List;

/**
 * What an axis or a colour bar is to be like. Its range comes from the data.
 *
 * @param words for a scale of words, those that stand at 0, 1, 2 and so on; an empty one has no
 *     tick
 * @param least where it begins, or NaN to leave that to the data
 * @param most where it ends, or NaN
 */
public record Scale(String title, Kind kind, List<String> words, double least, double most) {
  /** How values are spaced and ticked. */
  public enum Kind {
    LINEAR,
    /** Linear, with ticks at whole numbers only. */
    WHOLE,
    LOGARITHMIC,
    /** Logarithmic, with ticks at the powers of two. */
    DOUBLING,
    WORDS
  }

  private static Scale of(String title, Kind kind) {
    return new Scale(title, kind, List.of(), Double.NaN, Double.NaN);
  }

  public static Scale linear(String title) {
    return of(title, Kind.LINEAR);
  }

  public static Scale whole(String title) {
    return of(title, Kind.WHOLE);
  }

  public static Scale logarithmic(String title) {
    return of(title, Kind.LOGARITHMIC);
  }

  public static Scale ofWords(String title, List<String> words) {
    return new Scale(title, Kind.WORDS, List.copyOf(words), Double.NaN, Double.NaN);
  }

  /**
   * Returns the scale for the values that a parameter takes. It is logarithmic for N and L, and
   * where the values are positive and spread more by factors than by steps.
   */
  public static Scale ofParameter(String field, double[] values) {
    String title = Labels.title(field);
    double[] sorted = Arrays.stream(values).filter(Double::isFinite).distinct().sorted().toArray();
    int last = sorted.length - 1;
    boolean whole = Arrays.stream(sorted).allMatch(value -> value == Math.rint(value));
    if (last > 0 && sorted[0] > 0 && (field.matches("population|length") || isGeometric(sorted))) {
      boolean doubling =
          whole
              && last > 1
              && Arrays.stream(sorted).allMatch(value -> Long.bitCount((long) value) == 1);
      return of(title, doubling ? Kind.DOUBLING : Kind.LOGARITHMIC);
    }
    return whole && last >= 0 && sorted[last] > 1 ? whole(title) : linear(title);
  }

  private static boolean isGeometric(double[] sorted) {
    int last = sorted.length - 1;
    return sorted[last] >= (last > 2 ? 16 : 99) * sorted[0] && sorted[last / 2] <= sorted[last] / 4;
  }

  /** Returns this from one value to another, with no margin. Either may be NaN. */
  public Scale between(double from, double to) {
    return new Scale(title, kind, words, from, to);
  }

  public boolean isLogarithmic() {
    return kind == Kind.LOGARITHMIC || kind == Kind.DOUBLING;
  }

  /** Returns a value as the scale spaces it, which is not finite if it has no place. */
  public double spaced(double value) {
    return isLogarithmic() ? StrictMath.log10(value) : value;
  }

  /** Undoes {@link #spaced}. */
  public double unspaced(double place) {
    return isLogarithmic() ? StrictMath.pow(10, place) : place;
  }
}
