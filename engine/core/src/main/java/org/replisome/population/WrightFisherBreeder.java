package org.replisome.population;

import it.unimi.dsi.fastutil.doubles.DoubleArrays;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.SplittableRandom;
import org.replisome.random.Counts;

/**
 * The Wright–Fisher scheme. The offspring are split among the shards by weight, and each shard's
 * are built in the worker's spare rows, which then change places with the parents'.
 */
final class WrightFisherBreeder implements Breeder {
  /** The rows that are copied and then mutated while they are still in the nearest cache. */
  private static final int CHUNK = 512;

  private final Crew crew;
  private final Distances distances;
  private final Nursery nursery;
  private final Scales scales;
  private final ParentPicker picker;
  private Rows spare;
  private int[] slots = new int[0];
  private double[] weights = new double[0];
  private double[] remaining = new double[0];

  WrightFisherBreeder(Engine engine, Crew crew, Nursery nursery) {
    this.crew = crew;
    this.distances = engine.distances;
    this.nursery = nursery;
    this.scales = new Scales(engine, crew);
    this.picker = new ParentPicker(engine.kernels);
    this.spare = engine.newRows();
  }

  @Override
  public Plan plan(long masters, double dividing, Shard[] shards, SplittableRandom random) {
    double logMasterRate = crew.logMasterRate;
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

    double masterWeight =
        crew.masterRate == 0 ? 0 : inUnit((double) masters, logMasterRate - logUnit);
    long offspring = masterWeight + sum == 0 ? 0 : crew.epoch.population();
    long left = offspring;
    long ofMasters =
        left == 0 ? 0 : Counts.binomial(random, left, masterWeight / (masterWeight + sum));
    left -= ofMasters;
    for (int i = 0; i < shards.length; i++) {
      shards[i].quota =
          left == 0 ? 0 : (int) Counts.binomial(random, left, weights[i] / remaining[i]);
      left -= shards[i].quota;
    }
    return new Plan(offspring, ofMasters, ofMasters);
  }

  private static double inUnit(double weight, double logFactor) {
    return weight == 0 || logFactor == 0 ? weight : weight * StrictMath.exp(logFactor);
  }

  @Override
  public void breed(Shard shard, SplittableRandom random) {
    boolean flat = crew.flat;
    Rows offspring = spare;
    offspring.size = 0;
    offspring.distanceSum = 0;
    offspring.ensureCapacity(shard.quota);
    while (offspring.size < shard.quota) {
      int count = Math.min(ParentPicker.MOST, shard.quota - offspring.size);
      int[] parents =
          flat
              ? picker.pickEvenly(shard.rows.size, count, random)
              : picker.pickByWeight(shard.weights, shard.rows.size, count, random);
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
  public void weigh(Shard shard) {
    scales.weigh(shard);
  }

  @Override
  public void choose(Shard shard, double perWeight, SplittableRandom random) {}
}
