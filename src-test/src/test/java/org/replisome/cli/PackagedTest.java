package org.replisome.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.jar.JarFile;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.replisome.io.RealGenomesTest;
import org.replisome.kernel.Kernels;
import org.replisome.lab.internal.format.Bundled;

/** Runs the built jar in a JVM of its own. */
@Tag("packaged")
@Timeout(120)
class PackagedTest {
  private static final String BRIEF = "run --steps 5 --seed 1 --json";

  @TempDir Path folder;

  private Run java(String options, String line, Object... more)
      throws IOException, InterruptedException {
    return Jvm.replisome(folder, options, line, more).finish();
  }

  @Test
  void javaDashJarEndsUpOnTheVectorPathAndKeepsTheExitStatus() throws Exception {
    Run run = java("", BRIEF);
    assertThat(run.json().get("kernels").asText()).isEqualTo(Kernels.auto().name());
    assertThat(run.digest()).isEqualTo(Run.of(BRIEF).digest());
    assertThat(java("-XX:+UseSerialGC", "run --length 0").status()).isEqualTo(2);
  }

  @ParameterizedTest
  @CsvSource({
    "--limit-modules java.base, without --add-modules",
    "-XX:TieredStopAtLevel=1, optimising compiler"
  })
  void withoutFastVectorsItFallsBackSaysWhyAndGivesTheSameResult(String options, String reason)
      throws Exception {
    Run run = java(options, BRIEF);
    assertThat(run.json().get("kernels").asText()).isEqualTo("scalar");
    assertThat(run.err()).contains(reason);
    assertThat(run.digest()).isEqualTo(Run.of(BRIEF).digest());
    Run insisting = java(options, "run --kernels vector");
    assertThat(insisting.status()).isEqualTo(2);
    assertThat(insisting.err()).contains(reason);
  }

  @Test
  void aRunThatTheMemoryCheckJustAdmitsFinishes() throws Exception {
    assertThat(java("-Xmx256m", "run --population 7e6").err()).contains("needs about");
    assertThat(java("-Xmx256m", "run --population 5.5e6 --steps 8 --json").json().get("store"))
        .hasToString("\"flat\"");
  }

