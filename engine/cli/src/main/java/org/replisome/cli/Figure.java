package org.replisome.cli;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The data of a plot, apart from any drawing, which may be impossible on a machine with no fonts.
 */
final class Figure {
  enum Style {
    LINE,
    DASHED,
    POINTS,
    /** Squares of a map, whose colour is a shade from 0 to {@link #SHADES}. */
    CELLS
  }

  /** A curve or a set of points. Those of one colour belong together. */
  static final class Series {
    final String name;
    final Style style;
    final int colour;
    final DoubleArrayList x = new DoubleArrayList();
    final DoubleArrayList y = new DoubleArrayList();
    final DoubleArrayList errors = new DoubleArrayList();
    boolean inLegend = true;

    private Series(String name, Style style, int colour) {
      this.name = name;
      this.style = style;
      this.colour = colour;
    }

    Series add(double at, double value) {
      return add(at, value, Double.NaN);
    }

    /** Adds a point, unless it has no finite value. */
    Series add(double at, double value, double error) {
      if (Double.isFinite(at) && Double.isFinite(value)) {
        x.add(at);
        y.add(value);
        errors.add(error);
      }
      return this;
    }

    Series unlisted() {
      inLegend = false;
      return this;
    }
  }

  static final int BLACK = -1;
  static final int SHADES = 5;

  final String name;
  final String xTitle;
  final String yTitle;
  final List<Series> series = new ArrayList<>();
  boolean logX;
  boolean logY;

  /** The top of the y axis, or NaN for what the data need. */
  double top = Double.NaN;

  /** What a map shows. */
  String title = "";

  int markerSize = 8;

  /** Takes the name of its files, and its axes' titles. */
  Figure(String name, String xTitle, String yTitle) {
    this.name = name;
    this.xTitle = xTitle;
    this.yTitle = yTitle;
  }

  Series series(String title, Style style, int colour) {
    Series added = new Series(title, style, colour);
    series.add(added);
    return added;
  }

  Figure logarithmic(boolean inX, boolean inY) {
    logX = inX;
    logY = inY;
    return this;
  }

  /**
   * Tells whether values are positive, span two decades, and are spread more as factors than as
   * steps.
   */
  static boolean wantsLogAxis(double[] values) {
    double[] sorted = Arrays.stream(values).distinct().sorted().toArray();
    int last = sorted.length - 1;
    return last > 0
        && sorted[0] > 0
        && sorted[last] >= 99 * sorted[0]
        && sorted[last / 2] < sorted[last] / 4;
  }

  boolean isEmpty() {
    return series.stream().allMatch(one -> one.y.doubleStream().noneMatch(y -> y > 0 || !logY));
  }

  Sheet sheet() {
    Sheet sheet = new Sheet();
    for (Series one : series) {
      for (int i = 0; i < one.x.size(); i++) {
        sheet.row().put("series", one.name).put("x", one.x.getDouble(i));
        sheet.put("y", one.y.getDouble(i)).put("y_error", one.errors.getDouble(i));
      }
    }
    return sheet;
  }
}
