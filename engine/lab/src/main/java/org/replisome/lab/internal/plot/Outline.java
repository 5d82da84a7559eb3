package org.replisome.lab.internal.plot;

import java.awt.Color;
import java.awt.Graphics2D;
import org.knowm.xchart.style.markers.Marker;

/** A marker drawn hollow, for a point that cannot be taken at face value. */
final class Outline extends Marker {
  private final Marker shape;

  Outline(Marker shape) {
    this.shape = shape;
  }

  @Override
  public void paint(Graphics2D canvas, double x, double y, int size) {
    Color colour = canvas.getColor();
    shape.paint(canvas, x, y, size + 2);
    canvas.setColor(Color.WHITE);
    shape.paint(canvas, x, y, size - 2);
    canvas.setColor(colour);
  }
}
