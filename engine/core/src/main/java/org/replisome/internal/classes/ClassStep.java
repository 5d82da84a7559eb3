package org.replisome.internal.classes;

import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.replisome.internal.draw.Subsets;
import org.replisome.model.Epoch;
import org.replisome.model.Gene;
import org.replisome.model.Replication;
import org.replisome.model.Scenario;
import org.replisome.model.Scheme;
import org.replisome.random.Counts;

/** Both schemes' rules for counted classes. Only daughters who survive are mutated. */
final class ClassStep {
  /** Rates pass through logarithms, which may leave a probability of 1 this far from it. */
  private static final double CERTAIN = 1 - 1e-14;

  private final Scenario scenario;
  private final Partition partition;
  private final Epoch epoch;
  private final @Nullable Gene repairGene;
  private final Mutation plain;
  private final Mutation repaired;

  /** The classes after a step, and the replications in it. */
  record Outcome(ClassCounts living, long replications) {}

  ClassStep(Scenario scenario, Partition partition, Epoch epoch) {
    this.scenario = scenario;
    this.partition = partition;
    this.epoch = epoch;
    this.repairGene = scenario.repairGene().orElse(null);
    this.plain = new Mutation(scenario, partition, epoch.epsilon());
    this.repaired = new Mutation(scenario, partition, epoch.epsilon() * scenario.repairFailure());
  }

  boolean areOf(Partition classes, Epoch conditions) {
    return partition.equals(classes) && epoch.equals(conditions);
  }

  Outcome take(ClassCounts living, SplittableRandom random, StepFollower follower) {
    ClassCounts next = new ClassCounts();
    long[] daughters = new long[living.size()];
    long replications =
        scenario.scheme() == Scheme.CULL
            ? divideAndCull(living, next, daughters, random, follower)
            : breed(living, daughters, random);
    ClassCounts ofOthers = new ClassCounts();
    ClassCounts ofRepairers = repairGene == null ? ofOthers : new ClassCounts();
    for (int i = 0; i < daughters.length; i++) {
      SequenceClass parents = living.classAt(i);
      boolean repairs = repairGene != null && repairGene.isIntactIn(partition.genotype(parents));
      (repairs ? ofRepairers : ofOthers).add(parents, daughters[i]);
    }
    follower.mutating(ofOthers, epoch.epsilon());
    next.addAll(plain.apply(ofOthers, random, follower));
    follower.mutated();
    if (repairGene != null) {
      follower.mutating(ofRepairers, epoch.epsilon() * scenario.repairFailure());
      next.addAll(repaired.apply(ofRepairers, random, follower));
      follower.mutated();
    }
    return new Outcome(next, replications);
  }

  private long divideAndCull(
      ClassCounts living,
      ClassCounts next,
      long[] daughters,
      SplittableRandom random,
      StepFollower follower) {
    int destroyed = scenario.replication() == Replication.SEMICONSERVATIVE ? 1 : 0;
    long[] dividing = new long[living.size()];
    long[] alive = new long[2 * living.size()];
    for (int i = 0; i < dividing.length; i++) {
      double rate = epoch.landscape().rate(partition.genotype(living.classAt(i)));
      double probability = scenario.replicationProbability(rate);
      long count = living.countAt(i);
      dividing[i] = probability > CERTAIN ? count : Counts.binomial(random, count, probability);
      alive[2 * i] = count - destroyed * dividing[i];
      alive[2 * i + 1] = (1 + destroyed) * dividing[i];
    }
    // Death and the cull both take a uniformly random subset, so only their sum matters.
    long total = Subsets.total(alive);
    long spared = total - Counts.binomial(random, total, epoch.death());
    long[] kept = Subsets.draw(alive, Math.min(spared, epoch.populationSize()), random);
    for (int i = 0; i < dividing.length; i++) {
      next.add(living.classAt(i), kept[2 * i]);
      daughters[i] = kept[2 * i + 1];
      follower.culled(living.classAt(i), dividing[i], kept[2 * i], daughters[i]);
    }
    return Subsets.total(dividing);
  }

  private long breed(ClassCounts living, long[] offspring, SplittableRandom random) {
    double[] weights = new double[living.size()];
    double logGreatest = Double.NEGATIVE_INFINITY;
    for (int i = 0; i < weights.length; i++) {
      weights[i] = epoch.landscape().logRate(partition.genotype(living.classAt(i)));
      logGreatest = Math.max(logGreatest, weights[i]);
    }
    if (logGreatest == Double.NEGATIVE_INFINITY) {
      return 0;
    }
    for (int i = 0; i < weights.length; i++) {
      weights[i] = living.countAt(i) * StrictMath.exp(weights[i] - logGreatest);
    }
    long[] drawn = Counts.multinomial(random, epoch.populationSize(), weights);
    System.arraycopy(drawn, 0, offspring, 0, drawn.length);
    return epoch.populationSize();
  }
}
