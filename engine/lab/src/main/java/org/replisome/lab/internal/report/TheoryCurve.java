package org.replisome.lab.internal.report;

import java.io.IOException;
import java.util.HashSet;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import org.replisome.BadInputException;
import org.replisome.lab.internal.parameter.Model;
import org.replisome.lab.internal.parameter.Parameter;
import org.replisome.lab.internal.parameter.ValueType;
import org.replisome.lab.internal.plot.Scale;
import org.replisome.lab.internal.plot.Series;

/**
 * Some quantities of the theory along one parameter. Samples go where the curves bend most, so a
 * threshold comes out as a sharp corner and a level stretch costs nothing.
 */
final class TheoryCurve {
  private static final int MOST_SAMPLES = 160;

  /** These two are shares of the axis: the widest and the narrowest step between samples. */
  private static final double WIDEST = 1.0 / 7;

  private static final double NARROWEST = 1.0 / 1000;

  /** Three samples that enclose less than this share of the plot look like a straight line. */
  private static final double STRAIGHT = 2e-5;

  private final Model model;
  private final Parameter along;
  private final Scale scale;
  private final Function<Model, Map<String, Double>> theory;
  private final NavigableMap<Double, Map<String, Double>> samples = new TreeMap<>();

  /** Takes any model on the curve, and what gives a model's quantities by name. */
  TheoryCurve(
      Model model, Parameter along, Scale scale, Function<Model, Map<String, Double>> theory) {
    this.model = model;
    this.along = along;
    this.scale = scale;
    this.theory = theory;
  }

  /** Adds a sample that is known already. */
  void put(double x, Map<String, Double> values) {
    samples.put(x, values);
  }

  /** Adds a sample, unless no model has that value, as none has an alphabet of three letters. */
  boolean sample(double x) throws IOException {
    Object typed = along.type() == ValueType.COUNT ? (Object) Math.round(x) : (Object) x;
    try {
      samples.put(x, theory.apply(model.with(Map.of(along, typed))));
      return true;
    } catch (BadInputException noSuchModel) {
      return false;
    }
  }

  /**
   * Adds samples between those that it has, until the curves are smooth or no more are allowed.
   *
   * @param ceilings the quantities that matter, each with the value above which it is not shown
   */
  void refine(Map<String, Double> ceilings, BooleanSupplier allowed) throws IOException {
    Set<Double> barren = new HashSet<>();
    while (samples.size() + barren.size() < MOST_SAMPLES && allowed.getAsBoolean()) {
      double[] at = samples.keySet().stream().mapToDouble(Double::doubleValue).toArray();
      double[] needs = needs(at, ceilings);
      double next = Double.NaN;
      double greatest = STRAIGHT;
      for (int i = 0; i < needs.length; i++) {
        double middle = scale.unspaced((scale.spaced(at[i]) + scale.spaced(at[i + 1])) / 2);
        middle = along.type() == ValueType.COUNT ? Math.rint(middle) : middle;
        if (needs[i] > greatest
            && middle > at[i]
            && middle < at[i + 1]
            && !barren.contains(middle)) {
          greatest = needs[i];
          next = middle;
        }
      }
      if (Double.isNaN(next)) {
        return;
      }
      if (!sample(next)) {
        barren.add(next);
      }
    }
  }

  /** Returns, for each step between samples, the share of the plot that a chord may get wrong. */
  private double[] needs(double[] at, Map<String, Double> ceilings) {
    double[] needs = new double[Math.max(0, at.length - 1)];
    double[] x = new double[at.length];
    for (int i = 0; i < at.length; i++) {
      double start = scale.spaced(at[0]);
      x[i] = (scale.spaced(at[i]) - start) / (scale.spaced(at[at.length - 1]) - start);
    }
    ceilings.forEach(
        (name, ceiling) -> {
          double[] y = heights(name, ceiling);
          for (int i = 0; i < needs.length; i++) {
            double width = x[i + 1] - x[i];
            if (width > NARROWEST && !(Double.isNaN(y[i]) && Double.isNaN(y[i + 1]))) {
              boolean unsure = width > WIDEST || Double.isNaN(y[i] + y[i + 1]);
              double need =
                  unsure ? width : Math.max(bend(x, y, i, width), bend(x, y, i + 1, width));
              needs[i] = Math.max(needs[i], need);
            }
          }
        });
    return needs;
  }

  /** Returns the area over a step that the change of slope at one of its ends accounts for. */
  private static double bend(double[] x, double[] y, int corner, double width) {
    if (corner == 0 || corner == x.length - 1) {
      return 0;
    }
    double before = (y[corner] - y[corner - 1]) / (x[corner] - x[corner - 1]);
    double after = (y[corner + 1] - y[corner]) / (x[corner + 1] - x[corner]);
    double turn = Math.abs(StrictMath.atan(after) - StrictMath.atan(before));
    double slope = Math.min(Math.abs(before), Math.abs(after));
    return Double.isNaN(turn) ? 0 : turn * width * width * (1 + slope) / 2;
  }

  /** Returns a quantity at each sample, as a share of its range. */
  private double[] heights(String name, double ceiling) {
    double[] y = new double[samples.size()];
    double least = Double.POSITIVE_INFINITY;
    double most = Double.NEGATIVE_INFINITY;
    int count = 0;
    for (Map<String, Double> values : samples.values()) {
      double value = Math.min(ceiling, values.getOrDefault(name, Double.NaN));
      y[count++] = Double.isFinite(value) ? value : Double.NaN;
      least = Double.isFinite(value) ? Math.min(least, value) : least;
      most = Double.isFinite(value) ? Math.max(most, value) : most;
    }
    // Rounding in a level curve is not to be taken for bends.
    double range = Math.max(most - least, 1e-6 * Math.abs(most) + 1e-12);
    for (int i = 0; i < y.length; i++) {
      y[i] /= range;
    }
    return y;
  }

  /** Returns a quantity at each sample, which is NaN where the theory has none. */
  NavigableMap<Double, Double> of(String name) {
    NavigableMap<Double, Double> values = new TreeMap<>();
    samples.forEach((x, all) -> values.put(x, all.getOrDefault(name, Double.NaN)));
    return values;
  }

  void addTo(Series series, String name) {
    of(name).forEach(series::add);
  }
}
