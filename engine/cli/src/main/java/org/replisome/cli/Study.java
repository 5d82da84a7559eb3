package org.replisome.cli;

import java.io.IOException;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;
import org.replisome.BadInputException;
import org.replisome.population.Execution;

/** What sweeps and threshold studies share: one seed, the inputs, a venue, and perhaps a folder. */
final class Study {
  /** A command's own part. */
  interface Plan {
    /** Returns text that is the same for two commands exactly if they are the same study. */
    String identity();

    void carryOut() throws IOException;
  }

  interface Planner {
    /** Checks all settings, and reads all files. */
    Plan plan(Study study) throws IOException;
  }

  final Settings settings;
  final Console console;
  final long seed;

  private final Inputs inputs;
  private final Venue venue;
  private final AtomicLong made = new AtomicLong();
  private @Nullable StudyFolder folder;

  private Study(Settings settings, long seed, Console console, Optional<Venue> venue) {
    Execution execution = RunRequest.executionOf(settings);
    this.settings = settings;
    this.seed = seed;
    this.console = console;
    this.inputs = new Inputs(seed, console);
    this.venue = venue.orElseGet(() -> new LocalVenue(execution.threads()));
    if (venue.isEmpty()) {
      console.noticeFallback(execution.kernels());
    }
  }

  /** Without a seed of its own, a command takes that of the study in its folder. */
  static void open(
      Command command, Settings settings, Console console, Optional<Venue> venue, Planner planner)
      throws IOException {
    String out = settings.text(Parameter.OUT).orElse(null);
    boolean adopts = out != null && !settings.has(Parameter.SEED);
    OptionalLong earlier = out != null && adopts ? StudyFolder.seedIn(out) : OptionalLong.empty();
    Study study = new Study(settings, earlier.orElseGet(settings::seedOrEntropy), console, venue);
    Plan plan = planner.plan(study);
    if (out != null) {
      String identity =
          HexFormat.of().formatHex(Job.sha256(command.word() + "\n" + plan.identity()));
      Json description =
          new Json()
              .put("command", command.word())
              .put("seed", study.seed)
              .put("settings", settings.only(described()).byKey());
      study.folder = StudyFolder.claim(out, identity, description, console).orElse(null);
      if (study.folder == null && adopts && earlier.isEmpty()) {
        // Another part of the same sweep has begun it in the meantime.
        open(command, settings, console, venue, planner);
        return;
      }
      if (study.folder == null) {
        throw new BadInputException(
            "--out %s holds a different sweep or study; its %s shows which. Give those settings, or choose another folder."
                .formatted(out, StudyFolder.MANIFEST));
      }
    }
    plan.carryOut();
  }

  private static Set<Parameter> described() {
    Set<Parameter> described = Parameter.ofScenario();
    described.add(Parameter.VARY);
    described.addAll(EnumSet.range(Parameter.LENGTHS, Parameter.DEFINITION));
    return described;
  }

  /** Returns the settings that every run starts from. */
  Settings base() {
    Set<Parameter> kept = EnumSet.range(Parameter.LENGTH, Parameter.STORE);
    kept.remove(Parameter.THREADS);
    return settings.only(kept).with(Parameter.SEED, seed);
  }

  RunRequest request(Settings point) throws IOException {
    return new RunRequest(point, inputs);
  }

  Optional<Folder> folder() {
    return Optional.ofNullable(folder).map(study -> study.folder);
  }

  /** Returns the number of runs that this process has had made. */
  long made() {
    return made.get();
  }

  /** Returns the cells of those jobs that have finished before, by key. */
  Map<String, Map<String, String>> finished(List<Job> jobs) throws IOException {
    Map<String, Map<String, String>> cells = new ConcurrentHashMap<>();
    for (Job job : jobs) {
      if (folder != null) {
        folder.read(job).ifPresent(found -> cells.put(job.key(), found));
      }
    }
    return cells;
  }

  /** Has the jobs run that are not among the finished, saves each at once, and adds it to those. */
  void complete(
      List<Job> jobs, Map<String, Map<String, String>> finished, int callers, Runnable each)
      throws IOException {
    Set<String> seen = new HashSet<>(finished.keySet());
    List<Job> missing = jobs.stream().filter(job -> seen.add(job.key())).toList();
    if (missing.isEmpty()) {
      return;
    }
    venue.run(
        missing,
        inputs,
        callers,
        (job, cells) -> {
          if (folder != null) {
            folder.write(job, cells);
          }
          finished.put(job.key(), cells);
          made.incrementAndGet();
          each.run();
        });
  }
}
