package org.replisome.lab.internal.canvas;

import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.PathIterator;
import java.awt.geom.Rectangle2D;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import org.apache.pdfbox.pdfwriter.compress.CompressParameters;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.font.PDFont;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.apache.pdfbox.util.Matrix;

/** Writes a PDF of one page, with vectors only, and with the letters that it uses embedded. */
public final class PdfCanvas implements Canvas {
  private static final int ROUND_JOIN = 1;

  private final PDDocument document = new PDDocument();
  private final PDPageContentStream content;
  private final PDFont font;

  public PdfCanvas(double width, double height) throws IOException {
    PDPage page = new PDPage(new PDRectangle(rounded(width), rounded(height)));
    document.addPage(page);
    // Without this, the file's identifier is made from the time.
    document.setDocumentId(0L);
    font = PDType0Font.load(document, Typeface.SANS.parse(), true);
    content = new PDPageContentStream(document, page);
    content.transform(new Matrix(1, 0, 0, -1, 0, rounded(height)));
    content.setLineJoinStyle(ROUND_JOIN);
  }

  @Override
  public void fill(Shape shape, int colour) throws IOException {
    fillWith(colour);
    trace(shape);
    content.fill();
  }

  @Override
  public void tile(Rectangle2D box, int colour) throws IOException {
    fillWith(colour);
    rectangle(box);
    content.fill();
  }

  @Override
  public void stroke(Shape shape, Pen pen) throws IOException {
    content.setStrokingColor(
        channel(pen.colour(), 16), channel(pen.colour(), 8), channel(pen.colour(), 0));
    content.setLineWidth(rounded(pen.width()));
    content.setLineDashPattern(
        pen.isDashed() ? new float[] {rounded(pen.dash()), rounded(pen.gap())} : new float[0], 0);
    trace(shape);
    content.stroke();
  }

  @Override
  public void write(Text text, double x, double y, Anchor anchor, double degrees)
      throws IOException {
    fillWith(0);
    content.beginText();
    for (Text.Run run : text.runs()) {
      AffineTransform place = text.placeOf(run, x, y, anchor, degrees);
      // The page is upside down, so that y runs downward, and the letters must not be.
      place.scale(1, -1);
      StringBuilder letters = new StringBuilder();
      run.letters()
          .codePoints()
          .forEach(letter -> letters.appendCodePoint(Typeface.SANS.glyph(letter).codePoint()));
      content.setFont(font, rounded(run.size()));
      content.setTextMatrix(new Matrix(place));
      content.showText(letters.toString());
    }
    content.endText();
  }

  @Override
  public void moveOriginDown(double distance) throws IOException {
    content.transform(Matrix.getTranslateInstance(0, rounded(distance)));
  }

  @Override
  public void clip(Rectangle2D box) throws IOException {
    content.saveGraphicsState();
    rectangle(box);
    content.clip();
  }

  @Override
  public void unclip() throws IOException {
    content.restoreGraphicsState();
  }

  @Override
  public byte[] finish() throws IOException {
    try (document) {
      content.close();
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      // Object streams would need PDF 1.5, which some publishers' tools refuse.
      document.save(bytes, CompressParameters.NO_COMPRESSION);
      return bytes.toByteArray();
    }
  }

  private void fillWith(int colour) throws IOException {
    content.setNonStrokingColor(channel(colour, 16), channel(colour, 8), channel(colour, 0));
  }

  private void rectangle(Rectangle2D box) throws IOException {
    content.addRect(
        rounded(box.getX()),
        rounded(box.getY()),
        rounded(box.getWidth()),
        rounded(box.getHeight()));
  }

  private void trace(Shape shape) throws IOException {
    float[] at = new float[6];
    for (PathIterator steps = shape.getPathIterator(null); !steps.isDone(); steps.next()) {
      int kind = steps.currentSegment(at);
      for (int i = 0; i < at.length; i++) {
        at[i] = rounded(at[i]);
      }
      switch (kind) {
        case PathIterator.SEG_MOVETO -> content.moveTo(at[0], at[1]);
        case PathIterator.SEG_LINETO -> content.lineTo(at[0], at[1]);
        case PathIterator.SEG_CUBICTO -> content.curveTo(at[0], at[1], at[2], at[3], at[4], at[5]);
        case PathIterator.SEG_CLOSE -> content.closePath();
        default -> throw new IllegalArgumentException("a PDF has no quadratic curves");
      }
    }
  }

  private static float channel(int colour, int shift) {
    return ((colour >> shift) & 0xFF) / 255f;
  }

  /** A thirty-second of a point is exact both as a float and in the five decimals written. */
  private static float rounded(double length) {
    return Math.round(32 * length) / 32f;
  }
}
