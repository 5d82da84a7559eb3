package org.replisome.lab.internal.plot;

import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.util.List;
import org.replisome.lab.internal.canvas.Canvas;
import org.replisome.lab.internal.canvas.Canvas.Anchor;
import org.replisome.lab.internal.canvas.Pen;
import org.replisome.lab.internal.canvas.Text;
import org.replisome.lab.internal.plot.Ticks.Tick;

/** The ticks, labels and title along one side of a box. */
final class AxisDrawing {
  static final Pen RULE = Pen.solid(0, 0.6);
  static final double LABEL_SIZE = 9;

  private static final double TITLE_SIZE = 10;
  private static final double TICK = 3.5;
  private static final double GAP = 2.5;
  private static final double LONGEST_LABEL = 110;
  private static final int MOST_NUMBERS = 8;
  private static final int MOST_WORDS = 20;
  private static final double TILT = 45;
  private static final double TILTED_SHARE = Math.sqrt(0.5);

  /** The height of a digit, as a share of its size. */
  private static final double DIGIT_HEIGHT = 0.7;

  /** Where the axis lies on its box. */
  enum Side {
    LEFT,
    RIGHT,
    BOTTOM
  }

  private final Extent extent;
  private final Side side;
  private final double length;
  private final List<Tick> ticks;
  private final boolean tilted;

  /** Takes the length that the axis will have, or one that it will at least have. */
  AxisDrawing(Extent extent, Side side, double length) {
    this.extent = extent;
    this.side = side;
    this.length = length;
    boolean words = extent.scale().kind() == Scale.Kind.WORDS;
    int most = words ? MOST_WORDS : extent.scale().isLogarithmic() ? 10 : MOST_NUMBERS;
    List<Tick> chosen = Ticks.of(extent, most);
    while (!words && most > 3 && collide(chosen)) {
      chosen = Ticks.of(extent, --most);
    }
    ticks = chosen;
    tilted = side == Side.BOTTOM && collide(ticks);
  }

  private boolean collide(List<Tick> some) {
    double end = Double.NEGATIVE_INFINITY;
    for (Tick tick : some) {
      if (!tick.label().isEmpty()) {
        double middle = length * extent.share(tick.value());
        double half = (side == Side.BOTTOM ? label(tick).width() : LABEL_SIZE) / 2;
        if (middle - half < end + (side == Side.BOTTOM ? 4 : 1) * GAP) {
          return true;
        }
        end = middle + half;
      }
    }
    return false;
  }

  private static Text label(Tick tick) {
    return new Text(tick.label(), LABEL_SIZE).within(LONGEST_LABEL);
  }

  private double widest() {
    return ticks.stream().mapToDouble(tick -> label(tick).width()).max().orElse(0);
  }

  /** Returns how far the ticks and their labels reach out from the box. */
  private double labelDepth() {
    double across = tilted ? TILTED_SHARE * (widest() + LABEL_SIZE) : LABEL_SIZE;
    return ticks.isEmpty() ? 0 : TICK + GAP + (side == Side.BOTTOM ? across : widest());
  }

  /** Returns how far all of it reaches out from the box. */
  double depth() {
    return labelDepth() + (extent.scale().title().isEmpty() ? 0 : 2 * GAP + TITLE_SIZE);
  }

  /** Returns how far the labels of a bottom axis stick out past its left or its right end. */
  double overhang(Side end) {
    double most = 0;
    for (Tick tick : ticks) {
      double share = extent.share(tick.value());
      double reach = label(tick).width() * (!tilted ? 0.5 : end == Side.LEFT ? TILTED_SHARE : 0);
      most = Math.max(most, reach - length * (end == Side.LEFT ? share : 1 - share));
    }
    return most;
  }

  void paint(Canvas canvas, Rectangle2D box) throws IOException {
    Path2D marks = new Path2D.Double();
    for (Tick tick : ticks) {
      double reach = tick.label().isEmpty() ? 0.55 * TICK : TICK;
      if (side == Side.BOTTOM) {
        double x = box.getMinX() + box.getWidth() * extent.share(tick.value());
        marks.moveTo(x, box.getMaxY());
        marks.lineTo(x, box.getMaxY() + reach);
        writeBelow(canvas, label(tick), x, box.getMaxY() + TICK + GAP);
      } else {
        double y = box.getMaxY() - box.getHeight() * extent.share(tick.value());
        marks.moveTo(outward(box, 0), y);
        marks.lineTo(outward(box, reach), y);
        writeBeside(canvas, label(tick), box, y);
      }
    }
    if (!ticks.isEmpty()) {
      canvas.stroke(marks, RULE);
    }
    Text title = new Text(extent.scale().title(), TITLE_SIZE);
    double near = labelDepth() + 2 * GAP;
    double far = near + DIGIT_HEIGHT * TITLE_SIZE;
    if (side == Side.BOTTOM) {
      canvas.write(
          title.within(box.getWidth()), box.getCenterX(), box.getMaxY() + far, Anchor.MIDDLE, 0);
    } else {
      double x = outward(box, side == Side.LEFT ? near + 2 : far);
      canvas.write(title.within(box.getHeight()), x, box.getCenterY(), Anchor.MIDDLE, 90);
    }
  }

  private double outward(Rectangle2D box, double distance) {
    return side == Side.LEFT ? box.getMinX() - distance : box.getMaxX() + distance;
  }

  private void writeBelow(Canvas canvas, Text label, double x, double top) throws IOException {
    if (label.width() > 0 && tilted) {
      canvas.write(label, x + GAP, top + 0.5 * LABEL_SIZE, Anchor.END, TILT);
    } else if (label.width() > 0) {
      canvas.write(label, x, top + 0.9 * LABEL_SIZE, Anchor.MIDDLE, 0);
    }
  }

  /** Numbers end at one edge, so that their digits line up; powers and words begin at one. */
  private void writeBeside(Canvas canvas, Text label, Rectangle2D box, double y)
      throws IOException {
    if (label.width() == 0) {
      return;
    }
    boolean powers = ticks.stream().allMatch(tick -> tick.label().matches("|10\\D+"));
    boolean words = extent.scale().kind() == Scale.Kind.WORDS;
    boolean flushLeft = powers || (words && side == Side.RIGHT);
    double distance = TICK + GAP + (flushLeft == (side == Side.LEFT) ? widest() : 0);
    canvas.write(
        label,
        outward(box, distance),
        y + DIGIT_HEIGHT / 2 * label.size(),
        flushLeft ? Anchor.START : Anchor.END,
        0);
  }
}
