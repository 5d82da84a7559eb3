package org.replisome.lab.internal.command;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.regex.Pattern;
import org.replisome.lab.internal.folder.Folder;
import org.replisome.lab.internal.folder.Replacement;
import org.replisome.lab.internal.host.Host;
import org.replisome.lab.internal.output.ReplicateTables;
import org.replisome.lab.internal.output.Samples;
import org.replisome.lab.internal.output.Trajectory;
import org.replisome.lab.internal.plan.RunPlan;
import org.replisome.lab.internal.report.HtmlPage;
import org.replisome.lab.internal.report.RunReport;
import org.replisome.lab.internal.summary.RunSummary;
import org.replisome.population.Census;
import org.replisome.population.Population;
import org.replisome.study.Observer;
import org.replisome.study.ReplicateResult;

/**
 * A run's files. The trajectory is written anew, under another name, whenever the run is begun or
 * resumed. The summary comes last, so a folder that has one has a finished run.
 */
final class RunFiles implements Observer, AutoCloseable {
  static final String PREVIOUS = "summary.previous.json";

  private static final String SUMMARY = "summary.json";
  private static final String TRAJECTORY = "trajectory.csv";
  private static final String GROWING = TRAJECTORY + ".partial";
  private static final String CHECKPOINT = "checkpoint\\.(bin|bin\\.new|history)";
  private static final String ALWAYS = "summary\\.json|trajectory\\.csv(\\.partial(\\.\\d+)?)?";
  private static final String ANY =
      String.join(
          "|",
          ALWAYS,
          CHECKPOINT,
          "summary\\.previous\\.json",
          HtmlPage.names("trajectory(-mean_[a-z]+)?|classes|tree|sfs|muller"),
          "master\\.fasta|(replicates|sfs|fixations)\\.csv",
          "("
              + Folder.INNER
              + "/)?((sample(-\\d+)?|dated)\\.(fasta|vcf|nwk|trees)|frequencies(-\\d+)?\\.csv)");

  private final Folder folder;
  private final Host host;
  private final Samples samples;
  private final Trajectory trajectory;
  private final RunReport report;
  private final ReplicateTables tables;

  RunFiles(Folder folder, RunPlan plan, Host host) throws IOException {
    folder.deleteDrafts();
    for (String name : folder.ownFiles(Pattern.quote(GROWING) + ".*")) {
      folder.delete(name);
    }
    this.folder = folder;
    this.host = host;
    this.samples = new Samples(plan.samples(), plan.model(), folder, host);
    this.trajectory = new Trajectory(folder.file(GROWING), plan.model().scenario());
    this.report = new RunReport(plan.model());
    this.tables = new ReplicateTables(plan.model());
  }

  static Replacement replacementIn(Folder folder) {
    return new Replacement(folder, ANY, SUMMARY);
  }

  /** Returns a pattern for the names of the files that a plan writes. */
  static String namesOf(RunPlan plan) {
    return String.join(
        "|",
        ALWAYS,
        plan.pace().isNever() ? "" : CHECKPOINT,
        RunReport.names(plan.model().scenario()),
        ReplicateTables.names(plan.model().scenario()),
        Samples.names(plan.samples(), plan.model().scenario().replicates()));
  }

  /**
   * Keeps the summary of a run that goes on, under a name that does not say that it has finished.
   */
  static void setSummaryAside(Folder folder) throws IOException {
    // The summary may be all that shows the other files to be ours, so they enter the ledger first.
    if (folder.ownFiles(ANY).contains(SUMMARY)) {
      folder.delete(PREVIOUS);
      folder.rename(SUMMARY, PREVIOUS);
    }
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
    unchecked(() -> samples.writeIfDue(replicate, population));
  }

  @Override
  public void finished(int replicate, Population population) {
    unchecked(() -> samples.writeLast(replicate, population));
  }

  @Override
  public void ended(int replicate, Census last) {
    unchecked(() -> trajectory.end(replicate));
  }

  @Override
  public void collected(int replicate, ReplicateResult result) {
    tables.add(replicate, result);
  }

  void complete(RunSummary summary, String json) throws IOException {
    trajectory.close();
    folder.rename(GROWING, TRAJECTORY);
    samples.writeMaster();
    tables.write(folder, summary.result());
    report.write(folder, summary, host);
    folder.commit();
    folder.write(SUMMARY, json);
    folder.commit();
    for (String name : folder.ownFiles(Pattern.quote(PREVIOUS))) {
      folder.delete(name);
    }
  }

  @Override
  public void close() throws IOException {
    trajectory.close();
  }
}
