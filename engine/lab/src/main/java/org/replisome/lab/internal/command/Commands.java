package org.replisome.lab.internal.command;

import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.EnumSet;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.Function;
import org.replisome.BadInputException;
import org.replisome.lab.internal.batch.JobRunner;
import org.replisome.lab.internal.batch.Study;
import org.replisome.lab.internal.batch.StudyFolder;
import org.replisome.lab.internal.host.Failure;
import org.replisome.lab.internal.host.Host;
import org.replisome.lab.internal.host.Progress;
import org.replisome.lab.internal.host.Results;
import org.replisome.lab.internal.parameter.Command;
import org.replisome.lab.internal.parameter.Parameter;
import org.replisome.lab.internal.parameter.Settings;
import org.replisome.lab.internal.plan.PaperPlan;
import org.replisome.lab.internal.plan.RunPlan;
import org.replisome.lab.internal.plan.StudyPlan;
import org.replisome.lab.internal.plan.SweepPlan;
import org.replisome.lab.internal.plan.TheoryGrid;
import org.replisome.lab.internal.plan.ThresholdPlan;
import org.replisome.lab.internal.summary.TheorySummary;
import org.replisome.lab.internal.summary.TheoryTable;
import org.replisome.population.Execution;

/** Reads a command's settings into its plan, and carries that out. */
public final class Commands {
  private final Host host;
  private final Optional<JobRunner> elsewhere;

  /** Takes what runs a study's jobs, if that is not this JVM. */
  public Commands(Host host, Optional<JobRunner> elsewhere) {
    this.host = host;
    this.elsewhere = elsewhere;
  }

  /**
   * Runs a command.
   *
   * @param operand its profile, or the folder to resume
   * @throws BadInputException if the user can mend what is wrong
   * @throws Failure if a file cannot be read or written, or a cluster gives up
   */
  public void execute(Command command, Optional<String> operand, Map<Parameter, String> flags) {
    try {
      Settings settings =
          Settings.of(command, operand.filter(unused -> command.takesProfile()), flags, host);
      boolean json = settings.isOn(Parameter.JSON);
      String wayOn = wayOn(command, settings.has(Parameter.OUT));
      try (Closeable unusedHook = host.onStop(() -> wayOn)) {
        dispatch(command, operand, settings, results -> host.show(results, json));
      } catch (BadInputException e) {
        throw settings.located(e);
      } catch (IOException | UncheckedIOException e) {
        String place =
            command == Command.RESUME
                ? operand.orElseThrow()
                : settings.given(Parameter.OUT).orElse("A file");
        boolean study =
            settings.has(Parameter.OUT)
                && (command == Command.SWEEP || command == Command.THRESHOLD);
        throw failure(
            e,
            place,
            study ? " Finished runs are saved: mend that, and give the same command again." : "");
      }
    } catch (IOException e) {
      throw failure(e, operand.orElse("A file"), "");
    }
  }

  /** Takes an {@link IOException} or an unchecked one, and the place if that names no file. */
  static Failure failure(Exception caught, String place, String advice) {
    IOException fault =
        caught instanceof UncheckedIOException unchecked
            ? Objects.requireNonNull(unchecked.getCause())
            : (IOException) caught;
    return new Failure(Failure.describe(fault, place) + "." + advice, fault);
  }

  private void dispatch(
      Command command, Optional<String> operand, Settings settings, Consumer<Results> out)
      throws IOException {
    switch (command) {
      case RUN -> new RunCommand(host, out).run(RunPlan.of(settings, host));
      case RESUME ->
          new RunCommand(host, out).resume(operand.orElseThrow(), RunPlan.resumed(settings));
      case THEORY -> out.accept(solve(TheoryGrid.of(settings, host)));
      case PAPER -> PaperCommand.run(PaperPlan.of(settings, host), host, out);
      case SWEEP ->
          study(
              SweepPlan.reader(asWhenBegun(settings), host),
              plan -> new SweepCommand(plan, host),
              out);
      case THRESHOLD ->
          study(
              ThresholdPlan.reader(
                  settings,
                  settings.has(Parameter.OUT)
                      && StudyFolder.hasFirstStreams(settings.text(Parameter.OUT)),
                  host),
              plan -> new ThresholdCommand(plan, host),
              out);
    }
  }

  private Results solve(TheoryGrid grid) {
    if (grid.axes().isEmpty()) {
      TheorySummary summary = new TheorySummary(grid.points().get(0));
      return new Results(summary::text, summary::json);
    }
    try (Progress progress = host.progress("Points", grid.points().size())) {
      TheoryTable table = new TheoryTable(grid, progress);
      return new Results(table::text, table::json);
    }
  }

  /** Returns what to tell a user who stops a command, unless that has more to say itself. */
  private static String wayOn(Command command, boolean hasFolder) {
    return switch (command) {
      case THEORY -> "Stopped.";
      case RESUME -> "Stopped. Go on with the same command.";
      case RUN ->
          hasFolder
              ? "Stopped with no checkpoint. To begin again, add --overwrite to the same command."
              : "Stopped, and nothing was saved. With --out DIR, a stopped run can be resumed.";
      case PAPER, SWEEP, THRESHOLD ->
          hasFolder
              ? "Stopped. Finished runs are saved: go on with the same command."
              : "Stopped, and nothing was saved. With --out DIR, a stopped study can go on.";
    };
  }

  /**
   * Release 0.1.0 passed over a profile's sample in a sweep, so a folder that it began goes on
   * without.
   */
  private Settings asWhenBegun(Settings settings) throws IOException {
    if (!settings.has(Parameter.SAMPLE)
        || settings.isFlagged(Parameter.SAMPLE)
        || !settings.has(Parameter.OUT)
        || !StudyFolder.hasFirstStreams(settings.text(Parameter.OUT))) {
      return settings;
    }
    host.notice("this sweep was begun without the profile's sample, and goes on without it.");
    return settings.keeping(EnumSet.complementOf(EnumSet.of(Parameter.SAMPLE)));
  }

  private <P> void study(
      StudyPlan.Reader<P> reader, Function<P, StudyCommand> maker, Consumer<Results> out)
      throws IOException {
    AtomicBoolean seedIsNew = new AtomicBoolean();
    StudyCommand command =
        maker.apply(
            reader.read(
                folder -> {
                  OptionalLong stored = StudyFolder.seedIn(folder);
                  seedIsNew.set(stored.isEmpty());
                  return stored;
                }));
    StudyPlan plan = command.plan();
    Optional<Study> opened =
        Study.open(plan, command.identity(), command.results(), elsewhere, host);
    if (opened.isPresent()) {
      try (Study study = opened.get()) {
        if (elsewhere.isEmpty()) {
          noticeFallback(plan.execution(), host);
        }
        command.carryOut(study, out);
      }
    } else if (seedIsNew.get()) {
      // Another part of the same sweep has begun it in the meantime, with a seed of its own.
      study(reader, maker, out);
    } else {
      throw new BadInputException(
          "--out %s holds a different sweep or study, or one whose input files were read otherwise; its study.json shows which. Give those settings, or choose another folder."
              .formatted(plan.out().orElseThrow().folder()));
    }
  }

  static void noticeFallback(Execution execution, Host host) {
    execution
        .kernels()
        .fallbackReason()
        .ifPresent(reason -> host.notice("using the scalar kernels, because " + reason + "."));
  }
}
