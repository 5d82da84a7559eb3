package org.replisome.lab.internal.plot;

import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.replisome.lab.internal.canvas.Canvas;
import org.replisome.lab.internal.canvas.Pen;
import org.replisome.lab.internal.plot.Figure.Style;
import org.replisome.lab.internal.plot.Series.Point;

/**
 * The markers and error bars of a figure. On an axis of words the series stand side by side, and
 * elsewhere a marker that others cover is drawn larger than they are.
 */
final class Points {
  /** A series of more points has those within each strip of the page pooled into one marker. */
  private static final int MANY = 200;

  private static final double STRIP = 3;
  private static final double CAP = 1.6;
  private static final double LEVEL = 6;

  /** A marker on the page, with the ends of its bar. */
  private record Mark(int colour, double x, double y, double low, double high, boolean hollow) {}

  private final Figure figure;
  private final Frame frame;
  private final List<Integer> colours;
  private final List<Mark> marks = new ArrayList<>();
  private final double[] radii;
  private boolean pooled;

  Points(Figure figure, Frame frame) {
    this.figure = figure;
    this.frame = frame;
    List<Series> all = inStyle(Style.POINTS);
    this.colours = all.stream().map(Series::colour).distinct().toList();
    int most = 0;
    for (Series series : all) {
      List<Mark> placed =
          series.points().stream()
              .filter(point -> frame.across().holds(point.x()) && frame.up().holds(point.y()))
              .map(point -> place(series, point))
              .toList();
      pooled |= placed.size() > MANY;
      marks.addAll(placed.size() > MANY ? pool(placed) : placed);
      most = Math.max(most, placed.size());
    }
    this.radii = radii(most > 80 ? 1.3 : most > 40 ? 1.8 : Marker.RADIUS);
  }

  private List<Series> inStyle(Style style) {
    return figure.allSeries().stream().filter(one -> one.style() == style).toList();
  }

  private Mark place(Series series, Point point) {
    double error = point.error() > 0 ? point.error() : 0;
    return new Mark(
        series.colour(),
        x(series, point),
        frame.y(point.y()),
        frame.y(point.y() - error),
        frame.y(point.y() + error),
        point.doubtful());
  }

  private double x(Series series, Point point) {
    int slot = colours.indexOf(series.colour());
    int words = figure.x().words().size();
    if (words == 0 || slot < 0) {
      return frame.x(point.x());
    }
    double spacing = Math.min(2 * LEVEL + 3, 0.8 * frame.box().getWidth() / words / colours.size());
    return frame.x(point.x()) + spacing * (slot - (colours.size() - 1) / 2.0);
  }

  /** A pooled marker lies at its points' mean, and its bar spans their values. */
  private static List<Mark> pool(List<Mark> all) {
    Map<Long, List<Mark>> strips =
        all.stream()
            .collect(
                Collectors.groupingBy(
                    mark -> (long) (mark.x / STRIP), TreeMap::new, Collectors.toList()));
    List<Mark> pools = new ArrayList<>();
    for (List<Mark> strip : strips.values()) {
      pools.add(
          strip.size() == 1
              ? strip.get(0)
              : new Mark(
                  strip.get(0).colour,
                  strip.stream().mapToDouble(Mark::x).average().orElseThrow(),
                  strip.stream().mapToDouble(Mark::y).average().orElseThrow(),
                  strip.stream().mapToDouble(Mark::y).max().orElseThrow(),
                  strip.stream().mapToDouble(Mark::y).min().orElseThrow(),
                  2 * strip.stream().filter(Mark::hollow).count() >= strip.size()));
    }
    return pools;
  }

  private double[] radii(double plain) {
    double[] sizes = new double[marks.size()];
    double step = plain * (colours.size() > 4 ? 0.3 : 0.5);
    for (int lower = marks.size() - 1; lower >= 0; lower--) {
      Mark mark = marks.get(lower);
      sizes[lower] = plain;
      for (int upper = lower + 1; upper < marks.size(); upper++) {
        Mark other = marks.get(upper);
        double apart = Math.max(Math.abs(other.x - mark.x), Math.abs(other.y - mark.y));
        if (other.colour != mark.colour && apart < 0.4 * plain) {
          sizes[lower] = Math.max(sizes[lower], sizes[upper] + step);
        }
      }
    }
    return sizes;
  }

  boolean arePooled() {
    return pooled;
  }

  boolean haveHollowOnes() {
    return marks.stream().anyMatch(Mark::hollow);
  }

  /** Paints what is to be cut off at the frame. */
  void paintBars(Canvas canvas) throws IOException {
    for (Series series : inStyle(Style.LEVELS)) {
      for (Point point : series.points()) {
        paintLevel(canvas, series, x(series, point), frame.y(point.y()));
      }
    }
    for (int i = 0; i < marks.size(); i++) {
      Mark mark = marks.get(i);
      // A shorter bar would lie within its marker, and only blur the shape.
      if (mark.low - mark.high > 1.5 * radii[i]) {
        Path2D bar = new Path2D.Double(new Line2D.Double(mark.x, mark.low, mark.x, mark.high));
        for (double end : pooled ? new double[0] : new double[] {mark.low, mark.high}) {
          bar.append(new Line2D.Double(mark.x - CAP, end, mark.x + CAP, end), false);
        }
        canvas.stroke(bar, Pen.solid(Palette.ofSeries(mark.colour), 0.7));
      }
    }
  }

  void paintMarkers(Canvas canvas) throws IOException {
    for (int i = 0; i < marks.size(); i++) {
      Mark mark = marks.get(i);
      Marker.paint(canvas, mark.colour, mark.x, mark.y, radii[i], mark.hollow);
    }
  }

  static void paintSample(Canvas canvas, Series series, double x, double y) throws IOException {
    if (series.style() == Style.LEVELS) {
      paintLevel(canvas, series, x, y);
    } else {
      Marker.paint(canvas, series.colour(), x, y, Marker.RADIUS, false);
    }
  }

  private static void paintLevel(Canvas canvas, Series series, double x, double y)
      throws IOException {
    canvas.stroke(
        new Line2D.Double(x - LEVEL, y, x + LEVEL, y),
        Pen.solid(Palette.ofSeries(series.colour()), 1.1));
  }
}
