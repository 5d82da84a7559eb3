package org.replisome.model;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.replisome.BadInputException;
import org.replisome.genome.Sequence;
import org.replisome.random.Streams;

/** A validated, immutable experiment: everything that decides a result, and nothing else. */
public final class Scenario {
  /** Replicates take the branches of the seed's streams from 0 up. */
  private static final long MASTER_BRANCH = -1;

  private static final int MAX_POPULATION = 2_000_000_000;
  private static final long MAX_STEPS = 1_000_000_000_000L;

  private final long length;
  private final int alphabet;
  private final int population;
  private final double epsilon;
  private final Replication replication;
  private final Scheme scheme;
  private final Landscape landscape;
  private final @Nullable Double dt;
  private final double repairFidelity;
  private final long steps;
  private final long burnIn;
  private final int replicates;
  private final boolean stopWhenLost;
  private final long seed;
  private @Nullable Sequence master;

  private Scenario(Builder given) {
    master = given.master;
    length = lengthOf(given);
    alphabet = alphabetOf(given);
    population = (int) within("--population", given.population, 1, MAX_POPULATION);
    epsilon = epsilonOf(given, length);
    scheme = given.scheme;
    replication = replicationOf(given);
    landscape = given.landscape;
    dt = dtOf(given);
    repairFidelity = repairFidelityOf(given, replication);
    steps = within("--steps", given.steps, 1, MAX_STEPS);
    burnIn = Objects.requireNonNullElse(given.burnIn, steps / 2);
    require(
        burnIn >= 0 && burnIn < steps,
        "--burn-in must be at least 0 and below --steps (" + steps + "), not " + burnIn + ".");
    replicates = (int) within("--replicates", given.replicates, 1, 1_000_000_000);
    stopWhenLost = given.stopWhenLost;
    seed = given.seed;
  }

  /** Starts from the paper's setting: N = 10^4, L = 101, k = 100, ε = 0.008, and 1,000 steps. */
  public static Builder builder(long seed) {
    return new Builder(seed);
  }

  private static long lengthOf(Builder given) {
    if (given.master != null) {
      require(given.length == null, "A given master has its own length. Leave out --length.");
      return given.master.length();
    }
    return within(
        "--length", Objects.requireNonNullElse(given.length, 101L), 1, Sequence.MAX_LENGTH);
  }

  private static int alphabetOf(Builder given) {
    require(
        given.alphabet == 2 || given.alphabet == 4,
        "--alphabet must be 4 or 2, not " + given.alphabet + ".");
    require(
        given.alphabet == 4 || given.master == null || given.master.usesTwoLetters(),
        "--alphabet 2 has only A and T, but the master has G or C. Use --alphabet 4.");
    return (int) given.alphabet;
  }

  private static double epsilonOf(Builder given, long length) {
    if (given.mu == null) {
      return probability("--epsilon", Objects.requireNonNullElse(given.epsilon, 0.008));
    }
    require(given.epsilon == null, "--epsilon and --mu both set the error rate. Give only one.");
    require(
        given.mu >= 0 && given.mu <= length,
        "--mu must be from 0 to the length (" + length + "), not " + given.mu + ".");
    return given.mu / length;
  }

  private static Replication replicationOf(Builder given) {
    if (given.scheme == Scheme.CULL) {
      return Objects.requireNonNullElse(given.replication, Replication.SEMICONSERVATIVE);
    }
    require(
        given.replication != Replication.SEMICONSERVATIVE,
        "--scheme wright-fisher destroys no parent by dividing, so it is conservative only."
            + " Use --scheme cull for semiconservative replication.");
    return Replication.CONSERVATIVE;
  }

  private static @Nullable Double dtOf(Builder given) {
    if (given.dt != null) {
      require(
          given.scheme == Scheme.CULL,
          "--dt has no effect under --scheme wright-fisher, whose step is a generation."
              + " Leave it out, or use --scheme cull.");
      double most = 1 / given.landscape.maxRate();
      require(
          given.dt > 0 && given.dt <= most,
          "--dt must be above 0 and at most %s, at which the fastest genome replicates every step, not %s."
              .formatted(most, given.dt));
    }
    return given.dt;
  }

  private static double repairFidelityOf(Builder given, Replication replication) {
    if (given.repairFidelity == null) {
      return 0.5;
    }
    require(
        replication == Replication.SEMICONSERVATIVE,
        "--repair-fidelity has no effect on conservative replication, which has no mismatch to"
            + " repair. Leave it out, or use semiconservative replication.");
    return probability("--repair-fidelity", given.repairFidelity);
  }

  private static double probability(String name, double value) {
    if (!(value >= 0 && value <= 1)) {
      throw new BadInputException(
          name + " is a probability, and must be from 0 to 1, not " + value + ".");
    }
    return value;
  }

