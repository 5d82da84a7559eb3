package org.replisome.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.StandardCopyOption;
import org.replisome.population.Census;
import org.replisome.population.Population;
import org.replisome.study.Observer;

/**
 * A run's files. The trajectory is written anew, under another name, whenever the run is begun or
 * resumed. The summary comes last, so a folder that has one has a finished run.
 */
final class RunFiles implements Observer, AutoCloseable {
  static final String ALL =
      "summary\\.json|report\\.html|master\\.fasta|checkpoint\\.(bin|bin\\.new|history)"
          + "|trajectory\\.csv(\\.partial(\\.\\d+)?)?|(trajectory(-mean_[a-z]+)?|classes)\\.(svg|png)"
          + "|sample(-\\d+)?\\.(fasta|vcf)|frequencies(-\\d+)?\\.csv";

  private static final String TRAJECTORY = "trajectory.csv";

  private final Folder folder;
  private final Samples samples;
  private final Trajectory trajectory;
  private final RunReport report;

  RunFiles(Folder folder, RunRequest request, Samples samples) throws IOException {
    folder.delete("trajectory\\.csv\\.partial(\\.\\d+)?|\\.[-0-9a-f]{36}\\.partial");
    this.folder = folder;
    this.samples = samples;
    this.trajectory = new Trajectory(folder.file(TRAJECTORY + Folder.PARTIAL), request.scenario);
    this.report = new RunReport(request);
  }

  private interface Writing {
    void run() throws IOException;
  }

  private static void unchecked(Writing writing) {
    try {
      writing.run();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public void stepped(int replicate, Census census) {
    unchecked(() -> trajectory.add(replicate, census));
    if (replicate == 0) {
      report.add(census);
    }
  }

  @Override
  public void inspect(int replicate, Population population) {
    if (replicate == 0) {
      unchecked(() -> samples.writeIfDue(folder, population));
    }
  }

  @Override
  public void finished(int replicate, Population population) {
    if (replicate == 0) {
      unchecked(() -> samples.write(folder, population, ""));
    }
  }

  @Override
  public void ended(int replicate, Census last) {
    unchecked(() -> trajectory.end(replicate));
  }

  void complete(Summary summary, String json, Console console) throws IOException {
    trajectory.close();
    Files.move(
        folder.file(TRAJECTORY + Folder.PARTIAL),
        folder.file(TRAJECTORY),
        StandardCopyOption.ATOMIC_MOVE);
    samples.writeMaster(folder);
    report.write(folder, summary, console);
    folder.write("summary.json", json);
  }

  @Override
  public void close() throws IOException {
    trajectory.close();
  }
}
