package org.replisome.lab.internal.plot;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import org.replisome.lab.internal.plot.Figure.Style;

/** A curve or a set of points. Those of one colour belong together. */
public final class Series {
  /**
   * A point of a series.
   *
   * @param error half the length of its bar, or NaN
   * @param doubtful whether its value or its error bar cannot be taken at face value
   */
  public record Point(double x, double y, double error, boolean doubtful) {}

  private final String name;
  private final Style style;
  private final int colour;
  private final List<Point> points = new ArrayList<>();
  private final BitSet gaps = new BitSet();
  private boolean inLegend = true;

  Series(String name, Style style, int colour) {
    this.name = name;
    this.style = style;
    this.colour = colour;
  }

  public Series add(double at, double value) {
    return add(at, value, Double.NaN, false);
  }

  /** Adds a point. One with no finite value is left out, and breaks a line. */
  public Series add(double at, double value, double error, boolean doubtful) {
    if (Double.isFinite(at) && Double.isFinite(value)) {
      points.add(new Point(at, value, error, doubtful));
    } else {
      gaps.set(points.size());
    }
    return this;
  }

  public Series listed(boolean listed) {
    inLegend = listed;
    return this;
  }

  public List<Point> points() {
    return Collections.unmodifiableList(points);
  }

  String name() {
    return name;
  }

  /** A line of one point would not be seen. */
  Style style() {
    return style == Style.LINE && points.size() == 1 && inLegend ? Style.POINTS : style;
  }

  int colour() {
    return colour;
  }

  boolean isListed() {
    return inLegend && !name.isEmpty();
  }

  boolean hasGapBefore(int point) {
    return point == 0 || gaps.get(point);
  }
}
