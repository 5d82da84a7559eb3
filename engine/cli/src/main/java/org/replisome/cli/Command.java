package org.replisome.cli;

import static org.replisome.cli.Parameter.BUDGET;
import static org.replisome.cli.Parameter.BURN_IN;
import static org.replisome.cli.Parameter.CHANGE;
import static org.replisome.cli.Parameter.CHECKPOINT_EVERY;
import static org.replisome.cli.Parameter.DEATH;
import static org.replisome.cli.Parameter.EPSILON;
import static org.replisome.cli.Parameter.JSON;
import static org.replisome.cli.Parameter.KERNELS;
import static org.replisome.cli.Parameter.LENGTH;
import static org.replisome.cli.Parameter.LENGTHS;
import static org.replisome.cli.Parameter.METHOD;
import static org.replisome.cli.Parameter.MU;
import static org.replisome.cli.Parameter.OUT;
import static org.replisome.cli.Parameter.OVERWRITE;
import static org.replisome.cli.Parameter.PART;
import static org.replisome.cli.Parameter.REPLICATES;
import static org.replisome.cli.Parameter.SEED;
import static org.replisome.cli.Parameter.STEPS;
import static org.replisome.cli.Parameter.STOP_WHEN_LOST;
import static org.replisome.cli.Parameter.STORE;
import static org.replisome.cli.Parameter.THREADS;
import static org.replisome.cli.Parameter.TIMES;
import static org.replisome.cli.Parameter.VARY;

import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.replisome.BadInputException;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParseResult;

/** The commands: what each is for, and which parameters it takes. */
enum Command {
  RUN(
      "Evolve a population, and report its means with error bars.",
      "With no options it runs the paper's setting.",
      "--mu 1.5 --stop-when-lost --replicates 100",
      "--master genome.fna.gz --population 1e6 --mu 0.8 --steps 200",
      "profiles/paper.toml --seed 1 --out results --sample 10"),
  THEORY(
      "Solve the equations of an infinite population.",
      "With no length or master, the length is infinite and mu is 0.808 unless given.",
      "--k 10 --mu 0.6",
      "--length 101 --epsilon 0.012 --times 0.1,1,10"),
  PAPER("Redraw the paper's table and figures.", "It needs --out.", "--out figures"),
  SWEEP(
      "Run a grid of parameters into one CSV.",
      "It needs --vary and --out. The same command again finishes a sweep that was stopped.",
      "--vary mu=0.1:1.5:0.1 --vary k=10,100 --replicates 4 --out grid"),
  THRESHOLD(
      "Measure the critical error rate by simulation alone.",
      "For the vanishing point it chooses N unless that is given, and --steps is the most that a run may take.",
      "--lengths 1e2,1e4,1e6 --precision 0.005 --out scaling",
      "--definition loss --length 1e4 --populations 1e2,1e3,1e4"),
  RESUME(
      "Continue or extend a run from its checkpoint.",
      "--steps extends it.",
      "results --steps 5000"),
  COMPLETION(
      "Print a completion script for bash and zsh.",
      "Source it from your shell's start-up file.",
      "> replisome.bash");

  private final String purpose;
  private final String detail;
  private final String examples;

  Command(String purpose, String detail, String... examples) {
    this.purpose = purpose;
    this.detail = detail;
    String start = "%n  replisome " + name().toLowerCase(Locale.ROOT) + " ";
    this.examples = "%nExamples:" + start + String.join(start, examples);
  }

  String word() {
    return Parameter.spelling(this);
  }

  Set<Parameter> parameters() {
    return switch (this) {
      case RUN -> and(EnumSet.range(LENGTH, CHECKPOINT_EVERY), OUT, OVERWRITE, JSON);
      case THEORY -> and(EnumSet.range(LENGTH, DEATH), SEED, METHOD, TIMES, JSON);
      case PAPER -> EnumSet.of(SEED, THREADS, OUT, OVERWRITE);
      case SWEEP -> and(EnumSet.range(LENGTH, STORE), VARY, PART, OUT, JSON);
      case THRESHOLD -> {
        Set<Parameter> all = and(EnumSet.range(LENGTH, STORE), VARY, OUT, JSON);
        all.addAll(EnumSet.range(LENGTHS, BUDGET));
        all.removeAll(List.of(EPSILON, MU, CHANGE, BURN_IN, REPLICATES, STOP_WHEN_LOST));
        yield all;
      }
      case RESUME -> EnumSet.of(STEPS, THREADS, KERNELS, CHECKPOINT_EVERY, JSON);
      case COMPLETION -> EnumSet.noneOf(Parameter.class);
    };
  }

