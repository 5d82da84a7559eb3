package org.replisome.study;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.io.StreamCorruptedException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.replisome.internal.engine.GenerationCount;
import org.replisome.model.Epoch;
import org.replisome.model.Scenario;
import org.replisome.model.Scheme;
import org.replisome.population.Census;
import org.replisome.population.Engine;
import org.replisome.population.Population;

/** One run of a scenario, and what was measured in it. */
final class Replicate implements Journal.State {
  private static final Event[] EVENTS = Event.values();

  /** In a saved state, in place of the 1 that says that it is complete. */
  private static final int WITH_FINDINGS = 2;

  private final Series[] series;

  /** For each event the first step that ended in it, or 0. */
  private final long[] eventSteps = new long[EVENTS.length];

  /** The place among the observables of the followed group's share, and the step of its loss. */
  private final int followed;

  private long groupLostStep;

  private long steppingNanos;
  private long digest;

  private final Scenario scenario;
  private final List<Observable> observables;
  private final Engine engine;
  private final Observer observer;
  private final int number;
  private final long spacing;
  private final GenerationCount generations;
  private final Ratchet ratchet;
  private final List<Snapshot> snapshots = new ArrayList<>();
  private @Nullable Population population;
  private @Nullable Census latest;
  private long step;
  private boolean resumable;
  private Findings findings = new Findings();

  /** Whether the scenario's rules have ended the run, however many steps it was to have. */
  private boolean halted;

  /** Whether the digest and the last snapshot are those of the present step. */
  private boolean complete;

  Replicate(
      Scenario scenario,
      List<Observable> observables,
      Engine engine,
      Observer observer,
      int number,
      long firstLeastDistance) {
    this.generations = new GenerationCount(scenario);
    this.ratchet = new Ratchet((double) firstLeastDistance);
    this.scenario = scenario;
    this.observables = observables;
    this.engine = engine;
    this.observer = observer;
    this.number = number;
    this.followed = observables.indexOf(Observable.followedIn(scenario));
    this.spacing = Snapshot.spacing(scenario);
    this.series = new Series[observables.size()];
    for (int i = 0; i < series.length; i++) {
      series[i] = new Series();
    }
  }

  void run(Journal journal, BooleanSupplier abandoned) throws IOException {
    resumable = !journal.equals(Journal.NONE);
    journal.open(number, this);
    journal.replay(number, step, this::record);
    Supplier<Census> advance = this::advance;
    while (!isOver()) {
      if (abandoned.getAsBoolean()) {
        return;
      }
      journal.step(number, advance);
    }
    journal.end(number, this::complete);
    population = null;
    observer.ended(number, latest());
  }

  Series series(int observable) {
    return series[observable];
  }

  long eventStep(int event) {
    return eventSteps[event];
  }

  long groupLostStep() {
    return groupLostStep;
  }

  Census latest() {
    return Objects.requireNonNull(latest);
  }

  Findings findings() {
    return findings;
  }

  double value(Statistic statistic) {
    return switch (statistic) {
      case GENERATIONS -> generations.value();
      case LEAST_DISTANCE -> latest().leastDistance();
      case RATCHET_CLICKS -> ratchet.clicks();
      default -> findings.values.getOrDefault(statistic, Double.NaN);
    };
  }

  long steppingNanos() {
    return steppingNanos;
  }

  long digest() {
    return digest;
  }

  private boolean isOver() {
    return halted || step >= scenario.steps();
  }

  private Census advance() {
    Population living = population == null ? engine.start(number) : population;
    population = living;
    long start = System.nanoTime();
    Census census = living.step();
    steppingNanos += System.nanoTime() - start;
    step = census.step();
    halted = halts(census);
    complete = false;
    if ((step > scenario.burnIn() && step % spacing == 0)
        || (resumable && Snapshot.servesShorterRun(step, scenario.burnIn()))) {
      snapshots.add(Snapshot.of(living, census));
    }
    record(census);
    observer.inspect(number, living);
    return census;
  }

  private boolean halts(Census census) {
    if (census.population() == 0 || (scenario.stopWhenLost() && lacksGroup(census))) {
      return true;
    }
    Epoch last = scenario.epochs().get(scenario.epochs().size() - 1);
    return census.isSterile()
        && scenario.scheme() == Scheme.CULL
        && last.death() == 0
        && last.firstStep() <= step
        && scenario.period() == 0
        && (scenario.transferSize() == 0 || census.population() <= scenario.transferSize());
  }

