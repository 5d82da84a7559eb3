package org.replisome.internal.step;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.io.StreamCorruptedException;
import java.util.List;
import java.util.SplittableRandom;
import org.replisome.internal.engine.Genomes;
import org.replisome.internal.engine.PopulationState;
import org.replisome.internal.engine.StepStream;
import org.replisome.internal.engine.Totals;
import org.replisome.internal.lineage.LineageReader;
import org.replisome.internal.lineage.LineageWriter;
import org.replisome.internal.parallel.Workers;
import org.replisome.internal.sample.Organisms;
import org.replisome.internal.store.Mutator;
import org.replisome.internal.store.RowContext;
import org.replisome.internal.store.Rows;
import org.replisome.model.Epoch;
import org.replisome.model.Group;
import org.replisome.model.Scenario;
import org.replisome.random.Streams;

/** The organisms of one replicate: a count of masters, and shards of mutants. */
public final class OrganismPopulation implements PopulationState {
  private final Scenario scenario;
  private final RowContext context;
  private final Sharding sharding;
  private final Workspaces workspaces;
  private final Workers workers;
  private final Shard[] shards;
  private final Streams streams;
  private final Clock clock;

  /** What the step added to the masters in each shard: mutants that became one, less those lost. */
  private final int[] masterGains;

  private Conditions conditions;
  private int epoch;
  private long masters;
  private long masterDaughters;
  private long step;
  private long replications;

  /** Creates an empty population, which is to be filled and then begun. */
  OrganismPopulation(
      Scenario scenario,
      RowContext context,
      Sharding sharding,
      Workspaces workspaces,
      Workers workers,
      int replicate) {
    this.scenario = scenario;
    this.context = context;
    this.sharding = sharding;
    this.workspaces = workspaces;
    this.workers = workers;
    this.streams = Streams.of(scenario.seed()).branch(replicate);
    this.clock = new Clock(scenario);
    this.conditions = workspaces.enter(scenario.epochs().get(0));
    this.masterGains = new int[sharding.count()];
    Shard[] created = new Shard[sharding.count()];
    int groups = scenario.groups().size();
    workers.run(
        created.length,
        (worker, i) ->
            created[i] = new Shard(context.layout().newRows(sharding.capacity()), groups));
    this.shards = created;
  }

  Rows[] rows() {
    Rows[] rows = new Rows[shards.length];
    for (int i = 0; i < rows.length; i++) {
      rows[i] = shards[i].rows();
    }
    return rows;
  }

  /** Takes up the work at the end of a step. All else follows from the rows and these. */
  void begin(long masterCount, long steps, long replicationCount, double time) {
    masters = masterCount;
    step = steps;
    replications = replicationCount;
    clock.setTime(time);
    enterEpochOf(step);
    workers.run(shards.length, this::survey);
  }

  private boolean enterEpochOf(long wanted) {
    List<Epoch> epochs = scenario.epochs();
    int before = epoch;
    while (epoch + 1 < epochs.size() && epochs.get(epoch + 1).firstStep() <= wanted) {
      epoch++;
    }
    conditions = workspaces.enter(epochs.get(epoch));
    return epoch != before;
  }

  @Override
  public void step() {
    advanceShards(plan());
    for (int[] pairs = unevenPairs(); pairs.length > 0; pairs = unevenPairs()) {
      even(pairs);
    }
  }

  /** The serial part before the shards' work; returns the number of replications. */
  long plan() {
    if (enterEpochOf(step + 1)) {
      workers.run(shards.length, this::survey);
    }
    clock.setBy(conditions, shards, step + 1);
    if (clock.followsThePopulation()) {
      workers.run(shards.length, scans(), this::choose);
    }
    clock.tick(++step);
    SplittableRandom random = StepStream.PLAN.at(streams, step).open();
    SchemeStep.Plan plan =
        workspaces.scheme(0).plan(masters, clock.masterProbability(conditions), shards, random);
    masters = plan.masters();
    masterDaughters = plan.masterDaughters();
    replications += plan.replications();
    return plan.replications();
  }

