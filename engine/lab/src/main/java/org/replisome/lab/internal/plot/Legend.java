package org.replisome.lab.internal.plot;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.replisome.lab.internal.canvas.Canvas;
import org.replisome.lab.internal.canvas.Text;

/** The key to a figure, in columns above it, where it can cover no data. */
final class Legend {
  static final double SAMPLE_WIDTH = 16;

  private static final double ROW = 12;
  private static final double GAP = 4;
  private static final double BETWEEN = 11;

  /** Paints a small example of something, around a place. */
  interface Sample {
    void paint(Canvas canvas, double x, double y) throws IOException;
  }

  record Entry(String name, Sample sample) {}

  private final List<Entry> entries;
  private final List<Text> names = new ArrayList<>();
  private final double[] columns;

  Legend(List<Entry> entries, double room) {
    this.entries = entries;
    for (Entry entry : entries) {
      names.add(new Text(entry.name, AxisDrawing.LABEL_SIZE).within(room - SAMPLE_WIDTH - GAP));
    }
    int rows = 1;
    while (rows < entries.size() && widthOf(columnsOf(rows)) > room) {
      rows++;
    }
    columns = columnsOf(rows);
  }

  /** Returns the width of each column, when they are filled from the top down. */
  private double[] columnsOf(int rows) {
    double[] widths = new double[(names.size() + rows - 1) / rows];
    for (int i = 0; i < names.size(); i++) {
      widths[i / rows] = Math.max(widths[i / rows], SAMPLE_WIDTH + GAP + names.get(i).width());
    }
    return widths;
  }

  private static double widthOf(double[] widths) {
    return Arrays.stream(widths).sum() + BETWEEN * (widths.length - 1);
  }

  double width() {
    return widthOf(columns);
  }

  private int rows() {
    return entries.isEmpty() ? 0 : (entries.size() + columns.length - 1) / columns.length;
  }

  double height() {
    return ROW * rows();
  }

  void paint(Canvas canvas, double left, double top) throws IOException {
    for (int i = 0; i < entries.size(); i++) {
      int column = i / rows();
      double x = left + Arrays.stream(columns, 0, column).sum() + BETWEEN * column;
      double y = top + ROW * (i % rows() + 0.5);
      entries.get(i).sample.paint(canvas, x + SAMPLE_WIDTH / 2, y);
      Text name = names.get(i);
      canvas.write(name, x + SAMPLE_WIDTH + GAP, y + 0.32 * name.size(), Canvas.Anchor.START, 0);
    }
  }
}
