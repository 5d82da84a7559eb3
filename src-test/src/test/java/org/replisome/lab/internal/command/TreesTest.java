package org.replisome.lab.internal.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.replisome.Letters;
import org.replisome.cli.Run;
import org.replisome.lab.internal.output.Newick;
import org.replisome.model.Sampling;
import org.replisome.model.Scenario;
import org.replisome.population.Engine;
import org.replisome.population.Execution;
import org.replisome.population.Population;

/** The files and figures of genealogies, statistics and replicates, as the commands give them. */
class TreesTest {
  private static final String DRIFT =
      "run --seed 4 --json --scheme wright-fisher --landscape neutral --population 30 --length 2000 --mu 0.2 ";
  private static final String TRACED = DRIFT + "--sample 6 --tree --fixations ";

  @TempDir Path folder;

  private static List<String> tips(Path newick) throws IOException {
    return Pattern.compile("[(,](sample[\\d_]+):")
        .matcher(Files.readString(newick))
        .results()
        .map(found -> found.group(1))
        .toList();
  }

  private static List<String> records(Path fasta) throws IOException {
    return Stream.of(Files.readString(fasta).split(">"))
        .skip(1)
        .map(text -> text.substring(text.indexOf('\n')).replace("\n", ""))
        .toList();
  }

  @Test
  void theStatisticsAreThoseOfTheWrittenSample() throws IOException {
    JsonNode sample = Run.of(TRACED + "--steps 300 --out", folder).json().get("sample_statistics");
    List<String> genomes = records(folder.resolve("sample.fasta"));
    double differences = 0;
    for (String one : genomes) {
      differences += genomes.stream().mapToLong(other -> Letters.hamming(one, other)).sum();
    }
    long sites =
        IntStream.range(0, 2000)
            .mapToLong(
                site -> genomes.stream().map(genome -> genome.charAt(site)).distinct().count() - 1)
            .sum();
    assertThat(sample.at("/pi/mean").asDouble())
        .isCloseTo(differences / 30, within(1e-9))
        .isPositive();
    assertThat(sample.at("/segregating_sites/mean").asDouble()).isEqualTo(sites);
    assertThat(sample.at("/watterson_theta/mean").asDouble())
        .isCloseTo(sites * 60 / 137.0, within(1e-9));
    assertThat(tips(folder.resolve("sample.nwk")))
        .containsExactlyInAnyOrder(
            "sample1", "sample2", "sample3", "sample4", "sample5", "sample6");
    assertThat(Run.rows(folder.resolve("sfs.csv")))
        .extracting(row -> row.get("count"))
        .containsExactly("1", "2", "3", "4", "5");
    for (String figure : List.of("tree", "sfs", "muller")) {
      assertThat(folder.resolve(figure + ".png")).exists();
    }
  }

  /** By hand from Tajima's constants for four sequences: e₁ = 0.0055096 and e₂ = 0.0026901. */
  @Test
  void tajimasDOfAGivenPopulationIsThatOfItsDefinition() throws IOException {
    Path start =
        Files.writeString(
            folder.resolve("start.fa"), ">a\nAAAAAAAA\n>b\nAAAAAAAC\n>c\nAAAAAGGC\n>d\nAAAAAAAA\n");
    JsonNode result =
        Run.of(
                "run --json --replication conservative --landscape neutral --mu 0 --dt 1e-12 --steps 1 --sample 4 --start",
                start)
            .json();
    double expected = (10.0 / 6 - 3 * 6.0 / 11) / Math.sqrt(3 * 0.0055096 + 6 * 0.0026901);
    assertThat(result.at("/sample_statistics/tajimas_d/mean").asDouble())
        .isCloseTo(expected, within(1e-4));
  }

  @Test
  void tracingChangesNothingElseAndNeedsNoFolder() {
    JsonNode traced = Run.of(TRACED + "--steps 400 --replicates 3").json();
    assertThat(traced.get("population_digest").asText())
        .isEqualTo(Run.of(DRIFT + "--steps 400 --replicates 3").digest());
    assertThat(traced.at("/tmrca/runs").asInt()).isEqualTo(3);
    assertThat(traced.at("/fixations/mean").asDouble()).isPositive();
    assertThat(traced.at("/generations/mean").asDouble()).isEqualTo(400);
  }

