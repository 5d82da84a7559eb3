package org.replisome.theory;

/** Equations whose M is written out, a column a parent. The last distance takes in all beyond. */
abstract class BandedEquations extends Equations {
  /** A share below this has not left the classes. */
  static final double NONE = 1e-12;

  final CountLaw[] columns;
  final int window;

  BandedEquations(Setting setting, int window, int classesPerDistance) {
    super(setting, (window + 1) * classesPerDistance);
    this.window = window;
    this.columns = new CountLaw[rates.length];
  }

  @Override
  final double[] mutate(double[] parents) {
    double[] daughters = new double[parents.length];
    for (int j = 0; j < parents.length; j++) {
      double[] column = columns[j].probabilities();
      for (int i = 0, first = columns[j].first(); i < column.length; i++) {
        daughters[first + i] += column[i] * parents[j];
      }
    }
    return daughters;
  }

  @Override
  final double cost() {
    return (double) columns.length * (columns[0].probabilities().length + 8);
  }

  @Override
  double[] stationary() {
    return new Perron(this, columns).vector();
  }

  boolean coversAll() {
    return false;
  }

  @Override
  final double escaped(double[] x) {
    return coversAll() ? 0 : byDistance(x, window)[window];
  }
}
