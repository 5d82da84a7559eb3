package org.replisome.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.replisome.lab.internal.parameter.Command;
import org.replisome.lab.internal.parameter.Parameter;

class RunCommandTest {
  @Test
  void aBareRunIsThePapersSetting() {
    JsonNode result = Run.of("run --seed 1 --json").json();
    assertThat(result.get("length").asInt()).isEqualTo(101);
    assertThat(result.get("population").asInt()).isEqualTo(10_000);
    assertThat(result.at("/parameters/k").asDouble()).isEqualTo(100);
    assertThat(result.at("/parameters/epsilon").asDouble()).isEqualTo(0.008);
    assertThat(result.at("/parameters/burn_in").asInt()).isEqualTo(500);
    assertThat(result.at("/master_fraction/mean").asDouble()).isCloseTo(0.3275, within(0.005));
    assertThat(result.get("master_lost_step").isNull()).isTrue();
    assertThat(result.get("stepping_seconds").asDouble()).isPositive();
    assertThat(result.at("/versions/stream").asInt()).isEqualTo(2);
    assertThat(
            result.get("hamming_classes").findValues("fraction").stream()
                .mapToDouble(JsonNode::asDouble)
                .sum())
        .isCloseTo(1, within(1e-12));
  }

  @Test
  void aDrawnSeedIsReportedAndRepeatsTheRun() {
    Run first = Run.of("run --steps 5 --json");
    assertThat(Run.of("run --steps 5 --json --seed", first.json().get("seed")).digest())
        .isEqualTo(first.digest());
    assertThat(Run.of("run --steps 5 --json").digest()).isNotEqualTo(first.digest());
  }

  @Test
  void theDigestSeesOneBaseOfTheMaster() {
    String run = "run --seed 1 --steps 1 --epsilon 0 --json --sequence";
    assertThat(Run.of(run, "GATTACA").digest()).isNotEqualTo(Run.of(run, "GATTACC").digest());
  }

  @ParameterizedTest
  @ValueSource(strings = {"2000", "2e3", "2_000", "2,000", "0.2E4"})
  void countsMayBeTypedInSeveralWays(String count) {
    assertThat(Run.of("run --steps 1 --json --population", count).json().get("population").asInt())
        .isEqualTo(2000);
  }

  @Test
  void aMasterFromStandardInputIsTheTypedOne() {
    Run piped = Run.withInput(">x\nacgt\n", "run --master - --seed 1 --steps 3 --json");
    assertThat(piped.json().get("master_md5").asText())
        .isEqualTo("f1f8f4bf413b16ad135722aa4591043e");
    assertThat(piped.digest())
        .isEqualTo(Run.of("run --sequence ACGT --seed 1 --steps 3 --json").digest());
  }

  @Test
  void runsThatAllStopInTheBurnInGiveTheirLossStepAndNoMeans() {
    Run run = Run.of("run --mu 20 --stop-when-lost --replicates 7 --seed 1 --json");
    assertThat(run.json().at("/master_lost_step/runs").asInt()).isEqualTo(7);
    assertThat(run.json().at("/master_fraction/mean").isNull()).isTrue();
    assertThat(run.err()).contains("no means");
  }

  @Test
  void aRunThatStillDriftsSaysSo() {
    Run run = Run.of("run --landscape neutral --length 1e6 --mu 1 --steps 60 --seed 1");
    assertThat(run.out()).containsPattern("mean distance .*still drifting");
    assertThat(run.err()).contains("still drifting after burn-in: mean distance");
  }

  @Test
  void theLocaleChangesNoOutput() {
    Locale before = Locale.getDefault();
    String expected = Run.of("run --seed 1 --steps 50 --threads 1").out();
    try {
      for (String tag : new String[] {"de-DE", "tr-TR", "ar-EG"}) {
        Locale.setDefault(Locale.forLanguageTag(tag));
        assertThat(Run.of("run --seed 1 --steps 50 --threads 1").out())
            .startsWith(expected.substring(0, expected.lastIndexOf(" in ")));
      }
    } finally {
      Locale.setDefault(before);
    }
  }

