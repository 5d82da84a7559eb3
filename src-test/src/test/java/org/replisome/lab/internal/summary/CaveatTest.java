package org.replisome.lab.internal.summary;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.replisome.cli.Run;
import org.replisome.lab.internal.plot.Drawing;
import org.replisome.lab.internal.plot.Figure;

/** An estimate says when it cannot be trusted, in every output. */
class CaveatTest {
  private static final String SLOW =
      "--seed 1 --scheme wright-fisher --s 0.01 --mu 0.01 --population 1000 --length 1e6 ";

  /** The master lasts about 7,000 steps, so about half of the runs have lost it by step 5,000. */
  private static final String LOSING =
      "--seed 1 --population 100 --length 1e6 --mu 1.0 --replicates 20 --burn-in 0 ";

  @TempDir Path folder;

  private static List<String> listed(Run run, String key) {
    return run.json().get(key).valueStream().map(JsonNode::asText).toList();
  }

  @Test
  void aBareRunHasNone() {
    Run run = Run.of("run --seed 1 --json");
    assertThat(
            Stream.of("drifting", "censored", "unreliable_errors")
                .flatMap(key -> listed(run, key).stream()))
        .isEmpty();
    assertThat(run.json().get("theory_note").isNull()).isTrue();
  }

  @Test
  void aBarOnTooFewValuesIsFlaggedUntilThereAreTenReplicates() {
    assertThat(listed(Run.of("run --json " + SLOW + "--out", folder), "unreliable_errors"))
        .contains("mean_distance", "pairwise_diversity");
    assertThat(folder.resolve("report.html"))
        .content()
        .contains("(error bar unreliable)", "--replicates 10");
    assertThat(listed(Run.of("run --json --steps 50 --replicates 10 " + SLOW), "unreliable_errors"))
        .isEmpty();
  }

  @Test
  void aMeanOverOnlyTheRunsThatLostTheirMasterIsCensored() throws IOException {
    assertThat(Run.of("run --steps 5000 " + LOSING).out())
        .containsPattern("master lost .* of 20 runs +\\(censored");
    Run.of("sweep " + LOSING + "--stop-when-lost --vary steps=5000,1e6 --out", folder);
    List<Map<String, String>> rows = Run.rows(folder.resolve("sweep.csv"));
    assertThat(Run.number(rows.get(0), "master_lost_runs")).isBetween(1.0, 19.0);
    assertThat(rows.get(0).get("censored")).contains("master_lost_step");
    assertThat(rows.get(1).get("master_lost_runs")).isEqualTo("20");
    assertThat(rows.get(1).get("censored"))
        .doesNotContain("master_lost_step")
        .contains("master_fraction");
    assertThat(folder.resolve("report.html")).content().contains("(censored)", "A hollow mark");
  }

  @Test
  void aDriftingPointIsDrawnHollow() throws IOException {
    Figure plain = new Figure("f", "x", "y");
    plain.series("", Figure.Style.POINTS, 0).add(0, 0).add(2, 2).add(1, 1, Double.NaN, false);
    Figure marked = new Figure("f", "x", "y");
    marked.series("", Figure.Style.POINTS, 0).add(0, 0).add(2, 2).add(1, 1, Double.NaN, true);
    assertThat(new Drawing(marked).png()).isNotEqualTo(new Drawing(plain).png());
    Run.of(
        "sweep --seed 1 --landscape neutral --population 50 --length 1e6 --steps 60 --vary mu=1,2 --out",
        folder);
    assertThat(folder.resolve("report.html"))
        .content()
        .contains("(still drifting)", "A hollow mark");
  }

  @ParameterizedTest
  @CsvSource({
    "--scheme wright-fisher --s 0.01 --mu 0.3 --population 200 --length 1e6, Muller's ratchet",
    "--mu 0.1 --change 700:mu=1.2, conditions change after burn-in",
    "--k 10 --death 0.12 --mu 1.2 --length 1e6 --steps 60, dying out"
  })
  void aDriftThatNoLongerRunWouldEndIsNotToldToRaiseSteps(String flags, String cause) {
    assertThat(Run.of("run --seed 1 " + flags).err())
        .contains(cause)
        .doesNotContain("raise --steps");
  }

  @Test
  void theTheoryBesideARunThatLostItsMasterSaysSo() {
    assertThat(Run.of("run --json --steps 5000 " + LOSING).json().get("theory_note").asText())
        .contains("infinite population");
  }

  @Test
  void aChangeAfterTheLastStepIsPointedOut() {
    assertThat(Run.of("run --steps 9 --change 2000:mu=1").err())
        .contains("--change at step 2000 comes after the last step");
    assertThat(Run.of("sweep --steps 9 --change 10:k=5 --vary mu=0.1,0.2 --out", folder).err())
        .containsOnlyOnce("--change at step 10");
  }
}
