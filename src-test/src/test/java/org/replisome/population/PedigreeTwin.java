package org.replisome.population;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.replisome.Letters;
import org.replisome.genome.Sequence;
import org.replisome.internal.effect.EffectSum;
import org.replisome.internal.effect.Effects;
import org.replisome.internal.effect.Total;
import org.replisome.model.Epoch;
import org.replisome.model.Founder;
import org.replisome.model.Gene;
import org.replisome.model.Landscape;
import org.replisome.model.Replication;
import org.replisome.model.Scenario;
import org.replisome.model.Scheme;
import org.replisome.twin.Timeline;

/**
 * The model on strings, in which every organism points to her parent, and nothing is counted or
 * pruned.
 */
final class PedigreeTwin {
  /** An organism at the end of a step, and the sites at which she differs from her parent. */
  record Organism(Organism parent, String genome, int step, int mutations) {}

  final List<List<Organism>> steps = new ArrayList<>();
  private final Scenario scenario;
  private final SplittableRandom random;
  private final String master;
  private final Map<String, Double> addedRates = new HashMap<>();

  /** Takes a factor on N, which is 1 but for a planted bias. */
  PedigreeTwin(Scenario scenario, double crowding, SplittableRandom random) {
    this.scenario = scenario;
    this.random = random;
    this.master = scenario.master().toString();
    List<Organism> living = new ArrayList<>();
    List<Founder> founders =
        scenario.founders().isEmpty()
            ? List.of(new Founder(scenario.master(), scenario.startSize()))
            : scenario.founders();
    for (Founder founder : founders) {
      for (int i = 0; i < founder.count(); i++) {
        living.add(new Organism(null, founder.genome().toString(), 0, 0));
      }
    }
    for (int step = 1; step <= scenario.steps(); step++) {
      Epoch epoch = Timeline.epochAt(scenario, step);
      living = new ArrayList<>(living);
      Timeline.transfer(scenario, step - 1, living, random);
      int cap = (int) Math.round(epoch.population() * crowding);
      living =
          scenario.scheme() == Scheme.CULL
              ? cull(living, epoch, cap)
              : generation(living, epoch, cap);
      steps.add(living);
    }
  }

  private List<Organism> generation(List<Organism> parents, Epoch epoch, int size) {
    double[] rates = parents.stream().mapToDouble(parent -> rate(parent.genome, epoch)).toArray();
    List<Organism> offspring = new ArrayList<>();
    while (offspring.size() < size) {
      int parent = random.nextInt(rates.length);
      if (random.nextDouble() * epoch.landscape().maxRate() < rates[parent]) {
        offspring.add(daughter(parents.get(parent), epoch));
      }
    }
    return offspring;
  }

  private List<Organism> cull(List<Organism> living, Epoch epoch, int cap) {
    double greatest =
        living.stream().mapToDouble(one -> rate(one.genome, epoch)).reduce(1, Math::max);
    List<Organism> next = new ArrayList<>();
    for (Organism one : living) {
      double rate = rate(one.genome, epoch);
      boolean divides =
          random.nextDouble()
              < (scenario.dtFollowsThePopulation()
                  ? rate / greatest
                  : scenario.replicationProbability(rate));
      boolean stays = !divides || scenario.replication() == Replication.CONSERVATIVE;
      next.add(stays ? new Organism(one, one.genome, one.step + 1, 0) : daughter(one, epoch));
      if (divides) {
        next.add(daughter(one, epoch));
      }
    }
    next.removeIf(one -> random.nextDouble() < epoch.death());
    return sample(next, cap);
  }

  List<Organism> sample(List<Organism> living, int count) {
    List<Organism> sample = new ArrayList<>(living);
    for (int i = 0; i < Math.min(count, sample.size()); i++) {
      Collections.swap(sample, i, i + random.nextInt(sample.size() - i));
    }
    return sample.subList(0, Math.min(count, sample.size()));
  }

  private boolean has(Gene gene, String genome) {
    return genome.regionMatches(
        (int) gene.from(), master, (int) gene.from(), (int) (gene.to() - gene.from()));
  }

  private double rate(String genome, Epoch epoch) {
    Landscape landscape = epoch.landscape();
    if (landscape.gene().isPresent()) {
      return has(landscape.gene().get(), genome) ? landscape.maxRate() : 1;
    }
    if (!scenario.tallies().isEmpty() && scenario.tallies().get(0) instanceof EffectSum sum) {
      return addedRates.computeIfAbsent(genome, unused -> addedRate(genome, sum));
    }
    long distance = Letters.hamming(genome, master);
    boolean molecule =
        scenario.replication() == Replication.SEMICONSERVATIVE
            && 2 * distance > genome.length() / 4;
    return landscape.rate(molecule ? Letters.betweenMolecules(genome, master) : distance);
  }

  /** Reads a molecule's effects on its nearer strand, or on the better of two that are as near. */
  private double addedRate(String genome, EffectSum sum) {
    long distance = Letters.betweenMolecules(genome, master);
    Effects effects = sum.on(scenario.master(), scenario.seed());
    return Stream.of(genome, Letters.reverseComplement(genome))
        .filter(strand -> Letters.hamming(strand, master) == distance)
        .map(strand -> effects.of(Sequence.of(strand)::letter))
        .mapToDouble(total -> total.lethals() > 0 ? 0 : Math.exp(total.sum() * Total.UNIT))
        .max()
        .orElseThrow();
  }

  private Organism daughter(Organism parent, Epoch epoch) {
    boolean repairs = scenario.repairGene().filter(gene -> has(gene, parent.genome)).isPresent();
    double change =
        epoch.epsilon()
            * (repairs ? scenario.repairFailure() : 1)
            * (scenario.replication() == Replication.SEMICONSERVATIVE ? 0.5 : 1);
    char[] letters = parent.genome.toCharArray();
    int mutations = 0;
    for (int site = gap(change); site < letters.length; site += 1 + gap(change)) {
      letters[site] = "ACGT".charAt(("ACGT".indexOf(letters[site]) + 1 + random.nextInt(3)) % 4);
      mutations++;
    }
    return new Organism(
        parent, mutations == 0 ? parent.genome : new String(letters), parent.step + 1, mutations);
  }

  private int gap(double change) {
    return (int) Math.min(1e6, Math.log(1 - random.nextDouble()) / Math.log1p(-change));
  }

  /** Returns the latest organism that all of some are, or descend from; null if there is none. */
  static Organism ancestorOf(List<Organism> organisms) {
    Organism common = organisms.get(0);
    for (Organism one : organisms) {
      Organism other = one;
      while (common != null && other != null && !isSame(common, other)) {
        if (common.step >= other.step) {
          common = common.parent;
        } else {
          other = other.parent;
        }
      }
      common = other == null ? null : common;
    }
    return common;
  }

  private static boolean isSame(Organism one, Organism other) {
    return one == other;
  }

  /** Returns, for each mutation that fixed, the steps from its arising to that. */
  List<Integer> sojourns() {
    List<Integer> sojourns = new ArrayList<>();
    int fixedUpTo = 0;
    for (List<Organism> living : steps) {
      Organism common = living.isEmpty() ? null : ancestorOf(living);
      for (Organism one = common; one != null && one.step > fixedUpTo; one = one.parent) {
        sojourns.addAll(Collections.nCopies(one.mutations, living.get(0).step - one.step));
      }
      fixedUpTo = common == null ? fixedUpTo : common.step;
    }
    return sojourns;
  }
}
