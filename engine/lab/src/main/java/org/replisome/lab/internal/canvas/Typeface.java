package org.replisome.lab.internal.canvas;

import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.apache.fontbox.ttf.GlyphData;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;

/**
 * Liberation Sans, from PDFBox's jar, so that a figure does not depend on a machine's fonts. Its
 * letters are as wide as those of Arial and Helvetica, which a viewer of SVG may use in its place.
 */
final class Typeface {
  static final String FAMILIES = "Liberation Sans, Arial, Helvetica, sans-serif";

  /** How far a slanted letter leans, as a share of its height. */
  static final double SLANT = 0.21;

  private static final String RESOURCE =
      "/org/apache/pdfbox/resources/ttf/LiberationSans-Regular.ttf";

  /** What is drawn for a letter that the typeface lacks. */
  private static final int EMPTY_BOX = '□';

  static final Typeface SANS = load();

  /** A letter at size 1, with y downward from its baseline. */
  record Glyph(int codePoint, Path2D outline, double advance) {}

  private final byte[] file;
  private final TrueTypeFont font;
  private final Map<Integer, Glyph> glyphs = new HashMap<>();

  private Typeface(byte[] file) throws IOException {
    this.file = file;
    this.font = parse();
  }

  private static Typeface load() {
    try (InputStream in =
        Objects.requireNonNull(Typeface.class.getResourceAsStream(RESOURCE), RESOURCE)) {
      return new Typeface(in.readAllBytes());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Returns a font of the caller's own, since one cannot be shared between threads. */
  TrueTypeFont parse() throws IOException {
    TrueTypeFont parsed = new TTFParser().parse(new RandomAccessReadBuffer(file));
    // Ligatures would make a PDF's words differ from those that were measured.
    parsed.setEnableGsub(false);
    return parsed;
  }

  synchronized Glyph glyph(int codePoint) {
    return glyphs.computeIfAbsent(codePoint, this::read);
  }

  private Glyph read(int codePoint) {
    try {
      int id = font.getUnicodeCmapLookup().getGlyphId(codePoint);
      if (id == 0) {
        // A viewer of SVG may have the letter, and most such letters are a full square wide.
        return new Glyph(EMPTY_BOX, read(EMPTY_BOX).outline, 1);
      }
      double unit = 1.0 / font.getUnitsPerEm();
      GlyphData data = font.getGlyph().getGlyph(id);
      Path2D outline =
          data == null
              ? new Path2D.Double()
              : new Path2D.Double(data.getPath(), AffineTransform.getScaleInstance(unit, -unit));
      return new Glyph(codePoint, outline, unit * font.getAdvanceWidth(id));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
