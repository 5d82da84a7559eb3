package org.replisome.population;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.io.StreamCorruptedException;
import java.util.List;
import java.util.SortedMap;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.function.ObjLongConsumer;
import org.replisome.genome.Sequence;
import org.replisome.model.Epoch;
import org.replisome.model.Scenario;
import org.replisome.random.Streams;

/**
 * The organisms of one replicate. Its random streams follow from the seed, the replicate, the step
 * and the shard, so neither the threads nor looking at it can change its course.
 */
public final class Population {
  private static final int PLAN = 0;
  private static final int BREED = 1;
  private static final int SURVEY = 2;
  private static final int PAIRS = 3;
  private static final int SAMPLE = 4;

  final Shard[] shards;

  private final Engine engine;
  private final Scenario scenario;
  private final Streams replicateStreams;
  private final Clock clock;
  private Streams streams;
  private Crew crew;
  private int epoch;
  private long masters;
  private long step;
  private long replications;

  /** Creates an empty population, which is to be filled and then begun. */
  Population(Engine engine, int replicate) {
    if (replicate < 0) {
      throw new IllegalArgumentException("replicate must be at least 0, not " + replicate);
    }
    this.engine = engine;
    this.scenario = engine.scenario;
    this.replicateStreams = Streams.of(scenario.seed()).branch(replicate);
    this.clock = new Clock(scenario);
    this.streams = replicateStreams.branch(0);
    this.crew = engine.crewFor(scenario.epochs().get(0));
    Shard[] created = new Shard[engine.sharding.count()];
    engine.workers.run(
        created.length,
        (worker, i) -> created[i] = new Shard(engine.newRows(), engine.groups.length));
    this.shards = created;
  }

  /** Takes up the work at the end of a step. All else follows from the rows and these. */
  void begin(long masterCount, long steps, long replicationCount, double time) {
    masters = masterCount;
    step = steps;
    replications = replicationCount;
    clock.setTime(time);
    streams = replicateStreams.branch(step);
    enterEpochOf(step);
    engine.workers.run(shards.length, this::survey);
  }

  private boolean enterEpochOf(long wanted) {
    List<Epoch> epochs = scenario.epochs();
    int before = epoch;
    while (epoch + 1 < epochs.size() && epochs.get(epoch + 1).firstStep() <= wanted) {
      epoch++;
    }
    crew = engine.crewFor(epochs.get(epoch));
    return epoch != before;
  }

  /** Advances by one step of the scenario's scheme, and returns the census after it. */
  public Census step() {
    advanceShards(plan());
    balance();
    return census();
  }

  /** The serial part before the shards' work; returns the number of replications. */
  long plan() {
    if (enterEpochOf(step + 1)) {
      engine.workers.run(shards.length, this::survey);
    }
    clock.setBy(crew, shards, step + 1);
    if (clock.followsThePopulation()) {
      engine.workers.run(shards.length, scans(), this::choose);
    }
    streams = replicateStreams.branch(++step);
    clock.tick(step);
    SplittableRandom random = streams.branch(PLAN).open();
    Breeder.Plan plan =
        crew.breeders[0].plan(masters, clock.masterProbability(crew), shards, random);
    long each = plan.masterDaughters() / shards.length;
    long extra = plan.masterDaughters() % shards.length;
    for (int i = 0; i < shards.length; i++) {
      shards[i].masterDaughters = (int) (i < extra ? each + 1 : each);
    }
    masters = plan.masters();
    replications += plan.replications();
    return plan.replications();
  }

  /** Returns the work of looking over the rows, in replications. */
  private double scans() {
    return crew.epoch.population() / (crew.flat ? 256.0 : 4.0);
  }

  void advanceShards(long planned) {
    double perDaughter = scenario.changeProbability(crew.epoch.epsilon()) * scenario.length();
    engine.workers.run(shards.length, planned * (1 + perDaughter) + scans(), this::advance);
    for (Shard shard : shards) {
      masters += shard.masterGain;
    }
  }

  private void advance(int worker, int index) {
    Shard shard = shards[index];
    Nursery nursery = crew.nurseries[worker];
    SplittableRandom random = streams.branch(BREED).branch(index).open();
    crew.breeders[worker].breed(shard, random);
    int lost = nursery.mutateMasters(shard.rows, shard.masterDaughters, random);
    shard.masterGain = nursery.finish(shard.rows) - lost;
    survey(worker, index);
  }

