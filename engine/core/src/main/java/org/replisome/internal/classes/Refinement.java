package org.replisome.internal.classes;

import static org.replisome.internal.classes.Partition.OF_MASTER;
import static org.replisome.internal.classes.Partition.OF_OTHER;
import static org.replisome.internal.classes.Partition.RIGHT;
import static org.replisome.internal.classes.Partition.THIRD;
import static org.replisome.internal.classes.Partition.WRONG;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.TreeMap;
import org.replisome.internal.draw.Subsets;
import org.replisome.model.Scenario;
import org.replisome.random.Counts;

/**
 * Follows one step of classes that see one strand, and draws what it did to those that see both,
 * given each count that it drew. The two together have the law of a step with both strands in view.
 */
final class Refinement implements StepFollower {
  private final Scenario scenario;
  private final Partition coarse;
  private final Partition fine;
  private final SplittableRandom random;

  /** For each fine block, the coarse one that it lies in. */
  private final int[] within;

  private final Map<SequenceClass, ClassCounts> parents;
  private final Map<SequenceClass, ClassCounts> daughters = new HashMap<>();
  private final ClassCounts next = new ClassCounts();

  /** The daughters who are mutating, by their coarse class. */
  private Map<SequenceClass, ClassCounts> moving = Map.of();

  /** The same by the number of sites that have yet to make the move at hand. */
  private final NavigableMap<Long, ClassCounts> dealt = new TreeMap<>();

  private double epsilon;

  Refinement(
      Scenario scenario,
      Partition coarse,
      Partition fine,
      ClassCounts living,
      SplittableRandom random) {
    this.scenario = scenario;
    this.coarse = coarse;
    this.fine = fine;
    this.random = random;
    this.within = new int[fine.blocks().count()];
    List<Blocks.Stretch> stretches = fine.blocks().stretches();
    for (int i = 0; i < stretches.size(); i++) {
      within[stretches.get(i).block()] = coarse.blocks().stretches().get(i).block();
    }
    this.parents = byCoarseClass(living);
  }

  /** Returns the fine classes after the step. */
  ClassCounts living() {
    return next;
  }

  private Map<SequenceClass, ClassCounts> byCoarseClass(ClassCounts classes) {
    Map<SequenceClass, ClassCounts> groups = new LinkedHashMap<>();
    for (int i = 0; i < classes.size(); i++) {
      long[] sites = new long[coarse.states()];
      for (int block = 0; block < within.length; block++) {
        long wrong = fine.differences(classes.classAt(i), block, false);
        sites[coarse.state(within[block], WRONG)] += wrong;
        sites[coarse.state(within[block], RIGHT)] += fine.blocks().sitesIn(block) - wrong;
      }
      groups
          .computeIfAbsent(new SequenceClass(sites), unused -> new ClassCounts())
          .add(classes.classAt(i), classes.countAt(i));
    }
    return groups;
  }

  private static ClassCounts members(Map<SequenceClass, ClassCounts> groups, SequenceClass of) {
    return Objects.requireNonNull(groups.get(of));
  }

  private static ClassCounts recounted(ClassCounts classes, long[] counts) {
    ClassCounts recounted = new ClassCounts();
    recounted.addAll(classes, counts);
    return recounted;
  }

  @Override
  public void transferred(SequenceClass of, long kept) {
    ClassCounts members = members(parents, of);
    parents.put(of, recounted(members, Subsets.draw(members.counts(), kept, random)));
  }

  @Override
  public void culled(SequenceClass of, long dividing, long others, long survivingDaughters) {
    ClassCounts members = members(parents, of);
    long[] rest = members.counts();
    long[] born = Subsets.draw(rest, dividing, random);
    for (int i = 0; i < rest.length; i++) {
      rest[i] -= born[i];
      born[i] *= 2;
    }
    next.addAll(members, Subsets.draw(rest, others, random));
    daughters.put(of, recounted(members, Subsets.draw(born, survivingDaughters, random)));
  }

  @Override
  public void mutating(ClassCounts coarseDaughters, double rate) {
    epsilon = rate;
    moving = new LinkedHashMap<>();
    for (int i = 0; i < coarseDaughters.size(); i++) {
      moving.put(coarseDaughters.classAt(i), members(daughters, coarseDaughters.classAt(i)));
    }
  }

  @Override
  public void dealt(SequenceClass before, long sites, long count) {
    ClassCounts members = members(moving, before);
    long[] left = members.counts();
    long[] taken = Subsets.draw(left, count, random);
    dealtAt(sites).addAll(members, taken);
    Arrays.setAll(left, i -> left[i] - taken[i]);
    moving.put(before, recounted(members, left));
  }

  private ClassCounts dealtAt(long sites) {
    return dealt.computeIfAbsent(sites, unused -> new ClassCounts());
  }

  /** The sites that move are a uniform subset of those that can, so they are picked one by one. */
  @Override
  public void moved(Move move) {
    List<Move> ways = waysOf(move);
    double[] weights = new double[ways.size()];
    while (!dealt.isEmpty() && dealt.lastKey() > 0) {
      Map.Entry<Long, ClassCounts> most = dealt.pollLastEntry();
      ClassCounts fewer = dealtAt(most.getKey() - 1);
      for (int i = 0; i < most.getValue().size(); i++) {
        SequenceClass before = most.getValue().classAt(i);
        Arrays.setAll(
            weights, way -> ways.get(way).chance() * before.sitesIn(ways.get(way).from()));
        long[] counts = Counts.multinomial(random, most.getValue().countAt(i), weights);
        for (int way = 0; way < counts.length; way++) {
          fewer.add(before.after(ways.get(way), Math.min(1, counts[way])), counts[way]);
        }
      }
    }
    moving = byCoarseClass(dealtAt(0));
    dealt.clear();
  }

  /** Returns the fine moves that a coarse one may be, each with its share at one site. */
  private List<Move> waysOf(Move move) {
    double toOther = 1.0 / (scenario.alphabet() - 1);
    List<Move> ways = new ArrayList<>();
    for (int block = 0; block < within.length; block++) {
      if (within[block] != move.block()) {
        continue;
      }
      if (move.to() == coarse.state(move.block(), WRONG)) {
        ways.add(fine.move(block, RIGHT, WRONG, 1));
        ways.add(fine.move(block, OF_MASTER, OF_OTHER, toOther));
        ways.add(fine.move(block, OF_MASTER, THIRD, 1 - toOther));
      } else {
        ways.add(fine.move(block, WRONG, RIGHT, 1));
        ways.add(fine.move(block, OF_OTHER, OF_MASTER, 1));
        ways.add(fine.move(block, THIRD, OF_MASTER, 1));
      }
    }
    return ways;
  }

  @Override
  public void swapWrongLetters() {
    ClassCounts all = new ClassCounts();
    moving.values().forEach(all::addAll);
    moving = byCoarseClass(new Mutation(scenario, fine, epsilon).swap(all, random));
  }

  @Override
  public void mutated() {
    moving.values().forEach(next::addAll);
  }
}
