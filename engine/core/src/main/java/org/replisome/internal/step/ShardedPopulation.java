package org.replisome.internal.step;

import java.io.DataOutput;
import java.io.IOException;
import java.math.BigInteger;
import java.util.List;
import java.util.SplittableRandom;
import org.replisome.internal.engine.Epochs;
import org.replisome.internal.engine.Genomes;
import org.replisome.internal.engine.PopulationState;
import org.replisome.internal.engine.SavedCounts;
import org.replisome.internal.engine.StepStream;
import org.replisome.internal.engine.Totals;
import org.replisome.internal.engine.WideCounts;
import org.replisome.internal.parallel.Workers;
import org.replisome.internal.rate.Conditions;
import org.replisome.internal.rate.RateSums;
import org.replisome.model.Epoch;
import org.replisome.model.Genotype;
import org.replisome.model.Group;
import org.replisome.model.Scenario;
import org.replisome.model.Scheme;
import org.replisome.random.Streams;

/** The organisms of one replicate: a count of masters, and shards of mutants. */
public final class ShardedPopulation implements PopulationState {
  private final Scenario scenario;
  private final Genotype master;
  private final Workers workers;
  private final Shards shards;
  private final Streams streams;
  private final Clock clock;
  private final long[] masterGains;
  private Conditions conditions;
  private long masters;
  private long step;
  private BigInteger replications;

  /** Takes up the work at the end of a step. All else follows from the rows and the counts. */
  public ShardedPopulation(
      Scenario scenario,
      Genotype master,
      Workers workers,
      Shards shards,
      int replicate,
      SavedCounts counts) {
    this.scenario = scenario;
    this.master = master;
    this.workers = workers;
    this.shards = shards;
    this.streams = Streams.of(scenario.seed()).branch(replicate);
    this.clock = new Clock(scenario);
    this.masterGains = new long[shards.count()];
    this.masters = counts.masters();
    this.step = counts.step();
    this.replications = counts.replications();
    this.conditions = shards.enter(Epochs.numberAt(scenario, step));
    clock.setTime(counts.time());
    workers.run(shards.count(), this::survey);
  }

  @Override
  public void step() {
    advanceShards(plan());
    rearrange();
  }

  /** The serial part before the shards' work. */
  Plan plan() {
    Epoch before = conditions.epoch();
    conditions = shards.enter(Epochs.numberAt(scenario, step + 1));
    if (!conditions.epoch().landscape().equals(before.landscape())) {
      workers.run(shards.count(), this::survey);
    }
    clock.setBy(conditions, shards, step + 1);
    if (clock.followsThePopulation()) {
      workers.run(shards.count(), shards.work(0), this::choose);
    }
    clock.tick(++step);
    SplittableRandom random = StepStream.PLAN.at(streams, step).open();
    long cap = conditions.epoch().populationSize();
    return scenario.scheme() == Scheme.CULL
        ? Plan.cull(scenario, cap, masters, clock.masterProbability(conditions), shards, random)
        : Plan.wrightFisher(conditions, masters, shards, random);
  }

  void advanceShards(Plan plan) {
    workers.run(
        shards.count(), shards.work(plan.replications()), (worker, i) -> advance(plan, worker, i));
    replications = replications.add(BigInteger.valueOf(plan.replications()));
    masters = plan.masters();
    for (long gain : masterGains) {
      masters += gain;
    }
  }

  private void advance(Plan plan, int worker, int shard) {
    SplittableRandom random = StepStream.REPLICATION.at(streams, step).branch(shard).open();
    long daughters = plan.masterDaughters();
    long share = daughters / shards.count() + (shard < daughters % shards.count() ? 1 : 0);
    masterGains[shard] = shards.advance(worker, shard, plan.quotas()[shard], share, random);
    chooseEarly(worker, shard);
  }

  void rearrange() {
    masters += shards.rearrange(this::chooseEarly);
  }

  private void survey(int worker, int shard) {
    shards.weigh(worker, shard);
    chooseEarly(worker, shard);
  }

  /** Chooses the coming step's replicators now, if their probabilities are known already. */
  private void chooseEarly(int worker, int shard) {
    if (scenario.scheme() == Scheme.CULL && !clock.followsThePopulation()) {
      choose(worker, shard);
    }
  }

  private void choose(int worker, int shard) {
    SplittableRandom random = StepStream.CHOICE.at(streams, step).branch(shard).open();
    shards.choose(worker, shard, clock.probabilityAt(shards.rates(shard).logUnit()), random);
  }

  Shards shards() {
    return shards;
  }

  @Override
  public Totals totals() {
    long size = masters;
    double fitness = masters * conditions.masterRate();
    boolean fertile = masters > 0 && conditions.logMasterRate() > Double.NEGATIVE_INFINITY;
    double distance = 0;
    double logUnit = 0;
    double unit = 1;
    for (int i = 0; i < shards.count(); i++) {
      RateSums rates = shards.rates(i);
      if (rates.logUnit() != logUnit) {
        logUnit = rates.logUnit();
        unit = StrictMath.exp(logUnit);
      }
      size += shards.organisms(i);
      // A rate that is too small for a double has the least weight, only so as not to be sterile.
      fitness += rates.total() < Double.MIN_NORMAL ? 0 : rates.total() * unit;
      distance += shards.distanceSum(i);
      fertile |= rates.total() > 0;
    }
    return new Totals(
        step, clock.time(), replications, size, masters, fitness, distance, members(), fertile);
  }

  private long[] members() {
    List<Group> groups = scenario.groups();
    long[] members = new long[groups.size()];
    for (int group = 0; group < members.length; group++) {
      members[group] = groups.get(group).holds(master) ? masters : 0;
      for (int i = 0; i < shards.count(); i++) {
        members[group] += shards.rates(i).members()[group];
      }
    }
    return members;
  }

  @Override
  public Genomes genomes() {
    return shards.genomes(masters);
  }

  @Override
  public void save(DataOutput out) throws IOException {
    out.writeLong(step);
    out.writeLong(masters);
    WideCounts.writeSum(out, replications, WideCounts.areNeededBy(scenario));
    out.writeDouble(clock.time());
    shards.save(out);
  }
}
