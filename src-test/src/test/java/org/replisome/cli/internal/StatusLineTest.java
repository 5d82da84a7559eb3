package org.replisome.cli.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class StatusLineTest {
  private static final int COLUMNS = 30;

  private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
  private final PrintStream err = new PrintStream(bytes, true, UTF_8);
  private final StatusLine status = new StatusLine(err, COLUMNS);

  /** Returns what a terminal would show, on which no line may have reached the last column. */
  private List<String> screen() {
    return Stream.of(bytes.toString(UTF_8).split("\n", -1))
        .map(
            line -> {
              StringBuilder shown = new StringBuilder();
              for (String pass : line.split("\r", -1)) {
                assertThat(pass.length()).isLessThan(COLUMNS);
                shown.replace(0, pass.length(), pass);
              }
              return shown.toString().strip();
            })
        .toList();
  }

  @Test
  void aNoticeGetsALineOfItsOwnAndProgressGoesOnBelow() {
    status.draw("Steps 10% [=>      ]");
    status.printAbove("Note: a");
    status.draw("Steps 20%");
    assertThat(screen()).containsExactly("Note: a", "Steps 20%");
  }

  @Test
  void aStopWipesTheBarAndTheEchoOfCtrlCForGood() {
    status.draw("=".repeat(100));
    err.print("^C");
    status.end();
    status.draw("Steps 20%");
    status.printAbove("Stopped.");
    assertThat(screen()).containsExactly("Stopped.", "");
  }
}
