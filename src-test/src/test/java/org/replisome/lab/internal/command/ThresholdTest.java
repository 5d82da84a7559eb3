package org.replisome.lab.internal.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.replisome.cli.Run;
import org.replisome.internal.fit.Measurement;
import org.replisome.internal.search.Goal;
import org.replisome.internal.search.Reading;
import org.replisome.internal.search.Searches;
import org.replisome.internal.search.Trial;
import org.replisome.internal.search.TrialRunner;
import org.replisome.model.Scenario;
import org.replisome.random.Counts;

class ThresholdTest {
  private static final String CHEAP = "threshold --json --k 10 --population 1e4 ";

  private static final String CLASSES =
      "threshold --json --seed 1 --engine classes --length infinite ";
  private static final String GENES =
      "--engine classes --length infinite --k 10 --viability-gene 1-50 --repair-gene 51-100 ";

  @TempDir Path folder;

  @Test
  @Tag("slow")
  void aStudyFitsItsScalingAndGoesOnFromItsFolder() throws IOException {
    String line = CHEAP + "--lengths 1e3,1e7 --precision 0.02 --seed 1 --out";
    JsonNode result = Run.of(line, folder).json();
    assertThat(result.at("/exponent/value").asDouble()).isCloseTo(-1, within(0.008));
    assertThat(result.at("/mu_crit/value").asDouble()).isCloseTo(1.195674, withinPercentage(5));
    assertThat(result.at("/points/1/population").asInt()).isEqualTo(10_000);
    assertThat(result.at("/points/1/definition").asText()).isEqualTo("vanishing");
    assertThat(folder.toFile().list()).contains("threshold.csv", "scaling.svg", "report.html");
    File[] runs = folder.resolve("runs").toFile().listFiles();
    for (int i = 0; i < runs.length; i += 3) {
      Files.delete(runs[i].toPath());
    }
    assertThat(Run.of(line, folder, "--threads", 1).json()).isEqualTo(result);
    assertThat(folder.resolve("runs").toFile().list()).hasSameSizeAs(runs);
  }

  @ParameterizedTest
  @CsvSource({
    "--length 5, no sharp threshold at this length",
    "--length 1e4 --population 30, raise --population",
    "--length 1e4 --k 10 --death 0.12, dies out before the master would vanish",
    "--length 1e4 --landscape multiplicative --s 0.2, no sharp threshold",
    "--length 1e4 --k 10 --population 1e4 --precision 1e-6, cannot be reached",
    "--length 1e4 --k 10 --death 0.12, --definition extinction finds where",
    "--length 1e4 --viability-gene 1-50 --group master, --group viable has one",
    "--length 1e4 --viability-gene 1-5, comes back by chance; --definition loss",
    "--length 1e4 --tolerance 2 --replication conservative, copying spares the parent",
    "--length 1e4 --definition extinction, without --death",
    "--length 1e4 --definition extinction --death 0.001, --definition vanishing finds",
    "--length 1e4 --definition extinction --death 0.6, dies out without any error",
    "--length 1e4 --s 0.1 --definition scaling, no sharp threshold",
    "'--length 1e4 --definition scaling --populations 30,100,1e12', or use --engine classes",
    "--sequence AAAAAAAAAAAAAAAAAAAA --peak master:5 --peak CCCCCCCCCCCCCCCCCCCC:9, not in the first population",
    "--length 100 --peak master:10 --peak master:3:2, while peak-2 has members too",
    GENES + "--group repairer --repair-failure 0.7, give --mu in place of --repair-failure"
  })
  void whereThereIsNoNumberToGiveItSaysWhy(String flags, String reason) {
    JsonNode result = Run.of("threshold --json --seed 1 " + flags).json();
    assertThat(result.at("/points/0/epsilon_crit").isNull()).isTrue();
    assertThat(result.at("/points/0/reason").asText()).contains(reason);
  }

  /** Holds an interval to a value, with a margin that makes a false alarm rarer than 1 in 10^6. */
  private static void assertNear(JsonNode interval, double exact, double halfWidth) {
    double low = interval.get("low").asDouble();
    double high = interval.get("high").asDouble();
    assertThat((high - low) / 2).isPositive().isLessThanOrEqualTo(halfWidth);
    assertThat((low + high) / 2).isCloseTo(exact, within(1.5 * (high - low)));
  }

  @ParameterizedTest
  @CsvSource({
    "--k 10 --viability-gene 51-100, viable, 2.391348003",
    "--peak master:10:1, peak-1, 1.195674002",
    "--tolerance 1, viable, 1.386294361",
    "--k 10 --viability-gene 1-50 --repair-gene 51-100 --repair-failure 0.2 --group repairer, repairer, 5.978370008"
  })
  @Tag("slow")
  void anyGroupHasItsVanishingPoint(String flags, String group, double exact) {
    JsonNode point = Run.of(CLASSES + flags).json().at("/points/0");
    assertThat(point.get("group").asText()).isEqualTo(group);
    assertThat(point.get("epsilon_crit").isNull()).isTrue();
    assertNear(point, exact, 0.01 * exact);
  }

