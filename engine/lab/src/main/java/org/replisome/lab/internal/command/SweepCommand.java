package org.replisome.lab.internal.command;

import java.io.IOException;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.replisome.internal.UserText;
import org.replisome.lab.internal.batch.Job;
import org.replisome.lab.internal.batch.Study;
import org.replisome.lab.internal.folder.Folder;
import org.replisome.lab.internal.format.Digits;
import org.replisome.lab.internal.format.Json;
import org.replisome.lab.internal.format.Names;
import org.replisome.lab.internal.format.Sheet;
import org.replisome.lab.internal.host.Host;
import org.replisome.lab.internal.host.Progress;
import org.replisome.lab.internal.host.Results;
import org.replisome.lab.internal.parameter.Axis;
import org.replisome.lab.internal.parameter.Model;
import org.replisome.lab.internal.parameter.Parameter;
import org.replisome.lab.internal.parameter.Topic;
import org.replisome.lab.internal.plan.StudyPlan;
import org.replisome.lab.internal.plan.SweepPlan;
import org.replisome.lab.internal.report.SweepReport;
import org.replisome.lab.internal.summary.Caveat;
import org.replisome.lab.internal.summary.Measured;
import org.replisome.study.Observable;
import org.replisome.study.Statistic;

/** {@code sweep}: runs a grid of scenarios into one table. */
final class SweepCommand implements StudyCommand {
  private static final String ENGINE = Parameter.ENGINE.field();
  private static final String SAMPLE = Parameter.SAMPLE.field();
  private static final String SEED_TEXT = "seed_text";
  private static final String THEORY = "_theory";

  private final SweepPlan plan;
  private final Host host;
  private final List<Job> jobs;

  SweepCommand(SweepPlan plan, Host host) {
    this.plan = plan;
    this.host = host;
    this.jobs = plan.study().models().stream().map(model -> Job.of(model, 0)).toList();
  }

  @Override
  public StudyPlan plan() {
    return plan.study();
  }

  @Override
  public String identity() {
    return jobs.stream().map(Job::key).collect(Collectors.joining("\n"));
  }

  @Override
  public String results() {
    return "sweep\\.csv|" + SweepReport.names(plan.study().models());
  }

  @Override
  public void carryOut(Study study, Consumer<Results> out) throws IOException {
    List<Job> share =
        IntStream.range(0, jobs.size())
            .filter(i -> i % plan.parts() == plan.part() - 1)
            .mapToObj(jobs::get)
            .toList();
    Map<String, Measured> finished = study.finished(share);
    try (Progress progress = host.progress("Runs", share.size() - finished.size())) {
      study.complete(share, finished, 1, progress);
    }
    finished.putAll(
        study.finished(jobs.stream().filter(job -> !finished.containsKey(job.key())).toList()));
    long done = jobs.stream().filter(job -> finished.containsKey(job.key())).count();
    Folder folder = study.folder().orElseThrow();
    if (done == jobs.size()) {
      collect(folder, finished);
    }
    String table = done == jobs.size() ? folder.file("sweep.csv").toString() : null;
    long seed = plan.study().seed();
    Json json =
        new Json().put("points", jobs.size()).put("finished", done).put("made_now", study.made());
    String outcome =
        table == null
            ? "The last part to finish writes sweep.csv."
            : "Wrote " + table + " and report.html.";
    String text =
        "%s of %s finished, %s of them now (seed %s). %s"
            .formatted(
                Digits.grouped(done),
                Digits.counted(jobs.size(), "point"),
                Digits.grouped(study.made()),
                seed,
                outcome);
    out.accept(
        new Results(
            () -> UserText.message(text) + "\n",
            json.put("seed", seed).put("table", table).putVersions()::text));
  }

  private void collect(Folder folder, Map<String, Measured> finished) throws IOException {
    List<Axis> axes = plan.study().axes();
    Set<Parameter> columns = new LinkedHashSet<>(axes.stream().map(Axis::parameter).toList());
    columns.addAll(Parameter.ofScenario(Topic.SEED));
    Set<String> last =
        new LinkedHashSet<>(
            List.of(Caveat.UNRELIABLE_ERROR.field(), Caveat.CENSORED.field(), SEED_TEXT, ENGINE));
    Set<String> predicted = new LinkedHashSet<>();
    Sheet sheet = new Sheet();
    SweepReport report = new SweepReport(axes, jobs.size());
    for (Job job : jobs) {
      Model model = job.model();
      Measured measured = Objects.requireNonNull(finished.get(job.key()));
      sheet.row().putAll(model.inForce(columns)).putAll(measured.cells());
      for (Caveat caveat : Caveat.values()) {
        sheet.put(caveat.field(), measured.under(caveat, model.scenario()));
      }
      // A spreadsheet would keep only 15 digits of the seed as a number; --seed takes this form
      // too.
      sheet.put(SEED_TEXT, Digits.grouped(job.seed()).replace(',', '_'));
      sheet.put(ENGINE, Names.word(measured.engine(model.scenario())));
      Statistic.allOf(model.scenario())
          .forEach(statistic -> last.addAll(Measured.fieldsOf(statistic)));
      if (model.inForce(Parameter.SAMPLE) != null && !columns.contains(Parameter.SAMPLE)) {
        sheet.put(SAMPLE, model.inForce(Parameter.SAMPLE));
        last.add(SAMPLE);
      }
      Map<String, Double> theory = report.add(job.point(), measured);
      for (Observable observable : Observable.allOf(model.scenario())) {
        if (!observable.equals(Observable.MEAN_POPULATION)) {
          predicted.add(observable.name() + THEORY);
          sheet.put(observable.name() + THEORY, theory.get(observable.name()));
        }
      }
    }
    last.addAll(predicted);
    sheet.moveToEnd(List.copyOf(last));
    folder.write("sweep.csv", sheet.csv());
    report.write(folder, plan.study().seed(), host);
    folder.commit();
  }
}
