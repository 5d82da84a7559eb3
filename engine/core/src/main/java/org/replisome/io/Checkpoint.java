package org.replisome.io;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import org.replisome.internal.io.checkpoint.CheckpointFolder;
import org.replisome.model.Scenario;
import org.replisome.study.Journal;

/**
 * A run's two checkpoint files in a folder. Whenever the process ends, they hold the last save
 * whole. The caller sees to it that one process at a time uses the folder.
 */
public final class Checkpoint implements AutoCloseable {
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

  private final CheckpointFolder files;

  private Checkpoint(CheckpointFolder files) {
    this.files = files;
  }

  /** Begins the checkpoint of a new run, in a folder that has none. */
  public static Checkpoint create(Path folder) throws IOException {
    return new Checkpoint(CheckpointFolder.create(folder));
  }

  /**
   * Opens a folder's checkpoint, and changes nothing in it before the run goes on.
   *
   * @throws org.replisome.BadInputException if there is none, or it is cut, altered or too new
   */
  public static Checkpoint open(Path folder) throws IOException {
    return new Checkpoint(CheckpointFolder.open(folder));
  }

  /** Reads the setup of a checkpoint that was opened. */
  public <T> T setup(SetupReader<T> reader) throws IOException {
    return files.setup(reader::load);
  }

  /**
   * Returns the journal for one simulation, which saves after so many steps or so much time,
   * whichever comes first. A new checkpoint is saved at once.
   */
  public Journal journal(Scenario scenario, Setup setup, long steps, Duration time)
      throws IOException {
    return files.journal(scenario, setup::save, steps, time);
  }

  /**
   * Saves, from any thread, as soon as the steps under way have ended.
   *
   * @param last whether to hold the simulation still afterwards, for a process that is ending
   * @return whether the files now hold the run as it stands; not if a step has failed
   */
  public boolean save(boolean last) throws IOException {
    return files.save(last);
  }

  @Override
  public void close() throws IOException {
    files.close();
  }
}