  @Test
  @Tag("slow")
  void withoutARepairFailureTheSearchFindsTheRepairCatastrophe() throws IOException {
    JsonNode point =
        Run.of("threshold --json --seed 1 " + GENES + "--vary mu=1,4 --out", folder)
            .json()
            .at("/points/0");
    assertNear(point, 0.5, 0.005);
    assertThat(point.get("mu_crit").isNull()).isTrue();
    // At mu = 4 the mutators are not viable, and the repairers go where the viable do.
    assertThat(Run.number(Run.rows(folder.resolve("threshold.csv")).get(1), "repair_failure_crit"))
        .isCloseTo(1.195674 / 4, within(0.001));
    assertThat(folder.resolve("report.html")).content().contains("0.2989185");
  }

  @Test
  void populationsWithDeathDieOutJustPastTheExtinctionPointAndNotBefore() {
    String model =
        "--engine classes --length infinite --death 0.2 --population 1e7 --seed 1 --json ";
    JsonNode point = Run.of("threshold --definition extinction " + model).json().at("/points/0");
    assertNear(point, 2 * Math.log(1.6), 0.001);
    for (double factor : new double[] {0.995, 1.005}) {
      JsonNode run =
          Run.of(
                  "run --skip-distances --steps 20000 "
                      + model
                      + "--mu "
                      + factor * point.get("mu_crit").asDouble())
              .json();
      assertThat(run.get("extinct_step").isNull()).isEqualTo(factor < 1);
    }
  }

  @Test
  @Tag("slow")
  void lifetimesAloneGiveTheThresholdAndBothExponents() throws IOException {
    JsonNode law =
        Run.of(CLASSES + "--definition scaling --populations 1e3,1e4,1e6 --out", folder)
            .json()
            .get("finite_size");
    assertNear(law.get("mu_crit"), 1.366393699, 0.001);
    assertNear(law.get("lifetime_exponent"), 0.5, 0.04);
    assertNear(law.get("window_exponent"), 0.5, 0.02);
    assertThat(Run.rows(folder.resolve("lifetimes.csv")))
        .extracting(row -> row.get("population"))
        .containsOnly("1000", "10000", "1000000");
    assertThat(folder.resolve("collapse.svg")).exists();
    Run.of(CLASSES + "--definition scaling --populations 1e3,1e5,1e6 --out", folder)
        .isRefusedWith("a different sweep or study");
  }

  /** Back mutation lifts it from the closed form's 1.3617, and does so only just before the end. */
  @Test
  @Tag("slow")
  void atAShortLengthClassesFindTheThresholdOfTheExactSolver() {
    JsonNode result =
        Run.of("threshold --json --seed 1 --engine classes --length 100 --precision 0.0002").json();
    assertNear(result.at("/points/0"), 0.01364957151, 2.8e-6);
  }

  @Test
  @Tag("slow")
  void aCrossCheckRepeatsTheSearchWithOrganisms() {
    JsonNode points =
        Run.of(
                "threshold --json --seed 1 --k 10 --length 1e6 --engine classes --precision 0.001 --cross-check 0.05")
            .json()
            .get("points");
    assertThat(points.findValuesAsText("engine")).containsExactly("classes", "organisms");
    assertNear(points.get(0), 1.195673644e-6, 1.2e-9);
    assertNear(points.get(1), 1.195673644e-6, 6e-8);
  }

  @Test
  void progressShowsTheIntervalAsItNarrows() {
    List<Double> widths = new ArrayList<>();
    Scenario model = Scenario.builder(1).population(1).steps(5).build();
    SplittableRandom random = new SplittableRandom(1);
    TrialRunner coins =
        new TrialRunner() {
          @Override
          public List<Reading> measure(List<Trial> trials) {
            return trials.stream()
                .map(
                    trial ->
                        new Reading(
                            0,
                            0,
                            0,
                            false,
                            Counts.binomial(random, trial.replicates(), -Math.expm1(-trial.rate())),
                            2,
                            0,
                            1))
                .toList();
          }

          @Override
          public void narrowed(double low, double high) {
            widths.add(high - low);
          }
        };
    Measurement found =
        Searches.lossPoint(new Goal(model, false, 0.01, 1e9), coins).critical().orElseThrow();
    assertThat(widths.get(0)).isEqualTo(0.5);
    assertThat(widths.get(widths.size() - 1)).isCloseTo(2 * found.halfWidth(), within(1e-12));
  }

  @ParameterizedTest
  @CsvSource({
    "--mu 1, --mu is what threshold looks for",
    "--length 100 --repair-gene 1-50, or --mu to find the critical --repair-failure",
    "'--definition scaling --populations 1e3,1e4', three or more populations",
    "--definition scaling --steps 10, --steps has no effect",
    "--cross-check 0.01, --cross-check repeats a search of --engine classes",
    "--definition extinction --group master, --group has no effect",
    "--length 100 --group peak-1, --group must be one that this model has"
  })
  void whatDoesNotGoTogetherIsRefused(String flags, String message) {
    Run.of("threshold --seed 1 " + flags).isRefusedWith(message);
  }
}
