package org.replisome.model;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.replisome.cell.TwoStrands;
import org.replisome.genome.Sequence;
import org.replisome.internal.NumberText;
import org.replisome.internal.range.Range;
import org.replisome.internal.range.Require;
import org.replisome.random.Streams;

/** A validated, immutable experiment: everything that decides a result, and nothing else. */
public final class Scenario {
  /** Replicates take the branches of the seed's streams from 0 up. */
  private static final long MASTER_BRANCH = -1;

  private final long length;
  private final int alphabet;
  private final List<Founder> founders;
  private final List<Epoch> epochs;
  private final Replication replication;
  private final Scheme scheme;
  private final double maxRate;
  private final @Nullable Double dt;
  private final double repairFidelity;
  private final @Nullable Gene repairGene;
  private final double repairFailure;
  private final double transitionRatio;
  private final long period;
  private final long startSize;
  private final long transfer;
  private final long transferEvery;
  private final long steps;
  private final long burnIn;
  private final int replicates;
  private final boolean stopWhenLost;
  private final EngineKind engine;
  private final boolean infiniteLength;
  private final boolean skipDistances;
  private final String followed;
  private final long seed;
  private final Sampling sampling;
  private final @Nullable TwoStrands twoStrands;
  private final List<Tally> tallies;
  private final List<Group> groups;
  private final @Nullable Sequence givenMaster;
  private @Nullable Sequence master;

  Scenario(ScenarioBuilder given) {
    founders = given.founders;
    master = given.master == null && !founders.isEmpty() ? founders.get(0).genome() : given.master;
    givenMaster = master;
    infiniteLength = given.infiniteLength;
    skipDistances = given.skipDistances;
    length =
        infiniteLength ? GivenValues.nominalLength(given) : GivenValues.lengthOf(given, master);
    alphabet = GivenValues.alphabetOf(given);
    epochs = GivenValues.epochsOf(given, length);
    scheme = given.scheme;
    replication = GivenValues.replicationOf(given);
    double greatest = 0;
    for (Epoch epoch : epochs) {
      greatest = Math.max(greatest, epoch.landscape().maxRate());
    }
    maxRate = greatest == 0 ? 1 : greatest;
    dt = GivenValues.dtOf(given, maxRate);
    repairFidelity = GivenValues.repairFidelityOf(given, replication);
    repairGene = given.repairGene;
    if (repairGene != null) {
      repairGene.checkLength(length);
    }
    repairFailure = Range.PROBABILITY.check("--repair-failure", given.repairFailure);
    transitionRatio = GivenValues.transitionRatioOf(given);
    period = given.schedule.periodOf(epochs);
    startSize = GivenValues.startSizeOf(given, epochs.get(0).populationSize());
    transfer = GivenValues.transferOf(given, greatestOf(epochs));
    transferEvery = GivenValues.transferEveryOf(given);
    steps = Range.STEPS.check("--steps", given.steps);
    burnIn = Objects.requireNonNullElse(given.burnIn, steps / 2);
    Require.that(
        burnIn >= 0 && burnIn < steps,
        "--burn-in must be at least 0 and below --steps (" + steps + "), not " + burnIn + ".");
    replicates = (int) Range.REPLICATES.check("--replicates", given.replicates);
    stopWhenLost = given.stopWhenLost;
    engine = given.engine;
    seed = given.seed;
    sampling = given.sampling;
    tallies = GivenValues.talliesOf(epochs, repairGene);
    followed = given.group;
    twoStrands = GivenValues.twoStrandsOf(given, length, replication);
    groups = Group.allOf(epochs, repairGene, twoStrands != null, followed);
  }

  private Scenario(Scenario same, long seed) {
    length = same.length;
    alphabet = same.alphabet;
    founders = same.founders;
    epochs = same.epochs;
    replication = same.replication;
    scheme = same.scheme;
    maxRate = same.maxRate;
    dt = same.dt;
    repairFidelity = same.repairFidelity;
    repairGene = same.repairGene;
    repairFailure = same.repairFailure;
    transitionRatio = same.transitionRatio;
    period = same.period;
    startSize = same.startSize;
    transfer = same.transfer;
    transferEvery = same.transferEvery;
    steps = same.steps;
    burnIn = same.burnIn;
    replicates = same.replicates;
    stopWhenLost = same.stopWhenLost;
    engine = same.engine;
    infiniteLength = same.infiniteLength;
    skipDistances = same.skipDistances;
    followed = same.followed;
    tallies = same.tallies;
    sampling = same.sampling;
    twoStrands = same.twoStrands;
    groups = same.groups;
    givenMaster = same.givenMaster;
    master = givenMaster;
    this.seed = seed;
  }