  @Test
  void lineagesThatHaveNotMetAreJoinedAndThatIsSaid() throws IOException {
    Run run =
        Run.of("run --json --seed 1 --population 1e6 --steps 2 --sample 3 --tree --out", folder);
    assertThat(run.json().at("/tmrca/runs").asInt()).isZero();
    assertThat(run.err()).contains("had not all met by the start");
    assertThat(folder.resolve("sample.nwk"))
        .hasContent("((sample1:2):0,(sample2:2):0,(sample3:2):0)not_coalesced;");
  }

  /**
   * A lone organism who lives on is her own ancestor, and 30,000 samples of her make as deep a
   * tree.
   */
  @Test
  void aTreeOfAnyDepthIsWritten() throws IOException {
    Long[] steps = LongStream.rangeClosed(1, 30_000).boxed().toArray(Long[]::new);
    Scenario scenario =
        Scenario.builder(1)
            .population(1)
            .steps(30_000)
            .sampling(Sampling.of(1).withGenealogy(steps))
            .build();
    try (Engine engine = new Engine(scenario, Execution.auto())) {
      Population population = engine.start(1);
      Stream.of(steps).forEach(step -> population.step());
      ByteArrayOutputStream text = new ByteArrayOutputStream();
      Newick.write(text, population.genealogy(step -> true), node -> "x");
      assertThat(text.toString(StandardCharsets.US_ASCII))
          .isEqualTo("(x:0,".repeat(29_999) + "x:1" + "):1".repeat(29_998) + ");\n");
    }
  }

  @Test
  void datedSamplesShareOneTreeAndOneAlignment() throws IOException {
    Run.of(TRACED + "--steps 300 --sample-at 100,299,300 --out", folder).json();
    List<String> genomes = new ArrayList<>();
    for (String name : List.of("sample-100", "sample-299", "sample")) {
      genomes.addAll(records(folder.resolve(name + ".fasta")));
      assertThat(tips(folder.resolve(name + ".nwk"))).hasSize(6);
    }
    assertThat(records(folder.resolve("dated.fasta"))).isEqualTo(genomes);
    assertThat(tips(folder.resolve("dated.nwk")))
        .hasSize(18)
        .contains("sample1_100", "sample6_300")
        .doesNotHaveDuplicates();
  }

  @ParameterizedTest
  @ValueSource(strings = {"organisms", "clones"})
  @Tag("slow")
  void anExtendedRunWritesTheFilesOfAnUnbrokenOne(String engine) throws IOException {
    String line =
        TRACED
            + "--engine "
            + engine
            + " --replicates 2 --sample-replicates all --sample-at 50 --burn-in 10 ";
    Path whole = folder.resolve("whole");
    Path parts = folder.resolve("parts");
    Run unbroken = Run.of(line + "--steps 300 --out", whole);
    Run.of(line + "--steps 120 --checkpoint-every 7 --out", parts).json();
    Run.of("resume --json --steps 300", parts).json();
    assertThat(Run.of("resume --json", parts).essence()).isEqualTo(unbroken.essence());
    for (String name :
        List.of(
            "sample.trees",
            "dated.nwk",
            "replicate-2/dated.trees",
            "fixations.csv",
            "sfs.csv",
            "replicates.csv",
            "trajectory.csv",
            "muller.svg",
            "tree.svg")) {
      assertThat(parts.resolve(name)).hasSameBinaryContentAs(whole.resolve(name));
    }
  }

