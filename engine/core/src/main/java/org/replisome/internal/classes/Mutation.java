package org.replisome.internal.classes;

import static org.replisome.internal.classes.Partition.OF_MASTER;
import static org.replisome.internal.classes.Partition.OF_OTHER;
import static org.replisome.internal.classes.Partition.RIGHT;
import static org.replisome.internal.classes.Partition.THIRD;
import static org.replisome.internal.classes.Partition.WRONG;

import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.replisome.model.Epoch;
import org.replisome.model.Landscape;
import org.replisome.model.Peak;
import org.replisome.model.Scenario;
import org.replisome.model.Tally;

/**
 * The mutation of counted daughters at one error rate, as a series of one-way moves.
 *
 * <p>Sites first go home to the master's letter, then swap one wrong letter for another, and then
 * go away. A site may make several moves, and their chances are such that in all it ends on each
 * other letter with the probability that the model gives. After each move the daughters that have
 * come to one class are joined, so the work is the sum of the moves' and not their product.
 */
final class Mutation {
  private static final int MOST_LAWS = 1 << 14;

  private final Scenario scenario;
  private final Partition partition;

  /**
   * At infinite length with no distances to measure, a block's count of changes need not rise past
   * this.
   */
  private final long ceiling;

  private final List<Stage> home = new ArrayList<>();
  private final List<Stage> swaps = new ArrayList<>();
  private final List<Stage> away = new ArrayList<>();

  Mutation(Scenario scenario, Partition partition, double epsilon) {
    this.scenario = scenario;
    this.partition = partition;
    this.ceiling = scenario.skipsDistances() ? ceilingOf(scenario) : Long.MAX_VALUE;
    double change = scenario.changeProbability(epsilon);
    double toOne = change / (scenario.alphabet() - 1);
    double toThird = change - toOne;
    double homeward = scenario.hasInfiniteLength() ? 0 : toOne / (1 - change);
    for (int block = 0; block < partition.blocks().count(); block++) {
      add(home, block, WRONG, RIGHT, homeward);
      add(away, block, RIGHT, WRONG, change);
      if (partition.seesBothStrands()) {
        add(home, block, OF_OTHER, OF_MASTER, homeward);
        add(home, block, THIRD, OF_MASTER, homeward);
        add(swaps, block, THIRD, OF_OTHER, toOne / (1 - toThird));
        add(swaps, block, OF_OTHER, THIRD, toThird);
        add(away, block, OF_MASTER, OF_OTHER, toOne);
        add(away, block, OF_MASTER, THIRD, toThird / (1 - toOne));
      }
    }
  }

  /** Returns a count of changes from which on selection sees no more, or {@code Long.MAX_VALUE}. */
  static long ceilingOf(Scenario scenario) {
    long ceiling = 1;
    for (Epoch epoch : scenario.epochs()) {
      Landscape landscape = epoch.landscape();
      ceiling = Math.max(ceiling, landscape.dependsOnDistanceAlone() ? landscape.flatFrom() : 1);
    }
    for (Tally tally : scenario.tallies()) {
      ceiling = Math.max(ceiling, tally instanceof Peak peak ? peak.tolerance() + 1 : 1);
    }
    return ceiling;
  }

  private void add(List<Stage> stages, int block, int from, int to, double chance) {
    if (chance > 0) {
      stages.add(new Stage(partition.move(block, from, to, chance)));
    }
  }

  /** Returns the classes that some daughters end in. */
  ClassCounts apply(ClassCounts daughters, SplittableRandom random, StepFollower follower) {
    ClassCounts homed = pass(home, daughters, random, follower);
    follower.swapWrongLetters();
    return pass(away, swap(homed, random), random, follower);
  }

  /** Makes only the moves between wrong letters. */
  ClassCounts swap(ClassCounts daughters, SplittableRandom random) {
    return pass(swaps, daughters, random, StepFollower.NONE);
  }

  private static ClassCounts pass(
      List<Stage> stages, ClassCounts daughters, SplittableRandom random, StepFollower follower) {
    ClassCounts moved = daughters;
    for (Stage stage : stages) {
      moved = stage.apply(moved, random, follower);
    }
    return moved;
  }

  private final class Stage {
    private final Move move;
    private final Long2ObjectOpenHashMap<ChangeLaw> laws = new Long2ObjectOpenHashMap<>();

    Stage(Move move) {
      this.move = move;
    }

    ClassCounts apply(ClassCounts daughters, SplittableRandom random, StepFollower follower) {
      ClassCounts moved = new ClassCounts();
      for (int i = 0; i < daughters.size(); i++) {
        SequenceClass before = daughters.classAt(i);
        lawOf(before)
            .deal(
                daughters.countAt(i),
                random,
                (sites, count) -> {
                  moved.add(before.after(move, sites), count);
                  follower.dealt(before, sites, count);
                });
      }
      follower.moved(move);
      return moved;
    }

    private ChangeLaw lawOf(SequenceClass before) {
      long room = before.sitesIn(move.from());
      if (scenario.hasInfiniteLength()) {
        room = ceiling == Long.MAX_VALUE ? ceiling : ceiling - before.sitesIn(move.to());
      }
      ChangeLaw law = laws.get(room);
      if (law == null) {
        if (laws.size() == MOST_LAWS) {
          laws.clear();
        }
        law =
            scenario.hasInfiniteLength()
                ? ChangeLaw.poisson(move.chance() * partition.blocks().sitesIn(move.block()), room)
                : ChangeLaw.binomial(room, move.chance());
        laws.put(room, law);
      }
      return law;
    }
  }
}
