package org.replisome.lab.internal.plot;

/** Colours that stay apart under each kind of colour blindness. */
final class Palette {
  static final int WHITE = 0xFFFFFF;

  /** What shades a stretch of an axis. */
  static final int SHADE = 0xE9E9E9;

  /** For what belongs to no series, or has no value. */
  static final int GREY = 0xCCCCCC;

  /** Six of Okabe and Ito's, and two dark ones, since their yellow is too pale for a line. */
  private static final int[] SERIES = {
    0x0072B2, 0xD55E00, 0x009E73, 0xE69F00, 0xCC79A7, 0x56B4E9, 0x332288, 0x661100
  };

  /** Nine stops of viridis, whose lightness rises evenly. */
  private static final int[] RAMP = {
    0x440154, 0x472D7B, 0x3B528B, 0x2C728E, 0x21918C, 0x28AE80, 0x5EC962, 0xADDC30, 0xFDE725
  };

  private Palette() {}

  static int ofSeries(int colour) {
    return colour == Figure.BLACK
        ? 0
        : colour == Figure.GREY ? GREY : SERIES[colour % SERIES.length];
  }

  /** Returns the colour at a share of the way up a colour bar, in 256 steps. */
  static int ofShare(double share) {
    double place = Math.rint(255 * Math.max(0, Math.min(1, share))) / 255 * (RAMP.length - 1);
    int below = Math.min((int) place, RAMP.length - 2);
    int colour = 0;
    for (int shift = 0; shift <= 16; shift += 8) {
      int from = (RAMP[below] >> shift) & 0xFF;
      int to = (RAMP[below + 1] >> shift) & 0xFF;
      colour |= (int) Math.round(from + (to - from) * (place - below)) << shift;
    }
    return colour;
  }
}
