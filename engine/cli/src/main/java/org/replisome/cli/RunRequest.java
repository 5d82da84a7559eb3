package org.replisome.cli;

import static org.replisome.cli.Parameter.ALPHABET;
import static org.replisome.cli.Parameter.BURN_IN;
import static org.replisome.cli.Parameter.DT;
import static org.replisome.cli.Parameter.EPSILON;
import static org.replisome.cli.Parameter.K;
import static org.replisome.cli.Parameter.KERNELS;
import static org.replisome.cli.Parameter.LANDSCAPE;
import static org.replisome.cli.Parameter.LENGTH;
import static org.replisome.cli.Parameter.MASTER;
import static org.replisome.cli.Parameter.MU;
import static org.replisome.cli.Parameter.OUT;
import static org.replisome.cli.Parameter.OVERWRITE;
import static org.replisome.cli.Parameter.POPULATION;
import static org.replisome.cli.Parameter.RECORD;
import static org.replisome.cli.Parameter.REPAIR_FIDELITY;
import static org.replisome.cli.Parameter.REPLICATES;
import static org.replisome.cli.Parameter.REPLICATION;
import static org.replisome.cli.Parameter.S;
import static org.replisome.cli.Parameter.SAMPLE;
import static org.replisome.cli.Parameter.SCHEME;
import static org.replisome.cli.Parameter.SEED;
import static org.replisome.cli.Parameter.SEQUENCE;
import static org.replisome.cli.Parameter.STEPS;
import static org.replisome.cli.Parameter.STOP_WHEN_LOST;
import static org.replisome.cli.Parameter.STORE;
import static org.replisome.cli.Parameter.THREADS;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.security.SecureRandom;
import org.jspecify.annotations.Nullable;
import org.replisome.BadInputException;
import org.replisome.genome.Sequence;
import org.replisome.io.MasterReader;
import org.replisome.kernel.Kernels;
import org.replisome.model.Landscape;
import org.replisome.model.Replication;
import org.replisome.model.Scenario;
import org.replisome.model.ScenarioBuilder;
import org.replisome.model.Scheme;
import org.replisome.population.Execution;
import org.replisome.population.Store;

/** Settings turned into a checked scenario, and the way to run it. */
final class RunRequest {
  private static final double PAPER_K = 100;

  private enum LandscapeKind {
    SINGLE_PEAK,
    MULTIPLICATIVE,
    NEUTRAL
  }

  private enum KernelsKind {
    AUTO,
    VECTOR,
    SCALAR
  }

  final Scenario scenario;
  final Execution execution;
  final int sample;

  private final Settings settings;

  RunRequest(Settings settings, Console console) throws IOException {
    this.settings = settings;
    refuseWithout(RECORD, MASTER);
    refuseWithout(SAMPLE, OUT);
    if (settings.isOn(OVERWRITE)) {
      refuseWithout(OVERWRITE, OUT);
    }
    this.execution = execution();
    this.scenario = scenario(console);
    long asked = settings.count(SAMPLE).orElse(0L);
    if (asked < 0 || asked > scenario.population()) {
      throw new BadInputException(
          "--sample must be from 0 to the population (%s), not %s."
              .formatted(scenario.population(), asked));
    }
    this.sample = (int) asked;
  }

  private void refuseWithout(Parameter parameter, Parameter needed) {
    if (settings.has(parameter) && !settings.has(needed)) {
      throw new BadInputException(
          "%s has no effect without %s %s. Add that, or leave it out."
              .formatted(parameter.flag(), needed.flag(), needed.label()));
    }
  }

  private Execution execution() {
    Execution chosen = Execution.auto().withStore(store());
    if (settings.has(THREADS)) {
      chosen = chosen.withThreads(settings.count(THREADS).orElseThrow());
    }
    if (kernelsKind() == KernelsKind.VECTOR && chosen.kernels().fallbackReason().isPresent()) {
      throw new BadInputException(
          "--kernels vector cannot be used: %s. Use --kernels auto; the result is the same."
              .formatted(chosen.kernels().fallbackReason().get()));
    }
    return kernelsKind() == KernelsKind.SCALAR ? chosen.withKernels(Kernels.scalar()) : chosen;
  }

  private Store store() {
    return settings.choice(STORE, Store.values()).orElse(Store.AUTO);
  }

  private KernelsKind kernelsKind() {
    return settings.choice(KERNELS, KernelsKind.values()).orElse(KernelsKind.AUTO);
  }

