package org.replisome.lab.internal.parameter;

import java.io.IOException;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.replisome.BadInputException;
import org.replisome.cell.TwoStrands;
import org.replisome.genome.Sequence;
import org.replisome.internal.io.sequence.Abundances;
import org.replisome.internal.io.sequence.FirstPopulation;
import org.replisome.internal.io.sequence.Reference;
import org.replisome.internal.range.Range;
import org.replisome.kernel.Kernels;
import org.replisome.lab.internal.format.Names;
import org.replisome.lab.internal.input.Inputs;
import org.replisome.model.Founder;
import org.replisome.model.Group;
import org.replisome.model.Sampling;
import org.replisome.model.Scenario;
import org.replisome.model.ScenarioBuilder;
import org.replisome.population.Execution;
import org.replisome.population.Store;

/**
 * Reads settings, and the files that they name, into a checked scenario and the values in force.
 */
public final class ModelReader {
  private enum KernelsKind {
    AUTO,
    VECTOR,
    SCALAR
  }

  private final Settings settings;
  private final Inputs inputs;
  private final Execution execution;
  private final LandscapeKind landscapeKind;
  private final @Nullable Reference master;
  private final LandscapeParts parts;
  private final Scenario scenario;

  ModelReader(Settings settings, Inputs inputs) throws IOException {
    this.settings = settings;
    this.inputs = inputs;
    Set<Parameter> parameters = Parameter.ofScenario();
    settings.requireNeedsOf(parameters);
    this.execution = executionOf(settings);
    this.landscapeKind = LandscapeKind.of(settings);
    ScenarioBuilder builder =
        Scenario.builder(settings.has(Parameter.SEED) ? settings.count(Parameter.SEED) : 0);
    for (Parameter parameter : parameters) {
      if (settings.has(parameter)) {
        refuseRivals(settings, parameter);
        parameter
            .declaration()
            .setter()
            .ifPresent(setter -> setter.set(builder, parameter, settings.text(parameter)));
      }
    }
    if (settings.has(Parameter.REPAIR_GENE)) {
      builder.repairGene(
          Values.gene(Parameter.REPAIR_GENE, settings.text(Parameter.REPAIR_GENE)),
          settings.number(Parameter.REPAIR_FAILURE));
    }
    Inputs.Letters letters =
        new Inputs.Letters(
            (int) settings.count(Parameter.ALPHABET), settings.isOn(Parameter.STRICT));
    this.master = readGenomes(settings, inputs, letters, builder);
    readWords(settings, master, builder);
    this.parts = new LandscapeParts(inputs, letters, master);
    builder.landscape(landscapeKind.build(settings, parts));
    schedule(settings, parts, builder);
    this.scenario = builder.sampling(samplingOf(settings)).build();
    parts.checkFit(settings, scenario);
  }

  public static Execution executionOf(Settings settings) {
    Execution chosen = Execution.auto().withStore(settings.choice(Parameter.STORE, Store.values()));
    if (settings.has(Parameter.THREADS)) {
      chosen = chosen.withThreads(settings.count(Parameter.THREADS));
    }
    KernelsKind kernels = settings.choice(Parameter.KERNELS, KernelsKind.values());
    if (kernels == KernelsKind.VECTOR && chosen.kernels().fallbackReason().isPresent()) {
      throw new BadInputException(
          "--kernels vector cannot be used: %s. Use --kernels auto; the result is the same."
              .formatted(chosen.kernels().fallbackReason().get()));
    }
    return kernels == KernelsKind.SCALAR ? chosen.withKernels(Kernels.scalar()) : chosen;
  }

  private static Sampling samplingOf(Settings settings) {
    long size = settings.count(Parameter.SAMPLE);
    if (size < 0 || !Range.ORGANISMS.holds((double) Math.max(1, size))) {
      throw Values.refusal(
          Parameter.SAMPLE,
          settings.text(Parameter.SAMPLE),
          "from 0 to the population, and at most 2e9");
    }
    Set<Long> steps = new TreeSet<>();
    settings
        .numbers(Parameter.SAMPLE_AT)
        .forEach(item -> steps.add(Values.count(Parameter.SAMPLE_AT, item)));
    return new Sampling(
        (int) size, steps, settings.isOn(Parameter.TREE), settings.isOn(Parameter.FIXATIONS));
  }

  private static void refuseRivals(Settings settings, Parameter parameter) {
    for (String key : parameter.declaration().rivalKeys()) {
      if (settings.has(Parameter.withKey(key))) {
        throw new BadInputException(
            "%s and --%s both set the %s. Give only one."
                .formatted(
                    parameter.flag(),
                    key,
                    parameter.declaration().topic() == Topic.MASTER ? "master" : "error rate"));
      }
    }
  }

