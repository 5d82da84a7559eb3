package org.replisome.lab.internal.canvas;

/**
 * How a line is drawn. Its ends are cut square, and its corners are round.
 *
 * @param dash the length of each dash, or 0 for a solid line
 * @param gap the length between dashes
 */
public record Pen(int colour, double width, double dash, double gap) {
  public static Pen solid(int colour, double width) {
    return new Pen(colour, width, 0, 0);
  }

  boolean isDashed() {
    return dash > 0;
  }
}