  private Scenario scenario(Console console) throws IOException {
    long seed = settings.has(SEED) ? settings.count(SEED).orElseThrow() : entropy();
    ScenarioBuilder builder = Scenario.builder(seed).landscape(landscape());
    settings.count(LENGTH).ifPresent(builder::length);
    settings.count(ALPHABET).ifPresent(builder::alphabet);
    settings.count(POPULATION).ifPresent(builder::population);
    settings.number(EPSILON).ifPresent(builder::epsilon);
    settings.number(MU).ifPresent(builder::mu);
    settings.choice(REPLICATION, Replication.values()).ifPresent(builder::replication);
    settings.number(REPAIR_FIDELITY).ifPresent(builder::repairFidelity);
    settings.choice(SCHEME, Scheme.values()).ifPresent(builder::scheme);
    settings.number(DT).ifPresent(builder::dt);
    settings.count(STEPS).ifPresent(builder::steps);
    settings.count(BURN_IN).ifPresent(builder::burnIn);
    settings.count(REPLICATES).ifPresent(builder::replicates);
    builder.stopWhenLost(settings.isOn(STOP_WHEN_LOST));
    refuseBoth(LENGTH, SEQUENCE);
    refuseBoth(LENGTH, MASTER);
    refuseBoth(SEQUENCE, MASTER);
    if (settings.has(SEQUENCE)) {
      builder.master(Sequence.of(settings.text(SEQUENCE).orElseThrow()));
    } else if (settings.has(MASTER)) {
      builder.master(readMaster(settings.text(MASTER).orElseThrow(), seed, console));
    }
    return builder.build();
  }

  private void refuseBoth(Parameter one, Parameter other) {
    if (settings.has(one) && settings.has(other)) {
      throw new BadInputException(
          one.flag() + " and " + other.flag() + " both set the master. Give only one.");
    }
  }

  private Sequence readMaster(String file, long seed, Console console) throws IOException {
    MasterReader reader = new MasterReader(seed, console::notice);
    if (settings.has(RECORD)) {
      reader = reader.record(settings.text(RECORD).orElseThrow());
    }
    if (settings.count(ALPHABET).orElse(4L) == 2) {
      reader = reader.twoLetters();
    }
    if (file.equals("-")) {
      return reader.read(console.in(), "standard input");
    }
    try (InputStream in = InputFiles.open(file)) {
      return reader.read(in, file);
    }
  }

  private LandscapeKind landscapeKind() {
    return settings.choice(LANDSCAPE, LandscapeKind.values()).orElse(LandscapeKind.SINGLE_PEAK);
  }

  private Landscape landscape() {
    refuseOutside(K, LandscapeKind.SINGLE_PEAK);
    refuseOutside(S, LandscapeKind.MULTIPLICATIVE);
    if (landscapeKind() == LandscapeKind.MULTIPLICATIVE && !settings.has(S)) {
      throw new BadInputException(
          "--landscape multiplicative needs the cost of one difference. Add it, as in --s 0.2.");
    }
    return switch (landscapeKind()) {
      case SINGLE_PEAK -> Landscape.singlePeak(settings.number(K).orElse(PAPER_K));
      case MULTIPLICATIVE -> Landscape.multiplicative(settings.number(S).orElseThrow());
      case NEUTRAL -> Landscape.neutral();
    };
  }

  private void refuseOutside(Parameter parameter, LandscapeKind home) {
    if (settings.has(parameter) && landscapeKind() != home) {
      throw new BadInputException(
          "%s has no effect on the %s landscape. Leave it out, or use --landscape %s."
              .formatted(
                  parameter.flag(), Parameter.spelling(landscapeKind()), Parameter.spelling(home)));
    }
  }

  /** Draws 53 bits, so that readers of JSON that hold numbers as doubles keep the seed whole. */
  private static long entropy() {
    byte[] bytes = new byte[8];
    // The device is SecureRandom's own source, without the time that its providers take to load.
    try (InputStream device = new FileInputStream("/dev/urandom")) {
      device.readNBytes(bytes, 0, bytes.length);
    } catch (IOException noSuchDevice) {
      new SecureRandom().nextBytes(bytes);
    }
    return ByteBuffer.wrap(bytes).getLong() >>> 11;
  }

  boolean hasGivenMaster() {
    return settings.has(SEQUENCE) || settings.has(MASTER);
  }

  /** Returns the value in force, defaults included; null if it plays no part in the simulation. */
  @Nullable Object inForce(Parameter parameter) {
    boolean semiconservative = scenario.replication() == Replication.SEMICONSERVATIVE;
    return switch (parameter) {
      case LENGTH -> scenario.length();
      case SEQUENCE, MASTER, RECORD -> settings.text(parameter).orElse(null);
      case ALPHABET -> scenario.alphabet();
      case POPULATION -> scenario.population();
      case EPSILON -> scenario.epsilon();
      case MU -> settings.number(MU).orElse(scenario.mu());
      case REPLICATION -> Parameter.spelling(scenario.replication());
      case REPAIR_FIDELITY -> semiconservative ? scenario.repairFidelity() : null;
      case SCHEME -> Parameter.spelling(scenario.scheme());
      case LANDSCAPE -> Parameter.spelling(landscapeKind());
      case K -> landscapeKind() == LandscapeKind.SINGLE_PEAK ? scenario.landscape().rate(0) : null;
      case S -> settings.number(S).orElse(null);
      case DT -> scenario.scheme() == Scheme.CULL ? scenario.dt() : null;
      case STEPS -> scenario.steps();
      case BURN_IN -> scenario.burnIn();
      case REPLICATES -> scenario.replicates();
      case STOP_WHEN_LOST -> scenario.stopWhenLost();
      case SEED -> scenario.seed();
      case THREADS -> execution.threads();
      case KERNELS -> Parameter.spelling(kernelsKind());
      case STORE -> Parameter.spelling(store());
      case SAMPLE -> sample;
      case OUT, OVERWRITE, JSON -> null;
    };
  }
}
