package org.replisome.theory;

import java.util.LinkedHashMap;
import java.util.Map;
import org.replisome.model.Group;
import org.replisome.model.Scenario;

/**
 * The equations of cells with two strands, at infinite length. There a cell's distance is that of
 * her older strands. Each distance has a class for the sound and one for the damaged, and before
 * them one for the first population, which has no lesions.
 */
final class LesionClasses extends BandedEquations {
  private static final int KINDS = 3;
  private static final int SOUND = 1;
  private static final int DAMAGED = 2;

  private final LesionLaw law;

  /** Follows the distances below {@code window} one by one. */
  LesionClasses(Setting setting, int window) {
    super(setting, window, KINDS);
    law = new LesionLaw(setting, window);
    if (2e3 * window * (law.ofDamaged().last() + law.ofSound().last() + 1)
        > 4 * Math.max(setting.work(), 3e8)) {
      throw new TooHard();
    }
    for (int i = 0; i < columns.length; i++) {
      distances[i] = i / KINDS;
      rates[i] = setting.landscape().rate(i % KINDS == DAMAGED ? setting.length() : i / KINDS);
      columns[i] = column(i / KINDS, rise(i));
    }
  }

  private CountLaw rise(int parent) {
    return switch (parent % KINDS) {
      case SOUND -> law.ofSound();
      case DAMAGED -> law.ofDamaged();
      default -> law.ofFounder();
    };
  }

  private CountLaw column(int distance, CountLaw rise) {
    int first = Math.min(window, distance + rise.first());
    double[] column = new double[KINDS * (Math.min(window, distance + rise.last()) - first + 1)];
    for (int by = rise.first(); by <= rise.last(); by++) {
      int at = KINDS * (Math.min(window, distance + by) - first);
      column[at + SOUND] += rise.at(by) * law.sound();
      column[at + DAMAGED] += rise.at(by) * law.damaged();
    }
    return new CountLaw(KINDS * first, column);
  }

  @Override
  double[] stationary() {
    return setting.scenario().hasStemCells() ? endOfStemCells() : super.stationary();
  }

  /** Stem cells go on dividing until they are sterile, or can go no farther. */
  private double[] endOfStemCells() {
    double[] x = start();
    if (rates[0] == 0) {
      return x;
    }
    x = mutate(x);
    for (int at = 0; at < x.length; at += KINDS) {
      double arrivals = x[at + SOUND] + x[at + DAMAGED];
      double leaving = law.sound() * leaves(at + SOUND) + law.damaged() * leaves(at + DAMAGED);
      if (leaving == 0) {
        // A kind holds a cell for a time that is the inverse of its rate.
        double sound = law.sound() * (law.damaged() == 0 ? 1 : rates[at + DAMAGED]);
        x[at + SOUND] = arrivals * sound / (sound + law.damaged() * rates[at + SOUND]);
        x[at + DAMAGED] = arrivals - x[at + SOUND];
        continue;
      }
      for (int i = at + SOUND; i <= at + DAMAGED; i++) {
        x[i] /= leaving;
        if (rates[i] > 0) {
          for (int to = at + KINDS; to <= columns[i].last(); to++) {
            x[to] += x[i] * columns[i].at(to);
          }
          x[i] = 0;
        }
      }
    }
    return normalise(x);
  }

  /**
   * Returns the probability that a stem cell of a class has no further daughter at her distance.
   */
  private double leaves(int parent) {
    double farther = 0;
    for (int to = parent - parent % KINDS + KINDS; to <= columns[parent].last(); to++) {
      farther += columns[parent].at(to);
    }
    return rates[parent] == 0 ? 1 : farther;
  }

  @Override
  Solution describe(double[] x, boolean stationary) {
    Scenario scenario = setting.scenario();
    double escaped = escaped(x);
    boolean known = escaped <= NONE || setting.landscape().flatFrom() <= window;
    double gone =
        stationary && known && 1 - escaped <= NONE ? Double.POSITIVE_INFINITY : Double.NaN;
    double lesions = 0;
    double fit = 0;
    for (int i = 0; i < x.length; i++) {
      lesions +=
          x[i]
              * (i % KINDS == SOUND
                  ? law.soundLesions()
                  : i % KINDS == DAMAGED ? law.damagedLesions() : 0);
      fit += rates[i] > scenario.landscape().background() ? x[i] : 0;
    }
    Map<String, Double> groups = new LinkedHashMap<>(Map.of(Group.VIABLE, x[0] + x[SOUND]));
    if (scenario.followed().equals(Group.FIT)) {
      groups.put(Group.FIT, fit);
    }
    return new Solution(
            Method.LESION_CLASSES,
            known ? meanFitness(x) : Double.NaN,
            escaped > NONE ? gone : meanDistance(x),
            byDistance(x, window - 1),
            groups)
        .withLesions(lesions);
  }
}
