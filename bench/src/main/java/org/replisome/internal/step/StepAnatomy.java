package org.replisome.internal.step;

import java.math.BigInteger;
import java.util.Arrays;
import org.jspecify.annotations.NullMarked;
import org.replisome.internal.ancestry.Ancestry;
import org.replisome.internal.organism.OrganismEngine;
import org.replisome.internal.store.Layout;
import org.replisome.internal.store.Rows;
import org.replisome.internal.store.StoreKind;
import org.replisome.kernel.Kernels;
import org.replisome.model.Scenario;

/**
 * What a step is made of, measured on one thread. It is in the engine's package so as to reach the
 * phases of a step and the rows.
 *
 * @param serialShare the time in the plan and the census, over the whole step's
 * @param bytesMoved a replication's traffic to and from memory: 64 bytes each way for each line of
 *     rows that the step changed. Lines that were only read are missed, so it is a lower bound.
 * @param nanos the time of a replication
 */
@NullMarked
public record StepAnatomy(double serialShare, double bytesMoved, double nanos) {
  private static final int STEPS = 20;
  private static final int WORDS_PER_LINE = 8;

  /** The JIT compiles the plan's loops only after many shards, as it does in any long run. */
  private static final int WARM_UP_STEPS = 60;

  /** Measures a scenario. */
  public static StepAnatomy of(Scenario scenario) {
    Layout layout = Layout.of(scenario, StoreKind.AUTO);
    try (OrganismEngine engine =
        new OrganismEngine(
            scenario,
            layout,
            OrganismEngine.sharding(scenario),
            Ancestry.suits(scenario),
            Kernels.auto(),
            1)) {
      ShardedPopulation population = engine.start(0);
      for (int step = 0; step < WARM_UP_STEPS; step++) {
        population.step();
      }
      long serial = 0;
      long parallel = 0;
      long replications = 0;
      for (int step = 0; step < STEPS; step++) {
        long start = System.nanoTime();
        Plan planned = population.plan();
        long shared = System.nanoTime();
        population.advanceShards(planned);
        population.rearrange();
        long joined = System.nanoTime();
        population.totals();
        serial += shared - start + System.nanoTime() - joined;
        parallel += joined - shared;
        replications += planned.replications();
      }
      double total = (double) (serial + parallel);
      return new StepAnatomy(serial / total, bytesMoved(population), total / replications);
    }
  }

  private static double bytesMoved(ShardedPopulation population) {
    long[][] before =
        Arrays.stream(population.shards().rows()).map(Rows::toWords).toArray(long[][]::new);
    BigInteger earlier = population.totals().replications();
    population.step();
    long replications = population.totals().replications().subtract(earlier).longValue();
    long lines = 0;
    for (int i = 0; i < before.length; i++) {
      long[] after = population.shards().rows()[i].toWords();
      int end = Math.min(before[i].length, after.length);
      for (int from = 0; from < end; from += WORDS_PER_LINE) {
        int to = Math.min(end, from + WORDS_PER_LINE);
        lines += Arrays.equals(before[i], from, to, after, from, to) ? 0 : 1;
      }
    }
    return 2 * 64.0 * lines / replications;
  }
}
