package org.replisome.study;

import org.replisome.genome.Sequence;
import org.replisome.kernel.Kernels;
import org.replisome.model.Replication;
import org.replisome.model.Scenario;
import org.replisome.population.Census;

/** Counts the clicks of Muller's ratchet. The count is NaN once a least distance was not known. */
final class Ratchet {
  private double greatest;
  private double clicks;

  Ratchet(double firstLeastDistance) {
    greatest = firstLeastDistance;
  }

  /** Returns the least distance in a scenario's first population. */
  static long firstLeastDistance(Scenario scenario, Kernels kernels) {
    long least = scenario.founders().isEmpty() ? 0 : Long.MAX_VALUE;
    for (int i = 0; least > 0 && i < scenario.founders().size(); i++) {
      Sequence genome = scenario.founders().get(i).genome();
      least = Math.min(least, genome.hamming(scenario.master(), kernels));
      if (scenario.replication() == Replication.SEMICONSERVATIVE) {
        least = Math.min(least, genome.hammingToReverseComplement(scenario.master(), kernels));
      }
    }
    return least;
  }

  void add(Census census) {
    double least = census.leastDistance();
    if (least > greatest) {
      greatest = least;
      clicks++;
    } else if (Double.isNaN(least) && census.population() > 0) {
      clicks = Double.NaN;
    }
  }

  double clicks() {
    return clicks;
  }
}
