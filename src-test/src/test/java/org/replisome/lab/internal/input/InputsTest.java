package org.replisome.lab.internal.input;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.replisome.cli.Run;
import org.replisome.io.RealGenomesTest;

/** Runs files of the kinds that virologists have, as they come. */
class InputsTest {
  private static final String STILL =
      "--epsilon 0 --landscape neutral --dt 1e-12 --steps 1 --burn-in 0";
  private static final String WF = "--scheme wright-fisher --population 300 --steps 60";

  @TempDir Path folder;

  private static Run run(String cases, String flags, Object... more) {
    Path home = Run.ROOT.resolve("src-test/src/test/resources/cases/" + cases);
    List<Object> words = new ArrayList<>();
    for (String word : flags.replace("STILL", STILL).replace("WF", WF).split(" ")) {
      words.add(Files.isRegularFile(home.resolve(word)) ? home.resolve(word) : word);
    }
    words.addAll(List.of(more));
    return Run.of("run --json --seed 1", words.toArray());
  }

  @ParameterizedTest
  @CsvSource({
    "abundances, control.fa, 100, 40, 0.9, master is the first",
    "abundances, pipes.fa, 100, 40, 0.9, count was read",
    "abundances, fr.fa, 10000, 40, 0.9, share was read",
    "abundances, fr.fa --population 50, 50, 40, 0.9, share was read",
    "abundances, underscore.fa, 2, 40, 0.5, --abundance",
    "abundances, underscore.fa --abundance last-number, 100, 40, 0.9, count was read",
    "lists, lines.txt, 3, 40, 0.6666666666666666, one sequence a line",
    "lists, counts.tsv, 100, 40, 0.9, one sequence a line",
    "alignments, two_gaps.fa, 2, 39, 1, columns dropped",
    "alignments, one_deletion.fa, 2, 40, 1, 3 gaps",
    "alignments, masked.fa, 10, 40, 1, 8 ambiguity codes",
    "alignments, masked.fa --master aligned_master.fa, 10, 37, 1, columns dropped"
  })
  void aFirstPopulationIsWhatItsFileSays(
      String cases, String file, int size, int length, double masters, String notice) {
    Run run = run(cases, "--start " + file + " STILL");
    assertThat(run.json().get("population").asInt()).isEqualTo(size);
    assertThat(run.json().get("length").asInt()).isEqualTo(length);
    assertThat(run.json().at("/master_fraction/mean").asDouble()).isEqualTo(masters);
    assertThat(run.err()).contains(notice);
  }

  @Test
  void theFirstRecordIsTheMasterEvenIfItsShareComesToNothingAndAfterAResume() throws IOException {
    Path start =
        Files.writeString(
            folder.resolve("s.fa"), ">a freq=0.001\nGATTACA\n>b freq=0.999\nGATTACC\n");
    Run.of("run --population 10 " + STILL + " --start", start, "--out", folder);
    JsonNode result = Run.of("resume --json --steps 2", folder).json();
    assertThat(result.at("/mean_distance/mean").asDouble()).isEqualTo(1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "shifted | --master ref.fa --effects zero_based.csv | would fit one site further on",
        "shifted | --effects one_based.csv | The master is random",
        "tables | --master ref.fa --effects other_names.csv | has the columns genomePosition, mutNT, relativeFitness, but lacks site, letter, effect",
        "relative | --master ref.fa --effects log.csv --effect-scale ratio | at least 0 under --effect-scale ratio",
        "relative | --effect-scale ratio | no effect on the single-peak",
        "relative | --abundance none | no effect without --start"
      })
  void aTableThatContradictsItsMasterOrItsFlagsIsRefused(
      String cases, String flags, String message) {
    run(cases, flags + " WF").isRefusedWith(message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "alignments | --master aligned_master.fa --effects effects.csv | gaps were dropped before its sites were numbered",
        "alignments | --effects effects.csv | laid on a random master",
        "relative | --master ref.fa --effects relative.csv | look like ratios"
      })
  void aTableThatSeemsWrongGetsANotice(String cases, String flags, String notice) {
    assertThat(run(cases, flags + " WF").err()).contains(notice);
  }

