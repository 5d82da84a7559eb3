package org.replisome.lab.internal.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.replisome.cli.Run;
import org.replisome.cli.internal.Console;
import org.replisome.lab.internal.folder.Folder;
import org.replisome.lab.internal.plot.Cells;
import org.replisome.lab.internal.plot.Figure;
import org.replisome.lab.internal.plot.Pictures;
import org.replisome.lab.internal.plot.Scale;
import org.replisome.lab.internal.plot.Series;

class ReportTest {
  private static final String SWEEP = "sweep --json --seed 1 --population 50 --steps 10 --k 10 ";

  @TempDir Path folder;

  private List<String> texts(String figure) throws IOException {
    return Pictures.texts(Files.readAllBytes(folder.resolve(figure + ".svg")));
  }

  @Test
  void aSweepOverWordsHasThemOnItsAxisAndTheTheoryInItsLastColumns() throws IOException {
    Run.of(
            SWEEP + "--length 1e6 --mu 0.6 --vary replication=conservative,semiconservative --out",
            folder)
        .json();
    assertThat(texts("master_fraction")).contains("conservative", "semiconservative", "theory");
    List<Map<String, String>> rows = Run.rows(folder.resolve("sweep.csv"));
    assertThat(List.copyOf(rows.get(0).keySet()))
        .endsWith("master_fraction_theory", "mean_fitness_theory", "mean_distance_theory");
    assertThat(Run.number(rows.get(0), "mean_fitness_theory"))
        .isCloseTo(10 * Math.exp(-0.6), within(1e-4));
    assertThat(Run.number(rows.get(1), "mean_fitness_theory"))
        .isCloseTo(10 * (2 * Math.exp(-0.3) - 1), within(1e-4));
  }

  /** Under the immortal strand, each division keeps the genome with probability e^(−μρ/2). */
  @Test
  void theTheoryOfStemCellsFollowsTheStepsThatAreMeasured() throws IOException {
    Run.of(
            "sweep --json --seed 1 --population 20 --scheme stem-cell --segregation immortal --landscape neutral --length 1e6 --mu 0.5 --lesion-repair 0.4 --vary steps=3,4 --vary burn-in=1,2 --out",
            folder)
        .json();
    List<Map<String, String>> rows = Run.rows(folder.resolve("sweep.csv"));
    assertThat(rows).hasSize(4);
    for (Map<String, String> row : rows) {
      double kept =
          IntStream.rangeClosed(
                  (int) Run.number(row, "burn_in") + 1, (int) Run.number(row, "steps"))
              .mapToDouble(divisions -> Math.exp(-0.1 * divisions))
              .average()
              .orElseThrow();
      assertThat(Run.number(row, "master_fraction_theory")).isCloseTo(kept, within(1e-9));
    }
    assertThat(folder.resolve("report.html")).content().contains("mean over the same steps");
  }

  @Test
  void aParameterThatWasWorkedOutIsShownWithoutItsRounding() throws IOException {
    Run.of(SWEEP + "--length 1e6 --mu 0.1 --vary dt=0.05,0.1 --out", folder).json();
    assertThat(folder.resolve("sweep.csv")).content().contains("1.0000000000000001E-7");
    assertThat(folder.resolve("report.html")).content().contains("<td>epsilon</td>\n<td>1e-7</td>");
  }

  @Test
  void bothPlotsOfExtinctionShowTheExtinctionPoint() throws IOException {
    Run.of(
            "sweep --json --seed 1 --population 50 --length 1e6 --landscape truncation --tolerance 0 --dt 0.5 --death 0.2 --steps 300 --replicates 2 --vary mu=0.8,3 --out",
            folder)
        .json();
    for (String figure : List.of("extinct_step", "extinction_probability")) {
      assertThat(texts(figure)).contains("extinction point at infinite N");
    }
  }

  /** The first cell's edge is at k = 0, where there is no model. */
  @Test
  @Tag("slow")
  void aMapsThresholdReachesTheFrameWhereItCan() throws IOException {
    Run.of(
            SWEEP.replace("--k 10", "--length 1e6") + "--vary mu=0.2:1.8:0.2 --vary k=1:17:2 --out",
            folder)
        .json();
    byte[] svg = Files.readAllBytes(folder.resolve("master_fraction.svg"));
    // The frame's top is at 0.
    assertThat(Pictures.elements(svg, "path"))
        .filteredOn(path -> path.getAttribute("stroke").equals("#d55e00"))
        .anyMatch(path -> path.getAttribute("d").endsWith(" 0"));
  }

  @Test
  void aRunMarksItsBurnInAndItsChanges() throws IOException {
    Run.of("run --json --seed 1 --population 50 --steps 20 --change 15:mu=1 --out", folder).json();
    assertThat(texts("trajectory")).contains("burn-in", "change");
  }

  @Test
  @Tag("slow")
  void twoLongAxesMakeAMapWithTheThresholdOnIt() throws IOException {
    Run.of(
            SWEEP.replace("--k 10", "--length 1e6") + "--vary mu=0.2:1.8:0.2 --vary k=2:10:1 --out",
            folder)
        .json();
    assertThat(texts("master_fraction"))
        .contains("master fraction", "master's rate k", "error threshold, theory");
  }

  @Test
  @Tag("slow")
  void aThresholdStudyOverWordsHasThemOnItsAxis() throws IOException {
    Run.of(
            "threshold --json --seed 1 --engine classes --length infinite --k 10 --vary replication=conservative,semiconservative --out",
            folder)
        .json();
    assertThat(texts("threshold-replication"))
        .contains("conservative", "semiconservative", "theory");
  }

  /** Noise is the worst case, since no two neighbours are alike. */
  @Test
  @Tag("slow")
  void aPageOfManyFiguresOfAHundredThousandPointsStaysUnderFiveMegabytes() throws IOException {
    Random random = new Random(1);
    Figure map = new Figure("map", "x", "y");
    Cells cells = map.map(Scale.linear("z"));
    for (int i = 0; i < 100_000; i++) {
      cells.add(i % 400, i / 400, random.nextDouble(), false);
    }
    HtmlPage page =
        new HtmlPage(
                "",
                Folder.at(folder.toString()),
                new Console(System.in, System.out, System.err, false))
            .figure(map, "");
    for (int i = 0; i < 24; i++) {
      Figure figure = new Figure("points" + i, "x", "y");
      for (int colour = 0; colour < Figure.COLOURS; colour++) {
        Series series = figure.series("", Figure.Style.POINTS, colour);
        for (int x = 0; x < 12_500; x++) {
          series.add(x, random.nextDouble(), 0.1, true);
        }
      }
      page.figure(figure, "");
    }
    page.write();
    assertThat(Files.size(folder.resolve("report.html"))).isLessThan(5_000_000);
    assertThat(folder.resolve("report.html"))
        .content()
        .contains("data:image/png", "Where points crowd", "src=\"points23.svg\"");
  }
}
