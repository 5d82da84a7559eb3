package org.replisome.lab.internal.canvas;

import java.awt.geom.AffineTransform;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A line of text at some size. Unicode's superscripts and subscripts are set as small raised and
 * lowered letters, and a lone letter that names a variable is slanted.
 */
public final class Text {
  private static final String RAISED = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻ᵃᵇ";
  private static final String RAISED_AS = "0123456789−ab";
  private static final double SMALL = 0.72;

  private static final Pattern SPECIAL =
      Pattern.compile(
          "(?<raised>[%s]+)|(?<lowered>ᵣ)|(?<![^ (])(?:Lε|[NLDkμεδλθπρ])(?![^ ,)ᵣᵃᵇ])"
              .formatted(RAISED));

  /**
   * Letters that are set alike.
   *
   * @param offset from the start of the line
   * @param rise above its baseline
   */
  record Run(String letters, double offset, double size, double rise, boolean slanted) {}

  private final String content;
  private final double size;
  private final List<Run> runs = new ArrayList<>();
  private double width;

  public Text(String content, double size) {
    // XML cannot hold these, even escaped.
    this.content = content.replaceAll("[\\p{Cc}\\p{Cs}\\p{Cn}]", "?");
    this.size = size;
    Matcher special = SPECIAL.matcher(this.content);
    int end = 0;
    while (special.find()) {
      add(this.content.substring(end, special.start()), size, 0, false);
      if (special.group("raised") != null) {
        StringBuilder plain = new StringBuilder();
        special.group().chars().forEach(c -> plain.append(RAISED_AS.charAt(RAISED.indexOf(c))));
        add(plain.toString(), SMALL * size, 0.38 * size, Character.isLetter(plain.charAt(0)));
      } else if (special.group("lowered") != null) {
        add("r", SMALL * size, -0.18 * size, false);
      } else {
        add(special.group(), size, 0, true);
      }
      end = special.end();
    }
    add(this.content.substring(end), size, 0, false);
  }

  private void add(String letters, double runSize, double rise, boolean slanted) {
    if (letters.isEmpty()) {
      return;
    }
    runs.add(new Run(letters, width, runSize, rise, slanted));
    for (int letter : letters.codePoints().toArray()) {
      width += runSize * Typeface.SANS.glyph(letter).advance();
    }
  }

  public double width() {
    return width;
  }

  public double size() {
    return size;
  }

  /** Returns this, made smaller if it is wider than some room. */
  public Text within(double room) {
    return width <= room ? this : new Text(content, size * room / width);
  }

  List<Run> runs() {
    return runs;
  }

  /** Returns the way from a run's start to the page, for the place of {@link Canvas#write}. */
  AffineTransform placeOf(Run run, double x, double y, Canvas.Anchor anchor, double degrees) {
    double cos = StrictMath.cos(Math.toRadians(degrees));
    double sin = StrictMath.sin(Math.toRadians(degrees));
    AffineTransform place = new AffineTransform(cos, -sin, sin, cos, x, y);
    place.translate(run.offset - anchor.share() * width, -run.rise);
    place.shear(run.slanted ? -Typeface.SLANT : 0, 0);
    return place;
  }
}
