package org.replisome.lab.internal.command;

import java.util.List;
import org.replisome.lab.internal.format.Digits;
import org.replisome.lab.internal.format.Names;
import org.replisome.lab.internal.host.Progress;
import org.replisome.lab.internal.plot.Figure;
import org.replisome.lab.internal.plot.Figure.Style;
import org.replisome.lab.internal.plot.Labels;
import org.replisome.lab.internal.plot.Scale;
import org.replisome.lab.internal.plot.Series;
import org.replisome.model.Landscape;
import org.replisome.model.Replication;
import org.replisome.model.Scenario;
import org.replisome.model.ScenarioBuilder;
import org.replisome.population.Census;
import org.replisome.population.Execution;
import org.replisome.random.Streams;
import org.replisome.study.Estimate;
import org.replisome.study.Event;
import org.replisome.study.Observable;
import org.replisome.study.Observer;
import org.replisome.study.Result;
import org.replisome.theory.Method;
import org.replisome.theory.SinglePeak;
import org.replisome.theory.Theory;

/** The data of the paper's figures: curves from the theory, and points from simulation. */
final class PaperFigures {
  private static final int RATES_AT_TEN = 13;
  private static final int RATES_AT_HUNDRED = 17;
  private static final int CURVE_POINTS = 300;
  private static final double GREATEST_DISTANCE = 30;

  static final int POINTS = 2 * RATES_AT_TEN + RATES_AT_HUNDRED + 2;

  private final Streams seeds;
  private final Execution execution;
  private final PaperRuns runs;
  private final Progress progress;
  private int made;

  PaperFigures(long seed, Execution execution, PaperRuns runs, Progress progress) {
    this.seeds = Streams.of(seed);
    this.execution = execution;
    this.runs = runs;
    this.progress = progress;
  }

  private ScenarioBuilder peak(double k, Replication kind) {
    return Scenario.builder(seeds.branch(made++).open().nextLong())
        .landscape(Landscape.singlePeak(k))
        .replication(kind);
  }

  private Result simulate(ScenarioBuilder model, Observer observer) {
    Result result = runs.simulate(model.build(), execution, observer);
    progress.add(1);
    return result;
  }

  private static void add(Series series, double x, Result result, Observable observable) {
    Estimate estimate = result.mean(observable);
    series.add(
        x,
        estimate.mean(),
        estimate.stderr(),
        result.isDrifting(observable) || !estimate.isErrorReliable());
  }

  static Figure thresholds() {
    Figure figure =
        new Figure("figure3", Scale.logarithmic(Labels.title("k")), Scale.linear("critical μ"));
    for (Replication kind : Replication.values()) {
      Series curve = figure.series(Names.word(kind), Style.LINE, kind.ordinal());
      for (int i = 0; i <= CURVE_POINTS; i++) {
        double k = Math.max(1 + 1e-9, StrictMath.pow(100, (double) i / CURVE_POINTS));
        curve.add(k, SinglePeak.of(k, kind).muCrit());
      }
    }
    double limit = SinglePeak.of(Double.POSITIVE_INFINITY, Replication.SEMICONSERVATIVE).muCrit();
    figure.series("2 ln 2", Style.DASHED, Figure.BLACK).add(1, limit).add(100, limit);
    return figure;
  }

  /** Returns the mean fitness and the mean distance at k = 10, from the same runs. */
  List<Figure> meansAtTen() {
    Figure fitness = new Figure("figure4", Labels.title("mu"), "mean fitness");
    Figure distance =
        new Figure(
            "figure5",
            Scale.linear(Labels.title("mu")),
            Scale.linear("mean distance").between(0, GREATEST_DISTANCE));
    fitness.key("theory", Style.LINE);
    distance.key("theory", Style.LINE).key("threshold", Style.DASHED);
    for (Replication kind : Replication.values()) {
      SinglePeak peak = SinglePeak.of(10, kind);
      String name = Names.word(kind);
      Series fitnessCurve =
          fitness.series(name + ", theory", Style.LINE, kind.ordinal()).listed(false);
      Series distanceCurve =
          distance.series(name + ", theory", Style.LINE, kind.ordinal()).listed(false);
      for (int i = 0; i <= 4 * CURVE_POINTS; i++) {
        double mu = 2.7 * i / (4 * CURVE_POINTS);
        fitnessCurve.add(mu, peak.meanFitness(mu));
        distanceCurve.add(
            mu, peak.meanDistance(mu) <= GREATEST_DISTANCE ? peak.meanDistance(mu) : Double.NaN);
      }
      distance
          .series(name + ", threshold", Style.DASHED, kind.ordinal())
          .listed(false)
          .add(peak.muCrit(), 0)
          .add(peak.muCrit(), GREATEST_DISTANCE);
      Series fitnessPoints = fitness.series(name, Style.POINTS, kind.ordinal());
      Series distancePoints = distance.series(name, Style.POINTS, kind.ordinal());
      for (int i = 0; i < RATES_AT_TEN; i++) {
        double mu = (2 * i + 1) / 10.0;
        ScenarioBuilder model =
            peak(10, kind)
                .length(1_000_000)
                .mu(mu)
                .population(50_000)
                .steps(800)
                .burnIn(500)
                .replicates(4);
        Result result = simulate(model, new Observer() {});
        add(fitnessPoints, mu, result, Observable.MEAN_FITNESS);
        if (mu < peak.muCrit() && result.step(Event.MASTER_LOST).count() == 0) {
          add(distancePoints, mu, result, Observable.MEAN_DISTANCE);
        }
      }
    }
    return List.of(fitness, distance);
  }

  /** Follows the paper's protocol. The burn-in covers the slow decay just above the threshold. */
  Figure catastrophe() {
    Figure figure = new Figure("figure6", Labels.title("epsilon"), "master fraction");
    Series curve = figure.series("theory", Style.LINE, Figure.BLACK);
    for (int i = 0; i <= CURVE_POINTS; i++) {
      double epsilon = RATES_AT_HUNDRED / 1000.0 * i / CURVE_POINTS;
      Theory theory =
          Theory.of(Scenario.builder(0).epsilon(epsilon).build()).by(Method.HAMMING_CLASSES);
      curve.add(epsilon, theory.stationary().orElseThrow().masterFraction());
    }
    double critical = SinglePeak.of(100, Replication.SEMICONSERVATIVE).epsilonCrit(101);
    figure.series("critical ε", Style.DASHED, 1).add(critical, 0).add(critical, 1);
    Series points = figure.series(Figure.SIMULATION, Style.POINTS, 0);
    for (int i = 1; i <= RATES_AT_HUNDRED; i++) {
      ScenarioBuilder model =
          peak(100, Replication.SEMICONSERVATIVE)
              .epsilon(i / 1000.0)
              .steps(700)
              .burnIn(600)
              .replicates(10);
      add(points, i / 1000.0, simulate(model, new Observer() {}), Observable.MASTER_FRACTION);
    }
    return figure;
  }

  Figure advantage() {
    Figure figure =
        new Figure("advantage", Scale.whole("step"), Scale.logarithmic("master fraction"));
    for (Replication kind : Replication.values()) {
      double mu = kind == Replication.CONSERVATIVE ? 5 : 1.4;
      Series course =
          figure.series(
              Names.word(kind) + ", μ = " + Digits.rounded(mu, 2), Style.LINE, kind.ordinal());
      simulate(
          peak(1e6, kind).length(1_000_000).mu(mu).population(100_000).steps(1500),
          new Observer() {
            @Override
            public void stepped(int replicate, Census census) {
              course.add((double) census.step(), census.masterFraction());
            }
          });
    }
    return figure;
  }
}
