package org.replisome.internal.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.IntFunction;

/** Lines through the critical μ of two or more lengths. */
public final class LengthFits {
  private LengthFits() {}

  /** Fits ln ε_crit against ln L, and returns the slope. */
  public static Measurement exponent(Map<Long, Measurement> muByLength) {
    return line(
        muByLength,
        1,
        (length, mu) ->
            new double[] {
              StrictMath.log(length), StrictMath.log(mu.value() / length), mu.stderr() / mu.value()
            });
  }

  /** Fits L·ε_crit against 1/L, and returns its value at infinite L. */
  public static Measurement limit(Map<Long, Measurement> muByLength) {
    return line(muByLength, 0, (length, mu) -> new double[] {1 / length, mu.value(), mu.stderr()});
  }

  /** Where the points scatter about the line by more than their errors, the interval widens. */
  private static Measurement line(
      Map<Long, Measurement> muByLength,
      int power,
      BiFunction<Double, Measurement, double[]> point) {
    if (muByLength.size() < 2) {
      throw new IllegalArgumentException("a line needs two lengths");
    }
    List<double[]> points = new ArrayList<>();
    new TreeMap<>(muByLength).forEach((length, mu) -> points.add(point.apply((double) length, mu)));
    IntFunction<double[]> column = i -> points.stream().mapToDouble(values -> values[i]).toArray();
    Polynomial line = new Polynomial(1, column.apply(0), column.apply(1), column.apply(2));
    double widening = line.freedom() == 0 ? 1 : Math.max(1, line.scatter());
    return new Measurement(line.coefficient(power), widening * line.errorOf(power));
  }
}
