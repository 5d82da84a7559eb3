package org.replisome.population;

import java.util.SortedMap;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import org.replisome.genome.Sequence;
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
  private Streams streams;
  private long masters;
  private long step;
  private long replications;

  Population(Engine engine, int replicate) {
    this.engine = engine;
    this.scenario = engine.scenario;
    this.replicateStreams = Streams.of(scenario.seed()).branch(replicate);
    this.streams = replicateStreams.branch(0);
    this.masters = scenario.population();
    Shard[] created = new Shard[engine.sharding.count()];
    engine.workers.run(created.length, (worker, i) -> created[i] = new Shard(engine.newRows()));
    this.shards = created;
  }

  /** Advances by one step of the scenario's scheme, and returns the census after it. */
  public Census step() {
    long planned = plan();
    advanceShards(planned);
    return settle();
  }

  /** The serial part before the shards' work; returns the number of replications. */
  long plan() {
    streams = replicateStreams.branch(++step);
    Breeder.Plan plan = engine.breeder(0).plan(masters, shards, streams.branch(PLAN).open());
    long each = plan.masterDaughters() / shards.length;
    long extra = plan.masterDaughters() % shards.length;
    for (int i = 0; i < shards.length; i++) {
      shards[i].masterDaughters = (int) (i < extra ? each + 1 : each);
    }
    masters = plan.masters();
    replications += plan.replications();
    return plan.replications();
  }

  void advanceShards(long planned) {
    double mutations = planned * scenario.changeProbability() * scenario.length();
    double scans = scenario.population() / (scenario.landscape().isFlatOffPeak() ? 256.0 : 4.0);
    engine.workers.run(shards.length, planned + mutations + scans, this::advance);
  }

  private void advance(int worker, int index) {
    Shard shard = shards[index];
    Nursery nursery = engine.nursery(worker);
    SplittableRandom random = streams.branch(BREED).branch(index).open();
    engine.breeder(worker).breed(shard, random);
    int lost = nursery.mutateMasters(shard.rows, shard.masterDaughters, random);
    shard.masterGain = nursery.finish(shard.rows) - lost;
    survey(worker, index);
  }

  private void survey(int worker, int index) {
    engine.breeder(worker).survey(shards[index], streams.branch(SURVEY).branch(index).open());
  }

  /** The part after the shards' work, which is serial but for moving rows. */
  Census settle() {
    for (Shard shard : shards) {
      masters += shard.masterGain;
    }
    int[] pairs = Balancer.pairs(shards, engine.sharding);
    while (pairs.length > 0) {
      even(pairs);
      pairs = Balancer.pairs(shards, engine.sharding);
    }
    return census();
  }

  private void even(int[] pairs) {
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
    double fitness = masters * scenario.landscape().rate(0);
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
    }
    return new Census(step, size, masters, fitness / size, (double) distance / size, replications);
  }

  /** Returns the number of organisms at each distance from the master that has any. */
  public SortedMap<Long, Long> hammingClasses() {
    return organisms().hammingClasses();
  }

  /** Returns the mean distance within random pairs of different organisms; NaN if N is 1. */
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

  /** Returns a hash of all genomes, which changes if any base of any of them does. */
  public long digest() {
    return organisms().digest();
  }

  private Organisms organisms() {
    return new Organisms(engine, shards, masters);
  }
}
