package org.replisome.lab.internal.parameter;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInput;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.StreamCorruptedException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.replisome.BadInputException;
import org.replisome.cli.internal.Console;
import org.replisome.internal.io.sequence.MasterFile;
import org.replisome.internal.io.sequence.ReadOptions;
import org.replisome.internal.io.sequence.Reference;
import org.replisome.internal.io.table.EffectsTable;
import org.replisome.internal.io.table.MasterFit;
import org.replisome.internal.io.table.TableFile;
import org.replisome.io.MasterReader;
import org.replisome.io.Tables;
import org.replisome.kernel.Kernels;
import org.replisome.lab.internal.plan.RunPlan;
import org.replisome.model.EngineKind;
import org.replisome.model.Gene;
import org.replisome.model.Landscape;
import org.replisome.model.Replication;
import org.replisome.model.Scenario;
import org.replisome.model.ScenarioBuilder;
import org.replisome.population.Engine;
import org.replisome.population.Execution;
import org.replisome.population.Population;
import org.replisome.population.Store;

/**
 * Whatever bytes a reader is given, it gives a result or a refusal. {@link #fuzzerTestOneInput} is
 * also the target for Jazzer; the first byte chooses the reader.
 */
public class AnyBytesTest {
  private static final String[] TEXTS = {
    ">one;size=2 x\nGATTACAN-\n>two\ngauuacaa\n",
    "LOCUS x 8 bp\nVERSION x.1\nORIGIN\n 1 gattacaa\n//\n",
    "title\ndistance;rate\n0;\"2,5\"\n1;1e-1\n",
    "site,letter,effect\n1,A,-0.5\n2,t,3\n",
    "mu = 0.5 # rate\npeak = [\"master:2:1\", 'a.fa:3']\nvary = [\"k=1:9:x3\"]\n"
  };

  /** The models of the saved populations: of eager rows, of lazy rows, and of clones. */
  private static final List<Scenario> SCENARIOS =
      List.of(
          model().length(40).mu(9).build(),
          model().length(600).mu(0.4).replication(Replication.CONSERVATIVE).build(),
          model().length(40).mu(1).engine(EngineKind.CLONES).build());

  private static ScenarioBuilder model() {
    return Scenario.builder(1)
        .population(6)
        .repairGene(Gene.of(2, 5), 0.5)
        .landscape(Landscape.singlePeak(2));
  }

  public static void fuzzerTestOneInput(byte[] bytes) throws IOException {
    if (bytes.length == 0) {
      return;
    }
    DataInputStream in = new DataInputStream(new ByteArrayInputStream(bytes, 1, bytes.length - 1));
    try {
      int reader = Math.floorMod(bytes[0], 9);
      switch (reader) {
        case 0 -> new MasterReader(1, notice -> {}).readPopulation(in, "file");
        case 1 -> new MasterReader(1, notice -> {}).record("all").read(in, "file");
        case 2 -> Tables.rates(in, "file");
        case 3 -> readEffects(in);
        case 4 -> Profile.parse(in.readAllBytes(), "file");
        case 5 -> RunPlan.resumed(Settings.of(Map.of())).of(in, bytes.length, 2);
        default -> restoreAndStep(reader, in);
      }
    } catch (BadInputException | EOFException | StreamCorruptedException refusal) {
      assertThat(refusal instanceof EOFException || !refusal.getMessage().isBlank()).isTrue();
    }
  }

  private static Console console(String input) {
    PrintStream nowhere = new PrintStream(OutputStream.nullOutputStream());
    return new Console(
        new ByteArrayInputStream(input.getBytes(StandardCharsets.UTF_8)), nowhere, nowhere, false);
  }

  private static void readEffects(InputStream in) throws IOException {
    InputStream records =
        new ByteArrayInputStream(">a\nGATTACA\n>b\nCC-GG\n".getBytes(StandardCharsets.UTF_8));
    Reference master =
        MasterFile.read(records, "master", "all", new ReadOptions(1, 4, false, notice -> {}));
    MasterFit fit =
        EffectsTable.read(TableFile.read(in, "file"), EffectsTable.Scale.LOG, master).fit();
    fit.doubt(master).ifPresent(doubt -> assertThat(doubt).contains("does not fit"));
    fit.require(master, false);
  }

  private static Engine engine(int reader) {
    return new Engine(
        SCENARIOS.get(reader - 6),
        Execution.auto().withThreads(1).withKernels(Kernels.scalar()).withStore(Store.SHARED));
  }

  private static void restoreAndStep(int reader, DataInput in) throws IOException {
    try (Engine engine = engine(reader)) {
      Population population = engine.restore(0, in);
      long size = population.step().population();
      assertThat(population.hammingClasses().values().stream().mapToLong(count -> count).sum())
          .isEqualTo(size);
      assertThat(population.sampleMutations((int) size)).hasSize((int) size);
    }
  }

  static byte[] sound(int reader) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    DataOutputStream out = new DataOutputStream(bytes);
    out.write(reader);
    if (reader < TEXTS.length) {
      out.writeBytes(TEXTS[reader]);
    } else if (reader == 5) {
      Settings settings = Settings.of(Map.of("master", "-", "change", "5:k=2", "seed", "1"));
      RunPlan.of(settings, console(TEXTS[1])).model().save(out);
    } else {
      try (Engine engine = engine(reader)) {
        Population population = engine.start(0);
        IntStream.range(0, 400).forEach(step -> population.step());
        population.save(out);
      }
    }
    return bytes.toByteArray();
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 3, 4, 5, 6, 7, 8})
  void aMangledFileIsReadOrRefused(int reader) throws IOException {
    byte[] sound = sound(reader);
    Random random = new Random(reader);
    for (int trial = 0; trial < 3000; trial++) {
      byte[] bytes =
          Arrays.copyOf(
              sound, random.nextInt(5) == 0 ? 2 + random.nextInt(sound.length) : sound.length);
      for (int faults = 1 + random.nextInt(3); faults > 0; faults--) {
        bytes[1 + random.nextInt(bytes.length - 1)] =
            random.nextBoolean() ? (byte) random.nextInt() : sound[random.nextInt(sound.length)];
      }
      fuzzerTestOneInput(bytes);
    }
  }
}
