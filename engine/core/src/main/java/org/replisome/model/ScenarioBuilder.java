package org.replisome.model;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.replisome.cell.Segregation;
import org.replisome.cell.TwoStrands;
import org.replisome.genome.Sequence;

/** Collects a scenario's parameters; {@link #build} checks them together. */
public final class ScenarioBuilder {
  final long seed;
  final Schedule schedule = new Schedule();
  @Nullable Sequence master;
  @Nullable Long length;
  long alphabet = 4;
  List<Founder> founders = List.of();
  @Nullable Replication replication;
  Scheme scheme = Scheme.CULL;
  @Nullable Double dt;
  @Nullable Double repairFidelity;
  @Nullable Gene repairGene;
  double repairFailure = 1;
  @Nullable Double transitionRatio;
  @Nullable Long startSize;
  @Nullable Long transfer;
  @Nullable Long transferEvery;
  long steps = 1000;
  @Nullable Long burnIn;
  long replicates = 1;
  boolean stopWhenLost;
  EngineKind engine = EngineKind.AUTO;
  boolean infiniteLength;
  boolean skipDistances;
  String group = Group.MASTER;
  Sampling sampling = Sampling.NONE;

  /** The flag of a setting that asks for two strands, if there is one. */
  @Nullable String twoStrandsBy;

  long chromosomes = 1;
  List<Long> chromosomeLengths = List.of();
  double lesionRepair = 1;
  long lesionsTolerated = TwoStrands.ANY;
  Segregation segregation = Segregation.RANDOM;
  boolean stemCells;

  ScenarioBuilder(long seed) {
    this.seed = seed;
  }

  /** Sets the master; without one it is the first founder, or else random. */
  public ScenarioBuilder master(Sequence value) {
    master = value;
    return this;
  }

  /** Sets the length of a random master. */
  public ScenarioBuilder length(long value) {
    length = value;
    return this;
  }

  /**
   * Takes the limit of infinite length at a given μ, in which each change is at a new site. Genes
   * keep their shares of a genome that ends with the last of them. It needs {@link
   * EngineKind#CLASSES}.
   */
  public ScenarioBuilder infiniteLength() {
    infiniteLength = true;
    return this;
  }

  /**
   * Sets whether {@link EngineKind#CLASSES} leaves out all that selection cannot see. Steps are
   * then often much quicker, but distances are not measured.
   */
  public ScenarioBuilder skipDistances(boolean value) {
    skipDistances = value;
    return this;
  }

  /** Sets whose loss is timed and may end a run: a {@link Group}'s name, or else the master's. */
  public ScenarioBuilder follow(String value) {
    group = value;
    return this;
  }

  /** Sets the number of letters, 4 or 2. */
  public ScenarioBuilder alphabet(long value) {
    alphabet = value;
    return this;
  }

  /** Sets the first population, which is N masters otherwise; N is its size unless set. */
  public ScenarioBuilder start(List<Founder> value) {
    founders = List.copyOf(value);
    return this;
  }

  /** Sets the cap N. */
  public ScenarioBuilder population(long value) {
    schedule.population.put(1L, value);
    return this;
  }

  /** Sets the error rate per base. */
  public ScenarioBuilder epsilon(double value) {
    schedule.epsilon.put(1L, value);
    return this;
  }

  /** Sets the error rate per genome. */
  public ScenarioBuilder mu(double value) {
    schedule.mu.put(1L, value);
    return this;
  }

  /** Sets the landscape. */
  public ScenarioBuilder landscape(Landscape value) {
    schedule.landscape.put(1L, value);
    return this;
  }

  /** Changes the cap N from a step on. */
  public ScenarioBuilder populationFrom(long step, long value) {
    schedule.population.put(step, value);
    return this;
  }

  /** Changes the error rate per base from a step on. */
  public ScenarioBuilder epsilonFrom(long step, double value) {
    schedule.epsilon.put(step, value);
    return this;
  }

  /** Changes the error rate per genome from a step on. */
  public ScenarioBuilder muFrom(long step, double value) {
    schedule.mu.put(step, value);
    return this;
  }

  /** Changes the landscape from a step on. */
  public ScenarioBuilder landscapeFrom(long step, Landscape value) {
    schedule.landscape.put(step, value);
    return this;
  }

  /** Changes δ from a step on. */
  public ScenarioBuilder deathFrom(long step, double value) {
    schedule.death.put(step, value);
    return this;
  }

  /** Repeats the first so many steps' conditions for ever. All changes must lie within them. */
  public ScenarioBuilder period(long steps) {
    schedule.period = steps;
    return this;
  }

