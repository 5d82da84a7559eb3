package org.replisome.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.PrintStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.replisome.lab.Experiment;
import org.replisome.model.Scenario;

class ManualTest {
  static Stream<Arguments> examples() throws IOException {
    Pattern example =
        Pattern.compile(
            "```java\n(.*?public class (\\w+).*?)```\\s+```text\n(.*?)```", Pattern.DOTALL);
    String page = Files.readString(Run.ROOT.resolve("docs/api.md"));
    assertThat(example.matcher(page).results()).hasSize(page.split("```java").length - 1);
    return example
        .matcher(page)
        .results()
        .map(found -> Arguments.of(found.group(2), found.group(1), found.group(3)));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("examples")
  void anExampleCompilesAndPrintsWhatTheManualShows(
      String name, String source, String shown, @TempDir Path folder) throws Exception {
    String file = Files.writeString(folder.resolve(name + ".java"), source).toString();
    String library = "";
    for (Class<?> member : List.of(Scenario.class, Experiment.class)) {
      library +=
          Path.of(member.getProtectionDomain().getCodeSource().getLocation().toURI())
              + File.pathSeparator;
    }
    assertThat(
            ToolProvider.getSystemJavaCompiler()
                .run(null, null, null, "-proc:none", "-encoding", "UTF-8", "-cp", library, file))
        .isZero();
    PrintStream before = System.out;
    ByteArrayOutputStream printed = new ByteArrayOutputStream();
    try (URLClassLoader loader =
        new URLClassLoader(new URL[] {folder.toUri().toURL()}, getClass().getClassLoader())) {
      System.setOut(new PrintStream(printed, true, StandardCharsets.UTF_8));
      loader.loadClass(name).getMethod("main", String[].class).invoke(null, (Object) new String[0]);
    } finally {
      System.setOut(before);
    }
    assertThat(printed.toString(StandardCharsets.UTF_8)).isEqualToNormalizingNewlines(shown);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"experiments.md", "genealogy.md", "threshold.md", "strands.md", "laboratory.md"})
  void anExperimentShowsTheSettingsThatItsProfileHas(String name) throws IOException {
    String page = Files.readString(Run.ROOT.resolve("docs").resolve(name));
    List<String> profiles =
        Pattern.compile("profiles/[\\w-]+\\.toml")
            .matcher(page)
            .results()
            .map(MatchResult::group)
            .toList();
    assertThat(profiles).isNotEmpty();
    for (String profile : profiles) {
      String settings = Files.readString(Run.ROOT.resolve(profile)).replaceAll("(?m)^#.*\n", "");
      assertThat(page).contains("```toml\n# " + profile + "\n" + settings + "```");
    }
  }

  @Test
  void everyLinkLeadsToAFile() throws IOException {
    try (Stream<Path> docs = Files.list(Run.ROOT.resolve("docs"))) {
      for (Path page :
          Stream.concat(
                  docs.filter(Files::isRegularFile),
                  Stream.of(Run.ROOT.resolve("README.md"), Run.ROOT.resolve("CONTRIBUTING.md")))
              .toList()) {
        Pattern.compile("]\\(([^)#:]+)[)#]")
            .matcher(Files.readString(page))
            .results()
            .forEach(link -> assertThat(page.resolveSibling(link.group(1))).exists());
      }
    }
  }
}
