package org.replisome.lab.internal.batch;

import java.io.Closeable;
import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;
import org.replisome.lab.internal.folder.Folder;
import org.replisome.lab.internal.host.Host;
import org.replisome.lab.internal.host.Progress;
import org.replisome.lab.internal.plan.StudyPlan;
import org.replisome.lab.internal.summary.Measured;
import org.replisome.population.Engine;

/**
 * A sweep or threshold study under way: it has jobs run, and keeps each in its folder if it has
 * one.
 */
public final class Study implements Closeable {
  private final JobRunner runner;
  private final @Nullable StudyFolder folder;
  private final Host host;
  private final AtomicBoolean warned = new AtomicBoolean();
  private volatile boolean hasOlderRuns;
  private final AtomicLong made = new AtomicLong();

  private Study(JobRunner runner, @Nullable StudyFolder folder, Host host) {
    this.host = host;
    this.runner = runner;
    this.folder = folder;
  }

  /**
   * Begins a study, or takes it up again.
   *
   * @param identity text that is the same for two commands exactly if they are the same study
   * @param results a pattern for the names of the files that it will end with
   * @return nothing if the folder holds another study
   */
  public static Optional<Study> open(
      StudyPlan plan, String identity, String results, Optional<JobRunner> elsewhere, Host host)
      throws IOException {
    JobRunner runner = elsewhere.orElseGet(() -> new LocalJobRunner(plan.execution().threads()));
    if (plan.out().isEmpty()) {
      return Optional.of(new Study(runner, null, host));
    }
    return StudyFolder.claim(plan, identity, results, host)
        .map(claimed -> new Study(runner, claimed, host));
  }

  public Optional<Folder> folder() {
    return Optional.ofNullable(folder).map(StudyFolder::folder);
  }

  /** Returns the number of runs that this process has had made. */
  public long made() {
    return made.get();
  }

  /** Returns what those jobs measured that have finished before, by key. */
  public Map<String, Measured> finished(List<Job> jobs) throws IOException {
    Map<String, Measured> finished = new ConcurrentHashMap<>();
    for (Job job : jobs) {
      if (folder != null) {
        folder.read(job).ifPresent(found -> finished.put(job.key(), found));
      }
    }
    if (finished.values().stream().anyMatch(Measured::hasOlderStream)) {
      hasOlderRuns = true;
    }
    return finished;
  }

  /** Has the jobs run that are not among the finished, saves each at once, and adds it to those. */
  public void complete(
      List<Job> jobs, Map<String, Measured> finished, int callers, Progress progress)
      throws IOException {
    Set<String> seen = new HashSet<>(finished.keySet());
    List<Job> missing = jobs.stream().filter(job -> seen.add(job.key())).toList();
    if (missing.isEmpty()) {
      return;
    }
    if (hasOlderRuns && !warned.getAndSet(true)) {
      host.notice(
          "this study was begun with older random streams. Its finished runs are kept, and the rest follow stream version %s."
              .formatted(Engine.streamVersion()));
    }
    runner.run(
        missing,
        callers,
        (job, measured) -> {
          if (folder != null) {
            folder.write(job, measured);
          }
          finished.put(job.key(), measured);
          made.incrementAndGet();
          progress.add(1);
        });
  }

  @Override
  public void close() throws IOException {
    if (folder != null) {
      folder.close();
    }
  }
}
