package org.replisome.internal.search;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.replisome.internal.fit.Polynomial;

/** The runs at some points, ready for a fit. The first point stands at −1, and the last at 0. */
final class RunFit {
  private final List<RatePoint> owners = new ArrayList<>();
  private final DoubleArrayList places = new DoubleArrayList();
  private final DoubleArrayList values = new DoubleArrayList();
  private final DoubleArrayList errors = new DoubleArrayList();
  private final double edge;
  private final double width;

  RunFit(List<RatePoint> points) {
    edge = points.get(points.size() - 1).mu;
    width = edge - points.get(0).mu;
    for (RatePoint point : points) {
      for (int run = 0; run < point.fractions.size(); run++) {
        owners.add(point);
        places.add((point.mu - edge) / width);
        values.add(point.fractions.getDouble(run));
        errors.add(point.errorOver((double) point.windows.getLong(run)));
      }
    }
  }

  Polynomial polynomial(int degree) {
    return new Polynomial(
        degree, places.toDoubleArray(), values.toDoubleArray(), errors.toDoubleArray());
  }

  /** Returns the fit that runs would give whose values were those of a function. */
  Polynomial polynomial(int degree, DoubleUnaryOperator function) {
    double[] exact = places.doubleStream().map(function).toArray();
    return new Polynomial(degree, places.toDoubleArray(), exact, errors.toDoubleArray());
  }

  /** Returns each run's point. */
  List<RatePoint> owners() {
    return owners;
  }

  double rateAt(double place) {
    return edge + width * place;
  }

  double width() {
    return width;
  }
}
