package org.replisome.study;

import java.util.List;
import java.util.SplittableRandom;
import org.replisome.model.Replication;
import org.replisome.model.Scenario;
import org.replisome.random.Counts;
import org.replisome.random.Streams;

/**
 * A laboratory that follows only the number of masters, which at infinite length is a Markov chain.
 * A step costs the same at any N, so a search can be tried over many seeds in little time.
 */
final class MasterChain implements Laboratory {
  private final Scenario model;
  private final SplittableRandom random;

  MasterChain(Scenario model) {
    this.model = model;
    this.random = Streams.of(model.seed()).open();
  }

  @Override
  public List<Reading> measure(List<Trial> trials) {
    return trials.stream().map(this::run).toList();
  }

  private Reading run(Trial trial) {
    int born = model.replication() == Replication.SEMICONSERVATIVE ? 2 : 1;
    long size = trial.population();
    long masters = size;
    long replications = 0;
    Series series = new Series();
    for (long step = 1; step <= trial.steps() && masters > 0; step++) {
      long dividing = masters + Counts.binomial(random, size - masters, model.dt());
      long line =
          (2 - born) * masters
              + Counts.binomial(random, born * masters, Math.exp(-trial.mu() / born));
      masters = Counts.hypergeometric(random, size + dividing, line, size);
      replications += dividing;
      if (step > trial.burnIn()) {
        series.add((double) masters / size);
      }
    }
    Estimate mean = series.mean();
    boolean drifting = Math.abs(series.trend().mean()) > 5 * series.trend().stderr();
    return new Reading(
        mean.mean(), mean.stderr(), mean.deviation(), drifting, masters == 0 ? 1 : 0, replications);
  }
}
