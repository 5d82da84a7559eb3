package org.replisome.lab.internal.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;
import org.replisome.Evidence;
import org.replisome.Letters;
import org.replisome.cli.Run;
import org.replisome.io.RealGenomesTest;

/**
 * Checks each richer model against a value that is worked out by hand, or by the independent
 * solver.
 */
class ModelsTest {
  private static final int RUNS = 20;
  private static final String MANY = "run --json --seed 1 --replicates " + RUNS + " ";

  @TempDir Path folder;

  private static Path profile(String name) {
    return Run.ROOT.resolve("profiles/" + name + ".toml");
  }

  /** Also plants a bias: the check must reject a value that is off by a given share. */
  private static void check(JsonNode estimate, double exact, double power) {
    double mean = estimate.get("mean").asDouble();
    double stderr = estimate.get("stderr").asDouble();
    long runs = estimate.path("runs").asLong(RUNS);
    assertThat(Evidence.mean(mean, stderr, runs, exact))
        .as("%s, not %s", estimate, exact)
        .isGreaterThan(Evidence.ALARM);
    assertThat(Evidence.mean(mean, stderr, runs, exact * (1 + power))).isLessThan(Evidence.ALARM);
  }

  @ParameterizedTest
  @CsvFileSource(resources = "/reference/two_genes.csv", numLinesToSkip = 1)
  @Tag("slow")
  void twoGenesReachTheSolversState(
      double k,
      double mu,
      double share,
      double failure,
      double viable,
      double repairers,
      double fitness) {
    String genes =
        "--length 1e6 --viability-gene 1-%s --repair-gene %s-1e6"
            .formatted((int) (1e6 * share), (int) (1e6 * share) + 1);
    String time = " --population 5000 --burn-in 300 --steps 400";
    JsonNode result =
        Run.of(MANY + genes + time, "--k", k, "--mu", mu, "--repair-failure", failure).json();
    check(result.get("viable_fraction"), viable, 0.03);
    check(result.get("mean_fitness"), fitness, 0.03);
    if (repairers == 0) {
      assertThat(result.at("/repairer_fraction/mean").asDouble()).isLessThan(0.002);
    } else {
      check(result.get("repairer_fraction"), repairers, 0.5);
    }
  }

  /** Kimura and Maruyama: without back mutation the mean fitness is the best rate times e^−μ. */
  @ParameterizedTest
  @CsvSource({"--epistasis 2 --s 0.2, 1", "--tolerance 0, 1", "--rates plateau, 10"})
  @Tag("slow")
  void anyLandscapeOfTheDistanceHasTheLoadOfKimuraAndMaruyama(String landscape, double best)
      throws IOException {
    Path table = Files.writeString(folder.resolve("t.csv"), "distance,rate\n0,10\n1,7\n2,1\n");
    String model = "--scheme wright-fisher --length 1e9 --mu 0.4 --population 5000 --steps 200 ";
    Object[] flags =
        Arrays.stream(landscape.split(" "))
            .map(word -> word.equals("plateau") ? table : word)
            .toArray();
    check(Run.of(MANY + model, flags).json().get("mean_fitness"), best * Math.exp(-0.4), 0.01);
  }

  @Test
  void theFlatterPeakWinsAtHighErrorRatesOnly() throws IOException {
    Run.of("sweep --seed 1 --steps 400 --vary mu=0.3,1.1", profile("flattest"), "--out", folder);
    List<Map<String, String>> rows = Run.rows(folder.resolve("sweep.csv"));
    double tall = 10 * (2 * Math.pow(1 - 0.3 / 40, 20) - 1);
    assertThat(Run.number(rows.get(0), "peak_1_fraction")).isCloseTo((tall - 1) / 9, within(0.01));
    assertThat(Run.number(rows.get(0), "peak_2_fraction")).isZero();
    assertThat(Run.number(rows.get(1), "peak_1_fraction")).isZero();
    assertThat(Run.number(rows.get(1), "peak_2_fraction")).isGreaterThan(0.1);
  }

  /**
   * Without a cull, a peak's count changes by 1 + κ·dt·(2q − 1) a step, where q is a faultless
   * copy.
   */
  @Test
  void aboveTwoLnTwoTheFasterReplicatorLosesItsViableCellsSooner() throws IOException {
    Random random = new Random(1);
    String slow = Letters.random(4000, random);
    Path start =
        Files.writeString(
            folder.resolve("s.fa"),
            ">a;size=20000\n" + Letters.random(4000, random) + "\n>b;size=20000\n" + slow);
    String flags =
        "--mu 2 --steps 3 --burn-in 2 --population 1e6 --peak master:100 --peak "
            + slow
            + ":10 --start";
    JsonNode result = Run.of(MANY + flags, start).json();
    double size = result.at("/mean_population/mean").asDouble();
    double gain = 2 * Math.pow(1 - 1 / 4000.0, 4000) - 1;
    check(result.get("peak_1_fraction"), 20_000 * Math.pow(1 + gain, 3) / size, 0.03);
    check(result.get("peak_2_fraction"), 20_000 * Math.pow(1 + gain / 10, 3) / size, 0.03);
  }

  /** Sites evolve apart, so ln κ̄ is the sum of the leading eigenvalues of two-letter problems. */
  @Test
  void measuredEffectsGiveTheProductOfTheirSitesFitnesses() throws IOException {
    Path table =
        Files.writeString(folder.resolve("e.csv"), "site,letter,effect\n1,T,2\n1,A,1\n3,A,-3\n");
    String flags =
        "--sequence ATTA --alphabet 2 --scheme wright-fisher --epsilon 0.05 --scale 0.2 --steps 300 --effects";
    double exact = 1;
    for (double rate : new double[] {Math.exp(0.2), Math.exp(-0.6)}) {
      double half = 0.95 * (1 + rate) / 2;
      exact *= half + Math.sqrt(half * half - 0.9 * rate);
    }
    check(Run.of(MANY + flags, table).json().get("mean_fitness"), exact, 0.003);
  }

