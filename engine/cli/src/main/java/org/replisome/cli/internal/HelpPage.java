package org.replisome.cli.internal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.replisome.lab.internal.parameter.Command;
import org.replisome.lab.internal.parameter.Parameter;

/** A page of help: what a command is for, examples, and then its flags by topic. */
final class HelpPage {
  private static final int WIDTH = 80;
  private static final int COMMAND_COLUMN = 14;
  private static final int FLAG_COLUMN = 26;

  private final StringBuilder text = new StringBuilder();

  private HelpPage() {}

  static String ofProgram() {
    HelpPage page = new HelpPage();
    page.opening("COMMAND [OPTIONS]", Usage.OF_PROGRAM, "");
    page.heading("Commands");
    for (Command command : Command.values()) {
      page.entry(command.word(), Usage.of(command).purpose(), COMMAND_COLUMN);
    }
    page.entry(Usage.COMPLETION, Usage.OF_COMPLETION.purpose(), COMMAND_COLUMN);
    page.entry(Usage.HELP, Usage.OF_HELP.purpose(), COMMAND_COLUMN);
    page.heading("Options");
    page.entry("-h, --help", "Print this help, or after a command, its help.", FLAG_COLUMN);
    page.entry("-V, --version", "Print the version.", FLAG_COLUMN);
    return page.text.toString();
  }

  /** Returns the page of a command that has no flags. */
  static String of(String word, String operand, Usage usage) {
    HelpPage page = new HelpPage();
    page.opening(word + operand, usage, word + " ");
    return page.text.toString();
  }

  static String of(Command command) {
    HelpPage page = new HelpPage();
    String operand =
        command == Command.RESUME ? " DIR" : command.takesProfile() ? " [PROFILE.toml]" : "";
    page.opening(command.word() + operand + " [OPTIONS]", Usage.of(command), command.word() + " ");
    if (command.takesProfile()) {
      page.text.append('\n');
      page.wrapped(
          "",
          "A profile holds options as lines of key = value, and flags override it. Counts may be typed 1e6 or 1_000_000.",
          0);
    }
    for (Map.Entry<String, List<Parameter>> group : groupsOf(command).entrySet()) {
      page.heading(group.getKey());
      for (Parameter parameter : group.getValue()) {
        page.entry(
            (parameter.flag() + " " + parameter.label()).strip(),
            parameter.help(command),
            FLAG_COLUMN);
      }
    }
    return page.text.toString();
  }

  private static Map<String, List<Parameter>> groupsOf(Command command) {
    return command.parametersByTopic().stream()
        .collect(
            Collectors.groupingBy(
                parameter -> parameter.topic().heading(), LinkedHashMap::new, Collectors.toList()));
  }

  private void opening(String synopsis, Usage usage, String beforeExample) {
    text.append("Usage: replisome ").append(synopsis).append("\n\n");
    wrapped("", usage.purpose() + " " + usage.detail(), 0);
    heading("Examples");
    // An example is never wrapped, so that it can be copied.
    for (String example : usage.examples()) {
      text.append("  replisome ").append(beforeExample).append(example).append('\n');
    }
  }

  private void heading(String title) {
    text.append('\n').append(title).append(":\n");
  }

  private void entry(String name, String meaning, int column) {
    String start = "  " + name + "  ";
    wrapped(start + " ".repeat(Math.max(0, column - start.length())), meaning, column);
  }

  private void wrapped(String start, String words, int indent) {
    StringBuilder line = new StringBuilder(start);
    for (String word : words.split(" ", -1)) {
      if (line.length() + word.length() >= WIDTH) {
        text.append(line.toString().stripTrailing()).append('\n');
        line = new StringBuilder(" ".repeat(indent));
      }
      line.append(word).append(' ');
    }
    text.append(line.toString().stripTrailing()).append('\n');
  }
}