  @Test
  void aTableThatFitsGetsNone() {
    assertThat(run("alignments", "--master ref.fa --effects effects.csv WF").err())
        .doesNotContain("effects.csv");
    assertThat(run("shifted", "--master ref.fa --effects one_based.csv WF").err())
        .doesNotContain("one_based.csv");
  }

  @Test
  void ratiosGiveWhatTheirLogarithmsGive() {
    assertThat(
            run("relative", "--master ref.fa --effects relative.csv --effect-scale ratio WF")
                .digest())
        .isEqualTo(run("relative", "--master ref.fa --effects log.csv WF").digest());
  }

  /** If every change is lethal, that is truncation at distance 0, whichever strand is nearer. */
  @ParameterizedTest
  @ValueSource(strings = {"--scheme wright-fisher --scale -3", "--dt 1"})
  void aRatioOfZeroIsLethal(String model) throws IOException {
    Path table =
        Files.writeString(
            folder.resolve("e.csv"), "site,A,C,G,T\n1,1,0,0,0\n2,1,0,0,0\n3,0,0,1,0\n4,0,0,0,1\n");
    String line =
        "run --json --seed 1 --sequence AAGT --epsilon 0.1 --steps 30 --effect-scale ratio "
            + model
            + " --effects";
    JsonNode result = Run.of(line, table).json();
    assertThat(result.at("/mean_fitness/mean").asDouble())
        .isEqualTo(result.at("/master_fraction/mean").asDouble())
        .isBetween(0.5, 0.7);
    Run.of(line.replace("AAGT", "AACT"), table).isRefusedWith("own letter at site 3 lethal");
  }

  @Test
  void aSegmentsSitesCountFromItsOwnStart() throws IOException {
    Path joined = Files.writeString(folder.resolve("j.csv"), "site,letter,effect\n44,A,-1\n");
    Run along = run("segments", "--master segments.fa --record all WF --effects", joined);
    assertThat(along.err()).contains("joined end to end");
    assertThat(
            run("segments", "--master segments.fa --record all --effects effects.csv WF")
                .json()
                .get("mean_fitness"))
        .isEqualTo(along.json().get("mean_fitness"));
    Path both =
        Files.writeString(
            folder.resolve("b.csv"), "segment,site,letter,effect\nsegA,2,A,-3\nsegC,2,A,-1\n");
    assertThat(
            run("segments", "--master segments.fa --record segC WF --effects", both)
                .json()
                .get("mean_fitness"))
        .isEqualTo(
            run("segments", "--master segments.fa --record segC --effects effects.csv WF")
                .json()
                .get("mean_fitness"));
    Path past =
        Files.writeString(folder.resolve("p.csv"), "segment,site,letter,effect\nsegC,13,A,-1\n");
    run("segments", "--master segments.fa --record all --effects", past)
        .isRefusedWith("segC has 12 sites");
  }

  @ParameterizedTest
  @CsvSource({"thousands.csv, 1000", "row_names.tsv, 10"})
  void aTableOfRatesGivesTheMastersRate(String file, double rate) {
    assertThat(
            run("tables", "--epsilon 0 --steps 1 --rates " + file)
                .json()
                .at("/mean_fitness/mean")
                .asDouble())
        .isEqualTo(rate);
  }

  @ParameterizedTest
  @ValueSource(strings = {"ref.aln", "ref.embl", "ref.fa.xz", "ref.zip"})
  void eachFormatGivesTheSameMaster(String file) {
    assertThat(run("formats", "STILL --master " + file).digest())
        .isEqualTo(run("tables", "STILL --master ref.fa").digest());
  }

  @Test
  @EnabledIfEnvironmentVariable(named = "REPLISOME_TEST_DATA", matches = ".+")
  void theCoronavirusTableFitsItsGenomeAndNotOneThatIsShifted() throws IOException {
    String line = "run --mu 0.3 --scale 0.1 --steps 1 --population 10 --effects";
    Path table = RealGenomesTest.data("sars2_nt_fitness.csv");
    Path genome = RealGenomesTest.data("sars2.fasta");
    assertThat(Run.of(line, table, "--master", genome).err())
        .doesNotContain("sars2_nt_fitness.csv");
    Path shifted =
        Files.writeString(
            folder.resolve("m.fa"), Files.readString(genome).replaceFirst("\n", "\nA"));
    assertThat(Run.of(line, table, "--master", shifted).err())
        .contains("only 27% of its sites", "one site further on");
  }
}
