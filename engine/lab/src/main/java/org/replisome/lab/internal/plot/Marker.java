package org.replisome.lab.internal.plot;

import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.io.IOException;
import org.replisome.lab.internal.canvas.Canvas;
import org.replisome.lab.internal.canvas.Pen;

/** The shapes of points, which tell series apart without their colours. */
enum Marker {
  CIRCLE(0, 0, 1),
  SQUARE(4, 45, 1.22),
  TRIANGLE_UP(3, 0, 1.35),
  DIAMOND(4, 0, 1.25),
  TRIANGLE_DOWN(3, 180, 1.35),
  PENTAGON(5, 0, 1.15),
  TRIANGLE_LEFT(3, 270, 1.35),
  TRIANGLE_RIGHT(3, 90, 1.35);

  static final double RADIUS = 2.3;

  private final int corners;
  private final int firstCorner;

  /** How far out the corners lie, so that all shapes look equally large. */
  private final double reach;

  Marker(int corners, int firstCorner, double reach) {
    this.corners = corners;
    this.firstCorner = firstCorner;
    this.reach = reach;
  }

  /** Paints a point in a series' shape and colour. */
  static void paint(Canvas canvas, int series, double x, double y, double radius, boolean hollow)
      throws IOException {
    Shape shape = values()[Math.max(0, series) % values().length].at(x, y, radius);
    canvas.fill(shape, hollow ? Palette.WHITE : Palette.ofSeries(series));
    if (hollow) {
      canvas.stroke(shape, Pen.solid(Palette.ofSeries(series), Math.min(0.8, radius / 2.5)));
    }
  }

  private Shape at(double x, double y, double radius) {
    if (corners == 0) {
      return new Ellipse2D.Double(x - radius, y - radius, 2 * radius, 2 * radius);
    }
    Path2D outline = new Path2D.Double();
    for (int i = 0; i < corners; i++) {
      double angle = Math.toRadians(firstCorner + 360.0 * i / corners);
      double across = x + reach * radius * StrictMath.sin(angle);
      double down = y - reach * radius * StrictMath.cos(angle);
      if (i == 0) {
        outline.moveTo(across, down);
      } else {
        outline.lineTo(across, down);
      }
    }
    outline.closePath();
    return outline;
  }
}
