package org.replisome.cli.internal;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.replisome.internal.UserText;
import org.replisome.lab.internal.parameter.Command;
import org.replisome.lab.internal.parameter.Parameter;
import org.replisome.lab.internal.parameter.Spelling;
import org.replisome.lab.internal.parameter.ValueType;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.UnmatchedArgumentException;

/**
 * Describes the commands and their parameters to picocli, and takes the flags from what it parsed.
 */
final class Flags {
  private Flags() {}

  static ParseResult parse(String[] args) {
    return parser(args.length == 0 ? "" : args[0]).parseArgs(args);
  }

  /** Options cost start-up time, so only the command that is named gets them. */
  static CommandLine parser(String named) {
    CommandSpec top = spec("replisome");
    top.usageMessage()
        .customSynopsis("replisome COMMAND [OPTIONS]")
        .description("Simulate the quasispecies model with semiconservative replication.", "")
        .footer("", "'replisome COMMAND --help' describes a command.");
    top.addOption(
        OptionSpec.builder("-V", "--version")
            .versionHelp(true)
            .description("Print the version.")
            .build());
    for (Command command : Command.values()) {
      String operand =
          command == Command.RESUME ? " DIR" : command.takesProfile() ? " [PROFILE.toml]" : "";
      CommandSpec spec = described(command.word(), operand, Usage.of(command));
      if (named.equals(command.word()) || named.equals(Usage.COMPLETION)) {
        addOperand(spec, command);
        command.parameters().forEach(parameter -> spec.addOption(option(parameter)));
      }
      top.addSubcommand(command.word(), spec);
    }
    top.addSubcommand(Usage.COMPLETION, described(Usage.COMPLETION, "", Usage.OF_COMPLETION));
    return new CommandLine(top).setExpandAtFiles(false).setSeparator("=");
  }

  private static CommandSpec spec(String name) {
    CommandSpec spec = CommandSpec.create().name(name).interpolateVariables(false);
    spec.usageMessage().sortOptions(false).width(100).longOptionsMaxWidth(26);
    return spec.addOption(
        OptionSpec.builder("-h", "--help").usageHelp(true).description("Print this help.").build());
  }

  private static CommandSpec described(String word, String operand, Usage usage) {
    CommandSpec spec = spec(word);
    String start = "%n  replisome " + word + " ";
    String counts = operand.contains("PROFILE") ? " Counts may be typed 1e6 or 1_000_000." : "";
    spec.usageMessage()
        .customSynopsis("replisome " + word + operand + " [OPTIONS]")
        .description(usage.purpose(), usage.detail() + counts, "")
        .footer("%nExamples:" + start + String.join(start, usage.examples()));
    return spec;
  }

  private static void addOperand(CommandSpec spec, Command command) {
    boolean folder = command == Command.RESUME;
    if (folder || command.takesProfile()) {
      spec.addPositional(
          PositionalParamSpec.builder()
              .index("0")
              .arity(folder ? "1" : "0..1")
              .required(folder)
              .type(String.class)
              .paramLabel(folder ? "DIR" : "PROFILE.toml")
              .description(
                  folder
                      ? "The run's --out folder."
                      : "Read options from this file, as key = value. Flags override it.")
              .build());
    }
  }

  private static OptionSpec option(Parameter parameter) {
    OptionSpec.Builder option = OptionSpec.builder(parameter.flag()).description(parameter.help());
    if (parameter.type() == ValueType.SWITCH) {
      return option.type(boolean.class).build();
    }
    option.arity("1").paramLabel(parameter.label());
    return (parameter.type().isRepeatable()
            ? option.type(List.class).auxiliaryTypes(String.class)
            : option.type(String.class))
        .build();
  }

  static Map<Parameter, String> values(Command command, ParseResult parsed) {
    Map<Parameter, String> flags = new EnumMap<>(Parameter.class);
    for (Parameter parameter : command.parameters()) {
      OptionSpec option = parsed.matchedOption(parameter.flag());
      if (option != null) {
        Object value = option.getValue();
        flags.put(
            parameter,
            value instanceof List<?> items
                ? items.stream().map(String::valueOf).collect(Collectors.joining("\n"))
                : String.valueOf(value));
      }
    }
    return flags;
  }

  static String explain(ParameterException problem) {
    CommandSpec command = problem.getCommandLine().getCommandSpec();
    String help = " See '" + command.qualifiedName() + " --help'.";
    if (problem instanceof UnmatchedArgumentException unmatched
        && !unmatched.getUnmatched().isEmpty()) {
      String word = unmatched.getUnmatched().get(0).split("=", 2)[0];
      List<String> known = new ArrayList<>(command.subcommands().keySet());
      command.options().forEach(option -> known.add(option.longestName()));
      String hint = Spelling.suggestion(word, known);
      return "'"
          + UserText.value(word)
          + "' is not understood here."
          + (hint.isEmpty() ? help : hint);
    }
    return problem.getMessage() + "." + help;
  }
}
