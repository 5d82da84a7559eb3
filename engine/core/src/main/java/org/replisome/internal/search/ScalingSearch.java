package org.replisome.internal.search;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;

/**
 * Finds each N's {@link Window}, and fits the law of the lifetimes to runs across them. That first
 * fit only aims the runs that count, at the same places of the scaled curve for every N.
 */
final class ScalingSearch {
  private static final int COLUMNS = 5;
  private static final int FIRST_RUNS = 16;

  /**
   * The greatest half-width of b, unless twice the precision is more. That of a is then less, but
   * for what only a wider range of N can lower.
   */
  private static final double EXPONENT = 0.02;

  /** A cheap population gets up to so many times the runs of the dearest. */
  private static final double MOST_EXTRA = 8;

  private final Trials trials;
  private final List<Long> populations;
  private final List<Window> windows = new ArrayList<>();

  ScalingSearch(Trials trials, List<Long> populations) {
    this.trials = trials;
    this.populations = populations;
  }

  FiniteSize run() {
    findWindows();
    ScalingFit fit =
        ScalingFit.of(
            windows,
            measure(
                FIRST_RUNS,
                (window, share) -> window.low() + share * (window.high() - window.low())));
    List<FiniteSize.Lifetime> lifetimes = new ArrayList<>(measure(FIRST_RUNS, aimedBy(fit)));
    fit = ScalingFit.of(windows, lifetimes);
    double made = FIRST_RUNS;
    for (double runs = FIRST_RUNS; ; ) {
      lifetimes.addAll(measure(runs, aimedBy(fit)));
      made += runs;
      fit = ScalingFit.of(windows, lifetimes);
      FiniteSize law = fit.law();
      trials.narrowed(law.critical().low(), law.critical().high());

      double precision = trials.goal.precision();
      double excess =
          Math.max(
              law.critical().precision() / precision,
              law.windowExponent().halfWidth() / Math.max(EXPONENT, 2 * precision));
      if (excess <= 1) {
        return law;
      }
      double perRun =
          windows.stream()
              .mapToDouble(window -> COLUMNS / 2.0 * extra(window) * window.cost())
              .sum();
      trials.afford(perRun * made * (excess * excess - 1) / 2, law.critical().precision());
      runs = made * Math.max(0.5, Math.min(4, 1.2 * excess * excess - 1));
    }
  }

  /**
   * Returns the rates that a fit takes to be alike for all N, across the middle one of their
   * windows.
   */
  private ToDoubleBiFunction<Window, Double> aimedBy(ScalingFit fit) {
    double low = median(window -> fit.scaled(window.population(), window.low()));
    double high = median(window -> fit.scaled(window.population(), window.high()));
    return (window, share) -> fit.rate(window.population(), low + share * (high - low));
  }

  private void findWindows() {
    Goal goal = trials.goal;
    long patience = (long) Math.ceil(64 / goal.model().dt());
    long first = populations.get(0);
    double lost =
        trials
            .bracket(
                rate ->
                    trials
                            .measure(List.of(trials.trial(rate, first, patience, patience - 1, 4)))
                            .get(0)
                            .lost()
                        == 4)[1];
    double start = Math.min(goal.mostRate(), 1.5 * lost);
    windows.add(Window.below(trials, first, start, start / 8, 2 * patience));
    for (long population : populations.subList(1, populations.size())) {
      Window last = windows.get(windows.size() - 1);
      double growth = goal.countsClasses() ? 1 : (double) population / last.population();
      if (growth * last.cost() * FIRST_RUNS * COLUMNS > goal.budget()) {
        throw new NoAnswer(
            "lifetimes at N = "
                + population
                + " would pass the budget; lower --populations or raise --budget"
                + trials.hintAtClasses());
      }
      long steps = patience + (long) (40 * last.lifetime());
      windows.add(
          Window.below(trials, population, last.high(), (last.high() - last.low()) / 5, steps));
      trials.narrowed(last.low(), last.high());
    }
  }

  private double median(ToDoubleFunction<Window> value) {
    return windows.stream().mapToDouble(value).sorted().toArray()[windows.size() / 2];
  }

  private double extra(Window window) {
    double dearest = windows.stream().mapToDouble(Window::cost).max().orElseThrow();
    return Math.min(MOST_EXTRA, Math.sqrt(dearest / window.cost()));
  }

  /**
   * Makes about so many runs at each place of each window, from a share of 0 to 1. At one place
   * lifetimes scatter alike for all N, so that is pooled: a point's own would weigh low means more.
   */
  private List<FiniteSize.Lifetime> measure(double runs, ToDoubleBiFunction<Window, Double> rate) {
    List<Trial> batch = new ArrayList<>();
    for (int column = 0; column < COLUMNS; column++) {
      for (Window window : windows) {
        double wanted = rate.applyAsDouble(window, column / (COLUMNS - 1.0));
        // Lifetimes rise so steeply below the window that a poor aim must not go far there.
        double least =
            Math.max(window.low() / 2, window.low() - (window.high() - window.low()) / 8);
        double held = Math.max(least, Math.min(trials.goal.mostRate(), wanted));
        long steps = (long) (1000 * window.lifetime());
        int count = (int) Math.min(1e8, Math.ceil(runs * extra(window)));
        batch.add(trials.trial(held, window.population(), steps, steps - 1, count));
      }
    }
    List<Reading> readings = trials.measure(batch);
    double[] squares = new double[COLUMNS];
    double[] counts = new double[COLUMNS];
    for (int i = 0; i < batch.size(); i++) {
      Reading reading = readings.get(i);
      if (reading.lost() < batch.get(i).replicates()) {
        throw new NoAnswer(
            "the lifetimes at these populations do not fall on one curve; raise the least of --populations");
      }
      double scatter = reading.lifetimeError() / reading.lifetime() * reading.lost();
      squares[i / windows.size()] += scatter * scatter;
      counts[i / windows.size()] += (double) reading.lost();
    }
    List<FiniteSize.Lifetime> lifetimes = new ArrayList<>();
    for (int i = 0; i < batch.size(); i++) {
      Trial trial = batch.get(i);
      double mean = readings.get(i).lifetime();
      double error =
          Math.sqrt(squares[i / windows.size()] / counts[i / windows.size()] / trial.replicates());
      lifetimes.add(
          new FiniteSize.Lifetime(
              trial.population(), trial.rate(), trial.replicates(), mean, mean * error));
    }
    return lifetimes;
  }
}