  @Test
  void theHelpAndTheManualNameEveryFlag() throws IOException {
    String manual = Files.readString(Run.ROOT.resolve("docs/commands.md"));
    for (Command command : Command.values()) {
      String help = Run.of(command.word() + " --help").out();
      for (Parameter parameter : command.parameters()) {
        assertThat(help).contains(parameter.flag() + " ");
        assertThat(manual).contains("`" + parameter.flag());
      }
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          run --epsilon 1.5                     | must be from 0 to 1, not 1.5
          run --epsilon -0.1                    | must be from 0 to 1, not -0.1
          run --epsilon NaN                     | --epsilon must be a number
          run --epsilon 0,008                   | such as 0.008
          run --k Infinity                      | --k must be a number
          run --k 1e999                         | within the range of a double
          run --k 0                             | --k is the master's replication rate
          run --mu 102                          | from 0 to the length (101)
          run --length 0                        | --length must be from 1 to 4294967296, not 0
          run --length 4294967297               | --length must be from 1 to 4294967296
          run --population 1.5                  | --population must be a whole number
          run --population 1,5                  | --population must be a whole number
          run --population 1e999999999          | --population must be a whole number
          run --population 2e9                  | needs about
          run --epsilon 0.1 --mu 1              | Give only one
          run --length 4 --sequence ACGT        | both set the master
          run --sequence ACXT                   | 'X' at site 3
          run --sequence ACGT --alphabet 2      | the master has G or C
          run --alphabet 3                      | --alphabet must be 4 or 2
          run --s 0.1 --landscape single-peak   | use --landscape multiplicative
          run --landscape neutral --k 5         | --k has no effect on the neutral landscape
          run --landscape multiplicative        | as in --s 0.2
          run --landscape multiplicative --s 1  | at least 0 and below 1
          run --landscape nuetral               | Did you mean 'neutral'?
          run --scheme wright-fisher --dt 0.001 | --dt has no effect
          run --scheme wright-fisher --replication semiconservative | destroys no parent
          run --replication conservative --repair-fidelity 0.9      | has no effect
          run --dt 0.02                         | at most 0.01
          run --steps 10 --burn-in 10           | below --steps (10)
          run --record a                        | no effect without --master
          run --frequencies                     | no effect without --out
          run --threads 0                       | --threads must be from 1
          run --master absent.fa                | absent.fa does not exist
          run absent.toml                       | absent.toml does not exist
          run --master .                        | is a folder
          run --popultion 5                     | Did you mean '--population'?
          run --steps                           | Missing required parameter
          run --steps 1 --steps 2               | only once
          rnu                                   | Did you mean 'run'?
          ""                                    | No command was given
          """)
  void badInputGetsOneMessageAndStatusTwo(String line, String message) {
    Run.of(line).isRefusedWith(message);
  }

  @Test
  void aHugeValueIsNotEchoedAndControlCharactersReachNoMessage(@TempDir Path folder)
      throws IOException {
    for (String flag :
        List.of(
            "--population",
            "--landscape",
            "--master",
            "--change",
            "--peak",
            "--viability-gene",
            "--vary")) {
      for (String piece : List.of("x", "x ")) {
        Run run =
            Run.of(flag.equals("--vary") ? "sweep --out o" : "run", flag, piece.repeat(1_500_000));
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err().length()).as(flag).isLessThan(2100);
      }
    }
    Path master = Files.writeString(folder.resolve("a\u001b[2Jb.fa"), "GATTNCA");
    Path rates = Files.writeString(folder.resolve("r\u001b[2J.csv"), "distance,rate\n0,2\n");
    Run run = Run.of("run --steps 1 --master", master, "--rates", rates);
    assertThat(run.err()).contains("a?[2Jb.fa");
    assertThat(run.out() + run.err()).doesNotContain("\u001b");
  }

  @Test
  void aCostAloneImpliesTheMultiplicativeLandscape() {
    assertThat(Run.of("run --seed 1 --steps 9 --json --s 0.1").essence())
        .isEqualTo(
            Run.of("run --seed 1 --steps 9 --json --s 0.1 --landscape multiplicative").essence());
  }
}
