package org.replisome.lab.internal.plot;

import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import org.replisome.lab.internal.canvas.Canvas;
import org.replisome.lab.internal.plot.AxisDrawing.Side;
import org.replisome.lab.internal.plot.Cells.Cell;

/** A map's cells, each of which reaches halfway to its neighbours, and its colour bar. */
final class MapDrawing {
  private static final double BAR_GAP = 8;
  private static final double BAR_WIDTH = 9;
  private static final int BAR_STEPS = 128;

  /** A viewer shows a seam where two fills only meet, so each runs on under the later ones. */
  private static final double OVERLAP = 1;

  /** More cells than this along a side are too small to carry a mark. */
  private static final int MOST_MARKED = 50;

  /** The values along one side, in rising order, and the spaced edges of their cells. */
  private static final class Strips {
    final double[] values;
    final double[] edges;
    final Extent extent;

    Strips(Cells cells, Scale scale, ToDoubleFunction<Cell> place) {
      values = cells.all().stream().mapToDouble(place).distinct().sorted().toArray();
      double[] middles = Arrays.stream(values).map(scale::spaced).toArray();
      int count = values.length;
      edges = new double[count + 1];
      for (int i = 1; i < count; i++) {
        edges[i] = (middles[i - 1] + middles[i]) / 2;
      }
      edges[0] = count == 1 ? middles[0] - 0.5 : 2 * middles[0] - edges[1];
      edges[count] = 2 * middles[count - 1] - edges[count - 1];
      extent = new Extent(scale, edges[0], edges[count]);
    }

    double edge(int index) {
      return extent.shareOfSpaced(edges[index]);
    }
  }

  private final Cells cells;
  private final Strips columns;
  private final Strips rows;
  private final Extent colours;
  private final AxisDrawing barAxis;

  MapDrawing(Figure figure, Cells cells, double height) {
    this.cells = cells;
    this.columns = new Strips(cells, figure.x(), Cell::x);
    this.rows = new Strips(cells, figure.y(), Cell::y);
    this.colours = Extent.around(cells.scale(), cells.all().stream().mapToDouble(Cell::value), 0);
    this.barAxis = new AxisDrawing(colours, Side.RIGHT, height);
  }

  Extent across() {
    return columns.extent;
  }

  Extent up() {
    return rows.extent;
  }

  /** Returns the room that the colour bar needs beside the frame. */
  double barDepth() {
    return BAR_GAP + BAR_WIDTH + barAxis.depth();
  }

  boolean hasBlanks() {
    return !cells.all().stream().allMatch(cells::hasColour);
  }

  boolean hasDoubts() {
    return cells.all().stream().anyMatch(cell -> cell.doubtful() && cells.hasColour(cell));
  }

  boolean marksDoubts() {
    return hasDoubts() && Math.max(columns.values.length, rows.values.length) <= MOST_MARKED;
  }

  /** Paints the cells, which the caller cuts off at the frame. */
  void paintCells(Canvas canvas, Frame frame) throws IOException {
    int[][] shades = new int[rows.values.length][columns.values.length];
    Arrays.stream(shades).forEach(row -> Arrays.fill(row, Palette.GREY));
    for (Cell cell : cells.all()) {
      if (cells.hasColour(cell)) {
        int row = Arrays.binarySearch(rows.values, cell.y());
        shades[row][Arrays.binarySearch(columns.values, cell.x())] =
            Palette.ofShare(colours.share(cell.value()));
      }
    }
    for (int row = 0; row < shades.length; row++) {
      paintRow(canvas, frame.box(), row, shades[row]);
    }
    if (marksDoubts()) {
      for (Cell cell : cells.all()) {
        if (cell.doubtful() && cells.hasColour(cell)) {
          Marker.paint(canvas, Figure.BLACK, frame.x(cell.x()), frame.y(cell.y()), 1.2, true);
        }
      }
    }
  }

  /** Neighbours of one colour are painted as one. */
  private void paintRow(Canvas canvas, Rectangle2D box, int row, int[] shades) throws IOException {
    double top = box.getMaxY() - box.getHeight() * rows.edge(row + 1) - OVERLAP;
    double bottom = box.getMaxY() - box.getHeight() * rows.edge(row);
    int first = 0;
    for (int end = 1; end <= shades.length; end++) {
      if (end == shades.length || shades[end] != shades[first]) {
        double left = box.getMinX() + box.getWidth() * columns.edge(first);
        double right = box.getMinX() + box.getWidth() * columns.edge(end) + OVERLAP;
        canvas.tile(new Rectangle2D.Double(left, top, right - left, bottom - top), shades[first]);
        first = end;
      }
    }
  }

  void paintBar(Canvas canvas, Rectangle2D box) throws IOException {
    Rectangle2D bar =
        new Rectangle2D.Double(box.getMaxX() + BAR_GAP, box.getY(), BAR_WIDTH, box.getHeight());
    double step = bar.getHeight() / BAR_STEPS;
    for (int i = 0; i < BAR_STEPS; i++) {
      double bottom = bar.getMaxY() - step * i;
      double top = Math.max(bar.getY(), bottom - step - OVERLAP);
      canvas.tile(
          new Rectangle2D.Double(bar.getX(), top, BAR_WIDTH, bottom - top),
          Palette.ofShare(i / (BAR_STEPS - 1.0)));
    }
    canvas.stroke(bar, AxisDrawing.RULE);
    barAxis.paint(canvas, bar);
  }
}
