package org.replisome.lab.internal.canvas;

import java.awt.Shape;
import java.awt.geom.Rectangle2D;
import java.io.IOException;

/**
 * A white page to paint on. Lengths are points of 1/72 inch from its top left corner, and colours
 * are 0xRRGGBB. The same calls give the same bytes.
 */
public interface Canvas {
  /** The part of a text that lies at its place. */
  enum Anchor {
    START,
    MIDDLE,
    END;

    /** Returns how much of a text's width comes before its place. */
    double share() {
      return this == START ? 0 : this == MIDDLE ? 0.5 : 1;
    }
  }

  void fill(Shape shape, int colour) throws IOException;

  /** Fills a box without softening its edges, where the format allows that. */
  void tile(Rectangle2D box, int colour) throws IOException;

  void stroke(Shape shape, Pen pen) throws IOException;

  /**
   * Writes black text.
   *
   * @param y where its baseline is
   * @param degrees how far it is turned anticlockwise about its place
   */
  void write(Text text, double x, double y, Anchor anchor, double degrees) throws IOException;

  /** Moves the origin for all that follows. It may not be called while there is a clip. */
  void moveOriginDown(double distance) throws IOException;

  /** Hides whatever is painted outside a box, until {@link #unclip}. */
  void clip(Rectangle2D box) throws IOException;

  void unclip() throws IOException;

  /** Returns the file's bytes. Nothing may be painted afterwards. */
  byte[] finish() throws IOException;
}
