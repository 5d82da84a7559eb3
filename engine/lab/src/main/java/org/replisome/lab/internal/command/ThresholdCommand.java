package org.replisome.lab.internal.command;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.replisome.internal.Failures;
import org.replisome.internal.search.Answer;
import org.replisome.internal.search.Goal;
import org.replisome.internal.search.Searches;
import org.replisome.internal.search.TrialRunner;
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
import org.replisome.lab.internal.summary.Finding;
import org.replisome.lab.internal.summary.ThresholdSummary;
import org.replisome.lab.internal.summary.ThresholdText;
import org.replisome.model.EngineKind;

/** {@code threshold}: measures ε_crit at each length, and fits its scaling. */
final class ThresholdCommand implements StudyCommand {
  private static final int SEARCHES_AT_ONCE = 128;
  private static final int LARGEST_CHOSEN_POPULATION = 3_000_000;
  private static final long LARGEST_OF_CLASSES = 1_000_000_000_000_000L;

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
        + (plan.alongRepair() ? " along repair" : "")
        + (isScaling() ? plan.populations() : "")
        + models.stream().map(model -> "\n" + Job.of(model, 0).key()).collect(Collectors.joining());
  }

  @Override
  public String results() {
    return "threshold\\.(csv|json)|"
        + (isScaling() ? "lifetimes\\.csv|" : "")
        + ThresholdReport.names(plan);
  }

  private boolean isScaling() {
    return plan.definition() == ThresholdPlan.Definition.SCALING;
  }

  @Override
  public void carryOut(Study study, Consumer<Results> out) throws IOException {
    ThresholdSummary summary = new ThresholdSummary(searchAll(study), plan);
    out.accept(new Results(() -> ThresholdText.of(summary), summary::json));
    if (study.folder().isPresent()) {
      Folder folder = study.folder().get();
      folder.write("threshold.csv", summary.sheet().csv());
      folder.write("threshold.json", summary.json());
      if (isScaling()) {
        folder.write("lifetimes.csv", summary.lifetimes().csv());
      }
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
            () -> search(model, new StudyTrials(study, plan, model, callers, progress), progress));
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

  private Finding search(Model model, TrialRunner runner, Progress progress) throws IOException {
    Goal goal = plan.goal(model);
    boolean classes = model.scenario().engine() == EngineKind.CLASSES;
    long most =
        plan.fixedPopulation() ? 0 : classes ? LARGEST_OF_CLASSES : LARGEST_CHOSEN_POPULATION;
    Answer answer =
        switch (plan.definition()) {
          case VANISHING -> Searches.vanishingPoint(goal, most, runner);
          case LOSS -> Searches.lossPoint(goal, runner);
          case EXTINCTION -> Searches.extinctionPoint(goal, most, runner);
          case SCALING -> Searches.finiteSize(goal, plan.populations(), runner);
        };
    progress.add(1);
    return new Finding(model.with(Map.of(Parameter.POPULATION, answer.population())), answer);
  }
}
