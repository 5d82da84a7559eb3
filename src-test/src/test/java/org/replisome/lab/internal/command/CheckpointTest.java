package org.replisome.lab.internal.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.DataInputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.replisome.Letters;
import org.replisome.cli.Run;
import org.replisome.internal.io.checkpoint.CheckpointFolder;
import org.replisome.lab.internal.parameter.Model;
import org.replisome.lab.internal.parameter.Parameter;
import org.replisome.model.Landscape;
import org.replisome.model.Scenario;
import org.replisome.population.Census;
import org.replisome.population.Engine;
import org.replisome.population.Execution;
import org.replisome.population.Population;
import org.replisome.study.Journal;
import org.replisome.study.Observer;
import org.replisome.study.Simulation;

public class CheckpointTest {

  @TempDir Path folder;

  public static Path copyOfFixture(String name, Path scratch) throws IOException {
    Path source = Run.ROOT.resolve("src-test/src/test/resources/format1/" + name);
    try (Stream<Path> files = Files.walk(source)) {
      for (Path file : files.toList()) {
        Files.copy(file, scratch.resolve(name).resolve(source.relativize(file).toString()));
      }
    }
    return scratch.resolve(name);
  }

  public static void sameFiles(Path one, Path other) {
    for (String name :
        other.toFile().list((parent, file) -> file.matches(".*\\.(csv|fasta|vcf)"))) {
      assertThat(one.resolve(name)).hasSameBinaryContentAs(other.resolve(name));
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "--replicates 3 --sample 4 --sample-at 5",
        "--master M --landscape neutral --mu 9 --store shared --burn-in 3",
        "--start M --population 90 --death 0.1 --change 30:mu=2 --change 60:population=20",
        "--mu 1.3 --stop-when-lost --replicates 9",
        "--sequence GATTACA --effects E --mu 1",
        "--master M --peak M:5:1 --scheme wright-fisher --mu 1 --repair-gene 1-9 --repair-failure 0.2"
      })
  @Tag("slow")
  void anExtendedRunIsTheRunThatWasNeverStoppedAndNeedsNoInputFile(String model)
      throws IOException {
    Path master =
        Files.writeString(
            folder.resolve("m.fa"), ">m;size=7\nN" + Letters.random(900, new Random(1)));
    Path effects =
        Files.writeString(folder.resolve("e.csv"), "site,letter,effect\n2,C,0.5\n3,A,-1\n");
    String line =
        "run --json --seed 2 " + (model.contains("--population") ? "" : "--population 50 ") + model;
    line = line.replace(" M", " " + master).replace(" E", " " + effects);
    Run whole = Run.of(line + " --steps 450 --out", folder.resolve("whole"));
    Run.of(line + " --steps 37 --out", folder.resolve("parts"));
    Files.delete(master);
    Files.delete(effects);
    Run.of("resume --steps 330 --threads 3 --checkpoint-every 100", folder.resolve("parts"));
    ObjectNode extended =
        (ObjectNode)
            Run.of("resume --steps 450 --threads 1 --json", folder.resolve("parts")).essence();
    assertThat(extended).isEqualTo(whole.essence());
    assertThat(Run.of("resume --json", folder.resolve("parts")).essence()).isEqualTo(extended);
    sameFiles(folder.resolve("parts"), folder.resolve("whole"));
  }

  /** What release 0.1.0 itself reported from these checkpoints is kept beside them. */
  @ParameterizedTest
  @ValueSource(strings = {"checkpoint", "with-inputs"})
  void aCheckpointOfFormatOneOpensWholeAndGoesOnUnderTheNewStreams(String name) throws IOException {
    Path reported = Run.ROOT.resolve("src-test/src/test/resources/format1/reported");
    Path copy = copyOfFixture(name, folder);
    JsonNode result = Run.of("resume --json", copy).json();
    new ObjectMapper()
        .readTree(reported.resolve(name + ".json").toFile())
        .properties()
        .forEach(field -> assertThat(result.get(field.getKey())).isEqualTo(field.getValue()));

    Run extended = Run.of("resume --json --steps 60", copy);
    assertThat(extended.err()).contains("the rest follow stream version 2");
    assertThat(Run.releasedColumns(copy.resolve("trajectory.csv")))
        .containsAll(Files.readAllLines(reported.resolve(name + ".csv")));

    Run again = Run.of("resume --json --steps 80", copy);
    assertThat(again.err()).doesNotContain("stream version");
    assertThat(again.json().get("first_stream").asInt()).isEqualTo(1);
    Path other = copyOfFixture(name, Files.createDirectory(folder.resolve("other")));
    assertThat(Run.of("resume --json --steps 80", other).essence()).isEqualTo(again.essence());
  }

  /** At the lower rate a new population would be one of clones. The digests are that release's. */
  @ParameterizedTest
  @CsvSource({"3.0, 7e50b1d3ec29936a, 843.425", "0.004, 1c4226bfd214bc21, 2.0"})
  void aPopulationOfFormatOneHasAllItsGenomes(String mu, String digest, double distance)
      throws IOException {
    Scenario scenario =
        Scenario.builder(5)
            .length(3000)
            .population(40)
            .mu(Double.parseDouble(mu))
            .landscape(Landscape.neutral())
            .build();
    try (Engine engine = new Engine(scenario, Execution.auto());
        InputStream saved = getClass().getResourceAsStream("/format1/population-" + mu + ".bin")) {
      Population population = engine.restore(0, new DataInputStream(saved));
      assertThat(Long.toHexString(population.digest())).isEqualTo(digest);
      assertThat(population.census().meanDistance()).isEqualTo(distance);
      assertThat(population.step().step()).isEqualTo(701);
    }
  }