  private boolean lacksGroup(Census census) {
    return !(observables.get(followed).of(census) > 0);
  }

  private void record(Census census) {
    latest = census;
    generations.add(census.replicationCount(), census.population());
    ratchet.add(census);
    if (groupLostStep == 0 && lacksGroup(census)) {
      groupLostStep = census.step();
    }

    for (int i = 0; i < EVENTS.length; i++) {
      if (eventSteps[i] == 0 && EVENTS[i].holdsIn(census)) {
        eventSteps[i] = census.step();
      }
    }
    if (census.step() > scenario.burnIn() && census.population() > 0) {
      for (int i = 0; i < series.length; i++) {
        double value = observables.get(i).of(census);
        if (!Double.isNaN(value)) {
          series[i].add(value);
        }
      }
    }
    observer.stepped(number, census);
  }

  private boolean complete() {
    if (complete) {
      return false;
    }
    Population last = Objects.requireNonNull(population);
    boolean taken = !snapshots.isEmpty() && snapshots.get(snapshots.size() - 1).step() == step;
    if (step > scenario.burnIn() && !taken) {
      snapshots.add(Snapshot.of(last, last.census()));
    }
    digest = last.digest();
    findings = Findings.of(last, scenario.sampling(), number == 0);
    observer.finished(number, last);
    complete = true;
    return true;
  }

  /** A run that was planned to be longer may lack some, and is then repeated from its start. */
  private boolean hasAllSnapshots() {
    long first = scenario.burnIn() / spacing;
    long due = Math.max(0, step / spacing - first);
    if (due == 0) {
      return !(complete && isOver() && step > scenario.burnIn() && snapshots().isEmpty());
    }
    return snapshots.stream()
            .filter(taken -> taken.step() % spacing == 0 && taken.step() / spacing > first)
            .count()
        >= due;
  }

  /** Returns the snapshots that are due after burn-in; where none is, that of the last step. */
  List<Snapshot> snapshots() {
    List<Snapshot> due = new ArrayList<>();
    for (Snapshot snapshot : snapshots) {
      boolean wanted = snapshot.step() % spacing == 0 || (due.isEmpty() && snapshot.step() == step);
      if (wanted && snapshot.step() > scenario.burnIn()) {
        due.add(snapshot);
      }
    }
    return due;
  }

  @Override
  public void save(DataOutput out, boolean withPopulation) throws IOException {
    out.writeLong(step);
    out.writeLong(steppingNanos);
    out.writeBoolean(halted);
    boolean found = complete && !findings.isEmpty();
    out.writeByte(found ? WITH_FINDINGS : complete ? 1 : 0);
    if (found) {
      findings.save(out);
    }
    out.writeLong(digest);
    out.writeInt(snapshots.size());
    for (Snapshot snapshot : snapshots) {
      snapshot.save(out);
    }
    Population kept = withPopulation && !(halted && complete) ? population : null;
    out.writeBoolean(kept != null);
    if (kept != null) {
      kept.save(out);
    }
  }

  @Override
  public void load(DataInput in) throws IOException {
    step = in.readLong();
    steppingNanos = in.readLong();
    halted = in.readBoolean();
    int completion = in.readByte();
    complete = completion != 0;
    findings = completion == WITH_FINDINGS ? Findings.restore(in, scenario) : findings;
    digest = in.readLong();
    for (int count = in.readInt(); count > 0; count--) {
      snapshots.add(Snapshot.restore(in));
    }
    if (step < 0 || step > scenario.steps() || (step == 0 && halted)) {
      throw new StreamCorruptedException("a replicate's step is out of range");
    }
    boolean hasSnapshots = hasAllSnapshots();
    if (isOver() && complete && hasSnapshots) {
      return;
    }
    if (!hasSnapshots || !in.readBoolean()) {
      step = 0;
      halted = false;
      snapshots.clear();
      return;
    }
    population = engine.restore(number, in);
    if (population.census().step() != step) {
      throw new StreamCorruptedException("a population is not at its replicate's step");
    }
  }
}
