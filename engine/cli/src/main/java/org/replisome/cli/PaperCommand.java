package org.replisome.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.replisome.BadInputException;
import org.replisome.model.Replication;
import org.replisome.population.Execution;
import org.replisome.theory.SinglePeak;

/** {@code replisome paper}: redraws the paper's table and figures. */
final class PaperCommand {
  private static final String FILES =
      "table1\\.csv|(figure[3-6]|advantage)\\.(csv|svg|png)|report\\.html";

  private PaperCommand() {}

  static void run(Settings settings, Console console) throws IOException {
    long seed = settings.seedOrEntropy();
    Execution execution = RunRequest.executionOf(settings);
    Folder folder = Folder.at(settings.required(Parameter.OUT, "The figures need a folder."));
    if (Files.exists(folder.file("summary.json"))) {
      throw new BadInputException("--out " + folder.path + " holds a run. Choose another folder.");
    }
    folder.clear(FILES, settings.isOn(Parameter.OVERWRITE));
    console.noticeFallback(execution.kernels());
    Map<Figure, String> figures = new LinkedHashMap<>();
    try (Progress progress = new Progress("Points", PaperFigures.POINTS, console)) {
      PaperFigures paper = new PaperFigures(seed, execution, progress);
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
    Report report =
        new Report("Semiconservative replication in the quasispecies model", folder, console);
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
      folder.write(figure.getKey().name + ".csv", figure.getKey().sheet().csv());
      report.figure(figure.getKey(), figure.getValue());
    }
    report.write();
    console
        .out()
        .println(
            "Wrote "
                + folder.file("report.html")
                + " and the files of its figures (seed "
                + seed
                + ").");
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
        sheet.put(
            Parameter.spelling(kind) + " at k = 10 and μ = 0.6", Digits.rounded(values[row], 7));
      }
    }
    return sheet;
  }
}
