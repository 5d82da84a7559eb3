package org.replisome.cli;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.replisome.BadInputException;
import org.replisome.io.Checkpoint;
import org.replisome.model.Scenario;
import org.replisome.population.Census;
import org.replisome.population.Population;
import org.replisome.study.Journal;
import org.replisome.study.Observable;
import org.replisome.study.Observer;
import org.replisome.study.Result;
import org.replisome.study.Simulation;

/** {@code replisome run} and {@code replisome resume}: simulate one scenario. */
final class RunCommand {
  /** Above this, the default ε was probably left in place by oversight. */
  private static final double SURPRISING_MU = 10;

  private final RunRequest request;
  private final Console console;
  private final boolean json;
  private final Samples samples;
  private final Saving.Pace pace;
  private final Simulation simulation;

  private RunCommand(RunRequest request, Console console) {
    this.request = request;
    this.console = console;
    this.json = request.settings.isOn(Parameter.JSON);
    this.samples = new Samples(request);
    this.pace = Saving.paceOf(request.settings);
    this.simulation = new Simulation(request.scenario, request.execution);
  }

  static void run(Settings settings, Console console) throws IOException {
    for (Parameter parameter : EnumSet.range(Parameter.SAMPLE, Parameter.CHECKPOINT_EVERY)) {
      settings.refuseWithout(parameter, Parameter.OUT);
    }
    settings.refuseWithout(Parameter.OVERWRITE, Parameter.OUT);
    RunCommand command = new RunCommand(RunRequest.of(settings, console), console);
    if (!settings.has(Parameter.OUT)) {
      Summary summary = command.simulate(new Observer() {}, Journal.NONE);
      command.print(summary, () -> JsonSummary.of(summary));
      return;
    }
    Folder folder = Folder.at(settings.text(Parameter.OUT).orElseThrow());
    try (FileChannel unusedLock = folder.lock()) {
      folder.clear(RunFiles.ALL, settings.isOn(Parameter.OVERWRITE));
      if (command.pace.isNever()) {
        command.simulateInto(folder, Journal.NONE);
        return;
      }
      try (Checkpoint checkpoint = Checkpoint.create(folder.path)) {
        command.simulateSaving(folder, checkpoint);
      }
    }
  }

  static void resume(String name, Settings flags, Console console) throws IOException {
    if (Files.exists(InputFiles.path(name).resolve(StudyFolder.MANIFEST))) {
      throw new BadInputException(
          name + " holds a sweep or threshold study. Give its own command again to finish it.");
    }
    if (!Files.isDirectory(InputFiles.path(name))) {
      throw new BadInputException(
          name + " is no folder. Name the one that a run was given with --out.");
    }
    Folder folder = Folder.at(name);
    try (FileChannel unusedLock = folder.lock();
        Checkpoint checkpoint = Checkpoint.open(folder.path)) {
      RunRequest saved = checkpoint.setup(Saving::load);
      Map<String, String> settings = saved.settings.byKey();
      settings.putAll(flags.byKey());
      long steps = flags.count(Parameter.STEPS).orElse(saved.scenario.steps());
      if (steps < saved.scenario.steps()) {
        throw new BadInputException(
            "--steps counts all steps of the run, which has %s already planned. Give at least that many."
                .formatted(saved.scenario.steps()));
      }
      new RunCommand(new RunRequest(Settings.of(settings), saved.inputs), console)
          .simulateSaving(folder, checkpoint);
    }
  }

  private void simulateSaving(Folder folder, Checkpoint checkpoint) throws IOException {
    try (Saving unusedSaving = new Saving(checkpoint, folder, console)) {
      Journal journal =
          checkpoint.journal(
              request.scenario, out -> Saving.save(request, out), pace.steps(), pace.time());
      simulateInto(folder, journal);
      checkpoint.save(false);
    }
  }

  private void simulateInto(Folder folder, Journal journal) throws IOException {
    try (RunFiles files = new RunFiles(folder, request, samples)) {
      Summary summary = simulate(files, journal);
      String data = JsonSummary.of(summary);
      print(summary, () -> data);
      files.complete(summary, data, console);
    }
  }

  private Summary simulate(Observer files, Journal journal) {
    warnBefore();
    Scenario scenario = request.scenario;
    Result result;
    try (Progress progress =
        new Progress(
            "Steps", (long) ((double) scenario.steps() * scenario.replicates()), console)) {
      result = simulation.run(new Counting(files, progress, scenario.steps()), journal);
    }
    return Summary.of(request, result);
  }

  /** The JSON has the master's MD5, which takes seconds for a long one; so it is made only once. */
  private void print(Summary summary, Supplier<String> data) {
    console.out().print(json ? data.get() : TextSummary.of(summary));
    warnAfter(summary.result());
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
  }

  private void warnBefore() {
    console.noticeFallback(request.execution.kernels());
    Settings settings = request.settings;
    boolean rateGiven = settings.has(Parameter.EPSILON) || settings.has(Parameter.MU);
    if (!rateGiven && request.scenario.mu() > SURPRISING_MU) {
      console.notice(
          "the default epsilon makes %s mismatches a strand at this length. Set --mu or --epsilon."
              .formatted(Math.round(request.scenario.mu())));
    }
    if (settings.has(Parameter.START)
        && !settings.has(Parameter.MASTER)
        && !settings.has(Parameter.SEQUENCE)) {
      console.notice(
          "the master is the first record of --start. Set another with --master or --sequence.");
    }
    if (request.scenario.dtFollowsThePopulation()) {
      console.notice(
          "rates have no useful bound here, so each step's dt is 1 / the greatest rate alive. Fix it with --dt.");
    }
  }

  private void warnAfter(Result result) {
    List<String> drifting = Summary.drifting(result);
    if (!drifting.isEmpty()) {
      console.notice(
          "still drifting after burn-in: %s. For stationary means, raise --steps or --burn-in."
              .formatted(TextSummary.title(String.join(", ", drifting))));
    }
    if (result.mean(Observable.MASTER_FRACTION).count() == 0) {
      console.notice(
          "every run stopped within the burn-in of %s steps, so there are no means."
              .formatted(request.scenario.burnIn()));
    }
  }
}
