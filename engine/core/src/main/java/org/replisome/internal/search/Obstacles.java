package org.replisome.internal.search;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.replisome.model.Group;
import org.replisome.model.Peak;
import org.replisome.model.Replication;
import org.replisome.model.Scenario;

/** Says at once where a definition can have no answer, and names one that may. */
final class Obstacles {
  /** With fewer sequences outside a group for each organism and member, it comes back by chance. */
  private static final double LEAST_SEQUENCES = 1000;

  private static final String LOSS = "--definition loss finds where the runs lose it";

  private Obstacles() {}

  static void toVanishing(Goal goal, long population) {
    Scenario model = goal.model();
    requireSelection(model);
    double background = model.landscape().background();
    String favoured = Favoured.group(model);
    boolean master =
        model.followed().equals(Group.MASTER)
            || (model.twoStrands().isPresent() && model.followed().equals(Group.VIABLE));
    Peak peak = peakOf(model);
    boolean stands = (peak == null ? Favoured.height(model) : peak.height()) > background;
    if (!stands || (master && !(favoured.equals(Group.MASTER) || isLonePeak(model)))) {
      throw new NoAnswer(
          "there is no sharp threshold for %s on this landscape: it does not stand above a level background; %s"
              .formatted(
                  goal.subject(),
                  stands
                      ? "--group " + favoured.replace('_', '-') + " has one"
                      : lossOrExtinction(model)));
    }
    if (!model.outgrowsDeath(background)) {
      throw new NoAnswer(
          "the population dies out before %s would vanish, since mutants alone cannot make up for this --death; --definition extinction finds where"
              .formatted(goal.subject()));
    }
    if (background == 0 && model.replication() == Replication.CONSERVATIVE) {
      throw new NoAnswer(
          "there is no sharp threshold where all others are sterile and copying spares the parent; "
              + lossOrExtinction(model));
    }
    if (logShareOfSequences(model) > -StrictMath.log(LEAST_SEQUENCES * population)) {
      throw new NoAnswer(
          "there is no sharp threshold at this length: there are so few sequences that %s comes back by chance; %s"
              .formatted(goal.subject(), LOSS));
    }
  }

  static void toExtinction(Scenario model) {
    requireSelection(model);
    if (model.death() == 0) {
      throw new NoAnswer(
          "there is no extinction point without --death, under the cull scheme; add that, or use --definition vanishing");
    }
    if (model.dtFollowsThePopulation()) {
      throw new NoAnswer(
          "there is no extinction point while dt follows the population, since the fastest then always replicate; set --dt");
    }
    if (!model.outgrowsDeath(Favoured.height(model))) {
      throw new NoAnswer(
          "the population dies out without any error, since no genome can make up for this --death; lower it");
    }
    if (model.outgrowsDeath(model.landscape().background())) {
      throw new NoAnswer(
          "there is no extinction point, since mutants alone make up for this --death; --definition vanishing finds the error threshold");
    }
  }

  private static void requireSelection(Scenario model) {
    if (model.transferSize() > 0
        || (model.founders().isEmpty() && model.startSize() < model.populationSize())) {
      throw new NoAnswer(
          "this definition is of a large population that stays at N, which --transfer and --start-size rule out; "
              + LOSS);
    }
    if (model.hasStemCells()) {
      throw new NoAnswer(
          "there is no sharp threshold for stem cells, which never multiply and so do not compete; "
              + LOSS);
    }
  }

  private static String lossOrExtinction(Scenario model) {
    return model.death() > 0 ? "--definition extinction finds where the population dies out" : LOSS;
  }

  private static boolean isLonePeak(Scenario model) {
    List<Peak> peaks = Favoured.peaks(model);
    return peaks.size() == 1 && peaks.get(0).isAtMaster() && peaks.get(0).tolerance() == 0;
  }

  private static @Nullable Peak peakOf(Scenario model) {
    String[] name = model.followed().split("_", -1);
    return name.length == 1 ? null : Favoured.peaks(model).get(Integer.parseInt(name[1]) - 1);
  }

  /** Returns ln of the share of all sequences that are in the group, or a little more. */
  private static double logShareOfSequences(Scenario model) {
    if (model.hasInfiniteLength()) {
      return Double.NEGATIVE_INFINITY;
    }
    long sites = Favoured.sites(model);
    Peak peak = peakOf(model);
    long reach = peak == null ? 0 : peak.tolerance();
    if (model.landscape().gene().isEmpty()
        && model.followed().equals(model.twoStrands().isPresent() ? Group.FIT : Group.VIABLE)) {
      reach = model.landscape().flatFrom() - 1;
    }
    // Chernoff's bound on the sequences within a distance.
    double random = 1 - 1.0 / model.alphabet();
    double share = Math.min(random, (double) reach / sites);
    double near = share == 0 ? 0 : share * StrictMath.log(share / random);
    return -sites * (near + (1 - share) * StrictMath.log((1 - share) / (1 - random)));
  }
}
