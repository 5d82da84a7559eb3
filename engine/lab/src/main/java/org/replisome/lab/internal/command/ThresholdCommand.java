package org.replisome.lab.internal.command;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.replisome.internal.Failures;
import org.replisome.lab.internal.batch.Job;
import org.replisome.lab.internal.batch.Study;
import org.replisome.lab.internal.folder.Folder;
import org.replisome.lab.internal.host.Host;
import org.replisome.lab.internal.host.Progress;
import org.replisome.lab.internal.host.Results;
import org.replisome.lab.internal.parameter.Model;
import org.replisome.lab.internal.parameter.Parameter;
import org.replisome.lab.internal.plan.StudyPlan;
import org.replisome.lab.internal.plan.ThresholdPlan;
import org.replisome.lab.internal.report.ThresholdReport;
import org.replisome.lab.internal.summary.Caveat;
import org.replisome.lab.internal.summary.Finding;
import org.replisome.lab.internal.summary.Measured;
import org.replisome.lab.internal.summary.ThresholdSummary;
import org.replisome.model.Scenario;
import org.replisome.study.Event;
import org.replisome.study.Laboratory;
import org.replisome.study.Laboratory.Reading;
import org.replisome.study.Laboratory.Trial;
import org.replisome.study.Threshold;

/** {@code threshold}: measures ε_crit at each length, and fits its scaling. */
final class ThresholdCommand implements StudyCommand {
  private static final int SEARCHES_AT_ONCE = 128;
  private static final int LARGEST_CHOSEN_POPULATION = 3_000_000;

  private final ThresholdPlan plan;
  private final Host host;
  private final List<Model> models;

  ThresholdCommand(ThresholdPlan plan, Host host) {
    this.plan = plan;
    this.host = host;
    this.models = plan.study().models();
  }

  @Override
  public StudyPlan plan() {
    return plan.study();
  }

  @Override
  public String identity() {
    return plan.definition()
        + models.stream().map(model -> "\n" + Job.of(model, 0).key()).collect(Collectors.joining());
  }

  @Override
  public String results() {
    return "threshold\\.(csv|json)|" + ThresholdReport.names(plan.study().axes());
  }

  @Override
  public void carryOut(Study study, Consumer<Results> out) throws IOException {
    ThresholdSummary summary =
        new ThresholdSummary(
            searchAll(study),
            plan.study().axes(),
            plan.definition(),
            plan.precision(),
            plan.study().seed());
    out.accept(new Results(summary::text, summary::json));
    if (study.folder().isPresent()) {
      Folder folder = study.folder().get();
      folder.write("threshold.csv", summary.sheet().csv());
      folder.write("threshold.json", summary.json());
      ThresholdReport.write(folder, summary, host);
      folder.commit();
    }
  }

  private List<Finding> searchAll(Study study) {
    int callers = Math.min(SEARCHES_AT_ONCE, models.size());
    ExecutorService searchers = Executors.newFixedThreadPool(callers);
    List<Finding> findings = new ArrayList<>();
    try (Progress progress = host.progress("Thresholds", models.size())) {
      List<Callable<Finding>> searches = new ArrayList<>();
      for (Model model : models) {
        searches.add(
            () -> search(model, trials -> measure(study, model, trials, callers), progress));
      }
      for (Future<Finding> finding : searchers.invokeAll(searches)) {
        findings.add(finding.get());
      }
    } catch (ExecutionException e) {
      Failures.rethrow(e.getCause());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException("the study was interrupted");
    } finally {
      searchers.shutdown();
    }
    return findings;
  }

  private Finding search(Model model, Laboratory laboratory, Progress progress) throws IOException {
    Scenario scenario = model.scenario();
    int mostPopulation = plan.fixedPopulation() ? scenario.population() : LARGEST_CHOSEN_POPULATION;
    Threshold threshold =
        plan.definition() == ThresholdPlan.Definition.LOSS
            ? Threshold.lossPoint(scenario, plan.precision(), plan.budget(), laboratory)
            : Threshold.vanishingPoint(
                scenario, mostPopulation, plan.precision(), plan.budget(), laboratory);
    progress.add(1);
    return new Finding(model.with(Map.of(Parameter.POPULATION, threshold.population())), threshold);
  }

  private static List<Reading> measure(Study study, Model model, List<Trial> trials, int callers) {
    try {
      List<Job> jobs = new ArrayList<>();
      for (Trial trial : trials) {
        Map<Parameter, Object> values = new EnumMap<>(Parameter.class);
        values.put(Parameter.MU, trial.mu());
        values.put(Parameter.POPULATION, trial.population());
        values.put(Parameter.STEPS, trial.steps());
        values.put(Parameter.BURN_IN, trial.burnIn());
        values.put(Parameter.REPLICATES, trial.replicates());
        values.put(Parameter.STOP_WHEN_LOST, true);
        jobs.add(Job.of(model.with(values), trial.draw()));
      }
      Map<String, Measured> finished = study.finished(jobs);
      study.complete(jobs, finished, callers, Progress.NONE);
      return jobs.stream()
          .map(job -> reading(Objects.requireNonNull(finished.get(job.key())), model))
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Reading reading(Measured measured, Model model) {
    return new Reading(
        measured.number("master_fraction"),
        measured.number("master_fraction_stderr"),
        measured.number("master_fraction_sd"),
        measured.under(Caveat.DRIFTING, model.scenario()).contains("master_fraction"),
        measured.runs(Event.MASTER_LOST),
        (long) measured.number("replications"));
  }
}
