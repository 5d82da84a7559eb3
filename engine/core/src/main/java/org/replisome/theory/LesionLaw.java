package org.replisome.theory;

import java.util.Arrays;
import org.replisome.cell.Segregation;
import org.replisome.cell.TwoStrands;
import org.replisome.model.Scenario;

/**
 * What a cell with two strands hands on, at infinite length. Her lesions were made at her birth, so
 * their law depends only on whether they left her damaged. A daughter's distance rises by the
 * lesions of each chromosome for which she gets the younger strand, and by the mismatches that
 * repair wrote into both of her strands.
 */
final class LesionLaw {
  private final int most;
  private final CountLaw fixed;
  private final CountLaw ofSound;
  private final CountLaw ofDamaged;
  private final double damaged;
  private final double sound;
  private final double soundLesions;
  private final double damagedLesions;

  /**
   * Two laws of a count, whose weights together add up to 1: in sound cells, and in damaged ones.
   */
  @SuppressWarnings("ArrayRecordComponent") // They are never compared.
  private record Split(double[] sound, double[] damaged) {}

  /** Takes the greatest rise in distance that is told from higher ones. */
  LesionLaw(Setting setting, int most) {
    Scenario scenario = setting.scenario();
    TwoStrands rules = scenario.twoStrands().orElseThrow();
    double perSite = setting.epsilon() * (1 - rules.lesionRepair());
    boolean immortal = rules.segregation() == Segregation.IMMORTAL;
    this.most = most;
    this.fixed =
        CountLaw.poisson(
            setting.epsilon()
                * setting.length()
                * rules.lesionRepair()
                * (1 - scenario.repairFidelity()),
            most);
    Split handedOn = new Split(new double[] {1}, new double[] {0});
    double lesionsIfSound = 0;
    for (long length : rules.lengths()) {
      double mean = perSite * length;
      CountLaw lesions = CountLaw.poisson(mean, Integer.MAX_VALUE);
      double[] few = within(lesions, 0, rules.lesionsTolerated());
      double[] many = within(lesions, rules.lesionsTolerated() + 1, Long.MAX_VALUE);
      lesionsIfSound +=
          sum(few) == 0
              ? 0
              : mean * sum(within(lesions, 0, rules.lesionsTolerated() - 1)) / sum(few);
      handedOn =
          both(
              handedOn, new Split(taken(few, immortal ? 1 : 0.5), taken(many, immortal ? 1 : 0.5)));
    }
    double younger = !immortal ? 1 : rules.stemCells() ? 0 : 0.5;
    this.sound = sum(handedOn.sound);
    this.damaged = sum(handedOn.damaged);
    this.ofSound = withFixed(taken(handedOn.sound, younger));
    this.ofDamaged = withFixed(taken(handedOn.damaged, younger));
    this.soundLesions = lesionsIfSound;
    this.damagedLesions =
        damaged == 0 ? 0 : Math.max(0, perSite * setting.length() - sound * soundLesions) / damaged;
  }

  /** Returns the part of a law that lies in a range of counts. */
  private double[] within(CountLaw law, long least, long greatest) {
    double[] part = new double[Math.min(most, law.last()) + 1];
    for (int count = law.first(); count <= law.last(); count++) {
      part[Math.min(most, count)] += count >= least && count <= greatest ? law.at(count) : 0;
    }
    return part;
  }

  /** Returns the law of a count that is kept with some probability, and else is 0. */
  private static double[] taken(double[] law, double probability) {
    double[] taken = Arrays.stream(law).map(share -> probability * share).toArray();
    taken[0] += (1 - probability) * sum(law);
    return taken;
  }

  /**
   * A cell is sound only if both parts of it are. No term is a difference, so rare damage keeps its
   * digits.
   */
  private Split both(Split one, Split other) {
    return new Split(
        added(one.sound, other.sound),
        plus(
            added(one.sound, other.damaged), added(one.damaged, plus(other.sound, other.damaged))));
  }

  /** Returns the law of the sum of two independent counts, without a tail too thin to matter. */
  private double[] added(double[] one, double[] other) {
    double[] law = new double[Math.min(most + 1, one.length + other.length - 1)];
    for (int i = 0; i < one.length; i++) {
      for (int j = 0; j < other.length; j++) {
        law[Math.min(most, i + j)] += one[i] * other[j];
      }
    }
    int end = law.length;
    for (double least = 1e-20 * sum(law); end > 1 && law[end - 1] <= least; ) {
      end--;
    }
    return Arrays.copyOf(law, end);
  }

  private static double[] plus(double[] one, double[] other) {
    double[] sum = Arrays.copyOf(one, Math.max(one.length, other.length));
    for (int i = 0; i < other.length; i++) {
      sum[i] += other[i];
    }
    return sum;
  }

  private static double sum(double[] law) {
    return Arrays.stream(law).sum();
  }

  private CountLaw withFixed(double[] inherited) {
    return sum(inherited) == 0
        ? fixed
        : new CountLaw(0, Equations.normalise(added(inherited, within(fixed, 0, Long.MAX_VALUE))));
  }

  /** Returns the law of the rise in distance from a cell without lesions to her daughter. */
  CountLaw ofFounder() {
    return fixed;
  }

  /** Returns the same for a cell that is not damaged. */
  CountLaw ofSound() {
    return ofSound;
  }

  CountLaw ofDamaged() {
    return ofDamaged;
  }

  /** Returns the probability that a daughter is not damaged. */
  double sound() {
    return sound;
  }

  double damaged() {
    return damaged;
  }

  /** Returns the mean lesions of a cell that is not damaged. */
  double soundLesions() {
    return soundLesions;
  }

  double damagedLesions() {
    return damagedLesions;
  }
}
