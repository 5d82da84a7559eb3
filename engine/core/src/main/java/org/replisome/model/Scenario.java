package org.replisome.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.replisome.BadInputException;
import org.replisome.genome.Sequence;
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
  private final double death;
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
    length = infiniteLength ? nominalLength(given) : lengthOf(given, master);
    alphabet = alphabetOf(given);
    epochs = epochsOf(given, length);
    scheme = given.scheme;
    replication = replicationOf(given);
    double greatest = 0;
    for (Epoch epoch : epochs) {
      greatest = Math.max(greatest, epoch.landscape().maxRate());
    }
    maxRate = greatest == 0 ? 1 : greatest;
    dt = dtOf(given, maxRate);
    repairFidelity = repairFidelityOf(given, replication);
    repairGene = given.repairGene;
    if (repairGene != null) {
      repairGene.checkLength(length);
    }
    repairFailure = Range.PROBABILITY.check("--repair-failure", given.repairFailure);
    transitionRatio = transitionRatioOf(given);
    death = deathOf(given);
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
    tallies = talliesOf(epochs, repairGene);
    followed = given.group;
    groups = Groups.of(epochs, repairGene, followed);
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
    death = same.death;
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

  private static long lengthOf(ScenarioBuilder given, @Nullable Sequence master) {
    Require.that(
        given.master == null || given.length == null,
        "A given master has its own length. Leave out --length.");
    long length = Objects.requireNonNullElse(given.length, master == null ? 101 : master.length());
    for (Founder founder : given.founders) {
      if (founder.genome().length() != length) {
        throw new BadInputException(
            "--start has a genome of %s bases, but the master has %s. Give sequences of one length."
                .formatted(founder.genome().length(), length));
      }
    }
    return Range.LENGTH.check("--length", length);
  }

  private static long nominalLength(ScenarioBuilder given) {
    Require.that(
        given.master == null && given.length == null && given.founders.isEmpty(),
        "--length infinite has no sequences. Leave out --master, --sequence and --start.");
    Require.that(
        given.schedule.epsilon.isEmpty(),
        "--epsilon has no meaning at --length infinite. Use --mu.");
    long end = given.repairGene == null ? 0 : given.repairGene.to();
    for (Landscape landscape : given.schedule.landscape.values()) {
      end = Math.max(end, landscape.gene().map(Gene::to).orElse(0L));
    }
    return end == 0 ? Sequence.MAX_LENGTH : Range.LENGTH.check("A gene's last site", end);
  }

  private static int alphabetOf(ScenarioBuilder given) {
    Range.ALPHABET.check("--alphabet", given.alphabet);
    if (given.alphabet == 2) {
      Require.that(
          given.master == null || given.master.usesTwoLetters(),
          "--alphabet 2 has only A and T, but the master has G or C. Use --alphabet 4.");
      Require.that(
          given.founders.stream().allMatch(founder -> founder.genome().usesTwoLetters()),
          "--alphabet 2 has only A and T, but the first population has G or C. Use --alphabet 4.");
    }
    return (int) given.alphabet;
  }

  private static List<Epoch> epochsOf(ScenarioBuilder given, long length) {
    long first = 0;
    for (Founder founder : given.founders) {
      first = Range.POPULATION.check("The size of the first population", first + founder.count());
    }

    double epsilon = given.infiniteLength ? 0.808 / length : 0.008;
    Epoch defaults = new Epoch(1, epsilon, Landscape.singlePeak(100), first == 0 ? 10_000 : first);
    List<Epoch> epochs = given.schedule.epochs(length, given.infiniteLength, defaults);
    Require.that(
        first <= epochs.get(0).populationSize(),
        "--start has "
            + first
            + " organisms, more than --population allows. Raise it, or leave it out.");
    return epochs;
  }

  private static double transitionRatioOf(ScenarioBuilder given) {
    if (given.transitionRatio == null) {
      return 0.5;
    }
    Require.that(
        given.alphabet == 4,
        "--transition-ratio has no effect on two letters. Leave it out, or use --alphabet 4.");
    return Range.TRANSITION_RATIO.check("--transition-ratio", given.transitionRatio);
  }

  private static double deathOf(ScenarioBuilder given) {
    Require.that(
        given.death == null || given.scheme == Scheme.CULL,
        "--death has no effect under --scheme wright-fisher, where all parents die each step."
            + " Leave it out, or use --scheme cull.");
    return Range.PROBABILITY.check("--death", Objects.requireNonNullElse(given.death, 0.0));
  }

  private static Replication replicationOf(ScenarioBuilder given) {
    if (given.scheme == Scheme.CULL) {
      return Objects.requireNonNullElse(given.replication, Replication.SEMICONSERVATIVE);
    }
    Require.that(
        given.replication != Replication.SEMICONSERVATIVE,
        "--scheme wright-fisher destroys no parent by dividing, so it is conservative only."
            + " Use --scheme cull for semiconservative replication.");
    return Replication.CONSERVATIVE;
  }

  private static @Nullable Double dtOf(ScenarioBuilder given, double maxRate) {
    if (given.dt != null) {
      Require.that(
          given.scheme == Scheme.CULL,
          "--dt has no effect under --scheme wright-fisher, whose step is a generation."
              + " Leave it out, or use --scheme cull.");
      double most = Double.isFinite(maxRate) ? 1 / maxRate : Double.MAX_VALUE;
      Require.that(
          given.dt > 0 && given.dt <= most,
          "--dt must be above 0 and at most %s, at which the fastest genome replicates every step, not %s."
              .formatted(most, given.dt));
    }
    return given.dt;
  }

  private static double repairFidelityOf(ScenarioBuilder given, Replication replication) {
    if (given.repairFidelity == null) {
      return 0.5;
    }
    Require.that(
        replication == Replication.SEMICONSERVATIVE,
        "--repair-fidelity has no effect on conservative replication, which has no mismatch to"
            + " repair. Leave it out, or use semiconservative replication.");
    return Range.PROBABILITY.check("--repair-fidelity", given.repairFidelity);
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

  /** Returns the first population, or nothing if it is N masters. */
  public List<Founder> founders() {
    return founders;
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

  /** Returns the probability that a daughter differs from her parent at a site, at a given ε. */
  public double changeProbability(double epsilon) {
    return replication == Replication.SEMICONSERVATIVE ? epsilon * (1 - repairFidelity) : epsilon;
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
    return (1 + replicationProbability(rate)) * (1 - death);
  }

  /** Tells whether organisms of some rate make up for their deaths, or have none. */
  public boolean outgrowsDeath(double rate) {
    return death == 0 || growthPerStep(rate) > 1;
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

  /** Returns δ, the probability that an organism dies in a step. */
  public double death() {
    return death;
  }

  /** Returns the tallies that any epoch's landscape or the repair gene needs, each once. */
  public List<Tally> tallies() {
    return tallies;
  }

  private static List<Tally> talliesOf(List<Epoch> epochs, @Nullable Gene repairGene) {
    Set<Tally> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    List<Tally> tallies = new ArrayList<>(repairGene == null ? List.of() : List.of(repairGene));
    for (Epoch epoch : epochs) {
      tallies.addAll(epoch.landscape().tallies());
    }
    return tallies.isEmpty() ? List.of() : tallies.stream().filter(seen::add).toList();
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
}
