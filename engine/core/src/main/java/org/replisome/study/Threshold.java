package org.replisome.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.replisome.model.Scenario;

/** The outcome of a search for the critical error rate, by simulation alone. */
public final class Threshold {
  private final @Nullable Interval mu;
  private final @Nullable None none;
  private final int population;
  private final long steps;

  private Threshold(@Nullable Interval mu, @Nullable None none, Trials trials) {
    this.mu = mu;
    this.none = none;
    this.population = trials.population();
    this.steps = trials.longest();
  }

  /** Ends a search that has no number to give. */
  static final class None extends RuntimeException {
    private static final long serialVersionUID = 1L;

    final boolean forWantOfMasters;

    None(String reason) {
      this(reason, false);
    }

    None(String reason, boolean forWantOfMasters) {
      super(reason);
      this.forWantOfMasters = forWantOfMasters;
    }
  }

  /**
   * Finds where the master fraction of the surviving state falls to zero.
   *
   * @param model gives L, the landscape and the first N, and with its steps the most that a run may
   *     take
   * @param mostPopulation up to this, N is tripled where that is needed or cheaper
   * @param precision the interval's greatest half-width, relative to the value
   * @param budget the most replications to spend
   */
  public static Threshold vanishingPoint(
      Scenario model, int mostPopulation, double precision, double budget, Laboratory laboratory) {
    Trials trials = new Trials(laboratory, model.population(), precision, budget);
    while (true) {
      boolean mayGrow = 3L * trials.population() <= mostPopulation;
      Threshold found = search(() -> new VanishingSearch(model, trials, mayGrow).run(), trials);
      if (!(mayGrow && found.none != null && found.none.forWantOfMasters)) {
        return found;
      }
      trials.grow();
    }
  }

  /** Finds where half of the runs have lost the master by the model's last step. */
  public static Threshold lossPoint(
      Scenario model, double precision, double budget, Laboratory laboratory) {
    Trials trials = new Trials(laboratory, model.population(), precision, budget);
    return search(() -> new LossSearch(model, trials).run(), trials);
  }

  private static Threshold search(Supplier<Interval> search, Trials trials) {
    try {
      return new Threshold(search.get(), null, trials);
    } catch (None none) {
      return new Threshold(null, none, trials);
    }
  }

  /** Returns L·ε_crit, if there is a sharp threshold and the precision was reached. */
  public Optional<Interval> mu() {
    return Optional.ofNullable(mu);
  }

  /** Returns why there is no value; it is empty if there is one. */
  public String reason() {
    return none == null ? "" : String.valueOf(none.getMessage());
  }

  /** Returns the N at which the search ended. */
  public int population() {
    return population;
  }

  /** Returns the steps of the longest run at that N. */
  public long steps() {
    return steps;
  }

  /** Fits ln ε_crit against ln L over two or more lengths, and returns the slope. */
  public static Interval exponent(Map<Long, Interval> muByLength) {
    return line(
        muByLength,
        1,
        (length, mu) ->
            new double[] {
              StrictMath.log(length), StrictMath.log(mu.value() / length), mu.stderr() / mu.value()
            });
  }

  /** Fits L·ε_crit against 1/L over two or more lengths, and returns its value at infinite L. */
  public static Interval limit(Map<Long, Interval> muByLength) {
    return line(muByLength, 0, (length, mu) -> new double[] {1 / length, mu.value(), mu.stderr()});
  }

  /** Where the points scatter about the line by more than their errors, the interval widens. */
  private static Interval line(
      Map<Long, Interval> muByLength, int power, BiFunction<Double, Interval, double[]> point) {
    if (muByLength.size() < 2) {
      throw new IllegalArgumentException("a line needs two lengths");
    }
    List<double[]> points = new ArrayList<>();
    new TreeMap<>(muByLength).forEach((length, mu) -> points.add(point.apply((double) length, mu)));
    IntFunction<double[]> column = i -> points.stream().mapToDouble(values -> values[i]).toArray();
    Polynomial line = new Polynomial(1, column.apply(0), column.apply(1), column.apply(2));
    double widening = line.freedom() == 0 ? 1 : Math.max(1, line.scatter());
    return new Interval(
        line.coefficient(power), widening * line.errorOf(power), Double.POSITIVE_INFINITY);
  }
}
