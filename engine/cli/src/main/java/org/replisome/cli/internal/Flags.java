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
  /** No argument can hold this character, so it can mark a value that only looks like a flag. */
  private static final String LITERAL = "\0";

  private Flags() {}

  /** Picocli would refuse {@code --record=--json}, though the = leaves no doubt. */
  static ParseResult parse(String[] args) {
    String[] marked = args.clone();
    for (int i = 0; i < args.length && !args[i].equals("--"); i++) {
      int value = args[i].indexOf('=') + 1;
      if (args[i].startsWith("--") && value > 0 && args[i].startsWith("-", value)) {
        marked[i] = args[i].substring(0, value) + LITERAL + args[i].substring(value);
      }
    }
    return parser(args.length == 0 ? "" : args[0]).parseArgs(marked);
  }

  /** Options cost start-up time, so only the command that is named gets them. */
  static CommandLine parser(String named) {
    CommandSpec top = spec("replisome");
    top.addOption(OptionSpec.builder("-V", "--version").versionHelp(true).build());
    for (Command command : Command.values()) {
      CommandSpec spec = spec(command.word());
      if (named.equals(command.word()) || named.equals(Usage.COMPLETION)) {
        if (command == Command.RESUME) {
          spec.addPositional(operand("DIR", true));
        } else if (command.takesProfile()) {
          spec.addPositional(operand("PROFILE.toml", false));
        }
        command.parameters().forEach(parameter -> spec.addOption(option(parameter)));
      }
      top.addSubcommand(command.word(), spec);
    }
    top.addSubcommand(Usage.COMPLETION, spec(Usage.COMPLETION));
    top.addSubcommand(Usage.HELP, spec(Usage.HELP).addPositional(operand("COMMAND", false)));
    return new CommandLine(top).setExpandAtFiles(false).setSeparator("=");
  }

  private static CommandSpec spec(String name) {
    return CommandSpec.create()
        .name(name)
        .interpolateVariables(false)
        .addOption(OptionSpec.builder("-h", "--help").usageHelp(true).build());
  }

  private static PositionalParamSpec operand(String label, boolean required) {
    return PositionalParamSpec.builder()
        .index("0")
        .arity(required ? "1" : "0..1")
        .required(required)
        .type(String.class)
        .paramLabel(label)
        .build();
  }

  private static OptionSpec option(Parameter parameter) {
    OptionSpec.Builder option = OptionSpec.builder(parameter.flag());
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
        String text =
            value instanceof List<?> items
                ? items.stream().map(String::valueOf).collect(Collectors.joining("\n"))
                : String.valueOf(value);
        flags.put(parameter, text.replace(LITERAL, ""));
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
    return String.valueOf(problem.getMessage()).replace(LITERAL, "") + "." + help;
  }
}
