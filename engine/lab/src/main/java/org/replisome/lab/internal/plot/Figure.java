package org.replisome.lab.internal.plot;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.replisome.lab.internal.format.Sheet;

/**
 * The data of a plot, apart from any drawing, which may be impossible on a machine with no fonts.
 */
public final class Figure {
  public static final int BLACK = -1;
  public static final int SHADES = 5;

  /** How a series is drawn. */
  public enum Style {
    LINE,
    DASHED,
    POINTS,
    /** A filled outline, which covers those before it. */
    AREA,
    /** Squares of a map, whose colour is a shade from 0 to {@link #SHADES}. */
    CELLS
  }

  /**
   * A point of a series.
   *
   * @param doubtful whether its value or its error bar cannot be taken at face value
   */
  public record Point(double x, double y, double error, boolean doubtful) {}

  /** A curve or a set of points. Those of one colour belong together. */
  public static final class Series {
    private final String name;
    private final Style style;
    private final int colour;
    private final List<Point> points = new ArrayList<>();
    private boolean inLegend = true;

    private Series(String name, Style style, int colour) {
      this.name = name;
      this.style = style;
      this.colour = colour;
    }

    public Series add(double at, double value) {
      return add(at, value, Double.NaN, false);
    }

    /** Adds a point, unless it has no finite value. */
    public Series add(double at, double value, double error, boolean doubtful) {
      if (Double.isFinite(at) && Double.isFinite(value)) {
        points.add(new Point(at, value, error, doubtful));
      }
      return this;
    }

    public Series listed(boolean listed) {
      inLegend = listed;
      return this;
    }

    String name() {
      return name;
    }

    Style style() {
      return style;
    }

    int colour() {
      return colour;
    }

    boolean isListed() {
      return inLegend;
    }

    public List<Point> points() {
      return Collections.unmodifiableList(points);
    }
  }

  private final String name;
  private final String xTitle;
  private final String yTitle;
  private final List<Series> series = new ArrayList<>();
  private boolean logX;
  private boolean logY;
  private double top = Double.NaN;
  private String title = "";
  private int markerSize = 8;

  /** Takes the name of its files, and its axes' titles. */
  public Figure(String name, String xTitle, String yTitle) {
    this.name = name;
    this.xTitle = xTitle;
    this.yTitle = yTitle;
  }

  public Series series(String label, Style style, int colour) {
    Series added = new Series(label, style, colour);
    series.add(added);
    return added;
  }

  public Figure logarithmic(boolean inX, boolean inY) {
    logX = inX;
    logY = inY;
    return this;
  }

  /** Ends the y axis at a value, and not where the data would. */
  public Figure upTo(double value) {
    top = value;
    return this;
  }

  /** Makes it a map of something, with cells of some width. */
  public Figure asMapOf(String what, int cellSize) {
    title = what;
    markerSize = cellSize;
    return this;
  }

  /**
   * Tells whether values are positive, span two decades, and are spread more as factors than as
   * steps.
   */
  public static boolean wantsLogAxis(double[] values) {
    double[] sorted = Arrays.stream(values).distinct().sorted().toArray();
    int last = sorted.length - 1;
    return last > 0
        && sorted[0] > 0
        && sorted[last] >= 99 * sorted[0]
        && sorted[last / 2] < sorted[last] / 4;
  }

  public String name() {
    return name;
  }

  public String xTitle() {
    return xTitle;
  }

  public String yTitle() {
    return yTitle;
  }

  List<Series> allSeries() {
    return series;
  }

  Stream<Point> points() {
    return series.stream().flatMap(one -> one.points.stream());
  }

  boolean logX() {
    return logX;
  }

  boolean logY() {
    return logY;
  }

  double top() {
    return top;
  }

  String title() {
    return title;
  }

  int markerSize() {
    return markerSize;
  }

  public boolean isEmpty() {
    return points().noneMatch(point -> point.y > 0 || !logY);
  }

  public boolean hasDoubtfulPoints() {
    return points().anyMatch(Point::doubtful);
  }

  public Sheet sheet() {
    Sheet sheet = new Sheet();
    for (Series one : series) {
      for (Point point : one.points) {
        sheet.row().put("series", one.name).put("x", point.x).put("y", point.y);
        sheet.put("y_error", point.error).put("doubtful", point.doubtful);
      }
    }
    return sheet;
  }
}
