package org.replisome.study;

import it.unimi.dsi.fastutil.longs.Long2LongOpenHashMap;
import java.util.Map;
import java.util.function.BooleanSupplier;
import org.replisome.model.Scenario;
import org.replisome.population.Census;
import org.replisome.population.Population;

/** One run of a scenario, and what was measured in it. */
final class Replicate {
  private static final Observable[] OBSERVABLES = Observable.values();

  /** A snapshot reads every organism, which can cost more than a step; so they are few. */
  private static final int MOST_SNAPSHOTS = 20;

  private static final int LEAST_SNAPSHOT_SPACING = 10;
  private static final int PAIRS_PER_SNAPSHOT = 64;

  final Series[] series = new Series[OBSERVABLES.length];
  final Series diversity = new Series();
  final Long2LongOpenHashMap classes = new Long2LongOpenHashMap();

  /** The first step that ended with no master, or 0. */
  long masterLostStep;

  long replications;
  long steppingNanos;
  long digest;

  private final Scenario scenario;
  private final int number;

  Replicate(Scenario scenario, int number) {
    this.scenario = scenario;
    this.number = number;
    for (int i = 0; i < series.length; i++) {
      series[i] = new Series();
    }
  }

  void run(Population population, Observer observer, BooleanSupplier abandoned) {
    long window = scenario.steps() - scenario.burnIn();
    long spacing = Math.max(LEAST_SNAPSHOT_SPACING, (window - 1) / MOST_SNAPSHOTS + 1);
    for (long step = 1; step <= scenario.steps(); step++) {
      if (abandoned.getAsBoolean()) {
        return;
      }
      long start = System.nanoTime();
      Census census = population.step();
      steppingNanos += System.nanoTime() - start;
      record(census);
      if (step > scenario.burnIn() && (scenario.steps() - step) % spacing == 0) {
        snapshot(population, census);
      }
      observer.stepped(number, census);
      if (masterLostStep > 0 && scenario.stopWhenLost()) {
        break;
      }
    }
    digest = population.digest();
    observer.finished(number, population);
  }

  private void record(Census census) {
    replications = census.replications();
    if (masterLostStep == 0 && census.masters() == 0) {
      masterLostStep = census.step();
    }
    if (census.step() > scenario.burnIn()) {
      for (Observable observable : OBSERVABLES) {
        series[observable.ordinal()].add(observable.of(census));
      }
    }
  }

  private void snapshot(Population population, Census census) {
    for (Map.Entry<Long, Long> entry : population.hammingClasses().entrySet()) {
      classes.addTo(entry.getKey(), entry.getValue());
    }
    if (census.population() > 1) {
      diversity.add(population.diversity((int) Math.min(PAIRS_PER_SNAPSHOT, census.population())));
    }
  }
}
