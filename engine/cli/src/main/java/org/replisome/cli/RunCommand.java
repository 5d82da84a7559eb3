package org.replisome.cli;

import java.io.IOException;
import java.util.EnumMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.replisome.BadInputException;
import org.replisome.population.Census;
import org.replisome.population.Population;
import org.replisome.study.Observable;
import org.replisome.study.Observer;
import org.replisome.study.Result;
import org.replisome.study.Simulation;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParseResult;

/** {@code replisome run}: simulates one scenario. */
final class RunCommand {
  /** Above this, the default ε was probably left in place by oversight. */
  private static final double SURPRISING_MU = 10;

  private RunCommand() {}

  static CommandSpec spec() {
    CommandSpec spec = Main.command("run");
    spec.usageMessage()
        .customSynopsis("replisome run [PROFILE.toml] [OPTIONS]")
        .description(
            "Evolve a population, and report its means with error bars.",
            "With no options it runs the paper's setting. Counts may be typed 1e6, 1_000_000 or"
                + " 1,000,000.",
            "")
        .footer(
            "",
            "Examples:",
            "  replisome run --mu 1.5 --stop-when-lost --replicates 100",
            "  replisome run --master genome.fna.gz --population 1e6 --mu 0.8 --steps 200",
            "  replisome run profiles/paper.toml --seed 1 --out results --sample 10");
    spec.addPositional(
        PositionalParamSpec.builder()
            .index("0")
            .arity("0..1")
            .type(String.class)
            .paramLabel("PROFILE.toml")
            .description("Read options from this file, as key = value. Flags override it.")
            .build());
    for (Parameter parameter : Parameter.values()) {
      OptionSpec.Builder option =
          OptionSpec.builder(parameter.flag()).description(parameter.help());
      if (parameter.isSwitch()) {
        option.type(boolean.class);
      } else {
        option.type(String.class).paramLabel(parameter.label());
      }
      spec.addOption(option.build());
    }
    return spec;
  }

  static void run(ParseResult parsed, Console console) throws IOException {
    Map<Parameter, String> flags = new EnumMap<>(Parameter.class);
    for (Parameter parameter : Parameter.values()) {
      OptionSpec option = parsed.matchedOption(parameter.flag());
      if (option != null) {
        flags.put(parameter, String.valueOf(option.<Object>getValue()));
      }
    }
    String profile = parsed.matchedPositionalValue(0, "");
    Map<Parameter, String> inProfile =
        parsed.hasMatchedPositional(0) ? Profile.read(profile) : Map.of();
    Settings settings = new Settings(profile, inProfile, flags);
    try {
      run(settings, console);
    } catch (BadInputException e) {
      throw settings.located(e);
    }
  }

  private static void run(Settings settings, Console console) throws IOException {
    boolean json = settings.isOn(Parameter.JSON);
    RunRequest request = new RunRequest(settings, console);
    Simulation simulation = new Simulation(request.scenario, request.execution);
    try (OutputFolder folder = openFolder(settings, request)) {
      warnBefore(settings, request, console);
      Result result;
      try (Progress progress = new Progress(request.scenario, console)) {
        result = simulation.run(folder == null ? progress : both(progress, folder));
      }
      String summary = json || folder != null ? JsonSummary.of(request, result) : "";
      console.out().print(json ? summary : TextSummary.of(request, result));
      warnAfter(request, result, console);
      if (folder != null) {
        folder.complete(summary);
      }
    }
  }

  private static @Nullable OutputFolder openFolder(Settings settings, RunRequest request) {
    String name = settings.text(Parameter.OUT).orElse(null);
    return name == null
        ? null
        : OutputFolder.open(InputFiles.path(name), settings.isOn(Parameter.OVERWRITE), request);
  }

  private static Observer both(Observer first, Observer second) {
    return new Observer() {
      @Override
      public void stepped(int replicate, Census census) {
        first.stepped(replicate, census);
        second.stepped(replicate, census);
      }

      @Override
      public void finished(int replicate, Population population) {
        first.finished(replicate, population);
        second.finished(replicate, population);
      }
    };
  }

  private static void warnBefore(Settings settings, RunRequest request, Console console) {
    String fallback = request.execution.kernels().fallbackReason().orElse(null);
    if (fallback != null) {
      console.notice("using the scalar kernels, because " + fallback + ".");
    }
    boolean rateGiven = settings.has(Parameter.EPSILON) || settings.has(Parameter.MU);
    if (!rateGiven && request.scenario.mu() > SURPRISING_MU) {
      console.notice(
          "the default epsilon makes %s mismatches a strand at this length. Set --mu or --epsilon."
              .formatted(Math.round(request.scenario.mu())));
    }
  }

  private static void warnAfter(RunRequest request, Result result, Console console) {
    StringBuilder drifting = new StringBuilder();
    for (Observable observable : result.observables()) {
      if (result.isDrifting(observable)) {
        drifting.append(drifting.isEmpty() ? "" : ", ").append(TextSummary.title(observable));
      }
    }
    if (!drifting.isEmpty()) {
      console.notice(
          "still drifting after burn-in: %s. For stationary means, raise --steps or --burn-in."
              .formatted(drifting));
    }
    if (result.mean(Observable.MASTER_FRACTION).count() == 0) {
      console.notice(
          "every run stopped within the burn-in of %s steps, so there are no means."
              .formatted(request.scenario.burnIn()));
    }
  }
}