  private static Set<Parameter> and(Set<Parameter> some, Parameter... more) {
    some.addAll(List.of(more));
    return some;
  }

  private boolean takesProfile() {
    return parameters().contains(LENGTH);
  }

  /** Describes the command to the parser. Options cost start-up time, so they may be left out. */
  CommandSpec spec(boolean withOptions) {
    CommandSpec spec = Main.command(word());
    String operand = this == RESUME ? " DIR" : takesProfile() ? " [PROFILE.toml]" : "";
    spec.usageMessage()
        .customSynopsis("replisome " + word() + operand + " [OPTIONS]")
        .description(
            purpose, detail + (takesProfile() ? " Counts may be typed 1e6 or 1_000_000." : ""), "")
        .footer(examples);
    if (withOptions && !operand.isEmpty()) {
      spec.addPositional(
          PositionalParamSpec.builder()
              .index("0")
              .arity(this == RESUME ? "1" : "0..1")
              .required(this == RESUME)
              .type(String.class)
              .paramLabel(this == RESUME ? "DIR" : "PROFILE.toml")
              .description(
                  this == RESUME
                      ? "The run's --out folder."
                      : "Read options from this file, as key = value. Flags override it.")
              .build());
    }
    for (Parameter parameter : withOptions ? parameters() : Set.<Parameter>of()) {
      OptionSpec.Builder option =
          OptionSpec.builder(parameter.flag()).description(parameter.help());
      if (parameter.kind() == Parameter.Kind.SWITCH) {
        option.type(boolean.class);
      } else {
        option
            .type(parameter.kind() == Parameter.Kind.LIST ? String[].class : String.class)
            .arity("1")
            .paramLabel(parameter.label());
      }
      spec.addOption(option.build());
    }
    return spec;
  }

  Settings settings(ParseResult parsed, Console console) throws IOException {
    Map<Parameter, String> flags = new EnumMap<>(Parameter.class);
    for (Parameter parameter : parameters()) {
      OptionSpec option = parsed.matchedOption(parameter.flag());
      if (option != null) {
        Object value = option.getValue();
        flags.put(
            parameter,
            value instanceof String[] items ? String.join("\n", items) : String.valueOf(value));
      }
    }
    if (!takesProfile() || !parsed.hasMatchedPositional(0)) {
      return new Settings("", Map.of(), flags);
    }
    String profile = parsed.matchedPositionalValue(0, "");
    Map<Parameter, String> inProfile = Profile.read(profile);
    dropForeignKeys(profile, inProfile, console);
    return new Settings(profile, inProfile, flags);
  }

  /** Any command may take a run's profile, and use the part of it that it has a use for. */
  private void dropForeignKeys(String profile, Map<Parameter, String> inProfile, Console console) {
    List<String> unused = new ArrayList<>();
    for (Parameter key : List.copyOf(inProfile.keySet())) {
      if (parameters().contains(key)) {
        continue;
      }
      if (!RUN.parameters().contains(key)) {
        Command home =
            inProfile.containsKey(LENGTHS) || !SWEEP.parameters().contains(key) ? THRESHOLD : SWEEP;
        throw new BadInputException(
            "%s sets '%s', which %s does not take. Use 'replisome %s', or remove that key."
                .formatted(
                    profile,
                    key.key(),
                    word(),
                    (THEORY.parameters().contains(key) ? THEORY : home).word()));
      }
      inProfile.remove(key);
      unused.add(key.key());
    }
    if (!unused.isEmpty()) {
      console.notice(
          "%s has no use for these keys of %s: %s."
              .formatted(word(), profile, String.join(", ", unused)));
    }
  }
}
