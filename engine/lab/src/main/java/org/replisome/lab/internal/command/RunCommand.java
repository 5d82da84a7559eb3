package org.replisome.lab.internal.command;

import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.replisome.BadInputException;
import org.replisome.internal.io.checkpoint.CheckpointFolder;
import org.replisome.lab.internal.batch.StudyFolder;
import org.replisome.lab.internal.folder.Folder;
import org.replisome.lab.internal.folder.Replacement;
import org.replisome.lab.internal.host.Host;
import org.replisome.lab.internal.host.Progress;
import org.replisome.lab.internal.host.Results;
import org.replisome.lab.internal.input.InputFiles;
import org.replisome.lab.internal.parameter.Model;
import org.replisome.lab.internal.plan.RunPlan;
import org.replisome.lab.internal.summary.JsonSummary;
import org.replisome.lab.internal.summary.RunSummary;
import org.replisome.lab.internal.summary.TextSummary;
import org.replisome.model.Scenario;
import org.replisome.population.Census;
import org.replisome.population.Engine;
import org.replisome.population.Population;
import org.replisome.study.Journal;
import org.replisome.study.Observer;
import org.replisome.study.ReplicateResult;
import org.replisome.study.Result;
import org.replisome.study.Simulation;

/** {@code run} and {@code resume}: simulate one scenario. */
final class RunCommand {
  private final Host host;
  private final Consumer<Results> out;

  RunCommand(Host host, Consumer<Results> out) {
    this.host = host;
    this.out = out;
  }

  void run(RunPlan plan) throws IOException {
    Simulation simulation = simulationOf(plan);
    if (plan.out().isEmpty()) {
      RunSummary summary = simulate(plan, simulation, new Observer() {}, Journal.NONE);
      show(summary, () -> JsonSummary.of(summary));
      return;
    }
    Folder folder = Folder.at(plan.out().get().folder());
    try (Closeable unusedLock = folder.lock(false)) {
      if (StudyFolder.isAt(folder.path())) {
        throw new BadInputException(
            "--out " + folder.path() + " holds a sweep or threshold study. Choose another folder.");
      }
      Replacement replacement = RunFiles.replacementIn(folder);
      Folder work = replacement.begin(plan.out().get(), RunFiles.namesOf(plan));
      try {
        begin(plan, simulation, work, folder.path());
      } catch (BadInputException e) {
        replacement.discard();
        throw e;
      }
      replacement.finishIfComplete();
    }
  }

  private void begin(RunPlan plan, Simulation simulation, Folder work, Path shown)
      throws IOException {
    if (plan.pace().isNever()) {
      simulateInto(plan, simulation, work, Journal.NONE);
      return;
    }
    try (CheckpointFolder checkpoint = CheckpointFolder.create(work.path())) {
      simulateSaving(plan, simulation, work, checkpoint, shown);
    }
  }

  /** Checks the memory that a run needs, so that one which cannot fit touches no folder. */
  private static Simulation simulationOf(RunPlan plan) {
    return new Simulation(plan.model().scenario(), plan.model().execution());
  }

  void resume(String name, RunPlan.Resumption resumption) throws IOException {
    if (StudyFolder.isAt(InputFiles.path(name))) {
      throw new BadInputException(
          name + " holds a sweep or threshold study. Give its own command again to finish it.");
    }
    if (!Files.isDirectory(InputFiles.path(name))) {
      throw new BadInputException(
          name + " is no folder. Name the one that a run was given with --out.");
    }
    Folder folder = Folder.at(name);
    try (Closeable unusedLock = folder.lock(false)) {
      Replacement replacement = RunFiles.replacementIn(folder);
      replacement.finishIfComplete();
      Optional<Folder> newer =
          replacement.begun().filter(begun -> begun.has(CheckpointFolder.MAIN));
      newer.ifPresent(
          begun ->
              host.notice(
                  "going on with the run that is to replace this folder's results. To drop it instead, delete %s."
                      .formatted(begun.path())));
      Folder work = newer.orElse(folder);
      try (CheckpointFolder checkpoint = CheckpointFolder.open(work.path())) {
        RunPlan plan =
            checkpoint.setup((in, bytes) -> resumption.of(in, bytes, checkpoint.firstStream()));
        requireNoStepLost(plan.model().scenario(), checkpoint);
        Simulation simulation = simulationOf(plan);
        folder.requireRoomFor(
            RunFiles.namesOf(plan) + "|" + Pattern.quote(RunFiles.PREVIOUS), List.of());
        if (checkpoint.lastStream() < Engine.streamVersion()) {
          host.notice(
              "this run was begun with older random streams. The steps that it has taken are kept, and the rest follow stream version %s."
                  .formatted(Engine.streamVersion()));
        }
        RunFiles.setSummaryAside(work);
        simulateSaving(plan, simulation, work, checkpoint, folder.path());
      }
      replacement.finishIfComplete();
    }
  }

