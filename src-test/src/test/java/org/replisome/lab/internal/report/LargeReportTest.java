package org.replisome.lab.internal.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.replisome.cli.Run;
import org.replisome.cli.internal.Console;
import org.replisome.lab.internal.folder.Folder;
import org.replisome.lab.internal.input.Inputs;
import org.replisome.lab.internal.parameter.Axis;
import org.replisome.lab.internal.parameter.Model;
import org.replisome.lab.internal.parameter.Parameter;
import org.replisome.lab.internal.summary.Measured;

/** A report of 10⁵ points stays under 5 MB, and still holds all of its figures. */
@Tag("slow")
class LargeReportTest {
  private static final int POINTS = 100_000;

  @TempDir Path folder;

  private void assertIsSmallAndWhole() throws IOException {
    Path report = folder.resolve("report.html");
    assertThat(Files.size(report)).isLessThan(5_000_000);
    assertThat(report).content().contains("src=\"data:").doesNotContainPattern("src=\"(?!data:)");
  }

  @Test
  void aRunOfAHundredThousandSteps() throws IOException {
    Run.of("run --json --seed 1 --population 10 --steps 1e5 --out", folder).json();
    assertIsSmallAndWhole();
  }

  /** The estimates are noise, which is the worst case, since no two neighbours are alike. */
  @ParameterizedTest
  @CsvSource({"400, A cell is a point's mean", "12500, Where points crowd"})
  void aSweepOfAHundredThousandPoints(int columns, String caption) throws IOException {
    Console console = new Console(System.in, System.out, System.err, false);
    Model model = Model.of(Map.of("length", "1e6"), new Inputs(1, console));
    Axis across = counting(Parameter.STEPS, columns);
    Axis up = counting(Parameter.POPULATION, POINTS / columns);
    SweepReport report = new SweepReport(List.of(across, up), POINTS);
    Random random = new Random(1);
    for (String steps : across.values()) {
      for (String population : up.values()) {
        report.add(
            model.with(Map.of(Parameter.STEPS, steps, Parameter.POPULATION, population)),
            noise(random));
      }
    }
    report.write(Folder.at(folder.toString()), 1, console);
    assertIsSmallAndWhole();
    assertThat(folder.resolve("report.html")).content().contains("100,000 points", caption);
  }

  private static Axis counting(Parameter parameter, int count) {
    return new Axis(
        parameter, IntStream.range(100, 100 + count).mapToObj(Integer::toString).toList());
  }

  private static Measured noise(Random random) {
    Map<String, String> cells = new HashMap<>(Map.of("replications", "1"));
    for (String name : List.of("master_fraction", "mean_fitness", "mean_distance")) {
      cells.put(name, Double.toString(random.nextDouble()));
      cells.put(name + "_stderr", "0.1");
    }
    return new Measured(cells);
  }
}