  @Test
  @Tag("slow")
  void aRunThatOutgrowsTheHeapEndsWithAPlainMessage() throws Exception {
    Run run = java("-Xmx48m", "run --population 2e5 --length 1e7 --mu 20 --landscape neutral");
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.err()).contains("Raise -Xmx").doesNotContain("\tat ");
  }

  @Test
  @EnabledIfEnvironmentVariable(named = "REPLISOME_TEST_DATA", matches = ".+")
  void aMillionColiGenomesEvolveInTwoGigabytes() throws Exception {
    String line = "run --population 1e6 --k 100 --mu 0.8 --steps 200 --seed 1 --json --master";
    JsonNode result = java("-Xmx2g", line, RealGenomesTest.data("ecoli.fna.gz")).json();
    double closedForm = (100 * (2 * Math.exp(-0.4) - 1) - 1) / 99;
    assertThat(result.at("/master_fraction/mean").asDouble()).isCloseTo(closedForm, within(0.001));
  }

  @Test
  void figuresNeedNoFontsAndHaveTheSameBytesInEveryProcess() throws Exception {
    Run run =
        java(
            Jvm.VECTORS + " -Dsun.awt.fontconfig=" + Files.createTempFile(folder, "no", "fonts"),
            BRIEF + " --out o");
    assertThat(run.status()).isZero();
    Run.of(BRIEF + " --out", folder.resolve("here"));
    for (String name : List.of("trajectory.pdf", "trajectory.svg", "trajectory.png")) {
      assertThat(folder.resolve("o/" + name))
          .hasSameBinaryContentAs(folder.resolve("here/" + name));
    }
  }

  @Test
  void withoutTheDesktopModuleTheDataAreWrittenAndTheMessageNamesIt() throws Exception {
    Run run =
        java(
            "--limit-modules java.base,java.logging,java.sql,java.management,jdk.unsupported",
            BRIEF + " --out o");
    assertThat(run.status()).as(run.err()).isZero();
    assertThat(run.err()).contains("module java.desktop").doesNotContain("\tat ");
    assertThat(folder.resolve("o").toFile().list())
        .contains("summary.json", "trajectory.csv", "report.html");
  }

  @Test
  void theArchiveRunsFromAPathWithSpacesBehindALink() throws Exception {
    Path home = Files.createDirectory(folder.resolve("my programs"));
    Path archive =
        Run.ROOT.resolve("engine/dist/target/replisome-" + Bundled.version() + ".tar.gz");
    assertThat(new Jvm(home, Jvm.words("tar -xzf", archive), Map.of()).finish().status()).isZero();
    Path root = home.resolve("replisome-" + Bundled.version());
    Path link =
        Files.createSymbolicLink(
            folder.resolve("link"), folder.relativize(root.resolve("bin/replisome")));
    List<String> command =
        Jvm.words("", link, "run", root.resolve("profiles/paper.toml"), "--json", "--replicates=1");
    assertThat(new Jvm(folder, command, Map.of()).finish().json().get("kernels").asText())
        .isEqualTo(Kernels.auto().name());
    assertThat(root.resolve("completion/replisome.bash")).content().contains("--checkpoint-every");
    assertThat(root.resolve("bin/replisome.cmd")).content().contains("\r\n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "sweep --out o --vary mu=0:1:1e-9 | 100,000 points",
        "sweep --out o --vary mu=0:1:0.001 --vary k=1:1000:1 | 100,000 points",
        "run --population 1e999999999 | whole number",
        "run --length 4294967296 --mu 1 | needs about",
        "run --master /dev/zero | not a nucleotide",
        "run --rates /dev/zero | eighth of the heap",
        "run /dev/zero | too large for a profile"
      })
  void whatIsPastALimitIsRefusedUnderASmallHeap(String line, String message) throws Exception {
    Run run = java(Jvm.VECTORS + " -Xmx48m", line);
    assertThat(run.err()).contains(message);
    assertThat(run.status()).isEqualTo(2);
  }

  @Test
  void onATerminalALongRunShowsItsProgress() throws Exception {
    try (Jvm run =
        Jvm.replisome(folder, Jvm.VECTORS + " -Dreplisome.terminal=true", "run --steps 1e9")) {
      run.await(() -> run.err().matches("(?s).*Steps +0% .*/1000000000 \\(.* / .*"));
    }
  }

  private Run shell(String script, Map<String, String> environment) throws Exception {
    String java = Jvm.JAVA + " " + Jvm.VECTORS + " -Xmx48m -jar '" + Jvm.JAR + "'";
    return new Jvm(folder, Jvm.words("bash -c", script.replace("REPLISOME", java)), environment)
        .finish();
  }

  @Test
  void aProfileAndATableMayBePipes() throws Exception {
    Files.writeString(folder.resolve("m.fa"), "GATTACA");
    String line =
        "REPLISOME run <(echo 'master = \"m.fa\"') --json --epsilon 0 --rates <(printf 'distance,rate\\n0,7\\n')";
    JsonNode result = shell(line, Map.of()).json();
    assertThat(result.get("length").asInt()).isEqualTo(7);
    assertThat(result.at("/mean_fitness/mean").asDouble()).isEqualTo(7);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      quoteCharacter = '`',
      value = {
        "yes '' | REPLISOME run --master - @ 16 MB of blank lines",
        "(echo site,letter,effect; seq -f %.0f,A,1 3000000) | gzip -1 > big.gz; REPLISOME run --effects big.gz @ big.gz"
      })
  void anInputThatIsEndlessOrTooLargeIsBlamedItself(String script, String message)
      throws Exception {
    Run run = shell(script, Map.of());
    assertThat(run.err()).contains(message).doesNotContain("--population");
    assertThat(run.status()).isEqualTo(2);
  }

  @Test
  void temporaryFilesGoWhereTmpdirSays() throws Exception {
    String zip = Run.ROOT.resolve("src-test/src/test/resources/cases/formats/ref.zip").toString();
    Run run =
        shell(
            "REPLISOME run --master '" + zip + "'",
            Map.of("TMPDIR", folder.resolve("absent").toString()));
    assertThat(run.err()).contains(folder.resolve("absent").toString());
  }

  @ParameterizedTest
  @CsvSource({
    "_JAVA_OPTIONS, -XX:+UseSerialGC, -XX:+UseSerialGC",
    "JAVA_OPTS, -XX:+UseG1GC, -XX:+UseG1GC",
    "JAVA_OPTS, -XX:+UseDynamicNumberOfGCThreads, -XX:+UseParallelGC"
  })
  void theLauncherUsesTheUsersCollectorOrElseItsOwn(String variable, String option, String used)
      throws Exception {
    String script =
        "root='%s'; . \"$root/engine/cli/jvm.sh\"; \"$java\" \"${options[@]}\" \"${given[@]}\" -XX:+PrintCommandLineFlags -version 2>&1";
    Run run = shell(script.formatted(Run.ROOT), Map.of(variable, option));
    assertThat(run.status()).as(run.out()).isZero();
    assertThat(run.out().lines().filter(line -> line.contains("MaxHeapSize")))
        .singleElement()
        .asString()
        .contains(used);
  }

  @Test
  void theJarHoldsOnlyPermissiveCodeAndTheNoticesThatItAsksFor() throws IOException {
    try (JarFile jar = new JarFile(Jvm.JAR)) {
      byte[] list = jar.getInputStream(jar.getEntry("META-INF/THIRD-PARTY.txt")).readAllBytes();
      List<MatchResult> libraries =
          Pattern.compile("(?m)^ +\\((.*?)\\) .*\\([\\w.-]+:([\\w-]+):")
              .matcher(new String(list, StandardCharsets.UTF_8))
              .results()
              .toList();
      assertThat(libraries).hasSizeGreaterThan(20);
      for (MatchResult library : libraries) {
        assertThat(library.group(1)).as(library.group(2)).containsPattern("Apache|MIT|BSD");
        if (!library.group(1).matches(".*Apache.*|0BSD")) {
          String name = library.group(2).replaceFirst("jline-.*", "jline");
          assertThat(jar.getEntry("META-INF/third-party/" + name + "/LICENSE"))
              .as(name)
              .isNotNull();
        }
      }
      String pdfbox = "META-INF/third-party/pdfbox/META-INF/";
      assertThat(jar.getEntry(pdfbox + "NOTICE")).isNotNull();
      assertThat(jar.getInputStream(jar.getEntry(pdfbox + "LICENSE")))
          .asString(StandardCharsets.UTF_8)
          .contains("Liberation Fonts", "SIL OPEN FONT LICENSE");
      assertThat(jar.stream()).noneMatch(entry -> entry.getName().contains("vectorgraphics2d"));
    }
  }
}