  /** Begins with so many masters, in place of N. */
  public ScenarioBuilder startSize(long value) {
    startSize = value;
    return this;
  }

  /** Keeps a uniformly random subset of this size after each step that ends with N organisms. */
  public ScenarioBuilder transfer(long size) {
    transfer = size;
    return this;
  }

  /** Makes the transfers after every so many steps instead, whatever the population's size. */
  public ScenarioBuilder transferEvery(long steps) {
    transferEvery = steps;
    return this;
  }

  /** Sets the kind of replication; without one it is semiconservative if the scheme allows. */
  public ScenarioBuilder replication(Replication value) {
    replication = value;
    return this;
  }

  /** Sets the kind of step. */
  public ScenarioBuilder scheme(Scheme value) {
    scheme = value;
    return this;
  }

  /** Sets the time that a step of the cull scheme takes. */
  public ScenarioBuilder dt(double value) {
    dt = value;
    return this;
  }

  /** Sets λ, which is 1/2 otherwise. */
  public ScenarioBuilder repairFidelity(double value) {
    repairFidelity = value;
    return this;
  }

  /** Lets a parent in which a gene is intact err at {@code failure} times ε. */
  public ScenarioBuilder repairGene(Gene gene, double failure) {
    repairGene = gene;
    repairFailure = failure;
    return this;
  }

  /**
   * Cuts the master into so many chromosomes, whose lengths differ by at most one. This and the
   * next five each give the scenario its {@link TwoStrands}.
   */
  public ScenarioBuilder chromosomes(long count) {
    chromosomes = count;
    chromosomeLengths = List.of();
    return twoStrandsBy("--chromosomes");
  }

  /** Cuts the master into chromosomes of given lengths, in order. */
  public ScenarioBuilder chromosomes(List<Long> lengths) {
    chromosomes = lengths.size();
    chromosomeLengths = List.copyOf(lengths);
    return twoStrandsBy("--chromosomes");
  }

  /** Sets ρ, the probability that a mismatch is repaired, which is 1 otherwise. */
  public ScenarioBuilder lesionRepair(double value) {
    lesionRepair = value;
    return twoStrandsBy("--lesion-repair");
  }

  /** Sets the most lesions in a chromosome of a cell that is not damaged; otherwise any. */
  public ScenarioBuilder lesionsTolerated(long value) {
    lesionsTolerated = value;
    return twoStrandsBy("--lesions-tolerated");
  }

  /** Sets which daughter gets which chromosomes; otherwise that is random. */
  public ScenarioBuilder segregation(Segregation value) {
    segregation = value;
    return twoStrandsBy("--segregation");
  }

  /** Takes the cull scheme, and lets a replication keep one daughter only. */
  public ScenarioBuilder stemCells() {
    scheme = Scheme.CULL;
    stemCells = true;
    return twoStrandsBy("--scheme stem-cell");
  }

  private ScenarioBuilder twoStrandsBy(String flag) {
    twoStrandsBy = flag;
    return this;
  }

  /** Sets the ratio of transitions to all transversions, which is 1/2 otherwise. */
  public ScenarioBuilder transitionRatio(double value) {
    transitionRatio = value;
    return this;
  }

  /** Sets δ, the probability that an organism dies in a step of the cull scheme. */
  public ScenarioBuilder death(double value) {
    schedule.death.put(1L, value);
    return this;
  }

  /** Sets the number of steps, burn-in included. */
  public ScenarioBuilder steps(long value) {
    steps = value;
    return this;
  }

  /** Sets the burn-in, which is half of the steps otherwise. */
  public ScenarioBuilder burnIn(long value) {
    burnIn = value;
    return this;
  }

  /** Sets what is sampled and traced, which is nothing otherwise. */
  public ScenarioBuilder sampling(Sampling value) {
    sampling = value;
    return this;
  }

  /** Sets the number of independent runs. */
  public ScenarioBuilder replicates(long value) {
    replicates = value;
    return this;
  }

  /** Sets whether a replicate ends at its first step with none of the group that is followed. */
  public ScenarioBuilder stopWhenLost(boolean value) {
    stopWhenLost = value;
    return this;
  }

  /** Sets how the population is held, which is chosen from the rest of the scenario otherwise. */
  public ScenarioBuilder engine(EngineKind value) {
    engine = value;
    return this;
  }

  /**
   * Returns the scenario.
   *
   * @throws org.replisome.BadInputException if a value is out of range, or the model would ignore
   *     it
   */
  public Scenario build() {
    Scenario scenario = new Scenario(this);
    if (twoStrandsBy != null) {
      EngineRules.checkTwoStrands(scenario, twoStrandsBy);
    }
    EngineRules.check(scenario);
    return scenario;
  }
}
