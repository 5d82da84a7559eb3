package org.replisome.lab.internal.plot;

import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.replisome.lab.internal.canvas.Canvas;
import org.replisome.lab.internal.canvas.PdfCanvas;
import org.replisome.lab.internal.canvas.Pen;
import org.replisome.lab.internal.canvas.PngCanvas;
import org.replisome.lab.internal.canvas.SvgCanvas;
import org.replisome.lab.internal.plot.AxisDrawing.Side;
import org.replisome.lab.internal.plot.Figure.Span;
import org.replisome.lab.internal.plot.Figure.Style;
import org.replisome.lab.internal.plot.Series.Point;

/** A figure laid out on a page five inches wide, which is painted alike as SVG, PDF and PNG. */
public final class Drawing {
  private static final double WIDTH = 360;
  private static final double FRAME_HEIGHT = 190;
  private static final double BORDER = 4;

  /** The share of the data's range that is left free on each side of them. */
  private static final double MARGIN = 0.04;

  private static final Pen MARK = new Pen(0x555555, 0.7, 1, 2);

  private final Figure figure;
  private final @Nullable MapDrawing map;
  private final AxisDrawing xAxis;
  private final AxisDrawing yAxis;
  private final Frame frame;
  private final Curves curves;
  private final Points points;
  private final Legend legend;

  /** Lays out a figure that is not empty. */
  public Drawing(Figure figure) {
    this.figure = figure;
    map = figure.cells().map(cells -> new MapDrawing(figure, cells, FRAME_HEIGHT)).orElse(null);
    Extent across =
        map == null
            ? Extent.around(figure.x(), figure.points().mapToDouble(Point::x), MARGIN)
            : map.across();
    Extent up = map == null ? Extent.around(figure.y(), heights(figure), MARGIN) : map.up();
    boolean yRight = figure.hasYOnTheRight();
    yAxis = new AxisDrawing(up, yRight ? Side.RIGHT : Side.LEFT, FRAME_HEIGHT);
    double left = BORDER + (yRight ? 0 : yAxis.depth());
    double right = BORDER + (yRight ? yAxis.depth() : 0) + (map == null ? 0 : map.barDepth());
    AxisDrawing trial = new AxisDrawing(across, Side.BOTTOM, WIDTH - left - right);
    left = Math.max(left, BORDER + trial.overhang(Side.LEFT));
    right = Math.max(right, BORDER + trial.overhang(Side.RIGHT));
    xAxis = new AxisDrawing(across, Side.BOTTOM, WIDTH - left - right);
    frame =
        new Frame(new Rectangle2D.Double(left, 0, WIDTH - left - right, FRAME_HEIGHT), across, up);
    curves = new Curves(figure, frame);
    points = new Points(figure, frame);
    legend = new Legend(entries(), WIDTH - 2 * BORDER);
  }

  /** A bar that reaches nearly to zero would stretch a logarithmic axis without end. */
  private static DoubleStream heights(Figure figure) {
    return figure
        .points()
        .flatMapToDouble(
            point -> {
              double low = point.y() - point.error();
              boolean deep = figure.y().isLogarithmic() && low < point.y() / 10;
              return DoubleStream.of(point.y(), point.y() + point.error(), deep ? point.y() : low);
            });
  }

  /** Returns the series that the legend names, and the keys that stand for any. */
  private List<Series> listed() {
    List<Series> listed = new ArrayList<>();
    for (Series series : figure.allSeries()) {
      if (series.isListed() && series.points().stream().anyMatch(figure::hasPlaceFor)) {
        listed.add(series);
      }
    }
    for (Series key : figure.keys()) {
      int[] colours =
          figure.allSeries().stream()
              .filter(
                  one -> one.style() == key.style() && !one.isListed() && !one.points().isEmpty())
              .mapToInt(Series::colour)
              .distinct()
              .toArray();
      if (colours.length > 0) {
        listed.add(colours.length == 1 ? new Series(key.name(), key.style(), colours[0]) : key);
      }
    }
    return listed;
  }