  @Test
  void aFileThatIsCutOrAlteredAnywhereIsRefusedWithItsCause() throws IOException {
    Path copy = copyOfFixture("checkpoint", folder);
    Random random = new Random(1);
    for (String name : List.of("checkpoint.bin", "checkpoint.history")) {
      Path file = copy.resolve(name);
      byte[] sound = Files.readAllBytes(file);
      for (int trial = 0; trial < 150; trial++) {
        int at = trial < 50 ? trial : random.nextInt(sound.length);
        Files.write(file, Arrays.copyOf(sound, at));
        Run.of("resume", copy).isRefusedWith(name + " cannot be resumed: it is cut short");
        byte[] altered = sound.clone();
        altered[at] ^= (byte) (1 << random.nextInt(8));
        Files.write(file, altered);
        Run.of("resume", copy).isRefusedWith(name + " cannot be resumed");
      }
      Files.write(file, sound);
    }
    byte[] newer = Files.readAllBytes(copy.resolve("checkpoint.bin"));
    newer[23] = 3;
    Files.write(copy.resolve("checkpoint.bin"), newer);
    Run.of("resume", copy).isRefusedWith("format 3, which needs a newer Replisome");
  }

  @Test
  void aRunCannotEndBeforeItsLastStepNorBeResumedFromNothing() throws IOException {
    Run.of("resume --steps 5", copyOfFixture("checkpoint", folder))
        .isRefusedWith("at least that many");
    Run.of("resume", folder).isRefusedWith("has no checkpoint.bin");
    Run.of("resume", folder.resolve("none")).isRefusedWith("is no folder");
  }

  /** Saves the run of a folder after some step of a far longer plan, as a signal would. */
  private static void stopAt(long step, String line, Path out) throws IOException {
    Run.of(line + " --steps 20 --out", out);
    try (CheckpointFolder checkpoint = CheckpointFolder.open(out)) {
      Model.Stored stored = checkpoint.setup(Model.Stored::load);
      Model model =
          Model.of(stored.settings().with(Parameter.STEPS, 1_000_000_000), stored.inputs());
      Journal journal =
          checkpoint.journal(model.scenario(), model::save, step - 20, Duration.ofDays(1));
      Observer stopping =
          new Observer() {
            @Override
            public void stepped(int replicate, Census census) {
              if (census.step() > step) {
                throw new CancellationException();
              }
            }
          };
      Simulation simulation = new Simulation(model.scenario(), model.execution().withThreads(1));
      assertThatThrownBy(() -> simulation.run(stopping, journal))
          .isInstanceOf(CancellationException.class);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "300, 310, ''",
    "5000, 5000, ''",
    "5000, 6100, --replicates 2",
    "3000, 3300, --burn-in 7"
  })
  @Tag("slow")
  void aStoppedRunMayBeShortenedDownToTheStepThatItReached(int reached, int steps, String flags)
      throws IOException {
    String line = "run --json --seed 4 --population 40 --mu 0.5 --sample 3 " + flags;
    stopAt(reached, line, folder.resolve("parts"));
    Run.of("resume --steps " + (reached - 1), folder.resolve("parts"))
        .isRefusedWith("already taken " + reached);
    assertThat(Run.of("resume --json --steps " + steps, folder.resolve("parts")).essence())
        .isEqualTo(
            Run.of(line + " --steps " + steps + " --out", folder.resolve("whole")).essence());
    sameFiles(folder.resolve("parts"), folder.resolve("whole"));
  }

  @Test
  void aLongRunThatIsShortenedIsNotRepeatedFromItsStart() throws IOException {
    stopAt(5000, "run --seed 4 --population 40 --mu 0.5", folder);
    try (CheckpointFolder checkpoint = CheckpointFolder.open(folder)) {
      Model.Stored stored = checkpoint.setup(Model.Stored::load);
      Model model = Model.of(stored.settings().with(Parameter.STEPS, 5010), stored.inputs());
      List<Long> stepped = new ArrayList<>();
      Observer counting =
          new Observer() {
            @Override
            public void inspect(int replicate, Population population) {
              stepped.add(population.census().step());
            }
          };
      new Simulation(model.scenario(), model.execution())
          .run(counting, checkpoint.journal(model.scenario(), model::save, 3, Duration.ofDays(1)));
      assertThat(stepped).hasSize(10).startsWith(5001L);
      assertThat(deletedButOpen())
          .as("Windows could not have replaced these")
          .noneMatch(file -> file.startsWith(folder.toString()));
    }
  }

  private static List<String> deletedButOpen() {
    List<String> files = new ArrayList<>();
    for (File descriptor :
        Objects.requireNonNullElse(new File("/proc/self/fd").listFiles(), new File[0])) {
      try {
        files.add(Files.readSymbolicLink(descriptor.toPath()).toString());
      } catch (IOException closedMeanwhile) {
        continue;
      }
    }
    return files.stream().filter(file -> file.endsWith("(deleted)")).toList();
  }
}
