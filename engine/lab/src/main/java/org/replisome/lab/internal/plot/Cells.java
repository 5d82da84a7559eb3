package org.replisome.lab.internal.plot;

import java.util.ArrayList;
import java.util.List;

/** The values of a map, at the crossings of a grid that need not be evenly spaced. */
public final class Cells {
  record Cell(double x, double y, double value, boolean doubtful) {}

  private final Scale scale;
  private final List<Cell> all = new ArrayList<>();

  Cells(Scale scale) {
    this.scale = scale;
  }

  /** Adds a cell. Its value is NaN if it has none. */
  public Cells add(double x, double y, double value, boolean doubtful) {
    all.add(new Cell(x, y, value, doubtful));
    return this;
  }

  Scale scale() {
    return scale;
  }

  List<Cell> all() {
    return all;
  }

  boolean hasColour(Cell cell) {
    return Double.isFinite(scale.spaced(cell.value));
  }

  boolean isEmpty() {
    return all.stream().noneMatch(this::hasColour);
  }
}