  private List<Legend.Entry> entries() {
    List<Series> listed = listed();
    List<Legend.Entry> entries = new ArrayList<>();
    for (Series series : listed) {
      boolean marked = series.style() == Style.POINTS || series.style() == Style.LEVELS;
      entries.add(
          new Legend.Entry(
              series.name(),
              marked
                  ? (canvas, x, y) -> Points.paintSample(canvas, series, x, y)
                  : (canvas, x, y) -> curves.paintSample(canvas, series, x, y)));
    }
    Set<String> named = new HashSet<>();
    for (Span span : visibleSpans()) {
      if (named.add(span.name())) {
        entries.add(
            new Legend.Entry(
                span.name(), span.from() < span.to() ? patch(Palette.SHADE) : Drawing::paintMark));
      }
    }
    if (map != null && map.hasBlanks()) {
      entries.add(new Legend.Entry("no value", patch(Palette.GREY)));
    }
    if (hasHollowMarks()) {
      entries.add(
          new Legend.Entry(
              "doubtful",
              (canvas, x, y) -> Marker.paint(canvas, Figure.BLACK, x, y, Marker.RADIUS, true)));
    }
    boolean needless = entries.size() == 1 && entries.get(0).name().equals(Figure.SIMULATION);
    return needless ? List.of() : entries;
  }

  private static Legend.Sample patch(int colour) {
    double width = Legend.SAMPLE_WIDTH;
    return (canvas, x, y) ->
        canvas.fill(new Rectangle2D.Double(x - width / 2, y - 4, width, 8), colour);
  }

  private static void paintMark(Canvas canvas, double x, double y) throws IOException {
    canvas.stroke(new Line2D.Double(x, y - 5, x, y + 5), MARK);
  }

  private List<Span> visibleSpans() {
    Extent across = frame.across();
    return figure.spans().stream()
        .filter(span -> across.share(span.from()) <= 1 && across.share(span.to()) >= 0)
        .toList();
  }

  /** Tells whether any point or cell is marked as doubtful. */
  public boolean hasHollowMarks() {
    return points.haveHollowOnes() || (map != null && map.marksDoubts());
  }

  /** Tells whether a map has doubtful cells that are too small to be marked. */
  public boolean hasUnmarkedDoubts() {
    return map != null && map.hasDoubts() && !map.marksDoubts();
  }

  /** Tells whether some markers stand for many points. */
  public boolean poolsPoints() {
    return points.arePooled();
  }

  public byte[] svg() throws IOException {
    return paint(new SvgCanvas(WIDTH, height()));
  }

  public byte[] pdf() throws IOException {
    return paint(new PdfCanvas(WIDTH, height()));
  }

  public byte[] png() throws IOException {
    return paint(new PngCanvas(WIDTH, height()));
  }

  private double top() {
    return 2 * BORDER + legend.height();
  }

  private double height() {
    return Math.ceil(top() + FRAME_HEIGHT + xAxis.depth() + BORDER);
  }

  private byte[] paint(Canvas canvas) throws IOException {
    Rectangle2D box = frame.box();
    double slack = WIDTH - BORDER - legend.width();
    double centred = box.getCenterX() - legend.width() / 2;
    legend.paint(canvas, Math.max(BORDER, Math.min(slack, centred)), BORDER);
    // The legend's height depends on what is in the frame, so the frame is laid out from 0.
    canvas.moveOriginDown(top());
    canvas.clip(box);
    if (map != null) {
      map.paintCells(canvas, frame);
    }
    paintSpans(canvas, box);
    curves.paint(canvas, map != null);
    points.paintBars(canvas);
    canvas.unclip();
    canvas.stroke(box, AxisDrawing.RULE);
    points.paintMarkers(canvas);
    xAxis.paint(canvas, box);
    yAxis.paint(canvas, box);
    if (map != null) {
      map.paintBar(canvas, box);
    }
    return canvas.finish();
  }

  private void paintSpans(Canvas canvas, Rectangle2D box) throws IOException {
    Set<Long> marked = new HashSet<>();
    for (Span span : visibleSpans()) {
      double from = Math.max(box.getMinX(), frame.x(span.from()));
      double to = Math.min(box.getMaxX(), frame.x(span.to()));
      if (span.from() < span.to()) {
        canvas.fill(new Rectangle2D.Double(from, 0, to - from, FRAME_HEIGHT), Palette.SHADE);
      } else if (marked.add(Math.round(from))) {
        canvas.stroke(new Line2D.Double(from, 0, from, FRAME_HEIGHT), MARK);
      }
    }
  }
}
