package org.replisome.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class HelpTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "run",
        "theory",
        "paper",
        "sweep",
        "threshold",
        "resume",
        "completion",
        "help"
      })
  void eachPageFitsAScreensWidthAndHasExamplesThatParse(String command) {
    Run help = Run.of("help " + command);
    assertThat(help).isEqualTo(Run.of(command + " --help"));
    assertThat(help.out()).startsWith("Usage: replisome " + command).doesNotContain("%%", "%n");
    assertThat(help.out().lines()).allMatch(line -> line.length() <= 80);
    List<String> examples =
        help.out().lines().filter(line -> line.startsWith("  replisome ")).toList();
    assertThat(examples).isNotEmpty();
    for (String example : examples) {
      List<String> flags = Jvm.words(example).stream().filter(w -> w.startsWith("--")).toList();
      String page = Run.of("help " + Jvm.words(example).get(1)).out();
      assertThat(flags).allMatch(flag -> page.contains("\n  " + flag + " "));
    }
  }

  @Test
  void flagsStandUnderTheirTopicsAndACommandsOwnComeFirst() {
    assertThat(Run.of("help sweep").out())
        .containsSubsequence(
            "Examples:",
            "\n  --vary ",
            "\nMaster sequence:",
            "\n  --length ",
            "\nReplication and errors:",
            "\n  --repair-gene ",
            "\nFitness landscape:",
            "\n  --k ",
            "\nOutput:",
            "\n  --out ");
  }

  @ParameterizedTest
  @CsvSource({
    "run, --steps, (default: 1000)",
    "threshold, --steps, (default: 2^20)",
    "threshold, --population, chosen by the search",
    "threshold, --length, in place of --lengths",
    "threshold, --epsilon, along --repair-failure instead.",
    "theory, --length, (default: infinite)",
    "theory, --mu, 0.808",
    "theory, --seed, a typical one",
    "resume, --steps, as the run was given"
  })
  void aDefaultIsTheCommandsOwn(String command, String flag, String words) {
    String page = Run.of("help " + command).out().replaceAll("\n {20,}", " ");
    assertThat(page.lines().filter(line -> line.startsWith("  " + flag + " ")))
        .singleElement()
        .asString()
        .contains(words);
  }

  @Test
  void helpOnAnUnknownCommandSuggestsOne() {
    Run.of("help swep").isRefusedWith("Did you mean 'sweep'?");
  }

  @ParameterizedTest
  @ValueSource(strings = {"--json", "-h", "--", "-x=1", "@file"})
  void whatFollowsAnEqualsSignIsAValue(String name) {
    Run.of("run --master=" + name).isRefusedWith("replisome: " + name + " does not exist");
  }
}
