package org.replisome.lab.internal.plot;

import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.replisome.lab.internal.canvas.Canvas;
import org.replisome.lab.internal.canvas.Pen;
import org.replisome.lab.internal.plot.Figure.Style;

/**
 * The lines and areas of a figure. A line that others run on top of is drawn wider than they are,
 * and they are dashed, so that it shows beside them and between their dashes.
 */
final class Curves {
  private static final double WIDTH = 1.1;
  private static final double WIDENING = 0.9;
  private static final double WIDEST = 6;
  private static final double DASH_PERIOD = 10;

  /** A line counts as hidden if another covers this much of it. */
  private static final double HIDDEN = 0.5;

  /** A line of more points keeps only the ends and the extremes within each point of width. */
  private static final int MANY = 1500;

  private final Frame frame;
  private final List<Series> drawn;
  private final Map<Series, List<List<Point2D>>> pieces = new HashMap<>();
  private final Map<Series, Pen> linePens = new HashMap<>();

  Curves(Figure figure, Frame frame) {
    this.frame = frame;
    this.drawn =
        figure.allSeries().stream()
            .filter(one -> one.style().compareTo(Style.LEVELS) < 0 && !one.points().isEmpty())
            .sorted(Comparator.comparing(Series::style))
            .toList();
    separate(drawn.stream().filter(one -> one.style() == Style.LINE).toList());
  }

  private List<List<Point2D>> piecesOf(Series series) {
    return pieces.computeIfAbsent(series, this::place);
  }

  private List<List<Point2D>> place(Series series) {
    List<List<Point2D>> unbroken = new ArrayList<>();
    List<Series.Point> points = series.points();
    for (int i = 0; i < points.size(); i++) {
      if (series.hasGapBefore(i)) {
        unbroken.add(new ArrayList<>());
      }
      unbroken
          .get(unbroken.size() - 1)
          .add(new Point2D.Double(frame.x(points.get(i).x()), frame.y(points.get(i).y())));
    }
    return points.size() > MANY ? unbroken.stream().map(Curves::thinned).toList() : unbroken;
  }

  private static List<Point2D> thinned(List<Point2D> line) {
    List<Point2D> kept = new ArrayList<>();
    int first = 0;
    while (first < line.size()) {
      double column = Math.floor(line.get(first).getX());
      int top = first;
      int bottom = first;
      int end = first;
      for (; end < line.size() && Math.floor(line.get(end).getX()) == column; end++) {
        top = line.get(end).getY() < line.get(top).getY() ? end : top;
        bottom = line.get(end).getY() > line.get(bottom).getY() ? end : bottom;
      }
      new TreeSet<>(List.of(first, top, bottom, end - 1)).forEach(i -> kept.add(line.get(i)));
      first = end;
    }
    return kept;
  }

  private void separate(List<Series> lines) {
    List<BitSet> traces = lines.stream().map(this::trace).toList();
    int[] above = new int[lines.size()];
    int[] below = new int[lines.size()];
    int last = lines.size() - 1;
    for (int i = 1; i <= last; i++) {
      for (int j = 0; j < i; j++) {
        if (covers(traces.get(i), traces.get(j))) {
          below[i] = Math.max(below[i], below[j] + 1);
        }
        if (covers(traces.get(last - j), traces.get(last - i))) {
          above[last - i] = Math.max(above[last - i], above[last - j] + 1);
        }
      }
    }
    int deepest = IntStream.of(above).max().orElse(0);
    double step = Math.min(WIDENING, (WIDEST - WIDTH) / Math.max(1, deepest));
    for (int i = 0; i <= last; i++) {
      double gap = DASH_PERIOD * below[i] / (below[i] + above[i] + 1);
      int colour = Palette.ofSeries(lines.get(i).colour());
      linePens.put(
          lines.get(i),
          new Pen(colour, WIDTH + step * above[i], gap > 0 ? DASH_PERIOD - gap : 0, gap));
    }
  }

  private static boolean covers(BitSet upper, BitSet lower) {
    BitSet shared = (BitSet) lower.clone();
    shared.and(upper);
    return shared.cardinality() > HIDDEN * lower.cardinality();
  }

  /** Returns the squares of the frame, each a point wide, that a line passes through. */
  private BitSet trace(Series line) {
    Rectangle2D box = frame.box();
    BitSet squares = new BitSet();
    for (List<Point2D> piece : piecesOf(line)) {
      for (int i = 1; i < piece.size(); i++) {
        Point2D from = piece.get(i - 1);
        Point2D to = piece.get(i);
        int steps = 1 + (int) (2 * from.distance(to));
        for (int step = 0; step <= steps; step++) {
          double x = from.getX() + (to.getX() - from.getX()) * step / steps;
          double y = from.getY() + (to.getY() - from.getY()) * step / steps;
          if (box.contains(x, y)) {
            squares.set(((int) y) * ((int) Math.ceil(box.getMaxX())) + (int) x);
          }
        }
      }
    }
    return squares;
  }

  private Pen penOf(Series series) {
    int colour = Palette.ofSeries(series.colour());
    return switch (series.style()) {
      case AREA -> Pen.solid(Palette.WHITE, 0.25);
      case THIN -> Pen.solid(colour, 0.7);
      case DASHED -> new Pen(colour, 0.9, 4, 2.5);
      default -> linePens.getOrDefault(series, Pen.solid(colour, WIDTH));
    };
  }

  /** Paints them. Over a map's colours, each line has a white edge. */
  void paint(Canvas canvas, boolean overMap) throws IOException {
    for (Series series : overMap ? drawn : List.<Series>of()) {
      canvas.stroke(pathOf(series), Pen.solid(Palette.WHITE, penOf(series).width() + 1));
    }
    for (Series series : drawn) {
      Path2D path = pathOf(series);
      if (series.style() == Style.AREA) {
        path.closePath();
        canvas.fill(path, Palette.ofSeries(series.colour()));
      }
      canvas.stroke(path, penOf(series));
    }
  }

  private Path2D pathOf(Series series) {
    Path2D path = new Path2D.Double();
    for (List<Point2D> piece : piecesOf(series)) {
      path.moveTo(piece.get(0).getX(), piece.get(0).getY());
      piece.stream().skip(1).forEach(point -> path.lineTo(point.getX(), point.getY()));
    }
    return path;
  }

  void paintSample(Canvas canvas, Series series, double x, double y) throws IOException {
    double half = Legend.SAMPLE_WIDTH / 2;
    if (series.style() == Style.AREA) {
      canvas.fill(
          new Rectangle2D.Double(x - half, y - 4, 2 * half, 8), Palette.ofSeries(series.colour()));
    } else {
      canvas.stroke(new Line2D.Double(x - half, y, x + half, y), penOf(series));
    }
  }
}
