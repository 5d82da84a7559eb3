package org.replisome.internal.step;

import it.unimi.dsi.fastutil.doubles.DoubleArrays;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.SplittableRandom;
import org.replisome.internal.store.Distances;
import org.replisome.internal.store.Mutator;
import org.replisome.internal.store.RowContext;
import org.replisome.internal.store.Rows;
import org.replisome.model.Scenario;
import org.replisome.random.Counts;

/**
 * The Wright–Fisher scheme. The offspring are split among the shards by weight, and each shard's
 * are built in the worker's spare rows, which then change places with the parents'.
 */
final class WrightFisherStep implements SchemeStep {
  /** The rows that are copied and then mutated while they are still in the nearest cache. */
  private static final int CHUNK = 512;

  private final Conditions conditions;
  private final Distances distances;
  private final Mutator mutator;
  private final RowWeights rowWeights;
  private final ParentPicker picker;
  private Rows spare;
  private int[] slots = new int[0];
  private double[] weights = new double[0];
  private double[] remaining = new double[0];

  WrightFisherStep(
      Scenario scenario, RowContext context, Conditions conditions, Mutator mutator, Rows spare) {
    this.conditions = conditions;
    this.distances = context.distances();
    this.mutator = mutator;
    this.rowWeights = new RowWeights(scenario, context, conditions);
    this.picker = new ParentPicker(context.kernels());
    this.spare = spare;
  }

  @Override
  public Plan plan(long masters, double dividing, Shard[] shards, SplittableRandom random) {
    double logMasterRate = conditions.logMasterRate();
    double logUnit = masters > 0 ? logMasterRate : Double.NEGATIVE_INFINITY;
    for (Shard shard : shards) {
      logUnit = shard.rates().total() > 0 ? Math.max(logUnit, shard.rates().logUnit()) : logUnit;
    }
    weights = DoubleArrays.grow(weights, shards.length);
    remaining = DoubleArrays.grow(remaining, shards.length);
    double sum = 0;
    for (int i = shards.length - 1; i >= 0; i--) {
      weights[i] = inUnit(shards[i].rates().total(), shards[i].rates().logUnit() - logUnit);
      sum += weights[i];
      remaining[i] = sum;
    }

    double masterWeight =
        conditions.masterRate() == 0 ? 0 : inUnit((double) masters, logMasterRate - logUnit);
    long offspring = masterWeight + sum == 0 ? 0 : conditions.epoch().population();
    long left = offspring;
    long ofMasters =
        left == 0 ? 0 : Counts.binomial(random, left, masterWeight / (masterWeight + sum));
    left -= ofMasters;
    for (int i = 0; i < shards.length; i++) {
      shards[i].setQuota(
          left == 0 ? 0 : (int) Counts.binomial(random, left, weights[i] / remaining[i]));
      left -= shards[i].quota();
    }
    return new Plan(offspring, ofMasters, ofMasters);
  }

  private static double inUnit(double weight, double logFactor) {
    return weight == 0 || logFactor == 0 ? weight : weight * StrictMath.exp(logFactor);
  }

  @Override
  public void replicate(Shard shard, SplittableRandom random) {
    boolean flat = conditions.flat();
    Rows offspring = spare;
    offspring.shorten(offspring.size());
    offspring.setDistanceSum(0);
    offspring.ensureCapacity(shard.quota());
    while (offspring.size() < shard.quota()) {
      int count = Math.min(ParentPicker.MOST, shard.quota() - offspring.size());
      int[] parents =
          flat
              ? picker.pickEvenly(shard.rows().size(), count, random)
              : picker.pickByWeight(shard.rates().weights(), shard.rows().size(), count, random);
      numberSlots(offspring.size(), count);
      for (int first = 0; first < count; first += CHUNK) {
        int end = Math.min(count, first + CHUNK);
        offspring.copy(shard.rows(), parents, slots, first, end);
        int base = offspring.size();
        if (flat) {
          offspring.addToDistanceSum(distances.sum(offspring, base + first, base + end));
        }
        mutator.mutate(offspring, base + first, base + end, random);
      }
      offspring.extend(count);
    }
    spare = shard.replaceRows(offspring);
  }

  private void numberSlots(int first, int count) {
    if (slots.length < count || slots[0] != first) {
      slots = IntArrays.grow(slots, count, 0);
      for (int i = 0; i < slots.length; i++) {
        slots[i] = first + i;
      }
    }
  }

  @Override
  public void weigh(Shard shard) {
    rowWeights.weigh(shard);
  }

  @Override
  public void choose(Shard shard, double perWeight, SplittableRandom random) {}
}
