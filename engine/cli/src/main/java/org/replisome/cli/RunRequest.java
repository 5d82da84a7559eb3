package org.replisome.cli;

import static org.replisome.cli.Parameter.ALPHABET;
import static org.replisome.cli.Parameter.BURN_IN;
import static org.replisome.cli.Parameter.DEATH;
import static org.replisome.cli.Parameter.DT;
import static org.replisome.cli.Parameter.EPSILON;
import static org.replisome.cli.Parameter.K;
import static org.replisome.cli.Parameter.KERNELS;
import static org.replisome.cli.Parameter.LENGTH;
import static org.replisome.cli.Parameter.MASTER;
import static org.replisome.cli.Parameter.MU;
import static org.replisome.cli.Parameter.PEAK;
import static org.replisome.cli.Parameter.POPULATION;
import static org.replisome.cli.Parameter.RECORD;
import static org.replisome.cli.Parameter.REPAIR_FAILURE;
import static org.replisome.cli.Parameter.REPAIR_FIDELITY;
import static org.replisome.cli.Parameter.REPAIR_GENE;
import static org.replisome.cli.Parameter.REPLICATES;
import static org.replisome.cli.Parameter.REPLICATION;
import static org.replisome.cli.Parameter.SCALE;
import static org.replisome.cli.Parameter.SCHEME;
import static org.replisome.cli.Parameter.SEED;
import static org.replisome.cli.Parameter.SEQUENCE;
import static org.replisome.cli.Parameter.START;
import static org.replisome.cli.Parameter.STEPS;
import static org.replisome.cli.Parameter.STOP_WHEN_LOST;
import static org.replisome.cli.Parameter.STORE;
import static org.replisome.cli.Parameter.STRICT;
import static org.replisome.cli.Parameter.THREADS;
import static org.replisome.cli.Parameter.TRANSITION_RATIO;

import java.io.IOException;
import java.util.Collection;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.replisome.BadInputException;
import org.replisome.genome.Sequence;
import org.replisome.kernel.Kernels;
import org.replisome.model.Replication;
import org.replisome.model.Scenario;
import org.replisome.model.ScenarioBuilder;
import org.replisome.model.Scheme;
import org.replisome.population.Execution;
import org.replisome.population.Store;

/** Settings turned into a checked scenario, and the way to run it. */
final class RunRequest {
  private enum KernelsKind {
    AUTO,
    VECTOR,
    SCALAR
  }

  final Settings settings;
  final Inputs inputs;
  final Scenario scenario;
  final Execution execution;

  /** Takes settings that have a seed. */
  RunRequest(Settings settings, Inputs inputs) throws IOException {
    this.settings = settings;
    this.inputs = inputs;
    settings.refuseWithout(RECORD, MASTER);
    settings.refuseWithout(STRICT, MASTER, START, PEAK);
    settings.refuseWithout(REPAIR_FAILURE, REPAIR_GENE);
    settings.refuseWithout(REPAIR_GENE, REPAIR_FAILURE);
    this.execution = executionOf(settings);
    this.scenario = scenario();
  }

  /** Draws a seed if the settings have none, and reads the files that they name. */
  static RunRequest of(Settings settings, Console console) throws IOException {
    long seed = settings.seedOrEntropy();
    return new RunRequest(settings.with(SEED, seed), new Inputs(seed, console));
  }

  static Execution executionOf(Settings settings) {
    Execution chosen =
        Execution.auto().withStore(settings.choice(STORE, Store.values()).orElse(Store.AUTO));
    if (settings.has(THREADS)) {
      chosen = chosen.withThreads(settings.count(THREADS).orElseThrow());
    }
    KernelsKind kernels = settings.choice(KERNELS, KernelsKind.values()).orElse(KernelsKind.AUTO);
    if (kernels == KernelsKind.VECTOR && chosen.kernels().fallbackReason().isPresent()) {
      throw new BadInputException(
          "--kernels vector cannot be used: %s. Use --kernels auto; the result is the same."
              .formatted(chosen.kernels().fallbackReason().get()));
    }
    return kernels == KernelsKind.SCALAR ? chosen.withKernels(Kernels.scalar()) : chosen;
  }