  private static long within(String name, long value, long least, long most) {
    require(
        value >= least && value <= most,
        name + " must be from " + least + " to " + most + ", not " + value + ".");
    return value;
  }

  private static void require(boolean condition, String otherwise) {
    if (!condition) {
      throw new BadInputException(otherwise);
    }
  }

  /** Returns the master. A random one is drawn at first use, after memory has been checked. */
  public synchronized Sequence master() {
    if (master == null) {
      master = Sequence.random(length, alphabet, Streams.of(seed).branch(MASTER_BRANCH).open());
    }
    return master;
  }

  /** Returns L. */
  public long length() {
    return length;
  }

  /** Returns the number of letters, 4 or 2. */
  public int alphabet() {
    return alphabet;
  }

  /** Returns the cap N. */
  public int population() {
    return population;
  }

  /** Returns ε, the probability of a mismatch at each base of a new strand. */
  public double epsilon() {
    return epsilon;
  }

  /** Returns μ = Lε. */
  public double mu() {
    return epsilon * length;
  }

  /** Returns the probability that a daughter differs from its parent at a site, after repair. */
  public double changeProbability() {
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

  /** Returns the landscape. */
  public Landscape landscape() {
    return landscape;
  }

  /** Returns the time that a step takes: 1/κ_max unless set, and 1 under Wright–Fisher. */
  public double dt() {
    return scheme == Scheme.CULL ? replicationProbability(1) : 1;
  }

  /** Returns κ·dt under the cull scheme; at the default dt it is exactly 1 for κ_max. */
  public double replicationProbability(double rate) {
    return dt == null ? rate / landscape.maxRate() : rate * dt;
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

  /** Tells whether a replicate ends at its first step with no master. */
  public boolean stopWhenLost() {
    return stopWhenLost;
  }

  /** Returns the seed of all randomness. */
  public long seed() {
    return seed;
  }

  /** Collects the parameters; {@link #build} checks them together. */
  public static final class Builder {
    private final long seed;
    private @Nullable Sequence master;
    private @Nullable Long length;
    private long alphabet = 4;
    private long population = 10_000;
    private @Nullable Double epsilon;
    private @Nullable Double mu;
    private @Nullable Replication replication;
    private Scheme scheme = Scheme.CULL;
    private Landscape landscape = Landscape.singlePeak(100);
    private @Nullable Double dt;
    private @Nullable Double repairFidelity;
    private long steps = 1000;
    private @Nullable Long burnIn;
    private long replicates = 1;
    private boolean stopWhenLost;

    private Builder(long seed) {
      this.seed = seed;
    }

    /** Sets the master; without one it is random. */
    public Builder master(Sequence value) {
      master = value;
      return this;
    }

    /** Sets the length of a random master. */
    public Builder length(long value) {
      length = value;
      return this;
    }

    /** Sets the number of letters, 4 or 2. */
    public Builder alphabet(long value) {
      alphabet = value;
      return this;
    }

    /** Sets the cap N. */
    public Builder population(long value) {
      population = value;
      return this;
    }

    /** Sets the error rate per base. */
    public Builder epsilon(double value) {
      epsilon = value;
      return this;
    }

    /** Sets the error rate per genome. */
    public Builder mu(double value) {
      mu = value;
      return this;
    }

    /** Sets the kind of replication; without one it is semiconservative if the scheme allows. */
    public Builder replication(Replication value) {
      replication = value;
      return this;
    }

    /** Sets the kind of step. */
    public Builder scheme(Scheme value) {
      scheme = value;
      return this;
    }

    /** Sets the landscape. */
    public Builder landscape(Landscape value) {
      landscape = value;
      return this;
    }

    /** Sets the time that a step of the cull scheme takes. */
    public Builder dt(double value) {
      dt = value;
      return this;
    }

    /** Sets λ, which is 1/2 otherwise. */
    public Builder repairFidelity(double value) {
      repairFidelity = value;
      return this;
    }

    /** Sets the number of steps, burn-in included. */
    public Builder steps(long value) {
      steps = value;
      return this;
    }

    /** Sets the burn-in, which is half of the steps otherwise. */
    public Builder burnIn(long value) {
      burnIn = value;
      return this;
    }

    /** Sets the number of independent runs. */
    public Builder replicates(long value) {
      replicates = value;
      return this;
    }

    /** Sets whether a replicate ends at its first step with no master. */
    public Builder stopWhenLost(boolean value) {
      stopWhenLost = value;
      return this;
    }

    /**
     * Returns the scenario.
     *
     * @throws BadInputException if a value is out of range, or the model would ignore it
     */
    public Scenario build() {
      return new Scenario(this);
    }
  }
}
