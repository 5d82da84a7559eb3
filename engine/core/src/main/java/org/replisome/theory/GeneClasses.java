package org.replisome.theory;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.replisome.model.Gene;
import org.replisome.model.Genotype;
import org.replisome.model.Landscape;
import org.replisome.model.Scenario;
import org.replisome.model.Tally;

/**
 * The two-gene model without back mutation. Class 4·d + t has distance d, and t has a bit for each
 * broken gene. The genes may overlap, and sites outside both are neutral.
 */
final class GeneClasses extends BandedEquations {
  private static final int UNVIABLE = 1;
  private static final int MUTATOR = 2;

  /** For each set of genes, the number of sites in any of them. */
  private final long[] sites;

  GeneClasses(Setting setting, int window) {
    super(setting, window, 4);
    sites = sitesOf(setting.scenario());
    double k = heightOf(setting.landscape());
    for (int type = 0; type < 4; type++) {
      CountLaw[] sparing = sparing(type);
      for (int distance = 0; distance <= window; distance++) {
        int i = 4 * distance + type;
        distances[i] = distance;
        rates[i] = (type & UNVIABLE) == 0 ? k : 1;
        columns[i] = column(distance, type, sparing);
      }
    }
  }

  /** Returns k: the rate of a genotype whose tallies, the differences in its genes, are all 0. */
  static double heightOf(Landscape landscape) {
    return landscape.rate(
        new Genotype() {
          @Override
          public long distance() {
            return 0;
          }

          @Override
          public long onNearerStrand(Tally tally) {
            return 0;
          }

          @Override
          public long least(Tally tally) {
            return 0;
          }
        });
  }

  /** Returns the sites in no gene, the viability gene, the repair gene, and either. */
  static long[] sitesOf(Scenario scenario) {
    Gene viability = scenario.landscape().gene().orElseThrow();
    long viable = viability.to() - viability.from();
    Gene repair = scenario.repairGene().orElse(null);
    if (repair == null) {
      return new long[] {0, viable, 0, viable};
    }
    long repairing = repair.to() - repair.from();
    long both = Math.min(viability.to(), repair.to()) - Math.max(viability.from(), repair.from());
    return new long[] {0, viable, repairing, viable + repairing - Math.max(0, both)};
  }

  /** Returns, for each set of genes, the probabilities of n changes of which none falls in them. */
  private CountLaw[] sparing(int type) {
    double p = setting.change() * ((type & MUTATOR) == 0 ? setting.scenario().repairFailure() : 1);
    CountLaw[] sparing = new CountLaw[4];
    for (int genes = 0; genes < 4; genes++) {
      CountLaw elsewhere = setting.changesAmong(setting.length() - sites[genes], p, window);
      double spared = setting.changesAmong(sites[genes], p, window).at(0);
      double[] joint = Arrays.stream(elsewhere.probabilities()).map(x -> x * spared).toArray();
      sparing[genes] = new CountLaw(elsewhere.first(), joint);
    }
    return sparing;
  }

  private CountLaw column(int distance, int type, CountLaw[] sparing) {
    int most = Math.min(window - distance, sparing[0].last());
    double[] column = new double[4 * (most + 1) - type];
    for (CountLaw law : List.of(sparing)) {
      most = Math.max(most, law.last());
    }
    for (int n = 0; n <= most; n++) {
      int at = 4 * Math.min(n, (column.length + type) / 4 - 1) - type;
      double none = sparing[3].at(n);
      double viabilityAlone = Math.max(0, sparing[MUTATOR].at(n) - none);
      double repairAlone = Math.max(0, sparing[UNVIABLE].at(n) - none);
      column[at + type] += none;
      if (n > 0) {
        column[at + (type | UNVIABLE)] += viabilityAlone;
        column[at + (type | MUTATOR)] += repairAlone;
        column[at + 3] += Math.max(0, sparing[0].at(n) - none - viabilityAlone - repairAlone);
      }
    }
    return new CountLaw(4 * distance + type, column);
  }

  @Override
  Solution describe(double[] x, boolean stationary) {
    double[] types = new double[4];
    for (int i = 0; i < x.length; i++) {
      types[i % 4] += x[i];
    }
    Map<String, Double> shares = new LinkedHashMap<>();
    shares.put("viable", types[0] + types[MUTATOR]);
    if (setting.scenario().repairGene().isPresent()) {
      shares.put("repairer", types[0] + types[UNVIABLE]);
    }
    // Without back mutation a count of changes can pass L, and then it is no distance.
    long farthest = setting.infinite() ? window - 1 : Math.min(window - 1, setting.length());
    double mean = meanDistance(x);
    double distance = escaped(x) > NONE || mean > farthest ? Double.NaN : mean;
    return new Solution(
        Method.GENE_CLASSES, meanFitness(x), distance, byDistance(x, farthest), shares);
  }
}
