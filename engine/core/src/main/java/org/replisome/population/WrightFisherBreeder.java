package org.replisome.population;

import it.unimi.dsi.fastutil.doubles.DoubleArrays;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.SplittableRandom;
import org.replisome.kernel.Kernels;
import org.replisome.model.Scenario;
import org.replisome.random.Counts;

/**
 * The Wright–Fisher scheme. The offspring are split among the shards by weight, and each shard's
 * are built in the worker's spare rows, which then change places with the parents'.
 */
final class WrightFisherBreeder implements Breeder {
  /** The rows that are copied and then mutated while they are still in the nearest cache. */
  private static final int CHUNK = 512;

  private final Scenario scenario;
  private final Distances distances;
  private final Nursery nursery;
  private final Scales scales;
  private final ParentPicker picker;
  private Rows spare;
  private int[] slots = new int[0];
  private double[] weights = new double[0];
  private double[] remaining = new double[0];

  WrightFisherBreeder(
      Scenario scenario, Kernels kernels, Distances distances, Nursery nursery, Rows spare) {
    this.scenario = scenario;
    this.distances = distances;
    this.nursery = nursery;
    this.scales = new Scales(scenario.landscape(), distances);
    this.picker = new ParentPicker(kernels);
    this.spare = spare;
  }

  @Override
  public Plan plan(long masters, Shard[] shards, SplittableRandom random) {
    double logMasterRate = scenario.landscape().logRate(0);
    double logUnit = masters > 0 ? logMasterRate : Double.NEGATIVE_INFINITY;
    for (Shard shard : shards) {
      logUnit = shard.weight > 0 ? Math.max(logUnit, shard.logUnit) : logUnit;
    }
    weights = DoubleArrays.grow(weights, shards.length);
    remaining = DoubleArrays.grow(remaining, shards.length);
    double sum = 0;
    for (int i = shards.length - 1; i >= 0; i--) {
      weights[i] = inUnit(shards[i].weight, shards[i].logUnit - logUnit);
      sum += weights[i];
      remaining[i] = sum;
    }

    double masterWeight = inUnit((double) masters, logMasterRate - logUnit);
    long left = scenario.population();
    long ofMasters = Counts.binomial(random, left, masterWeight / (masterWeight + sum));
    left -= ofMasters;
    for (int i = 0; i < shards.length; i++) {
      shards[i].quota =
          left == 0 ? 0 : (int) Counts.binomial(random, left, weights[i] / remaining[i]);
      left -= shards[i].quota;
    }
    return new Plan(scenario.population(), ofMasters, ofMasters);
  }

  private static double inUnit(double weight, double logFactor) {
    return weight == 0 || logFactor == 0 ? weight : weight * StrictMath.exp(logFactor);
  }

  @Override
  public void breed(Shard shard, SplittableRandom random) {
    boolean flat = scenario.landscape().isFlatOffPeak();
    Rows offspring = spare;
    offspring.size = 0;
    offspring.distanceSum = 0;
    offspring.ensureCapacity(shard.quota);
    while (offspring.size < shard.quota) {
      int count = Math.min(ParentPicker.MOST, shard.quota - offspring.size);
      int[] parents =
          flat
              ? picker.pickEvenly(shard.rows.size, count, random)
              : picker.pickByWeight(shard.cumulativeWeights, shard.rows.size, count, random);
      numberSlots(offspring.size, count);
      for (int first = 0; first < count; first += CHUNK) {
        int end = Math.min(count, first + CHUNK);
        offspring.copy(shard.rows, parents, slots, first, end);
        int base = offspring.size;
        if (flat) {
          offspring.distanceSum += distances.sum(offspring, base + first, base + end);
        }
        nursery.mutate(offspring, base + first, base + end, random);
      }
      offspring.size += count;
    }
    spare = shard.rows;
    shard.rows = offspring;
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
  public void survey(Shard shard, SplittableRandom random) {
    scales.weigh(shard);
  }
}
