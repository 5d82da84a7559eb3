package org.replisome.internal.io.checkpoint;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.EOFException;
import java.io.IOException;
import java.io.StreamCorruptedException;
import java.io.UTFDataFormatException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.replisome.BadInputException;
import org.replisome.model.Scenario;
import org.replisome.population.Census;
import org.replisome.population.Engine;
import org.replisome.study.Journal;

/**
 * A run's two checkpoint files in a folder. Whenever the process ends, they hold the last save
 * whole. The caller sees to it that one process at a time uses the folder.
 */
public final class CheckpointFolder implements AutoCloseable {
  /** The name of the file that is replaced at each save. */
  public static final String MAIN = "checkpoint.bin";

  /** The name of the file that only grows. */
  public static final String HISTORY = "checkpoint.history";

  /** Whatever the caller needs in order to build the same scenario again. */
  public interface Setup {
    /** Writes it. */
    void save(DataOutput out) throws IOException;
  }

  /** Reads what a {@link Setup} wrote. */
  public interface SetupReader<T> {
    /** Reads it from at most so many bytes. */
    T load(DataInput in, long bytes) throws IOException;
  }

  private final Path folder;
  private final History history;
  private final @Nullable CheckpointFile earlier;
  private volatile @Nullable SavingJournal journal;

  private CheckpointFolder(Path folder, History history, @Nullable CheckpointFile earlier) {
    this.folder = folder;
    this.history = history;
    this.earlier = earlier;
  }

  /** Begins the checkpoint of a new run, in a folder that has none. */
  public static CheckpointFolder create(Path folder) throws IOException {
    return new CheckpointFolder(folder, new History(folder.resolve(HISTORY), true), null);
  }

  /**
   * Opens a folder's checkpoint, and changes nothing in it before the run goes on.
   *
   * @throws BadInputException if there is none, or it is cut, altered or too new
   */
  public static CheckpointFolder open(Path folder) throws IOException {
    for (String name : List.of(MAIN, HISTORY)) {
      if (!Files.isRegularFile(folder.resolve(name))) {
        throw new BadInputException(
            "%s has no %s. Name the folder that a run was given with --out."
                .formatted(folder, name));
      }
    }
    CheckpointFile file =
        refusing(folder.resolve(MAIN), () -> CheckpointFile.open(folder.resolve(MAIN)));
    CheckpointFolder checkpoint =
        new CheckpointFolder(folder, new History(folder.resolve(HISTORY), false), file);
    try {
      return refusing(
          folder.resolve(HISTORY),
          () -> {
            checkpoint.history.recall(file.historyLength, file.historyChecksum);
            return checkpoint;
          });
    } catch (BadInputException | IOException e) {
      checkpoint.close();
      throw e;
    }
  }

  interface Reading<T> {
    T get() throws IOException;
  }

  static <T> T refusing(Path file, Reading<T> reading) throws IOException {
    try {
      return reading.get();
    } catch (EOFException | StreamCorruptedException | UTFDataFormatException e) {
      String cause = e instanceof EOFException ? "it is cut short" : e.getMessage();
      throw new BadInputException(
          "%s cannot be resumed: %s. Use a sound copy, or start the run again."
              .formatted(file, cause));
    }
  }

  /** Reads the setup of a checkpoint that was opened. */
  public <T> T setup(SetupReader<T> reader) throws IOException {
    FileRegion region = Objects.requireNonNull(earlier, "a new checkpoint has no setup").setup;
    return refusing(folder.resolve(MAIN), () -> reader.load(region.open(), region.size()));
  }

  /** Returns the stream version that the run began with. */
  public int firstStream() {
    return earlier == null ? Engine.streamVersion() : earlier.firstStream;
  }

  /** Returns the stream version that the run was last saved with. */
  public int lastStream() {
    return earlier == null ? Engine.streamVersion() : earlier.stream;
  }

  /** Returns the most steps that any replicate has taken. */
  public long stepsTaken(Scenario scenario) {
    long bytes = history.censuses.values().stream().mapToLong(FileRegion::size).max().orElse(0);
    return bytes / Census.savedBytes(scenario);
  }

  /** Tells whether a file begins as the main file of a checkpoint does. */
  public static boolean isMainFile(Path file) throws IOException {
    return CheckpointFile.hasMagic(file);
  }

  /**
   * Returns the journal for one simulation, which saves after so many steps or so much time,
   * whichever comes first. A new checkpoint is saved at once.
   */
  public Journal journal(Scenario scenario, Setup setup, long steps, Duration time)
      throws IOException {

    SavingJournal created =
        new SavingJournal(folder.resolve(MAIN), history, earlier, scenario, setup, steps, time);
    journal = created;
    if (earlier == null) {
      created.saveFirst();
    }
    return created;
  }

  /**
   * Saves, from any thread, as soon as the steps under way have ended.
   *
   * @param last whether to hold the simulation still afterwards, for a process that is ending
   * @return whether the files now hold the run as it stands; not if a step has failed
   */
  public boolean save(boolean last) throws IOException {
    SavingJournal current = journal;
    return current != null && current.save(last);
  }

  @Override
  public void close() throws IOException {
    try (history) {
      if (earlier != null) {
        earlier.close();
      }
    }
  }
}
