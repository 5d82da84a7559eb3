package org.replisome.lab.internal.canvas;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.IOException;

/** Paints pixels. Letters are filled as outlines, so no font of the machine's is needed. */
public final class PngCanvas implements Canvas {
  private static final int DOTS_AN_INCH = 320;
  private static final double DOTS_A_POINT = DOTS_AN_INCH / 72.0;

  private final BufferedImage image;
  private final Graphics2D graphics;

  public PngCanvas(double width, double height) {
    image =
        new BufferedImage(
            (int) Math.round(DOTS_A_POINT * width),
            (int) Math.round(DOTS_A_POINT * height),
            BufferedImage.TYPE_INT_RGB);
    graphics = image.createGraphics();
    graphics.setColor(Color.WHITE);
    graphics.fillRect(0, 0, image.getWidth(), image.getHeight());
    graphics.scale(DOTS_A_POINT, DOTS_A_POINT);
    graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
  }

  @Override
  public void fill(Shape shape, int colour) {
    graphics.setColor(new Color(colour));
    graphics.fill(shape);
  }

  @Override
  public void tile(Rectangle2D box, int colour) {
    graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_OFF);
    fill(box, colour);
    graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
  }

  @Override
  public void stroke(Shape shape, Pen pen) {
    float[] dashes = pen.isDashed() ? new float[] {(float) pen.dash(), (float) pen.gap()} : null;
    graphics.setColor(new Color(pen.colour()));
    graphics.setStroke(
        new BasicStroke(
            (float) pen.width(), BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, dashes, 0));
    graphics.draw(shape);
  }

  @Override
  public void write(Text text, double x, double y, Anchor anchor, double degrees) {
    for (Text.Run run : text.runs()) {
      AffineTransform place = text.placeOf(run, x, y, anchor, degrees);
      place.scale(run.size(), run.size());
      for (int letter : run.letters().codePoints().toArray()) {
        Typeface.Glyph glyph = Typeface.SANS.glyph(letter);
        fill(place.createTransformedShape(glyph.outline()), 0);
        place.translate(glyph.advance(), 0);
      }
    }
  }

  @Override
  public void moveOriginDown(double distance) {
    graphics.translate(0, distance);
  }

  @Override
  public void clip(Rectangle2D box) {
    graphics.setClip(box);
  }

  @Override
  public void unclip() {
    graphics.setClip(null);
  }

  @Override
  public byte[] finish() throws IOException {
    graphics.dispose();
    return PngFile.of(image, DOTS_AN_INCH);
  }
}