  @Test
  void theClicksAndGenerationsAreThoseOfTheTrajectory() throws IOException {
    Run.of(
            "run --seed 2 --json --population 30 --length 1000 --mu 0.6 --s 0.05 --death 0.1 --steps 300 --replicates 3 --out",
            folder)
        .json();
    List<Map<String, String>> steps = Run.rows(folder.resolve("trajectory.csv"));
    List<Map<String, String>> replicates = Run.rows(folder.resolve("replicates.csv"));
    assertThat(replicates).hasSize(3);
    for (Map<String, String> replicate : replicates) {
      double greatest = 0;
      double clicks = 0;
      double generations = 0;
      double replications = 0;
      double size = 30;
      for (Map<String, String> row :
          steps.stream()
              .filter(row -> row.get("replicate").equals(replicate.get("replicate")))
              .toList()) {
        clicks += Run.number(row, "least_distance") > greatest ? 1 : 0;
        greatest = Math.max(greatest, Run.number(row, "least_distance"));
        generations += (Run.number(row, "replications") - replications) / size;
        replications = Run.number(row, "replications");
        size = Run.number(row, "population");
        assertThat(Run.number(row, "generations")).isCloseTo(generations, within(1e-9));
      }
      assertThat(Run.number(replicate, "ratchet_clicks")).isEqualTo(clicks).isPositive();
    }
  }

  @Test
  void aFirstPopulationWithoutMastersIsNoClick() throws IOException {
    Path start = Files.writeString(folder.resolve("start.fa"), ">a\nAAAACC\n>b\nAAAACC\n");
    JsonNode result = Run.of("run --json --sequence AAAAAA --mu 0 --steps 5 --start", start).json();
    assertThat(result.at("/least_distance/mean").asDouble()).isEqualTo(2);
    assertThat(result.at("/ratchet_clicks/mean").asDouble()).isZero();
  }

  @Test
  void replicatesFoldersAreReplacedWithoutTheUsersFiles() throws IOException {
    Run.of(TRACED + "--steps 20 --replicates 3 --sample-replicates all --out", folder).json();
    assertThat(folder.resolve("replicate-1/sample.trees"))
        .hasSameBinaryContentAs(folder.resolve("sample.trees"));
    Path own = Files.writeString(folder.resolve("replicate-3/sample.nwk"), "(mine);");
    Run.of(TRACED + "--steps 20 --replicates 3 --sample-replicates all --overwrite --out", folder)
        .isRefusedWith("replicate-3/sample.nwk would be replaced");
    Run.of(TRACED + "--steps 30 --replicates 3 --sample-replicates 2 --overwrite --out", folder)
        .json();
    assertThat(folder.resolve("replicate-1")).doesNotExist();
    assertThat(folder.resolve("replicate-2/sample.fasta")).content().contains("step=30");
    assertThat(own).hasContent("(mine);");
  }

  @Test
  void aSweepHasTheStatisticsOfTheSameRuns() throws IOException {
    String line =
        "sweep --json --seed 1 --scheme wright-fisher --landscape neutral --length 1e4 --mu 0.2 --steps 400 --replicates 4 --vary population=10,20 ";
    Run.of(line + "--sample 5 --tree --fixations --out", folder.resolve("traced")).json();
    Run.of(line + "--out", folder.resolve("plain")).json();
    List<Map<String, String>> traced = Run.rows(folder.resolve("traced/sweep.csv"));
    List<Map<String, String>> plain = Run.rows(folder.resolve("plain/sweep.csv"));
    assertThat(traced.get(1))
        .containsAllEntriesOf(plain.get(1))
        .containsEntry("tmrca_runs", "4")
        .containsEntry("sample", "5");
    assertThat(List.copyOf(traced.get(0).keySet()))
        .startsWith(
            plain.get(0).keySet().stream()
                .filter(name -> !name.endsWith("_theory"))
                .toArray(String[]::new));
    for (String name : List.of("pi", "tajimas_d", "tmrca", "fixations", "ratchet_clicks")) {
      assertThat(traced.get(0).get(name + "_stderr")).isNotEmpty();
      assertThat(folder.resolve("traced/" + name + ".svg")).exists();
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--tree | --tree has no effect without --sample",
        "--tree --sample 0 | --tree needs a sample for its tips",
        "--fixations --engine classes | --fixations needs sequences",
        "--sample 3 --tree --engine classes | --sample needs sequences",
        "--sample-replicates all | --sample-replicates has no effect without --sample",
        "--sample 2 --sample-replicates 2 | 'all', or numbers from 1 to --replicates",
        "--sample 2 --sample-replicates some | --sample-replicates"
      },
      quoteCharacter = '"')
  void whatCannotBeDoneIsRefusedWithTheReason(String flags, String message) {
    Run.of("run " + flags + " --out", folder).isRefusedWith(message);
  }
}
