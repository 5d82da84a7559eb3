package org.replisome.lab.internal.command;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.replisome.internal.search.NoAnswer;
import org.replisome.internal.search.Reading;
import org.replisome.internal.search.Trial;
import org.replisome.internal.search.TrialRunner;
import org.replisome.lab.internal.batch.Job;
import org.replisome.lab.internal.batch.Study;
import org.replisome.lab.internal.format.Digits;
import org.replisome.lab.internal.format.Names;
import org.replisome.lab.internal.host.Progress;
import org.replisome.lab.internal.parameter.Model;
import org.replisome.lab.internal.parameter.Parameter;
import org.replisome.lab.internal.plan.ThresholdPlan;
import org.replisome.lab.internal.summary.Caveat;
import org.replisome.lab.internal.summary.Measured;
import org.replisome.model.EngineKind;
import org.replisome.model.Group;
import org.replisome.model.Scenario;
import org.replisome.study.Observable;

/** Makes one search's trials as jobs of a study, and reads what they measured. */
final class StudyTrials implements TrialRunner {
  /** The replications that a step of classes is charged as, which take about as long. */
  private static final double STEP_OF_CLASSES = 2000;

  private static final double STEP_AT_INFINITE_LENGTH = 50;

  private final Study study;
  private final ThresholdPlan plan;
  private final Model model;
  private final int callers;
  private final Progress progress;
  private final boolean extinction;
  private final double background;

  /** Takes how many searches run side by side. */
  StudyTrials(Study study, ThresholdPlan plan, Model model, int callers, Progress progress) {
    this.study = study;
    this.plan = plan;
    this.model = model;
    this.callers = callers;
    this.progress = progress;
    this.extinction = plan.definition() == ThresholdPlan.Definition.EXTINCTION;
    this.background = model.scenario().landscape().background();
  }

  @Override
  public List<Reading> measure(List<Trial> trials) {
    try {
      List<Job> jobs = new ArrayList<>();
      for (Trial trial : trials) {
        jobs.add(Job.of(model.with(valuesOf(trial)), trial.draw()));
      }
      Map<String, Measured> finished = study.finished(jobs);
      study.complete(jobs, finished, callers, Progress.NONE);
      return jobs.stream()
          .map(
              job ->
                  reading(Objects.requireNonNull(finished.get(job.key())), job.point().scenario()))
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private Map<Parameter, Object> valuesOf(Trial trial) {
    Map<Parameter, Object> values = new EnumMap<>(Parameter.class);
    values.put(plan.alongRepair() ? Parameter.REPAIR_FAILURE : Parameter.MU, trial.rate());
    values.put(Parameter.POPULATION, trial.population());
    values.put(Parameter.STEPS, trial.steps());
    values.put(Parameter.BURN_IN, trial.burnIn());
    values.put(Parameter.REPLICATES, trial.replicates());
    // On a slope the population may well live on without its master.
    values.put(Parameter.STOP_WHEN_LOST, !(extinction && Double.isNaN(background)));
    if (extinction) {
      values.put(Parameter.DEATH, 0);
    }
    if (model.scenario().engine() == EngineKind.CLASSES) {
      values.put(Parameter.SKIP_DISTANCES, true);
    }
    return values;
  }

  private Reading reading(Measured measured, Scenario scenario) {
    refuseRivals(measured, scenario);
    String name = signalOf(scenario);
    boolean isRate = name.equals(Observable.MEAN_FITNESS.name());
    double floor = isRate && !Double.isNaN(background) ? background : 0;
    double unit = isRate && !extinction ? scenario.landscape().maxRate() - floor : 1;
    String loss = Measured.lossOfFollowed(scenario);
    long lost = scenario.stopWhenLost() ? measured.runs(loss) : 0;
    double lifetime = measured.number(loss + "_step");
    double steps =
        (lost == 0 ? 0 : lost * lifetime)
            + (double) (scenario.replicates() - lost) * scenario.steps();
    return new Reading(
        (measured.number(name) - floor) / unit,
        measured.number(name + "_stderr") / unit,
        measured.number(name + "_sd") / unit,
        measured.under(Caveat.DRIFTING, scenario).contains(name),
        lost,
        lifetime,
        measured.number(loss + "_step_stderr"),
        scenario.engine() == EngineKind.CLASSES
            ? steps * (scenario.hasInfiniteLength() ? STEP_AT_INFINITE_LENGTH : STEP_OF_CLASSES)
            : measured.number("replications"));
  }

  /**
   * Returns the observable that is to be followed to zero. A group's own share may stay high until
   * just before the end, fed by its fittest members, and so seem to head for another zero. But the
   * favoured vanish with the mean rate's lead over the background, and repairers with the viable
   * among them, and those fall smoothly.
   */
  private String signalOf(Scenario scenario) {
    if (!extinction
        && scenario.groups().stream()
            .anyMatch(group -> group.name().equals(Group.VIABLE_REPAIRER))) {
      return Group.VIABLE_REPAIRER + "_fraction";
    }
    boolean byMasters =
        scenario.followed().equals(Group.MASTER) && scenario.engine() != EngineKind.CLASSES;
    return (byMasters && !extinction ? Observable.MASTER_FRACTION : Observable.MEAN_FITNESS).name();
  }

  /** A rival peak takes over at one stroke, so that the fall of a share says nothing of its end. */
  private void refuseRivals(Measured measured, Scenario scenario) {
    for (Group group : scenario.groups()) {
      if (plan.definition() == ThresholdPlan.Definition.VANISHING
          && group.name().startsWith("peak")
          && scenario.followed().startsWith("peak")
          && !group.name().equals(scenario.followed())
          && measured.number(group.name() + "_fraction") > 0) {
        throw new NoAnswer(
            "there is no vanishing point while %s has members too, since that may take over at one stroke; --definition loss finds where"
                .formatted(Names.normal(group.name())));
      }
    }
  }

  @Override
  public void narrowed(double low, double high) {
    progress.note(
        (plan.alongRepair() ? "failure " : "mu ")
            + Digits.withError((low + high) / 2, (high - low) / 2));
  }
}
