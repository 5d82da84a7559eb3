package org.replisome.theory;

import org.replisome.kernel.Kernels;
import org.replisome.model.Landscape;
import org.replisome.model.Replication;
import org.replisome.model.Scenario;

/**
 * A scenario as the equations see it.
 *
 * @param infinite whether L tends to infinity at the scenario's μ
 * @param typical whether the master stands for any long random one
 * @param work the most multiplications that one solution may take, roughly
 */
record Setting(Scenario scenario, boolean infinite, boolean typical, double work, double epsilon) {
  Setting(Scenario scenario, boolean infinite, boolean typical, double work) {
    this(scenario, infinite, typical, work, scenario.epsilon());
  }

  /** Returns this at another error rate. */
  Setting at(double other) {
    return new Setting(scenario, infinite, typical, work, other);
  }

  /** Returns the new genomes that a replication leaves. */
  int daughters() {
    return destroysParent() && !scenario.hasStemCells() ? 2 : 1;
  }

  boolean destroysParent() {
    return scenario.replication() == Replication.SEMICONSERVATIVE;
  }

  /** Returns the probability that a daughter differs at a site. */
  double change() {
    return scenario.changeProbability(epsilon);
  }

  long length() {
    return scenario.length();
  }

  Landscape landscape() {
    return scenario.landscape();
  }

  /** Returns the distance between the master's two strands. */
  long separation() {
    return typical
        ? Molecules.typicalSeparation(length(), scenario.alphabet())
        : scenario.master().hammingToReverseComplement(scenario.master(), Kernels.auto());
  }

  /** Tells whether all that matters of a genome is how many of its sites differ. */
  boolean isSymmetric() {
    return landscape().dependsOnDistanceAlone()
        && scenario.twoStrands().isEmpty()
        && scenario.repairGene().isEmpty()
        && isUnbiased();
  }

  /** A bias matters only through back mutation. */
  boolean isUnbiased() {
    return infinite || scenario.transitionRatio() == 0.5;
  }

  /** Returns the law of the changes among some sites, each changed with a probability. */
  CountLaw changesAmong(long sites, double probability, int most) {
    return infinite
        ? CountLaw.poisson(sites * probability, most)
        : CountLaw.binomial(sites, probability, most);
  }
}