  @Test
  void aProbabilityAboveOneIsRefusedAndNeverClipped() throws IOException {
    Path table = Files.writeString(folder.resolve("e.csv"), "site,letter,effect\n1,T,1\n");
    Run.of("run --sequence AAC --seed 1 --epsilon 0.1 --dt 0.9 --effects", table)
        .isRefusedWith("a probability above 1");
  }

  @Test
  @EnabledIfEnvironmentVariable(named = "REPLISOME_TEST_DATA", matches = ".+")
  void theCoronavirusTableRunsAsItIs() {
    for (String scheme : List.of("cull", "wright-fisher")) {
      JsonNode result =
          Run.of(
                  "run --json --seed 1 --mu 0.3 --scale 0.1 --steps 100 --population 2000 --scheme "
                      + scheme,
                  "--master",
                  RealGenomesTest.data("sars2.fasta"),
                  "--effects",
                  RealGenomesTest.data("sars2_nt_fitness.csv"))
              .json();
      assertThat(result.at("/mean_fitness/mean").asDouble()).isBetween(0.5, 50.0);
      assertThat(result.at("/mean_distance/mean").asDouble()).isPositive();
    }
  }

  /**
   * A lone organism that always divides is left with none with probability δ², and N is 1 again.
   */
  @Test
  void aLoneOrganismDiesOutAfterAGeometricTime() {
    String flags =
        "run --json --seed 1 --replicates 20000 --population 1 --landscape neutral --death 0.4";
    check(Run.of(flags).json().get("extinct_step"), 1 / 0.16, 0.08);
  }

  @Test
  void lethalMutagenesisSetsInWhereMastersNoLongerReplaceThemselves() throws IOException {
    Run.of(
        "sweep --seed 1 --population 2000 --vary mu=0.5,0.65", profile("lethal"), "--out", folder);
    assertThat(Run.rows(folder.resolve("sweep.csv")))
        .extracting(row -> row.get("extinct_runs"))
        .containsExactly("0", "4");
  }

  @Test
  void aPopulationWhoseRatesAreAllZeroEndsItsRunAndSaysSo() {
    String doomed = "run --seed 1 --tolerance 0 --length 1e4 --mu 100 --population 50";
    JsonNode cull = Run.of(doomed + " --json").json();
    assertThat(cull.at("/sterile_step/mean").asInt()).isEqualTo(1);
    assertThat(cull.get("replications").asInt()).isEqualTo(50);
    assertThat(Run.of(doomed).out()).contains("all rates zero      at step 1");
    assertThat(
            Run.of(doomed + " --json --scheme wright-fisher")
                .json()
                .at("/extinct_step/mean")
                .asInt())
        .isEqualTo(2);
  }

  @Test
  void eachChangeTakesEffectInItsOwnStep() throws IOException {
    String flags =
        "run --seed 1 --scheme wright-fisher --landscape neutral --sequence AAAA --alphabet 2 --epsilon 0 --steps 6";
    String changes =
        " --change 3:epsilon=1 --change 4:mu=0 --change 4:population=7 --change 6:landscape=multiplicative --change 6:s=0.5";
    Run.of(flags + changes + " --population 20 --out", folder);
    assertThat(Run.rows(folder.resolve("trajectory.csv")))
        .extracting(
            row ->
                row.get("population")
                    + " "
                    + row.get("mean_distance")
                    + " "
                    + (float) Run.number(row, "mean_fitness"))
        .containsExactly(
            "20 0.0 1.0", "20 0.0 1.0", "20 4.0 1.0", "7 4.0 1.0", "7 4.0 1.0", "7 4.0 0.0625");
  }

  /** Kimura's two-parameter model, in discrete generations. */
  @Test
  void biasedDriftLeavesItsFirstSequenceAsKimuraSays() {
    String flags =
        "--scheme wright-fisher --landscape neutral --length 1000 --epsilon 0.02 --population 200 --steps 40 --burn-in 39";
    double transition = 0.02 * 0.8;
    double transversion = 0.02 * 0.1;
    double same =
        0.25
            + 0.25 * Math.pow(1 - 4 * transversion, 40)
            + 0.5 * Math.pow(1 - 2 * transition - 2 * transversion, 40);
    check(
        Run.of(MANY + flags + " --transition-ratio 4").json().get("mean_distance"),
        1000 * (1 - same),
        0.03);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--repair-gene 1-5 | without --repair-failure",
        "--viability-gene 90-200 | runs past the genome",
        "--viability-gene 9 | a range of sites",
        "--viability-gene 1-5 --landscape neutral | no effect on the neutral",
        "--peak ACGT:2 | one length",
        "--peak master | a height",
        "--landscape table | Add --rates FILE",
        "--death 0.1 --scheme wright-fisher | --death has no effect",
        "--death 1.5 | probability",
        "--transition-ratio 2 --alphabet 2 | no effect on two letters",
        "--change 5:muu=1 | Did you mean",
        "--landscape single-peak --change 5:s=0.1 | no effect on the single-peak",
        "--change 0:mu=1 | from 2 on",
        "--sample-at 5 | without --out",
        "--checkpoint-every soon --out unused | such as 30s"
      })
  void aModelThatMakesNoSenseIsRefused(String flags, String message) {
    Run.of("run " + flags).isRefusedWith(message);
  }
}
