package org.replisome.lab.internal.canvas;

import java.awt.Shape;
import java.awt.geom.PathIterator;
import java.awt.geom.Rectangle2D;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;

/** Writes SVG, whose text stays text that an editor can change. */
public final class SvgCanvas implements Canvas {
  private final StringBuilder svg = new StringBuilder();
  private int clips;
  private int moves;

  public SvgCanvas(double width, double height) {
    svg.append("<svg xmlns=\"http://www.w3.org/2000/svg\" xml:space=\"preserve\" width=\"");
    number(width).append("pt\" height=\"");
    number(height).append("pt\" viewBox=\"0 0 ");
    number(width).append(' ');
    number(height).append("\" font-family=\"").append(Typeface.FAMILIES);
    svg.append("\" fill=\"none\" stroke-linejoin=\"round\">\n");
    tile(new Rectangle2D.Double(0, 0, width, height), 0xFFFFFF);
  }

  @Override
  public void fill(Shape shape, int colour) {
    path(shape);
    colour("fill", colour).append("/>\n");
  }

  @Override
  public void tile(Rectangle2D box, int colour) {
    rectangle(box);
    colour("fill", colour).append("/>\n");
  }

  @Override
  public void stroke(Shape shape, Pen pen) {
    path(shape);
    colour("stroke", pen.colour());
    attribute("stroke-width", pen.width());
    if (pen.isDashed()) {
      svg.append(" stroke-dasharray=\"");
      number(pen.dash()).append(' ');
      number(pen.gap()).append('"');
    }
    svg.append("/>\n");
  }

  @Override
  public void write(Text text, double x, double y, Anchor anchor, double degrees) {
    svg.append("<text fill=\"#000\" transform=\"translate(");
    number(x).append(' ');
    number(y).append(')');
    if (degrees != 0) {
      svg.append(" rotate(");
      number(-degrees).append(')');
    }
    svg.append('"');
    attribute("font-size", text.size());
    // A viewer that has none of the families may take a wider one, and words would run together.
    attribute("textLength", text.width());
    svg.append(" lengthAdjust=\"spacingAndGlyphs\"");
    if (anchor != Anchor.START) {
      svg.append(anchor == Anchor.END ? " text-anchor=\"end\"" : " text-anchor=\"middle\"");
    }
    svg.append('>');
    double rise = 0;
    for (Text.Run run : text.runs()) {
      svg.append("<tspan").append(run.slanted() ? " font-style=\"italic\"" : "");
      if (run.rise() != rise) {
        attribute("dy", rise - run.rise());
        rise = run.rise();
      }
      if (run.size() != text.size()) {
        attribute("font-size", run.size());
      }
      String escaped =
          run.letters().replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
      svg.append('>').append(escaped).append("</tspan>");
    }
    svg.append("</text>\n");
  }

  @Override
  public void moveOriginDown(double distance) {
    moves++;
    svg.append("<g transform=\"translate(0 ");
    number(distance).append(")\">\n");
  }

  @Override
  public void clip(Rectangle2D box) {
    svg.append("<clipPath id=\"clip").append(++clips).append("\">");
    rectangle(box);
    svg.append("/></clipPath>\n<g clip-path=\"url(#clip").append(clips).append(")\">\n");
  }

  @Override
  public void unclip() {
    svg.append("</g>\n");
  }

  @Override
  public byte[] finish() {
    return svg.append("</g>\n".repeat(moves))
        .append("</svg>\n")
        .toString()
        .getBytes(StandardCharsets.UTF_8);
  }

  private void rectangle(Rectangle2D box) {
    svg.append("<rect");
    attribute("x", box.getX());
    attribute("y", box.getY());
    attribute("width", box.getWidth());
    attribute("height", box.getHeight());
  }

  private void path(Shape shape) {
    svg.append("<path d=\"");
    double[] at = new double[6];
    for (PathIterator steps = shape.getPathIterator(null); !steps.isDone(); steps.next()) {
      // The kinds of segment are numbered from 0: move, line, quadratic, cubic and close.
      int kind = steps.currentSegment(at);
      svg.append("MLQCZ".charAt(kind));
      int numbers = kind == PathIterator.SEG_CLOSE ? 0 : 2 * Math.max(1, kind);
      for (int i = 0; i < numbers; i++) {
        svg.append(i == 0 ? "" : " ");
        number(at[i]);
      }
    }
    svg.append('"');
  }

  private StringBuilder colour(String name, int colour) {
    String digits = HexFormat.of().toHexDigits(colour, 6);
    return svg.append(' ').append(name).append("=\"#").append(digits).append('"');
  }

  private void attribute(String name, double value) {
    svg.append(' ').append(name).append("=\"");
    number(value).append('"');
  }

  /** A hundredth of a point is finer than any press. */
  private StringBuilder number(double value) {
    long hundredths = Math.round(100 * Math.abs(value));
    svg.append(value < 0 && hundredths > 0 ? "-" : "").append(hundredths / 100);
    if (hundredths % 100 != 0) {
      svg.append('.').append(hundredths / 10 % 10);
    }
    return hundredths % 10 == 0 ? svg : svg.append(hundredths % 10);
  }
}
