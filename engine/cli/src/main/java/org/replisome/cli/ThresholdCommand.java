package org.replisome.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.Stream;
import org.replisome.BadInputException;
import org.replisome.internal.Failures;
import org.replisome.study.Laboratory;
import org.replisome.study.Laboratory.Reading;
import org.replisome.study.Laboratory.Trial;
import org.replisome.study.Threshold;

/** {@code replisome threshold}: measures ε_crit at each length, and fits its scaling. */
final class ThresholdCommand implements Study.Plan {
  private static final int MOST_SEARCHES = 1000;
  private static final int SEARCHES_AT_ONCE = 128;
  private static final int LARGEST_CHOSEN_POPULATION = 3_000_000;

  enum Definition {
    VANISHING,
    LOSS
  }

  private final Study study;
  private final Definition definition;
  private final double precision;
  private final double budget;
  private final boolean json;
  private final List<Axis> axes;
  private final List<RunRequest> models = new ArrayList<>();
  private final StringBuilder identity = new StringBuilder();

  ThresholdCommand(Study study) throws IOException {
    Settings settings = study.settings;
    this.study = study;
    this.json = settings.isOn(Parameter.JSON);
    this.definition =
        settings.choice(Parameter.DEFINITION, Definition.values()).orElse(Definition.VANISHING);
    this.precision = settings.number(Parameter.PRECISION).orElse(0.01);
    this.budget = settings.number(Parameter.BUDGET).orElse(1e11);
    if (!(precision > 0 && precision <= 0.5)) {
      throw settings.refusal(Parameter.PRECISION, "above 0 and at most 0.5, such as 0.005", "");
    }
    if (!(budget > 0)) {
      throw settings.refusal(Parameter.BUDGET, "above 0", "");
    }
    Set<Parameter> variable = Parameter.ofScenario();
    variable.retainAll(Command.THRESHOLD.parameters());
    variable.removeAll(List.of(Parameter.LENGTH, Parameter.POPULATION));
    this.axes = Axis.allOf(settings, variable, sizes(settings));
    List<Settings> points = Axis.grid(withDefaults(study.base()), axes);
    if (points.size() > MOST_SEARCHES) {
      throw new BadInputException("A threshold study may have 1,000 points. Take fewer values.");
    }
    identity.append(definition);
    for (Settings point : points) {
      RunRequest model = study.request(point.with(Parameter.MU, 0));
      models.add(model);
      identity.append('\n').append(Job.of(model, 0).key());
    }
  }

  private static List<Axis> sizes(Settings settings) {
    List<Axis> sizes = new ArrayList<>();
    boolean fixed =
        Stream.of(Parameter.LENGTH, Parameter.SEQUENCE, Parameter.MASTER, Parameter.START)
                .anyMatch(settings::has)
            || settings.items(Parameter.VARY).stream()
                .anyMatch(axis -> axis.matches("\\s*(sequence|master)=.*"));
    if ((fixed && settings.has(Parameter.LENGTHS))
        || (settings.has(Parameter.POPULATIONS) && settings.has(Parameter.POPULATION))) {
      throw new BadInputException(
          "--lengths and --populations take the place of a single master, length or population. Give only one of each.");
    }
    if (settings.has(Parameter.POPULATIONS)) {
      sizes.add(new Axis(Parameter.POPULATION, Axis.valuesOf(settings, Parameter.POPULATIONS)));
    }
    if (!fixed) {
      List<String> lengths = Axis.valuesOf(settings, Parameter.LENGTHS);
      sizes.add(
          new Axis(Parameter.LENGTH, lengths.isEmpty() ? List.of("1e2", "1e4", "1e6") : lengths));
    }
    return sizes;
  }

  private Settings withDefaults(Settings base) {
    if (definition == Definition.LOSS) {
      return base;
    }
    Settings sized =
        base.has(Parameter.POPULATION)
            ? base
            : base.with(Parameter.POPULATION, precision < 0.01 ? 100_000 : 10_000);
    return sized.has(Parameter.STEPS) ? sized : sized.with(Parameter.STEPS, 1 << 20);
  }

  @Override
  public String identity() {
    return identity.toString();
  }

  @Override
  public void carryOut() throws IOException {
    int callers = Math.min(SEARCHES_AT_ONCE, models.size());
    ExecutorService searchers = Executors.newFixedThreadPool(callers);
    List<Finding> findings = new ArrayList<>();
    try (Progress progress = new Progress("Thresholds", models.size(), study.console)) {
      List<Callable<Finding>> searches = new ArrayList<>();
      models.forEach(model -> searches.add(() -> search(model, callers, progress)));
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
    ThresholdSummary summary =
        new ThresholdSummary(findings, axes, definition, precision, study.seed);
    study.console.out().print(json ? summary.json() : summary.text());
    if (study.folder().isPresent()) {
      Folder folder = study.folder().get();
      folder.write("threshold.csv", summary.sheet().csv());
      folder.write("threshold.json", summary.json());
      ThresholdReport.write(folder, summary, study.console);
    }
  }

  private Finding search(RunRequest model, int callers, Progress progress) throws IOException {
    Laboratory laboratory = trials -> measure(model, trials, callers);
    boolean fixed =
        study.settings.has(Parameter.POPULATION) || study.settings.has(Parameter.POPULATIONS);
    int mostPopulation = fixed ? model.scenario.population() : LARGEST_CHOSEN_POPULATION;
    Threshold threshold =
        definition == Definition.LOSS
            ? Threshold.lossPoint(model.scenario, precision, budget, laboratory)
            : Threshold.vanishingPoint(
                model.scenario, mostPopulation, precision, budget, laboratory);
    progress.add(1);
    return new Finding(
        study.request(model.settings.with(Parameter.POPULATION, threshold.population())),
        threshold);
  }

  private List<Reading> measure(RunRequest model, List<Trial> trials, int callers) {
    try {
      List<Job> jobs = new ArrayList<>();
      for (Trial trial : trials) {
        Settings settings =
            model
                .settings
                .with(Parameter.MU, trial.mu())
                .with(Parameter.POPULATION, trial.population())
                .with(Parameter.STEPS, trial.steps())
                .with(Parameter.BURN_IN, trial.burnIn())
                .with(Parameter.REPLICATES, trial.replicates())
                .with(Parameter.STOP_WHEN_LOST, true);
        jobs.add(Job.of(study.request(settings), trial.draw()));
      }
      Map<String, Map<String, String>> finished = study.finished(jobs);
      study.complete(jobs, finished, callers, () -> {});
      return jobs.stream()
          .map(job -> reading(Objects.requireNonNull(finished.get(job.key()))))
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Reading reading(Map<String, String> cells) {
    return new Reading(
        Job.number(cells, "master_fraction"),
        Job.number(cells, "master_fraction_stderr"),
        Job.number(cells, "master_fraction_sd"),
        cells.getOrDefault("drifting", "").contains("master_fraction"),
        (long) Job.number(cells, "master_lost_runs"),
        (long) Job.number(cells, "replications"));
  }
}
