package org.replisome.internal.step;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.replisome.internal.draw.Subsets;
import org.replisome.internal.engine.Epochs;
import org.replisome.internal.engine.PopulationState;
import org.replisome.internal.engine.SavedCounts;
import org.replisome.internal.engine.StepStream;
import org.replisome.internal.engine.Totals;
import org.replisome.internal.engine.WideCounts;
import org.replisome.internal.parallel.Workers;
import org.replisome.internal.pedigree.Clades;
import org.replisome.internal.pedigree.Descent;
import org.replisome.internal.pedigree.Pedigree;
import org.replisome.internal.rate.Conditions;
import org.replisome.internal.rate.RateSums;
import org.replisome.internal.sample.Organisms;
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
  private final @Nullable Pedigree pedigree;

  /** Each shard's least distance, or 0 where it has not been found since the shard changed. */
  private final long[] leastDistances;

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
      SavedCounts counts,
      @Nullable Pedigree pedigree) {
    this.pedigree = pedigree;
    this.leastDistances = new long[shards.count()];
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
    Plan plan = plan();
    if (pedigree != null) {
      pedigree.beginStep(shards.rows(), plan.leavesNobody(scenario.scheme(), shards));
    }
    advanceShards(plan);
    rearrange();
    if (pedigree != null) {
      pedigree.endStep(shards.rows(), plan.masters(), this::genomes);
    }
  }

  /** The serial part before the shards' work. */
  Plan plan() {
    Epoch before = conditions.epoch();
    conditions = shards.enter(Epochs.numberAt(scenario, step + 1));
    if (!conditions.epoch().landscape().equals(before.landscape())) {
      workers.run(shards.count(), this::survey);
    }
    if (scenario.transferSize() > 0) {
      transfer();
    }
    clock.setBy(conditions, shards, step + 1);
    if (clock.followsThePopulation()) {
      workers.run(shards.count(), shards.work(0), this::choose);
    }
    clock.tick(++step);
    SplittableRandom random = StepStream.PLAN.at(streams, step).open();

    return scenario.scheme() == Scheme.CULL
        ? Plan.cull(
            scenario,
            conditions.epoch(),
            masters,
            clock.masterProbability(conditions),
            shards,
            random)
        : Plan.wrightFisher(conditions, masters, shards, random);
  }

  /** Keeps a uniformly random subset of the organisms, if that is due after the last step. */
  private void transfer() {
    long[] sizes = new long[shards.count() + 1];
    Arrays.setAll(sizes, i -> i < shards.count() ? shards.organisms(i) : masters);
    long all = Subsets.total(sizes);
    long size = Epochs.keptAfter(scenario, step, all);
    if (size == all) {
      return;
    }
    Streams own = StepStream.TRANSFER.at(streams, step + 1);
    SplittableRandom random = own.open();
    long[] kept = Subsets.draw(sizes, size, random);
    masters = kept[shards.count()];
    if (pedigree != null) {
      pedigree.transfer(shards.rows(), masters, random);
    }
    workers.run(
        shards.count(),
        shards.work(0),
        (worker, i) -> {
          shards.thin(worker, i, kept[i], own.branch(i).open());
          chooseEarly(worker, i);
        });
  }

  void advanceShards(Plan plan) {
    workers.run(
        shards.count(), shards.work(plan.replications()), (worker, i) -> advance(plan, worker, i));
    replications = replications.add(BigInteger.valueOf(plan.replications()));
    masters = plan.masters().survivors();
    for (long gain : masterGains) {
      masters += gain;
    }
  }

  private void advance(Plan plan, int worker, int shard) {
    SplittableRandom random = StepStream.REPLICATION.at(streams, step).branch(shard).open();
    long daughters = plan.masters().daughters();
    long share = daughters / shards.count() + (shard < daughters % shards.count() ? 1 : 0);
    masterGains[shard] = shards.advance(worker, shard, plan.quotas()[shard], share, random);
    leastDistances[shard] = plan.masters().survivors() == 0 ? shards.leastDistance(shard) : 0;
    chooseEarly(worker, shard);
  }

  void rearrange() {
    masters += shards.rearrange(this::moved);
  }

  private void moved(int worker, int shard) {
    leastDistances[shard] = 0;
    chooseEarly(worker, shard);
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
    long atZero = masters;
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
      atZero += shards.atDistanceZero(i);
      // A rate that is too small for a double has the least weight, only so as not to be sterile.
      fitness += rates.total() < Double.MIN_NORMAL ? 0 : rates.total() * unit;
      distance += shards.distanceSum(i);
      fertile |= rates.total() > 0;
    }
    return new Totals(
        step,
        clock.time(),
        replications,
        size,
        atZero,
        fitness,
        distance,
        members(),
        fertile,
        size == 0 ? -1 : atZero > 0 ? 0 : leastDistance());
  }

  private long leastDistance() {
    long least = Long.MAX_VALUE;
    for (int i = 0; i < leastDistances.length; i++) {
      leastDistances[i] = leastDistances[i] == 0 ? shards.leastDistance(i) : leastDistances[i];
      least = Math.min(least, leastDistances[i]);
    }
    return least;
  }

  private long[] members() {
    List<Group> groups = scenario.groups();
    long[] members = new long[Totals.countsOf(scenario)];
    for (int group = 0; group < members.length; group++) {
      members[group] = group < groups.size() && groups.get(group).holds(master) ? masters : 0;
      for (int i = 0; i < shards.count(); i++) {
        members[group] += shards.rates(i).members()[group];
      }
    }
    return members;
  }

  @Override
  public Organisms genomes() {
    return shards.genomes(masters);
  }

  /** Begins its pedigree, if it has one, with the first population. */
  public ShardedPopulation founded() {
    if (pedigree != null) {
      pedigree.found(shards.rows(), masters);
    }
    return this;
  }

  /** Reads its pedigree, if it has one, from after its rows. */
  public ShardedPopulation restored(DataInput in) throws IOException {
    if (pedigree != null) {
      pedigree.load(in, shards.rows(), step);
    }
    return this;
  }

  /** Returns the ancestry of the samples. The scenario must trace descent, as for the next two. */
  public Descent descent() {
    return Objects.requireNonNull(pedigree).descent(shards.rows(), genomes());
  }

  /** Does what {@link Pedigree#fixations} says. */
  public long[] fixations() {
    return Objects.requireNonNull(pedigree).fixations(shards.rows());
  }

  /** Does what {@link Pedigree#clades} says. */
  public Clades clades() {
    return Objects.requireNonNull(pedigree).clades(shards.rows());
  }

  @Override
  public void save(DataOutput out) throws IOException {
    out.writeLong(step);
    out.writeLong(masters);
    WideCounts.writeSum(out, replications, WideCounts.areNeededBy(scenario));
    out.writeDouble(clock.time());
    shards.save(out);
    if (pedigree != null) {
      pedigree.save(out, shards.rows());
    }
  }
}
