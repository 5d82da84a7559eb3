package org.replisome.study;

import java.math.BigInteger;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.StringJoiner;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.replisome.population.Store;
import org.replisome.random.Streams;

/** What a simulation measured, over all replicates. Means are over the steps after burn-in. */
public final class Result {
  /** A trend counts as drift at this many standard errors. */
  private static final double DRIFT_ERRORS = 5;

  private static final int ENOUGH_SNAPSHOTS = 10;

  private final List<Observable> observables;
  private final PooledEstimate[] means;
  private final PooledEstimate[] trends;
  private final PooledEstimate[] events = pools(Event.values().length);
  private final PooledEstimate groupLost = new PooledEstimate();
  private final PooledEstimate diversity = new PooledEstimate();
  private final SortedMap<Long, Double> classes = new TreeMap<>();
  private final PooledEstimate[] statistics = pools(Statistic.values().length);
  private final SortedMap<Integer, Long> spectrum = new TreeMap<>();
  private long samples;
  private @Nullable ReplicateResult first;
  private BigInteger replications = BigInteger.ZERO;
  private long digest;
  private long steppingNanos;
  private Store store = Store.AUTO;

  Result(List<Observable> observables) {
    this.observables = observables;
    this.means = pools(observables.size());
    this.trends = pools(observables.size());
  }

  private static PooledEstimate[] pools(int count) {
    PooledEstimate[] pools = new PooledEstimate[count];
    for (int i = 0; i < pools.length; i++) {
      pools[i] = new PooledEstimate();
    }
    return pools;
  }

  /** Takes the replicates in order, so that sums of doubles do not depend on the threads. */
  ReplicateResult add(Replicate replicate) {
    for (int i = 0; i < means.length; i++) {
      means[i].add(replicate.series(i).mean());
      trends[i].add(replicate.series(i).trend());
    }
    for (int i = 0; i < events.length; i++) {
      if (replicate.eventStep(i) > 0) {
        events[i].add(new Estimate((double) replicate.eventStep(i), Double.NaN, 1));
      }
    }
    if (replicate.groupLostStep() > 0) {
      groupLost.add(new Estimate((double) replicate.groupLostStep(), Double.NaN, 1));
    }
    addSnapshots(replicate.snapshots());
    replications = replications.add(replicate.latest().replicationCount());
    digest = Streams.mix(digest) + replicate.digest();
    for (Statistic statistic : Statistic.values()) {
      double value = replicate.value(statistic);
      statistics[statistic.ordinal()].add(
          Double.isNaN(value) ? Estimate.NONE : new Estimate(value, Double.NaN, 1));
    }
    samples += Double.isNaN(replicate.value(Statistic.SEGREGATING_SITES)) ? 0 : 1;
    replicate
        .findings()
        .spectrum
        .forEach((count, sites) -> spectrum.merge(count, sites, Long::sum));
    ReplicateResult result = new ReplicateResult(replicate, observables);
    first = first == null ? result : first;
    return result;
  }

  private void addSnapshots(List<Snapshot> snapshots) {
    Series pairs = new Series();
    for (Snapshot snapshot : snapshots) {
      for (Map.Entry<Long, Long> entry : snapshot.classes().entrySet()) {
        classes.merge(entry.getKey(), entry.getValue().doubleValue(), Double::sum);
      }
      if (!Double.isNaN(snapshot.diversity())) {
        pairs.add(snapshot.diversity());
      }
    }
    diversity.add(pairs.mean());
  }

  void addLane(long nanos, Store used) {
    steppingNanos = Math.max(steppingNanos, nanos);
    store = used;
  }

  /** Returns what was measured at every step. */
  public List<Observable> observables() {
    return observables;
  }

  static int placeOf(Observable observable, List<Observable> observables) {
    if (!observables.contains(observable)) {
      throw new IllegalArgumentException(observable + " is not among " + observables);
    }
    return observables.indexOf(observable);
  }

  /** Returns an observable's mean, over the steps that ended with any organism. */
  public Estimate mean(Observable observable) {
    return means[placeOf(observable, observables)].estimate();
  }

  /** Tells whether an observable has a clear trend after burn-in, so its mean is not stationary. */
  public boolean isDrifting(Observable observable) {
    Estimate trend = trends[placeOf(observable, observables)].estimate();
    return Math.abs(trend.mean()) > DRIFT_ERRORS * trend.stderr();
  }

  /** Returns the mean distance between two organisms, from pairs sampled at up to 20 steps. */
  public Estimate diversity() {
    // So few snapshots cannot show their own memory, so that of the distance stands in for it.
    Estimate pairs = diversity.estimate();
    boolean settled =
        mean(Observable.MEAN_DISTANCE).isErrorReliable() && pairs.count() >= ENOUGH_SNAPSHOTS;
    return pairs.withReliableError(
        diversity.hasEnoughReplicates() || settled || !(pairs.stderr() > 0));
  }

  /**
   * Returns the step of an event, over the replicates that reached it; its count is theirs. If some
   * did not, the mean is only a lower bound.
   */
  public Estimate step(Event event) {
    return events[event.ordinal()].estimate();
  }

  /** Returns the same for the first step with none of the group that the scenario follows. */
  public Estimate groupLostStep() {
    return groupLost.estimate();
  }

  /**
   * Returns a statistic's mean over the replicates in which it has a value; its count is theirs.
   */
  public Estimate statistic(Statistic statistic) {
    return statistics[statistic.ordinal()].estimate();
  }

  /**
   * Returns the samples' mean number of sites at which so many, but not all, differ from the
   * master.
   */
  public SortedMap<Integer, Double> spectrum() {
    SortedMap<Integer, Double> each = new TreeMap<>();
    spectrum.forEach((count, sites) -> each.put(count, (double) sites / samples));
    return each;
  }

  /**
   * Returns what the first replicate measured, with its genealogy. An {@link Observer} is given
   * all.
   */
  public ReplicateResult firstReplicate() {
    return Objects.requireNonNull(first);
  }

  /** Returns the population's share at each distance, over the same steps as the diversity. */
  public SortedMap<Long, Double> hammingClasses() {
    double total = classes.values().stream().reduce(0.0, Double::sum);
    SortedMap<Long, Double> shares = new TreeMap<>(classes);
    shares.replaceAll((distance, count) -> count / total);
    return shares;
  }

  /**
   * Returns the replications in all steps of all replicates.
   *
   * @throws ArithmeticException if only {@link #replicationCount} can hold them
   */
  public long replications() {
    return replications.longValueExact();
  }

  /** Returns the replications in all steps of all replicates, however many. */
  public BigInteger replicationCount() {
    return replications;
  }

  /** Returns the wall time of the steps; for replicates side by side, that of the busiest lane. */
  public double steppingSeconds() {
    return steppingNanos / 1e9;
  }

  /** Returns a hash, in hexadecimal, that changes if any base of any final genome does. */
  public String populationDigest() {
    return HexFormat.of().toHexDigits(digest);
  }

  /** Returns the store that was used. */
  public Store store() {
    return store;
  }

  @Override
  public String toString() {
    StringJoiner text = new StringJoiner(", ", "Result[", "]");
    for (Observable observable : observables) {
      text.add(
          observable
              + "="
              + mean(observable)
              + (isDrifting(observable) ? " (still drifting)" : ""));
    }
    return text.toString();
  }
}
