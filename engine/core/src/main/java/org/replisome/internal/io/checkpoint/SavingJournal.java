package org.replisome.internal.io.checkpoint;

import java.io.DataInput;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.replisome.internal.engine.Totals;
import org.replisome.model.Scenario;
import org.replisome.population.Census;
import org.replisome.population.Engine;
import org.replisome.study.Journal;

/** The journal behind a {@link CheckpointFolder}. Steps share a lock, and a save has it alone. */
final class SavingJournal implements Journal {
  /**
   * Past this, ended replicates are kept without their populations, and extended by a new start.
   */
  private static final long HISTORY_WITH_POPULATIONS = 1L << 30;

  private final Path file;
  private final History history;
  private final @Nullable CheckpointFile earlier;
  private final Scenario scenario;
  private final CheckpointFolder.Setup setup;
  private final long stepsBetween;
  private final long nanosBetween;
  private final int groups;
  private final int firstStream;
  private final ReadWriteLock lock = new ReentrantReadWriteLock(true);
  private final Map<Integer, Entry> open = new ConcurrentHashMap<>();

  /** The states in the earlier main file that no step has yet outdated. */
  private final Map<Integer, FileRegion> waiting;

  private final AtomicLong stepsSinceSave = new AtomicLong();
  private volatile long lastSave = System.nanoTime();
  private volatile boolean unsaved;
  private volatile boolean broken;

  private static final class Entry {
    final State state;
    final DataOutputStream censuses;

    /** The steps on record. A replicate that starts anew passes them again. */
    long recorded;

    boolean changed;

    Entry(State state, BlockOutput censuses, long recorded) {
      this.state = state;
      this.censuses = new DataOutputStream(censuses);
      this.recorded = recorded;
    }
  }

  SavingJournal(
      Path file,
      History history,
      @Nullable CheckpointFile earlier,
      Scenario scenario,
      CheckpointFolder.Setup setup,
      long steps,
      Duration time) {
    this.file = file;
    this.history = history;
    this.earlier = earlier;
    this.waiting = earlier == null ? new ConcurrentHashMap<>() : earlier.states;
    this.firstStream = earlier == null ? Engine.streamVersion() : earlier.firstStream;
    this.scenario = scenario;
    this.setup = setup;
    this.stepsBetween = steps;
    this.nanosBetween = time.toNanos();
    this.groups = Totals.countsOf(scenario);
  }

  @Override
  public void open(int replicate, State state) throws IOException {
    lock.readLock().lock();
    try {
      load(replicate, state);
    } finally {
      lock.readLock().unlock();
    }
  }

  private void load(int replicate, State state) throws IOException {
    FileRegion censuses = history.censuses.get(replicate);
    long recorded = censuses == null ? 0 : censuses.size() / Census.savedBytes(scenario);
    FileRegion latest = waiting.get(replicate);
    FileRegion saved = latest == null ? history.states.get(replicate) : latest;
    if (saved != null) {
      CheckpointFolder.refusing(
          file,
          () -> {
            state.load(saved.open());
            return state;
          });
    }
    open.put(replicate, new Entry(state, history.censusesOf(replicate), recorded));
  }

  @Override
  public void replay(int replicate, long steps, Consumer<Census> receiver) throws IOException {
    FileRegion censuses = history.censuses.remove(replicate);
    DataInput in =
        censuses == null ? new DataInputStream(InputStream.nullInputStream()) : censuses.open();
    for (long step = 1; step <= steps; step++) {
      receiver.accept(CheckpointFolder.refusing(file, () -> Census.restore(in, groups)));
    }
  }

  @Override
  public void step(int replicate, Supplier<Census> step) throws IOException {
    Entry entry = Objects.requireNonNull(open.get(replicate));
    boolean sound = false;
    lock.readLock().lock();
    try {
      Census census = step.get();
      if (census.step() == 1 && entry.recorded > 0 && firstStream < Engine.streamVersion()) {
        // Under other streams a new start takes another course than the one on record.
        history.forgetCensuses(replicate);
        entry.recorded = 0;
      }
      if (census.step() > entry.recorded) {
        census.save(entry.censuses);
        entry.recorded++;
      }
      noteChange(replicate, entry);
      sound = true;
    } finally {
      release(sound);
    }
    if (stepsSinceSave.incrementAndGet() == stepsBetween
        || System.nanoTime() - lastSave > nanosBetween) {
      save(false);
    }
  }

  private void noteChange(int replicate, Entry entry) {
    if (!entry.changed) {
      entry.changed = true;
      waiting.remove(replicate);
    }
    unsaved = true;
  }

  /** Work that was cut off halfway, as by a full heap, leaves a state that must never be saved. */
  private void release(boolean sound) {
    if (!sound) {
      broken = true;
    }
    lock.readLock().unlock();
  }

  @Override
  public void end(int replicate, BooleanSupplier completion) throws IOException {
    Entry entry = Objects.requireNonNull(open.get(replicate));
    boolean sound = false;
    lock.readLock().lock();
    try {
      if (completion.getAsBoolean()) {
        noteChange(replicate, entry);
      }
      // A run that ended early takes no step when it is extended, but its setup has changed.
      if (entry.recorded < scenario.steps()) {
        unsaved = true;
      }
      // A lone replicate stays in the main file, so that extending it does not pile up states.
      if (scenario.replicates() > 1) {
        retire(replicate, entry);
      }
      sound = true;
    } finally {
      release(sound);
    }
    if (scenario.replicates() == 1) {
      save(false);
      open.clear();
    }
  }

  private void retire(int replicate, Entry entry) throws IOException {
    if (entry.changed) {
      entry.censuses.flush();
      DataOutputStream out = new DataOutputStream(history.stateOf(replicate));
      entry.state.save(out, history.length() < HISTORY_WITH_POPULATIONS);
      out.flush();
    }
    open.remove(replicate);
  }

  void saveFirst() throws IOException {
    unsaved = true;
    save(false);
  }

  @SuppressWarnings("LockNotBeforeTry") // The last save keeps the lock.
  boolean save(boolean last) throws IOException {
    lock.writeLock().lock();
    try {
      if (unsaved && !broken) {
        broken = true;
        write();
        broken = false;
        unsaved = false;
      }
      stepsSinceSave.set(0);
      lastSave = System.nanoTime();
      return !broken;
    } finally {
      if (!last) {
        lock.writeLock().unlock();
      }
    }
  }

  private void write() throws IOException {
    for (Map.Entry<Integer, FileRegion> state : new TreeMap<>(waiting).entrySet()) {
      history.takeOver(state.getKey(), state.getValue());
      waiting.remove(state.getKey());
    }
    if (earlier != null) {
      // Windows cannot rename over a file that is open.
      earlier.close();
    }
    Map<Integer, State> states = new TreeMap<>();
    for (Map.Entry<Integer, Entry> entry : open.entrySet()) {
      if (entry.getValue().changed) {
        entry.getValue().censuses.flush();
        states.put(entry.getKey(), entry.getValue().state);
      }
    }
    history.force();
    CheckpointFile.replace(file, setup, states, history, firstStream);
  }
}