  /** Returns this scenario with another seed, and so with another master if that is random. */
  public Scenario withSeed(long other) {
    return new Scenario(this, other);
  }

  /** Starts from the paper's setting: N = 10^4, L = 101, k = 100, ε = 0.008, and 1,000 steps. */
  public static ScenarioBuilder builder(long seed) {
    return new ScenarioBuilder(seed);
  }

  /** Returns the master. A random one is drawn at first use, after memory has been checked. */
  public synchronized Sequence master() {
    if (master == null) {
      master = Sequence.random(length, alphabet, Streams.of(seed).branch(MASTER_BRANCH).open());
    }
    return master;
  }

  /** Tells whether the master is drawn from the seed. */
  public boolean hasRandomMaster() {
    return givenMaster == null;
  }

  /** Tells whether L is infinite. Then {@link #length} and ε mean nothing but as factors of μ. */
  public boolean hasInfiniteLength() {
    return infiniteLength;
  }

  /** Tells whether distances are left unmeasured. */
  public boolean skipsDistances() {
    return skipDistances;
  }

  /** Returns L. */
  public long length() {
    return length;
  }

  /** Returns the number of letters, 4 or 2. */
  public int alphabet() {
    return alphabet;
  }

  /** Returns the first population, or nothing if it is all masters. */
  public List<Founder> founders() {
    return founders;
  }

  /** Returns the number of organisms in the first population. */
  public long startSize() {
    return startSize;
  }

  /** Returns how many organisms a transfer keeps, or 0 if there are no transfers. */
  public long transferSize() {
    return transfer;
  }

  /**
   * Returns the steps from one transfer to the next, or 0 if each comes when there are N organisms.
   */
  public long transferEvery() {
    return transferEvery;
  }

  /** Returns the steps after which the epochs begin again, or 0 if they do not. */
  public long period() {
    return period;
  }

  /** Returns the conditions in order of time; without a change there is one epoch. */
  public List<Epoch> epochs() {
    return epochs;
  }

  /**
   * Returns the cap N at the start.
   *
   * @throws ArithmeticException if only {@link #populationSize} can hold it
   */
  public int population() {
    return epochs.get(0).population();
  }

  /** Returns the cap N at the start, of any size. */
  public long populationSize() {
    return epochs.get(0).populationSize();
  }

  /**
   * Returns the greatest cap N of any epoch.
   *
   * @throws ArithmeticException if only {@link #greatestPopulationSize} can hold it
   */
  public int greatestPopulation() {
    return Math.toIntExact(greatestPopulationSize());
  }

  /** Returns the greatest cap N of any epoch, of any size. */
  public long greatestPopulationSize() {
    return greatestOf(epochs);
  }

  private static long greatestOf(List<Epoch> epochs) {
    long greatest = 0;
    for (Epoch epoch : epochs) {
      greatest = Math.max(greatest, epoch.populationSize());
    }
    return greatest;
  }

  /** Tells whether {@link EngineKind#CLASSES} can run this model. */
  public boolean fitsClasses() {
    return EngineRules.obstacleToClasses(this).isEmpty();
  }

  /** Returns the engine that was asked for. */
  public EngineKind engine() {
    return engine;
  }

  /** Returns ε at the start: the probability of a mismatch at each base of a new strand. */
  public double epsilon() {
    return epochs.get(0).epsilon();
  }

  /** Returns μ = Lε at the start. */
  public double mu() {
    return epsilon() * length;
  }

  /**
   * Returns the probability that a daughter differs from her parent at a site, at a given ε. With
   * two strands, it is that of a change or a lesion in her younger strand.
   */
  public double changeProbability(double epsilon) {
    double undone =
        twoStrands == null ? repairFidelity : twoStrands.lesionRepair() * repairFidelity;
    return replication == Replication.SEMICONSERVATIVE ? epsilon * (1 - undone) : epsilon;
  }