  private static void requireNoStepLost(Scenario scenario, CheckpointFolder checkpoint) {
    long taken = checkpoint.stepsTaken(scenario);
    if (scenario.steps() < taken) {
      throw new BadInputException(
          "--steps counts all steps of the run, which has already taken %s. Give at least that many."
              .formatted(taken));
    }
  }

  /** Takes, as {@code shown}, the folder that the user named. */
  private void simulateSaving(
      RunPlan plan, Simulation simulation, Folder work, CheckpointFolder checkpoint, Path shown) {
    String resume = "replisome resume " + quoted(shown.toString());
    try (Closeable unusedHook =
        host.onStop(() -> lastSave(checkpoint) + " Go on with: " + resume)) {
      Model model = plan.model();
      Journal journal =
          checkpoint.journal(
              model.scenario(), model::save, plan.pace().steps(), plan.pace().time());
      simulateInto(plan, simulation, work, journal);
      checkpoint.save(false);
    } catch (IOException | UncheckedIOException e) {
      boolean saved = work.has(CheckpointFolder.MAIN);
      throw Commands.failure(
          e,
          "A file in " + shown,
          saved
              ? " The last checkpoint is intact: make room or mend that, and go on with: " + resume
              : "");
    }
  }

  private static String lastSave(CheckpointFolder checkpoint) {
    try {
      return checkpoint.save(true) ? "Stopped and saved." : "Stopped.";
    } catch (IOException e) {
      return "Stopped, and the last save failed ("
          + e.getMessage()
          + "); the one before is intact.";
    }
  }

  private static String quoted(String path) {
    String safe = path.startsWith("-") ? "./" + path : path;
    return safe.matches("[\\w./-]+") ? safe : "'" + safe.replace("'", "'\\''") + "'";
  }

  private void simulateInto(RunPlan plan, Simulation simulation, Folder folder, Journal journal)
      throws IOException {
    try (RunFiles files = new RunFiles(folder, plan, host)) {
      RunSummary summary = simulate(plan, simulation, files, journal);
      // The JSON has the master's MD5, which takes seconds for a long one; so it is made only once.
      String json = JsonSummary.of(summary);
      show(summary, () -> json);
      files.complete(summary, json);
    }
  }

  private RunSummary simulate(
      RunPlan plan, Simulation simulation, Observer files, Journal journal) {
    Model model = plan.model();
    plan.remarks().forEach(host::notice);
    Commands.noticeFallback(model.execution(), host);
    Scenario scenario = model.scenario();
    Result result;
    try (Progress progress =
        host.progress("Steps", (long) ((double) scenario.steps() * scenario.replicates()))) {
      result = simulation.run(new Counting(files, progress, scenario.steps()), journal);
    }
    return RunSummary.of(model, result, plan.firstStream());
  }

  private void show(RunSummary summary, Supplier<String> json) {
    out.accept(new Results(() -> TextSummary.of(summary), json));
    summary.advice().forEach(host::notice);
  }

  private record Counting(Observer inner, Progress progress, long steps) implements Observer {
    @Override
    public void stepped(int replicate, Census census) {
      progress.add(1);
      inner.stepped(replicate, census);
    }

    @Override
    public void inspect(int replicate, Population population) {
      inner.inspect(replicate, population);
    }

    @Override
    public void finished(int replicate, Population population) {
      inner.finished(replicate, population);
    }

    @Override
    public void ended(int replicate, Census last) {
      progress.add(steps - last.step());
      inner.ended(replicate, last);
    }

    @Override
    public void collected(int replicate, ReplicateResult result) {
      inner.collected(replicate, result);
    }
  }
}
