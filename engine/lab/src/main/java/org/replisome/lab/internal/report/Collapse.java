package org.replisome.lab.internal.report;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.replisome.internal.search.FiniteSize;
import org.replisome.lab.internal.plot.Figure;
import org.replisome.lab.internal.plot.Figure.Style;
import org.replisome.lab.internal.plot.Labels;
import org.replisome.lab.internal.plot.Scale;
import org.replisome.lab.internal.plot.Series;
import org.replisome.lab.internal.summary.Finding;
import org.replisome.theory.Theory;

/** The lifetimes of all populations, scaled by the fitted law so that they fall on one curve. */
final class Collapse {
  private static final int CURVE_POINTS = 60;

  private Collapse() {}

  static Figure of(String name, Finding finding, FiniteSize law, boolean alongRepair) {
    String rate = alongRepair ? "εᵣ" : "μ";
    Figure figure =
        new Figure(
            name,
            Scale.linear("(" + rate + " − critical " + rate + ") × Nᵇ"),
            Scale.logarithmic("mean lifetime / Nᵃ"));
    Map<Long, List<FiniteSize.Lifetime>> byPopulation =
        law.lifetimes().stream()
            .collect(
                Collectors.groupingBy(
                    FiniteSize.Lifetime::population, TreeMap::new, Collectors.toList()));
    int colour = 0;
    for (Map.Entry<Long, List<FiniteSize.Lifetime>> entry : byPopulation.entrySet()) {
      Series points = figure.series("N = " + Labels.count(entry.getKey()), Style.POINTS, colour++);
      double unit = unit(law, entry.getKey());
      entry.getValue().stream()
          .collect(
              Collectors.groupingBy(FiniteSize.Lifetime::rate, TreeMap::new, Collectors.toList()))
          .forEach((at, same) -> addPooled(points, scaled(law, same.get(0)), same, unit));
    }
    if (!alongRepair) {
      long middle = List.copyOf(byPopulation.keySet()).get(byPopulation.size() / 2);
      addDiffusion(figure, Theory.of(finding.model().scenario()), law, middle);
    }
    return figure;
  }

  private static void addPooled(
      Series points, double x, List<FiniteSize.Lifetime> same, double unit) {
    double runs = 0;
    double sum = 0;
    double variance = 0;
    for (FiniteSize.Lifetime one : same) {
      runs += (double) one.runs();
      sum += one.runs() * one.mean();
      variance += StrictMath.pow(one.runs() * one.stderr(), 2);
    }
    points.add(x, sum / runs / unit, Math.sqrt(variance) / runs / unit, false);
  }

  /** The fitted exponents are not quite those of the theory, so its curve is scaled for one N. */
  private static void addDiffusion(Figure figure, Theory theory, FiniteSize law, long population) {
    DoubleSummaryStatistics range =
        law.lifetimes().stream().mapToDouble(point -> scaled(law, point)).summaryStatistics();
    Series curve = figure.series("theory: diffusion limit", Style.LINE, Figure.BLACK);
    for (int i = 0; i <= CURVE_POINTS; i++) {
      double x = range.getMin() + (range.getMax() - range.getMin()) * i / CURVE_POINTS;
      double mu = law.critical().value() + x / stretch(law, population);
      curve.add(x, theory.lifetime(mu, (double) population) / unit(law, population));
    }
  }

  private static double scaled(FiniteSize law, FiniteSize.Lifetime point) {
    return (point.rate() - law.critical().value()) * stretch(law, point.population());
  }

  private static double stretch(FiniteSize law, long population) {
    return StrictMath.pow((double) population, law.windowExponent().value());
  }

  private static double unit(FiniteSize law, long population) {
    return StrictMath.pow((double) population, law.lifetimeExponent().value());
  }
}
