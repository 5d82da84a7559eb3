package org.replisome.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** {@code replisome sweep}: runs a grid of scenarios into one table. */
final class SweepCommand implements Study.Plan {
  private final Study study;
  private final List<Axis> axes;
  private final List<Job> jobs = new ArrayList<>();
  private final boolean json;
  private final long part;
  private final long parts;

  SweepCommand(Study study) throws IOException {
    Settings settings = study.settings;
    settings.required(Parameter.VARY, "A sweep needs something to vary.");
    settings.required(Parameter.OUT, "A sweep needs a folder for its runs.");
    this.study = study;
    this.json = settings.isOn(Parameter.JSON);
    this.axes = Axis.allOf(settings, Parameter.ofScenario(), List.of());
    Matcher share =
        Pattern.compile("(\\d{1,9})/(\\d{1,9})")
            .matcher(settings.text(Parameter.PART).orElse("1/1").strip());
    this.part = share.matches() ? Long.parseLong(share.group(1)) : 0;
    this.parts = share.matches() ? Long.parseLong(share.group(2)) : 0;
    if (part < 1 || part > parts) {
      throw settings.refusal(Parameter.PART, "I/N with I from 1 to N, such as 2/8", "");
    }
    for (Settings point : Axis.grid(study.base(), axes)) {
      jobs.add(Job.of(study.request(point), 0));
    }
  }

  @Override
  public String identity() {
    return jobs.stream().map(Job::key).collect(Collectors.joining("\n"));
  }

  @Override
  public void carryOut() throws IOException {
    List<Job> share =
        IntStream.range(0, jobs.size())
            .filter(i -> i % parts == part - 1)
            .mapToObj(jobs::get)
            .toList();
    Map<String, Map<String, String>> finished = study.finished(share);
    try (Progress progress = new Progress("Runs", share.size() - finished.size(), study.console)) {
      study.complete(share, finished, 1, () -> progress.add(1));
    }
    finished.putAll(
        study.finished(jobs.stream().filter(job -> !finished.containsKey(job.key())).toList()));
    long done = jobs.stream().filter(job -> finished.containsKey(job.key())).count();
    Folder folder = study.folder().orElseThrow();
    if (done == jobs.size()) {
      collect(folder, finished);
    }
    String table = done == jobs.size() ? folder.file("sweep.csv").toString() : null;
    Json result =
        new Json().put("points", jobs.size()).put("finished", done).put("made_now", study.made());
    String outcome =
        table == null
            ? "The last part to finish writes sweep.csv."
            : "Wrote " + table + " and report.html.";
    String text =
        "%s of %s finished, %s of them now (seed %s). %s\n"
            .formatted(
                Digits.grouped(done),
                Digits.counted(jobs.size(), "point"),
                Digits.grouped(study.made()),
                study.seed,
                outcome);
    study
        .console
        .out()
        .print(
            json ? result.put("seed", study.seed).put("table", table).putVersions().text() : text);
  }

  private void collect(Folder folder, Map<String, Map<String, String>> finished)
      throws IOException {
    Set<Parameter> columns = new LinkedHashSet<>(axes.stream().map(Axis::parameter).toList());
    columns.addAll(EnumSet.range(Parameter.LENGTH, Parameter.SEED));
    Sheet sheet = new Sheet();
    SweepReport report = new SweepReport(axes, jobs.size());
    for (Job job : jobs) {
      RunRequest request = study.request(job.settings());
      Map<String, String> cells = Objects.requireNonNull(finished.get(job.key()));
      sheet.row().putAll(request.inForce(columns)).putAll(cells);
      report.add(request, cells);
    }
    folder.write("sweep.csv", sheet.csv());
    report.write(folder, study);
  }
}