  private Scenario scenario() throws IOException {
    ScenarioBuilder builder = Scenario.builder(settings.count(SEED).orElse(0L));
    builder.landscape(LandscapeKind.of(settings).build(settings, inputs));
    settings.count(LENGTH).ifPresent(builder::length);
    settings.count(ALPHABET).ifPresent(builder::alphabet);
    settings.count(POPULATION).ifPresent(builder::population);
    settings.number(EPSILON).ifPresent(builder::epsilon);
    settings.number(MU).ifPresent(builder::mu);
    settings.number(TRANSITION_RATIO).ifPresent(builder::transitionRatio);
    settings.choice(REPLICATION, Replication.values()).ifPresent(builder::replication);
    settings.number(REPAIR_FIDELITY).ifPresent(builder::repairFidelity);
    settings.choice(SCHEME, Scheme.values()).ifPresent(builder::scheme);
    settings.number(DT).ifPresent(builder::dt);
    settings.number(DEATH).ifPresent(builder::death);
    settings.count(STEPS).ifPresent(builder::steps);
    settings.count(BURN_IN).ifPresent(builder::burnIn);
    settings.count(REPLICATES).ifPresent(builder::replicates);
    builder.stopWhenLost(settings.isOn(STOP_WHEN_LOST));
    if (settings.has(REPAIR_GENE)) {
      builder.repairGene(
          LandscapeKind.gene(settings, REPAIR_GENE), settings.number(REPAIR_FAILURE).orElseThrow());
    }
    if (settings.has(Parameter.CHANGE)) {
      Changes.apply(settings, inputs, builder);
    }
    refuseBoth(LENGTH, SEQUENCE);
    refuseBoth(LENGTH, MASTER);
    refuseBoth(SEQUENCE, MASTER);
    if (settings.has(SEQUENCE)) {
      builder.master(Sequence.of(settings.text(SEQUENCE).orElseThrow()));
    } else if (settings.has(MASTER)) {
      builder.master(loadedMaster().sequence());
    }
    if (settings.has(START)) {
      builder.start(inputs.founders(settings.text(START).orElseThrow(), settings));
    }
    return builder.build();
  }

  private void refuseBoth(Parameter one, Parameter other) {
    if (settings.has(one) && settings.has(other)) {
      throw new BadInputException(
          one.flag() + " and " + other.flag() + " both set the master. Give only one.");
    }
  }

  private Inputs.Named loadedMaster() throws IOException {
    return inputs.sequence(
        settings.text(MASTER).orElseThrow(), settings.text(RECORD).orElse(""), settings);
  }

  /** Returns the name of the master's record, or nothing. */
  String masterName() throws IOException {
    return settings.has(MASTER) ? loadedMaster().name() : "";
  }

  boolean hasGivenMaster() {
    return settings.has(SEQUENCE) || settings.has(MASTER) || settings.has(START);
  }

  /** Returns the value in force, defaults included; null if it plays no part in the simulation. */
  @Nullable Object inForce(Parameter parameter) {
    boolean semiconservative = scenario.replication() == Replication.SEMICONSERVATIVE;
    LandscapeKind landscape = LandscapeKind.of(settings);
    return switch (parameter) {
      case LENGTH -> scenario.length();
      case ALPHABET -> scenario.alphabet();
      case POPULATION -> scenario.population();
      case EPSILON -> scenario.epsilon();
      case MU -> settings.number(MU).orElse(scenario.mu());
      case REPLICATION -> Parameter.spelling(scenario.replication());
      case REPAIR_FIDELITY -> semiconservative ? scenario.repairFidelity() : null;
      case SCHEME -> Parameter.spelling(scenario.scheme());
      case LANDSCAPE -> Parameter.spelling(landscape);
      case K ->
          landscape == LandscapeKind.SINGLE_PEAK
              ? settings.number(K).orElse(LandscapeKind.PAPER_K)
              : null;
      case SCALE -> landscape == LandscapeKind.MEASURED ? settings.number(SCALE).orElse(1.0) : null;
      case DT ->
          scenario.scheme() == Scheme.CULL && !scenario.dtFollowsThePopulation()
              ? scenario.dt()
              : null;
      case STEPS -> scenario.steps();
      case BURN_IN -> scenario.burnIn();
      case REPLICATES -> scenario.replicates();
      case STOP_WHEN_LOST -> scenario.stopWhenLost();
      case THREADS -> execution.threads();
      case KERNELS, STORE -> Objects.requireNonNullElse(settings.typed(parameter), "auto");
      default -> settings.typed(parameter);
    };
  }

  /** Returns the values in force of some parameters, by their names in JSON and CSV. */
  Map<String, Object> inForce(Collection<Parameter> parameters) {
    Map<String, Object> values = new LinkedHashMap<>();
    for (Parameter parameter : parameters) {
      Object value = inForce(parameter);
      if (value != null) {
        values.put(Parameter.field(parameter), value);
      }
    }
    return values;
  }

  /** Returns the model in one line. */
  String headline() {
    StringBuilder text = new StringBuilder();
    text.append(inForce(REPLICATION))
        .append(" replication, ")
        .append(inForce(SCHEME))
        .append(" scheme, ");
    text.append(inForce(Parameter.LANDSCAPE)).append(" landscape");
    for (Parameter parameter : EnumSet.range(K, DEATH)) {
      Object value = parameter == DT || parameter == PEAK ? null : inForce(parameter);
      if (value != null) {
        text.append(", ").append(parameter.key()).append(" = ");
        text.append(value instanceof Double number ? Digits.rounded(number, 6) : value);
      }
    }
    return text.toString();
  }
}
