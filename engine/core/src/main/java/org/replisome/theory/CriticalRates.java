package org.replisome.theory;

import java.util.function.ToDoubleBiFunction;
import org.replisome.model.Landscape;
import org.replisome.model.Scenario;

/** The thresholds of the single peak and of the two genes. Each is NaN where a model has none. */
final class CriticalRates {
  private CriticalRates() {}

  static double mu(Scenario scenario) {
    if (scenario.twoStrands().isPresent()) {
      return ofTwoStrands(scenario);
    }
    return ofViability(scenario, (peak, sites) -> peak.muCrit() * (scenario.length() / sites));
  }

  static double epsilon(Scenario scenario) {
    double epsilon = ofViability(scenario, SinglePeak::epsilonCrit);
    return epsilon <= 1 ? epsilon : Double.NaN;
  }

  /** Finds where the cells at distance 0 grow no faster than the background. */
  private static double ofTwoStrands(Scenario scenario) {
    Landscape landscape = scenario.landscape();
    if (scenario.epochs().size() > 1
        || scenario.hasStemCells()
        || landscape.flatFrom() != 1
        || !(landscape.rate(0) > landscape.rate(1))
        || !scenario.outgrowsDeath(landscape.rate(1))) {
      return Double.NaN;
    }
    Setting setting = new Setting(scenario, true, true, 0);
    double ofViable = landscape.rate(0) / (landscape.rate(0) + landscape.rate(1));
    double ofDamaged = landscape.rate(1) > 0 ? 0.5 : 0;
    return scenario.length()
        * TurningPoints.whereOne(
            setting,
            epsilon -> {
              LesionLaw law = new LesionLaw(setting.at(epsilon), 1);
              return 2
                  * (ofViable * law.ofSound().at(0) * law.sound()
                      + ofDamaged * law.ofDamaged().at(0) * law.damaged());
            });
  }

  static double repairFailure(Scenario scenario) {
    if (scenario.landscape().gene().isEmpty() || scenario.repairGene().isEmpty()) {
      return Double.NaN;
    }
    long[] sites = GeneClasses.sitesOf(scenario);
    return (double) sites[1] / sites[3];
  }

  static double repairFailureOfViable(Setting setting) {
    Scenario scenario = setting.scenario();
    if (Double.isNaN(repairFailure(scenario)) || !(scenario.landscape().maxRate() > 1)) {
      return Double.NaN;
    }
    SinglePeak peak = SinglePeak.of(scenario.landscape().maxRate(), scenario);
    double sites = (double) GeneClasses.sitesOf(scenario)[3];
    return (setting.infinite() ? peak.muCrit() / sites : peak.epsilonCrit(sites))
        / setting.epsilon();
  }

  /** Viable genomes last while either the mutators or the repairers among them do. */
  private static double ofViability(
      Scenario scenario, ToDoubleBiFunction<SinglePeak, Double> overSites) {
    Landscape landscape = scenario.landscape();
    boolean genes = landscape.gene().isPresent();
    if (scenario.epochs().size() > 1 || !(genes || landscape.flatFrom() == 1)) {
      return Double.NaN;
    }
    double k = genes ? GeneClasses.heightOf(landscape) : landscape.rate(0) / landscape.rate(1);
    double background = genes ? 1 : landscape.rate(1);
    if (!(k > 1) || !scenario.outgrowsDeath(background)) {
      return Double.NaN;
    }
    SinglePeak peak = SinglePeak.of(k, scenario);
    long[] sites =
        genes
            ? GeneClasses.sitesOf(scenario)
            : new long[] {0, scenario.length(), 0, scenario.length()};
    double mutators = overSites.applyAsDouble(peak, (double) sites[1]);
    double repairers = overSites.applyAsDouble(peak, (double) sites[3]);
    double critical = Math.max(mutators, repairers / scenario.repairFailure());
    return Double.isFinite(critical) ? critical : Double.NaN;
  }
}
