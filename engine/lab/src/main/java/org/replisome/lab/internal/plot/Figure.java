package org.replisome.lab.internal.plot;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.replisome.lab.internal.format.Sheet;
import org.replisome.lab.internal.plot.Series.Point;

/** The data of a plot, apart from any drawing, which needs Java's module {@code java.desktop}. */
public final class Figure {
  /** The number of colours, counted from 0, before they repeat. Each has a marker of its own. */
  public static final int COLOURS = 8;

  /** The name of a lone measured series, which a legend shows only beside other entries. */
  public static final String SIMULATION = "simulation";

  public static final int BLACK = -1;
  public static final int GREY = -2;

  /** How a series is drawn. Later styles are painted over earlier ones. */
  public enum Style {
    /** A filled outline, which covers those before it. */
    AREA,
    THIN,
    LINE,
    DASHED,
    /** A short level line at each point, for a curve's values on an axis of words. */
    LEVELS,
    POINTS
  }

  /** A stretch of the x axis that is shaded, or one place on it that is marked by a line. */
  record Span(String name, double from, double to) {}

  private final String name;
  private final Scale x;
  private final Scale y;
  private final List<Series> series = new ArrayList<>();
  private final List<Series> keys = new ArrayList<>();
  private final List<Span> spans = new ArrayList<>();
  private @Nullable Cells cells;
  private boolean yOnTheRight;

  /** Takes the name of its files, and its axes. */
  public Figure(String name, Scale x, Scale y) {
    this.name = name;
    this.x = x;
    this.y = y;
  }

  /** Makes a figure with linear axes. */
  public Figure(String name, String xTitle, String yTitle) {
    this(name, Scale.linear(xTitle), Scale.linear(yTitle));
  }

  public Series series(String label, Style style, int colour) {
    Series added = new Series(label, style, colour);
    series.add(added);
    return added;
  }

  /**
   * Adds an entry to the legend, which stands for all series of a style that are unlisted. It is
   * black unless they have one colour.
   */
  public Figure key(String label, Style style) {
    keys.add(new Series(label, style, BLACK));
    return this;
  }

  /** Shades a stretch of the x axis, as far as the data reach. */
  public Figure shade(String label, double from, double to) {
    spans.add(new Span(label, from, to));
    return this;
  }

  /** Draws a dotted line up from a place on the x axis, if the data reach that far. */
  public Figure mark(String label, double at) {
    return shade(label, at, at);
  }

  /** Makes it a map, and returns its cells for the caller to fill. */
  public Cells map(Scale colours) {
    cells = new Cells(colours);
    return cells;
  }

  public Figure withYOnTheRight() {
    yOnTheRight = true;
    return this;
  }

  public String name() {
    return name;
  }

  /** Returns what it shows, for a reader who cannot see it. */
  public String description() {
    return cells == null
        ? (y.title().isEmpty() ? name : y.title()) + " against " + x.title()
        : cells.scale().title() + " over " + x.title() + " and " + y.title();
  }

  Scale x() {
    return x;
  }

  Scale y() {
    return y;
  }

  List<Series> allSeries() {
    return series;
  }

  List<Series> keys() {
    return keys;
  }

  List<Span> spans() {
    return spans;
  }

  Optional<Cells> cells() {
    return Optional.ofNullable(cells);
  }

  boolean hasYOnTheRight() {
    return yOnTheRight;
  }

  /** Returns the points that have a place on its scales. */
  Stream<Point> points() {
    return series.stream().flatMap(one -> one.points().stream()).filter(this::hasPlaceFor);
  }

  boolean hasPlaceFor(Point point) {
    return (point.x() > 0 || !x.isLogarithmic()) && (point.y() > 0 || !y.isLogarithmic());
  }

  public boolean isEmpty() {
    return cells == null ? points().findAny().isEmpty() : cells.isEmpty();
  }

  public Sheet sheet() {
    Sheet sheet = new Sheet();
    for (Series one : series) {
      for (Point point : one.points()) {
        sheet.row().put("series", one.name()).put("x", point.x()).put("y", point.y());
        sheet.put("y_error", point.error()).put("doubtful", point.doubtful());
      }
    }
    return sheet;
  }
}