  /**
   * Gives the builder the master and the first population, and returns the former unless random.
   */
  private static @Nullable Reference readGenomes(
      Settings settings, Inputs inputs, Inputs.Letters letters, ScenarioBuilder builder)
      throws IOException {
    Reference given = null;
    if (settings.has(Parameter.SEQUENCE)) {
      given = Reference.of(Sequence.of(settings.text(Parameter.SEQUENCE)), "");
    } else if (settings.has(Parameter.MASTER)) {
      given =
          inputs.sequence(
              settings.text(Parameter.MASTER),
              settings
                  .given(Parameter.RECORD)
                  .orElse(settings.isItsWord(Parameter.CHROMOSOMES) ? "all" : ""),
              letters);
    }
    if (given != null) {
      builder.master(given.sequence());
    }
    if (!settings.has(Parameter.START)) {
      return given;
    }
    Abundances.Rule rule = settings.choice(Parameter.ABUNDANCE, Abundances.Rule.values());
    FirstPopulation first = inputs.population(settings.text(Parameter.START), rule, given, letters);
    List<Founder> founders =
        first.founders(
            settings.has(Parameter.POPULATION)
                ? OptionalLong.of(settings.count(Parameter.POPULATION))
                : OptionalLong.empty());
    builder.start(founders);
    // The first record is the master even if its share comes to no organism.
    if (given == null && !founders.get(0).genome().equals(first.master().sequence())) {
      builder.master(first.master().sequence());
    }
    return given == null ? first.master() : given;
  }

  /** Sets the counts that are given as words. */
  private static void readWords(
      Settings settings, @Nullable Reference master, ScenarioBuilder builder) {
    if (settings.isItsWord(Parameter.BURN_IN)) {
      builder.burnIn(settings.count(Parameter.STEPS) - 1);
    }
    if (settings.isItsWord(Parameter.LESIONS_TOLERATED)) {
      builder.lesionsTolerated(TwoStrands.ANY);
    }
    if (settings.isItsWord(Parameter.CHROMOSOMES)) {
      if (master == null) {
        throw new BadInputException(
            "--chromosomes records takes them from the master's file. Add --master FILE, or give their number.");
      }
      if (!Range.CHROMOSOMES.holds(master.segments().size())) {
        throw new BadInputException(
            "--chromosomes records takes at most 64, and the master's file has %s. Leave out the smaller ones, such as unplaced scaffolds."
                .formatted(master.segments().size()));
      }
      builder.chromosomes(master.segments().stream().map(Reference.Segment::length).toList());
    }
  }

  private static void schedule(Settings first, LandscapeParts parts, ScenarioBuilder builder)
      throws IOException {
    if (!first.has(Parameter.CHANGE)) {
      return;
    }
    Set<Parameter> ofLandscape = Parameter.ofTopics(Topic.LANDSCAPE);
    Settings inForce = first.only(ofLandscape);
    for (Map.Entry<Long, Map<Parameter, String>> change :
        Changes.of(first.items(Parameter.CHANGE)).entrySet()) {
      long step = change.getKey();
      Map<Parameter, String> values = change.getValue();
      values.forEach(
          (key, text) ->
              key.declaration().changer().orElseThrow().change(builder, step, key, text));
      if (values.keySet().stream().anyMatch(ofLandscape::contains)) {

        inForce = inForce.with(values);
        builder.landscapeFrom(step, LandscapeKind.of(inForce).build(inForce, parts));
      }
    }
  }

  Scenario scenario() {
    return scenario;
  }

  Execution execution() {
    return execution;
  }

  LandscapeKind landscapeKind() {
    return landscapeKind;
  }

  static void setLength(ScenarioBuilder builder, Parameter parameter, String text) {
    if (Values.isInfinite(text)) {
      builder.infiniteLength();
    } else {
      builder.length(Values.count(parameter, text));
    }
  }

  Object length() {
    return scenario.hasInfiniteLength() ? Values.INFINITE : (Object) scenario.length();
  }

  @Nullable Double epsilon() {
    return scenario.hasInfiniteLength() ? null : scenario.epsilon();
  }

  /** Returns the group that is followed, unless that is the master. */
  @Nullable String group() {
    return scenario.followed().equals(Group.MASTER) ? null : Names.normal(scenario.followed());
  }

  /** Returns μ as it was given, which Lε may miss by a rounding. */
  double mu() {
    return settings.has(Parameter.MU) ? settings.number(Parameter.MU) : scenario.mu();
  }

  /** Returns a number or its default, if the landscape has a use for it. */
  @Nullable Double ofLandscape(String key) {
    Parameter parameter = Parameter.withKey(key);
    return landscapeKind.parameters().contains(parameter)
            && (parameter != Parameter.SCALE || LandscapeParts.hasTables(settings))
        ? settings.number(parameter)
        : null;
  }

  String wordOrDefault(String key) {
    return Names.normal(settings.text(Parameter.withKey(key)));
  }

  Model model() throws IOException {
    Map<Parameter, Object> values = new EnumMap<>(Parameter.class);
    for (Parameter parameter : Parameter.ofScenario(Topic.SEED, Topic.EXECUTION, Topic.SAMPLES)) {
      Optional<Function<ModelReader, @Nullable Object>> shown = parameter.declaration().inForce();
      Object value = shown.isPresent() ? shown.get().apply(this) : settings.typed(parameter);
      if (value != null) {
        values.put(parameter, value);
      }
    }
    Model.Sources sources =
        new Model.Sources(
            settings,
            inputs,
            master,
            parts.proteins(),
            parts.identity(settings),
            parts.needThisSeedsMaster());
    return new Model(scenario, execution, values, sources);
  }
}