  /** Returns the work of looking over the rows, in replications. */
  private double scans() {
    return conditions.epoch().population() / (conditions.flat() ? 256.0 : 4.0);
  }

  void advanceShards(long planned) {
    double perDaughter =
        scenario.changeProbability(conditions.epoch().epsilon()) * scenario.length();
    workers.run(shards.length, planned * (1 + perDaughter) + scans(), this::advance);
    for (int gain : masterGains) {
      masters += gain;
    }
  }

  private void advance(int worker, int index) {
    Shard shard = shards[index];
    Mutator mutator = workspaces.mutator(worker);
    SplittableRandom random = StepStream.REPLICATION.at(streams, step).branch(index).open();
    workspaces.scheme(worker).replicate(shard, random);
    long share =
        masterDaughters / shards.length + (index < masterDaughters % shards.length ? 1 : 0);
    int lost = mutator.mutateMasters(shard.rows(), (int) share, random);
    masterGains[index] = mutator.finish(shard.rows()) - lost;
    survey(worker, index);
  }

  private void survey(int worker, int index) {
    workspaces.scheme(worker).weigh(shards[index]);
    if (!clock.followsThePopulation()) {
      choose(worker, index);
    }
  }

  private void choose(int worker, int index) {
    Shard shard = shards[index];
    SplittableRandom random = StepStream.CHOICE.at(streams, step).branch(index).open();
    workspaces.scheme(worker).choose(shard, clock.probabilityAt(shard.rates().logUnit()), random);
  }

  int[] unevenPairs() {
    return Balancer.pairs(shards, sharding);
  }

  void even(int[] pairs) {
    workers.run(
        pairs.length / 2,
        (worker, i) -> {
          int giver = pairs[2 * i];
          int taker = pairs[2 * i + 1];
          Balancer.even(shards[giver].rows(), shards[taker].rows(), context.distances(), sharding);
          survey(worker, giver);
          survey(worker, taker);
        });
  }

  @Override
  public Totals totals() {
    long size = masters;
    double fitness = masters * conditions.masterRate();
    boolean fertile = masters > 0 && conditions.logMasterRate() > Double.NEGATIVE_INFINITY;
    long distance = 0;
    double logUnit = 0;
    double unit = 1;
    for (Shard shard : shards) {
      ShardRates rates = shard.rates();
      if (rates.logUnit() != logUnit) {
        logUnit = rates.logUnit();
        unit = StrictMath.exp(logUnit);
      }
      size += shard.rows().size();
      fitness += rates.total() * unit;
      distance += shard.rows().distanceSum();
      fertile |= rates.total() > 0;
    }
    return new Totals(
        step, clock.time(), replications, size, masters, fitness, distance, members(), fertile);
  }

  private long[] members() {
    List<Group> groups = scenario.groups();
    long[] members = new long[groups.size()];
    for (int i = 0; i < members.length; i++) {
      members[i] = groups.get(i).holds(context.master()) ? masters : 0;
      for (Shard shard : shards) {
        members[i] += shard.rates().members(i);
      }
    }
    return members;
  }

  @Override
  public Genomes genomes() {
    return new Organisms(scenario, context, workers, rows(), masters);
  }

  @Override
  public void save(DataOutput out) throws IOException {
    out.writeLong(step);
    out.writeLong(masters);
    out.writeLong(replications);
    out.writeDouble(clock.time());
    new LineageWriter(out).write(rows());
  }

  void load(DataInput in) throws IOException {
    long steps = in.readLong();
    long masterCount = in.readLong();
    long replicationCount = in.readLong();
    double time = in.readDouble();
    long room = sharding.population() - masterCount;
    if (steps < 0 || masterCount < 0 || room < 0 || replicationCount < 0 || !(time >= 0)) {
      throw new StreamCorruptedException("a population's counts are out of range");
    }
    new LineageReader(in, scenario, context).read(rows(), room);
    begin(masterCount, steps, replicationCount, time);
  }
}