  private void survey(int worker, int index) {
    crew.breeders[worker].weigh(shards[index]);
    if (!clock.followsThePopulation()) {
      choose(worker, index);
    }
  }

  private void choose(int worker, int index) {
    Shard shard = shards[index];
    SplittableRandom random = streams.branch(SURVEY).branch(index).open();
    crew.breeders[worker].choose(shard, clock.probabilityAt(shard.logUnit), random);
  }

  private void balance() {
    for (int[] pairs = unevenPairs(); pairs.length > 0; pairs = unevenPairs()) {
      even(pairs);
    }
  }

  int[] unevenPairs() {
    return Balancer.pairs(shards, engine.sharding);
  }

  void even(int[] pairs) {
    engine.workers.run(
        pairs.length / 2,
        (worker, i) -> {
          int giver = pairs[2 * i];
          int taker = pairs[2 * i + 1];
          Balancer.even(shards[giver].rows, shards[taker].rows, engine.distances, engine.sharding);
          survey(worker, giver);
          survey(worker, taker);
        });
  }

  /** Returns the observables as they are now. */
  public Census census() {
    long size = masters;
    double fitness = masters * crew.masterRate;
    boolean fertile = masters > 0 && crew.logMasterRate > Double.NEGATIVE_INFINITY;
    long distance = 0;
    double logUnit = 0;
    double unit = 1;
    for (Shard shard : shards) {
      if (shard.logUnit != logUnit) {
        logUnit = shard.logUnit;
        unit = StrictMath.exp(logUnit);
      }
      size += shard.rows.size;
      fitness += shard.weight * unit;
      distance += shard.rows.distanceSum;
      fertile |= shard.weight > 0;
    }
    Census.Sums sums = new Census.Sums(size, masters, fitness, distance, members(), fertile);
    return new Census(step, clock.time(), replications, sums);
  }

  private long[] members() {
    long[] members = new long[engine.groups.length];
    for (int i = 0; i < members.length; i++) {
      members[i] = engine.groups[i].holds(engine.tallies.cursor(engine.masterRow)) ? masters : 0;
      for (Shard shard : shards) {
        members[i] += shard.members[i];
      }
    }
    return members;
  }

  /** Returns the number of organisms at each distance from the master that has any. */
  public SortedMap<Long, Long> hammingClasses() {
    return organisms().hammingClasses();
  }

  /** Returns the mean distance within random pairs of different organisms; NaN without two. */
  public double diversity(int pairs) {
    return organisms().diversity(pairs, streams.branch(PAIRS).open());
  }

  /**
   * Hands over the genomes of {@code count} different organisms, in random order and one at a time.
   * Of a molecule's two strands it gives the one nearer to the master strand.
   */
  public void sample(int count, Consumer<Sequence> receiver) {
    organisms().sample(count, streams.branch(SAMPLE).open(), receiver);
  }

  /** Returns the organisms that {@link #sample} gives, as their differences from the master. */
  public List<Mutations> sampleMutations(int count) {
    return organisms().sampleMutations(count, streams.branch(SAMPLE).open());
  }

  /**
   * Counts the letters A, G, T and C at each site where any organism differs from the master. Sites
   * come in order and are numbered from 0; a molecule counts as its nearer strand.
   */
  public void countLetters(ObjLongConsumer<long[]> countsAndSite) {
    organisms().countLetters(countsAndSite);
  }

  /**
   * Writes all that {@link Engine#restore} needs. Genomes keep sharing what they have in common.
   */
  public void save(DataOutput out) throws IOException {
    out.writeLong(step);
    out.writeLong(masters);
    out.writeLong(replications);
    out.writeDouble(clock.time());
    new LineageWriter(out).write(shards);
  }

  void load(DataInput in) throws IOException {
    long steps = in.readLong();
    long masterCount = in.readLong();
    long replicationCount = in.readLong();
    double time = in.readDouble();
    long room = engine.sharding.population() - masterCount;
    if (steps < 0 || masterCount < 0 || room < 0 || replicationCount < 0 || !(time >= 0)) {
      throw new StreamCorruptedException("a population's counts are out of range");
    }
    new LineageReader(in, engine).read(shards, room);
    begin(masterCount, steps, replicationCount, time);
  }

  /** Returns a hash of all genomes, which changes if any base of any of them does. */
  public long digest() {
    return organisms().digest();
  }

  private Organisms organisms() {
    return new Organisms(engine, shards, masters);
  }
}
