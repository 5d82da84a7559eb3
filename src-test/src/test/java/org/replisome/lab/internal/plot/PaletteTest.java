package org.replisome.lab.internal.plot;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Colour blindness is simulated in linear RGB, with the matrices of Machado and others (2009). */
class PaletteTest {
  private static final double[][] NORMAL = {{1, 0, 0}, {0, 1, 0}, {0, 0, 1}};
  private static final double[][] PROTAN = {
    {0.152, 1.053, -0.205}, {0.115, 0.786, 0.099}, {-0.004, -0.048, 1.052}
  };
  private static final double[][] DEUTAN = {
    {0.367, 0.861, -0.228}, {0.280, 0.673, 0.047}, {-0.012, 0.043, 0.969}
  };
  private static final double[][] TRITAN = {
    {1.256, -0.077, -0.179}, {-0.078, 0.931, 0.148}, {0.005, 0.691, 0.304}
  };
  private static final double[][] TO_XYZ_OVER_WHITE = {
    {0.4339, 0.3762, 0.1899}, {0.2126, 0.7152, 0.0722}, {0.0177, 0.1095, 0.8728}
  };

  /** A distance in CIELAB that is several times the least that can be seen. */
  private static final double APART = 15;

  private static double[] times(double[][] matrix, double[] v) {
    return Stream.of(matrix)
        .mapToDouble(row -> Math.max(0, Math.min(1, row[0] * v[0] + row[1] * v[1] + row[2] * v[2])))
        .toArray();
  }

  private static double[] lab(int colour, double[][] eye) {
    double[] linear =
        IntStream.of(16, 8, 0)
            .mapToDouble(shift -> ((colour >> shift) & 0xFF) / 255.0)
            .map(c -> c <= 0.04045 ? c / 12.92 : Math.pow((c + 0.055) / 1.055, 2.4))
            .toArray();
    double[] f = times(TO_XYZ_OVER_WHITE, times(eye, linear));
    for (int i = 0; i < f.length; i++) {
      f[i] = f[i] > 0.008856 ? Math.cbrt(f[i]) : 7.787 * f[i] + 16 / 116.0;
    }
    return new double[] {116 * f[1] - 16, 500 * (f[0] - f[1]), 200 * (f[1] - f[2])};
  }

  private static double closest(int... colours) {
    double least = Double.POSITIVE_INFINITY;
    for (double[][] eye : new double[][][] {NORMAL, PROTAN, DEUTAN, TRITAN}) {
      for (int i = 0; i < colours.length; i++) {
        for (int j = 0; j < i; j++) {
          double[] a = lab(colours[i], eye);
          double[] b = lab(colours[j], eye);
          least = Math.min(least, Math.hypot(a[0] - b[0], Math.hypot(a[1] - b[1], a[2] - b[2])));
        }
      }
    }
    return least;
  }

  @Test
  void allSeriesAndBlackStayApartForEveryEyeWhereRedAndGreenDoNot() {
    assertThat(closest(IntStream.range(-1, Figure.COLOURS).map(Palette::ofSeries).toArray()))
        .isGreaterThan(APART);
    assertThat(closest(0xD62728, 0x2CA02C)).isLessThan(APART);
  }

  @Test
  void theColourBarGrowsLighterForEveryEye() {
    for (double[][] eye : new double[][][] {NORMAL, PROTAN, DEUTAN, TRITAN}) {
      assertThat(
              IntStream.rangeClosed(0, 16)
                  .mapToDouble(i -> lab(Palette.ofShare(i / 16.0), eye)[0])
                  .toArray())
          .isSorted();
    }
  }
}
