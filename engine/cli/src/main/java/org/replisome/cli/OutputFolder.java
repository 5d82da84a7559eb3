package org.replisome.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import org.replisome.BadInputException;
import org.replisome.population.Census;
import org.replisome.population.Population;
import org.replisome.study.Observer;

/**
 * A run's files. They are written under other names and renamed at the end, the summary last, so a
 * run that fails leaves earlier results as they were.
 */
final class OutputFolder implements Observer, AutoCloseable {
  private static final String SUMMARY = "summary.json";
  private static final String TRAJECTORY = "trajectory.csv";
  private static final String SAMPLE = "sample.fasta";
  private static final String PARTIAL = ".partial";

  private final Path folder;
  private final RunRequest request;
  private final Trajectory trajectory;

  private OutputFolder(Path folder, RunRequest request) throws IOException {
    this.folder = folder;
    this.request = request;
    this.trajectory = new Trajectory(partial(TRAJECTORY), request.scenario.dt());
  }

  static OutputFolder open(Path folder, boolean overwrite, RunRequest request) {
    if (Files.exists(folder) && !Files.isDirectory(folder)) {
      throw new BadInputException("--out " + folder + " is a file. Name a folder.");
    }
    for (String name : List.of(SUMMARY, TRAJECTORY, SAMPLE, TRAJECTORY + PARTIAL)) {
      if (!overwrite && Files.exists(folder.resolve(name), LinkOption.NOFOLLOW_LINKS)) {
        throw new BadInputException(
            "--out %s already holds %s. Choose another folder, or add --overwrite."
                .formatted(folder, name));
      }
    }
    try {
      if (!Files.isDirectory(folder)) {
        Files.createDirectories(folder);
      }
      if (overwrite) {
        Files.deleteIfExists(folder.resolve(TRAJECTORY + PARTIAL));
      }
      return new OutputFolder(folder, request);
    } catch (IOException e) {
      String reason = e instanceof FileSystemException known ? known.getReason() : e.getMessage();
      throw new BadInputException(
          "--out %s cannot be written to%s. Choose another folder."
              .formatted(folder, reason == null ? "" : " (" + reason + ")"));
    }
  }

  private Path partial(String name) {
    return folder.resolve(name + PARTIAL);
  }

  @Override
  public void stepped(int replicate, Census census) {
    try {
      trajectory.add(replicate, census);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public void finished(int replicate, Population population) {
    try {
      trajectory.end(replicate);
      if (replicate == 0 && request.sample > 0) {
        SampleWriter.write(partial(SAMPLE), population, request);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  void complete(String summary) throws IOException {
    trajectory.close();
    Files.writeString(partial(SUMMARY), summary);
    publish(TRAJECTORY);
    if (request.sample > 0) {
      publish(SAMPLE);
    } else {
      Files.deleteIfExists(folder.resolve(SAMPLE));
    }
    publish(SUMMARY);
  }

  private void publish(String name) throws IOException {
    Files.move(partial(name), folder.resolve(name), StandardCopyOption.ATOMIC_MOVE);
  }

  @Override
  public void close() throws IOException {
    trajectory.close();
  }
}
