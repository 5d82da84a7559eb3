package org.replisome.lab.internal.plot;

import java.awt.geom.Rectangle2D;

/** The box that the data are drawn in, and the way from their values to the page. */
record Frame(Rectangle2D box, Extent across, Extent up) {
  double x(double value) {
    return box.getMinX() + box.getWidth() * across.share(value);
  }

  double y(double value) {
    return box.getMaxY() - box.getHeight() * up.share(value);
  }
}
