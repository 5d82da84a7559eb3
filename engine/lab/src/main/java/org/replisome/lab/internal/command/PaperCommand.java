package org.replisome.lab.internal.command;

import java.io.Closeable;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.function.Consumer;
import org.replisome.BadInputException;
import org.replisome.internal.UserText;
import org.replisome.lab.internal.batch.StudyFolder;
import org.replisome.lab.internal.folder.Folder;
import org.replisome.lab.internal.folder.Replacement;
import org.replisome.lab.internal.format.Digits;
import org.replisome.lab.internal.format.Json;
import org.replisome.lab.internal.format.Names;
import org.replisome.lab.internal.format.Sheet;
import org.replisome.lab.internal.host.Host;
import org.replisome.lab.internal.host.Progress;
import org.replisome.lab.internal.host.Results;
import org.replisome.lab.internal.plan.PaperPlan;
import org.replisome.lab.internal.plot.Figure;
import org.replisome.lab.internal.report.HtmlPage;
import org.replisome.model.Replication;
import org.replisome.theory.SinglePeak;

/** {@code paper}: redraws the paper's table and figures. */
final class PaperCommand {
  private static final String FIGURES = "figure[3-6]|advantage";
  private static final String FILES = "(table1|" + FIGURES + ")\\.csv|" + HtmlPage.names(FIGURES);

  private PaperCommand() {}

  static void run(PaperPlan asked, Host host, Consumer<Results> out) throws IOException {
    Folder folder = Folder.at(asked.out().folder());
    PaperPlan plan;
    try (Closeable unusedLock = folder.lock(false)) {
      if (StudyFolder.isAt(folder.path())
          || !folder.ownFiles("summary\\.json|checkpoint\\.bin").isEmpty()) {
        throw new BadInputException(
            "--out " + folder.path() + " holds a run or a study. Choose another folder.");
      }
      PaperRuns runs = new PaperRuns(folder);
      OptionalLong unfinished = runs.unfinishedSeed();
      plan = unfinished.isPresent() ? asked.after(unfinished.getAsLong()) : asked;
      Replacement replacement = new Replacement(folder, FILES, "report.html");
      Folder work = replacement.begin(plan.out(), FILES);
      Commands.noticeFallback(plan.execution(), host);
      runs.begin(plan.seed());
      host.notice(
          unfinished.equals(OptionalLong.of(plan.seed()))
              ? "going on with the figures of seed %s.".formatted(plan.seed())
              : "the figures need %s simulations, which take about half a minute on two cores."
                  .formatted(PaperFigures.POINTS));
      write(figures(plan, runs, host), plan.seed(), work, host);
      replacement.finishIfComplete();
      runs.discard();
    }
    String text =
        "Wrote "
            + folder.file("report.html")
            + " and the files of its figures (seed "
            + plan.seed()
            + ").";
    out.accept(
        new Results(
            () -> UserText.message(text) + "\n", new Json().put("seed", plan.seed())::text));
  }

  /** Returns each figure with its caption. */
  private static Map<Figure, String> figures(PaperPlan plan, PaperRuns runs, Host host) {
    Map<Figure, String> figures = new LinkedHashMap<>();
    try (Progress progress = host.progress("Points", PaperFigures.POINTS)) {
      PaperFigures paper = new PaperFigures(plan.seed(), plan.execution(), runs, progress);
      figures.put(
          PaperFigures.thresholds(),
          "Figure 3. The critical μ against k. Semiconservative replication never passes 2 ln 2.");
      String points =
          " Lines are Table I; points are 4 runs of N = 50,000 at L = 10⁶, with standard errors.";
      List<Figure> means = paper.meansAtTen();
      figures.put(means.get(0), "Figure 4. The stationary mean fitness at k = 10." + points);
      figures.put(
          means.get(1),
          "Figure 5. The mean distance to the master at k = 10, which diverges at each dashed threshold."
              + points);
      figures.put(
          paper.catastrophe(),
          "Figure 6. The master fraction at N = 10⁴, L = 101 and k = 100. A point is 10 runs of 100 steps at equilibrium, with its standard error. The line counts back mutation.");
      figures.put(
          paper.advantage(),
          "At k = 10⁶ a conservative master survives μ = 5, while a semiconservative one is lost at μ = 1.4. One run each, at N = 10⁵ and L = 10⁶.");
    }
    return figures;
  }

  private static void write(Map<Figure, String> figures, long seed, Folder folder, Host host)
      throws IOException {
    HtmlPage report =
        new HtmlPage("Semiconservative replication in the quasispecies model", folder, host);
    report.element(
        "p",
        "The table and figures of Tannenbaum, Deeds and Shakhnovich (2004), computed and simulated anew from seed "
            + seed
            + ".");
    Sheet table = table();
    folder.write("table1.csv", table.csv());
    report
        .element("h2", "Table I")
        .table(table)
        .element("p", "The last three rows hold below the threshold.")
        .element("h2", "Figures");
    for (Map.Entry<Figure, String> figure : figures.entrySet()) {
      folder.write(figure.getKey().name() + ".csv", figure.getKey().sheet().csv());
      report.figure(figure.getKey(), figure.getValue());
    }
    report.write();
    folder.commit();
  }

  private static Sheet table() {
    String[][] formulas = {
      {"critical μ", "ln k", "2 ln(2 / (1 + 1/k))"},
      {"mean fitness F", "k exp(−μ)", "k (2 exp(−μ/2) − 1)"},
      {"master fraction", "(F − 1) / (k − 1)", "(F − 1) / (k − 1)"},
      {"mean distance", "μF / (F − 1)", "μF / (F − 1)"}
    };
    Sheet sheet = new Sheet();
    for (int row = 0; row < formulas.length; row++) {
      sheet
          .row()
          .put("quantity", formulas[row][0])
          .put("conservative", formulas[row][1])
          .put("semiconservative", formulas[row][2]);
      for (Replication kind : List.of(Replication.CONSERVATIVE, Replication.SEMICONSERVATIVE)) {
        SinglePeak peak = SinglePeak.of(10, kind);
        double[] values = {
          peak.muCrit(), peak.meanFitness(0.6), peak.masterFraction(0.6), peak.meanDistance(0.6)
        };
        sheet.put(Names.word(kind) + " at k = 10 and μ = 0.6", Digits.rounded(values[row], 7));
      }
    }
    return sheet;
  }
}