  /**
   * Returns the chromosomes and their rules, if an organism is a cell whose strands may disagree.
   */
  public Optional<TwoStrands> twoStrands() {
    return Optional.ofNullable(twoStrands);
  }

  /** Tells whether a replication keeps one daughter only. */
  public boolean hasStemCells() {
    return twoStrands != null && twoStrands.stemCells();
  }

  /** Returns the kind of replication. */
  public Replication replication() {
    return replication;
  }

  /** Returns the kind of step. */
  public Scheme scheme() {
    return scheme;
  }

  /** Returns the landscape at the start. */
  public Landscape landscape() {
    return epochs.get(0).landscape();
  }

  /**
   * Tells whether each step takes its own time, 1/κ of the fastest living organism. That is the
   * default under the cull scheme where κ has no useful bound.
   */
  public boolean dtFollowsThePopulation() {
    return scheme == Scheme.CULL && dt == null && Double.isInfinite(maxRate);
  }

  /**
   * Returns the time that a step takes: 1/κ_max unless set, 1 under Wright–Fisher, and 0 if {@link
   * #dtFollowsThePopulation}.
   */
  public double dt() {
    return scheme == Scheme.CULL ? replicationProbability(1) : 1;
  }

  /** Returns κ·dt under the cull scheme; at the default dt it is exactly 1 for κ_max. */
  public double replicationProbability(double rate) {
    return dt == null ? rate / maxRate : rate * dt;
  }

  /**
   * Returns the mean number of organisms that one of some rate leaves after a step of the cull
   * scheme, before the cull itself.
   */
  public double growthPerStep(double rate) {
    return (hasStemCells() ? 1 : 1 + replicationProbability(rate)) * (1 - death());
  }

  /** Tells whether organisms of some rate make up for their deaths, or have none. */
  public boolean outgrowsDeath(double rate) {
    return death() == 0 || growthPerStep(rate) > 1;
  }

  /** Returns the gene that lowers a parent's ε while it is intact, if there is one. */
  public Optional<Gene> repairGene() {
    return Optional.ofNullable(repairGene);
  }

  /** Returns ε_r, the factor on ε of a parent whose repair gene is intact. */
  public double repairFailure() {
    return repairFailure;
  }

  /** Returns the ratio of transitions to all transversions; 1/2 is no bias. */
  public double transitionRatio() {
    return transitionRatio;
  }

  /** Returns δ, the probability that an organism dies in a step, at the start. */
  public double death() {
    return epochs.get(0).death();
  }

  /** Returns the tallies that any epoch's landscape or the repair gene needs, each once. */
  public List<Tally> tallies() {
    return tallies;
  }

  /** Returns the groups that are measured, each as the first landscape that has it defines it. */
  public List<Group> groups() {
    return groups;
  }

  /**
   * Returns the name of the group whose loss is timed, which is {@link Group#MASTER} unless set.
   */
  public String followed() {
    return followed;
  }

  /** Returns λ, the probability that repair keeps the old strand's letter. */
  public double repairFidelity() {
    return repairFidelity;
  }

  /** Returns the number of steps, burn-in included. */
  public long steps() {
    return steps;
  }

  /** Returns the number of first steps that the means leave out. */
  public long burnIn() {
    return burnIn;
  }

  /** Returns the number of independent runs. */
  public int replicates() {
    return replicates;
  }

  /** Tells whether a replicate ends at its first step with none of {@link #followed}. */
  public boolean stopWhenLost() {
    return stopWhenLost;
  }

  /** Returns what is sampled and traced. */
  public Sampling sampling() {
    return sampling;
  }

  /** Returns the seed of all randomness. */
  public long seed() {
    return seed;
  }

  @Override
  public String toString() {
    return "Scenario[%s, %s, population=%s, length=%s, mu=%s, landscape=%s, steps=%s, replicates=%s, seed=%s]"
        .formatted(
            replication,
            scheme,
            populationSize(),
            infiniteLength ? "infinite" : Long.toString(length),
            NumberText.rounded(mu()),
            landscape(),
            steps,
            replicates,
            seed);
  }
}
