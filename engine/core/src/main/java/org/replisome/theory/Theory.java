package org.replisome.theory;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import org.replisome.BadInputException;
import org.replisome.model.Landscape;
import org.replisome.model.Scenario;
import org.replisome.model.Scheme;

/**
 * What the equations say of a scenario, for an infinite population that starts as masters. Each
 * answer is empty where no {@link Method} covers the model, or solves it in reasonable time.
 */
public final class Theory {
  private static final double THOROUGH = 3e10;
  private static final double QUICK = 3e8;
  private static final int FIRST_WINDOW = 256;
  private static final int LAST_WINDOW = 1 << 16;

  /** Up to this length, a population that has left the master is followed to where it is. */
  private static final int WHOLE_RANGE = 4096;

  private final Setting setting;
  private final List<Method> methods;

  private Theory(Setting setting, List<Method> methods) {
    this.setting = setting;
    this.methods = methods;
  }

  /**
   * Returns the theory of a scenario, by the most exact method that fits. That of cells with two
   * strands is always at infinite length.
   */
  public static Theory of(Scenario scenario) {
    boolean infinite = scenario.hasInfiniteLength() || scenario.twoStrands().isPresent();
    return new Theory(
        new Setting(scenario, infinite, infinite, THOROUGH), List.of(Method.values()));
  }

  /** Returns this in the limit of infinite length at the same μ. Genes keep their shares. */
  public Theory atInfiniteLength() {
    return new Theory(new Setting(setting.scenario(), true, true, setting.work()), methods);
  }

  /** Returns this for a master whose strands are as far apart as those of most random ones. */
  public Theory forTypicalMaster() {
    return new Theory(
        new Setting(setting.scenario(), setting.infinite(), true, setting.work()), methods);
  }

  /** Returns this with one method only. */
  public Theory by(Method method) {
    return new Theory(setting, List.of(method));
  }

  /** Returns this held to a fraction of a second, by the quickest method that is as exact. */
  public Theory quickly() {
    return new Theory(
        new Setting(setting.scenario(), setting.infinite(), setting.typical(), QUICK), methods);
  }

  /** Returns the stationary state. */
  public Optional<Solution> stationary() {
    Optional<List<Solution>> found =
        solve(
            equations ->
                List.of(setting.change() == 0 ? equations.start() : equations.stationary()),
            true);
    return found.isPresent() ? Optional.of(found.get().get(0)) : Optional.empty();
  }

  /**
   * Returns the factor by which a population in some state would grow in a step, were there no cap.
   * Below 1 it dies out. It is NaN where that cannot be told, as when dt follows the population.
   */
  public double growthPerStep(Solution state) {
    Scenario scenario = setting.scenario();
    if (scenario.scheme() == Scheme.WRIGHT_FISHER) {
      return state.meanFitness() == 0 ? 0 : 1;
    }
    return scenario.dtFollowsThePopulation()
        ? Double.NaN
        : scenario.growthPerStep(state.meanFitness());
  }

  /**
   * Returns the states at some times, which must rise from 0. Under the cull scheme time is
   * continuous, the limit of a small dt; under Wright–Fisher it counts generations.
   */
  public Optional<List<Solution>> at(double... times) {
    for (int i = 0; i < times.length; i++) {
      if (!(times[i] >= (i == 0 ? 0 : times[i - 1]) && Double.isFinite(times[i]))) {
        throw new BadInputException("Times must be at least 0, and in rising order.");
      }
    }
    if (setting.scenario().scheme() == Scheme.CULL) {
      return solve(equations -> new Course(equations).at(times), false);
    }
    if (Arrays.stream(times).anyMatch(time -> time != Math.rint(time))) {
      throw new BadInputException(
          "Under the wright-fisher scheme times are generations, and must be whole numbers.");
    }
    return afterSteps(Arrays.stream(times).mapToLong(Math::round).toArray());
  }

  /** Returns the states after some numbers of the scheme's steps, which must rise. */
  public Optional<List<Solution>> afterSteps(long... steps) {
    for (int i = 0; i < steps.length; i++) {
      if (steps[i] < (i == 0 ? 0 : steps[i - 1])) {
        throw new BadInputException("Steps must be at least 0, and in rising order.");
      }
    }
    return setting.scenario().dtFollowsThePopulation()
        ? Optional.empty()
        : solve(equations -> new Course(equations).after(steps), false);
  }

  /**
   * Returns the mean of the states after each of the scenario's steps past burn-in. It is what a
   * run's means are to be held against where, as with stem cells, nothing settles.
   */
  public Optional<Solution> meanAfterBurnIn() {
    Scenario scenario = setting.scenario();
    return scenario.dtFollowsThePopulation()
        ? Optional.empty()
        : solve(
                equations ->
                    List.of(new Course(equations).meanOver(scenario.burnIn(), scenario.steps())),
                false)
            .map(found -> found.get(0));
  }

  /**
   * Returns the μ at which viable genomes are lost at infinite length. It is NaN if there is none,
   * as when the population dies out first.
   */
  public double muCrit() {
    return CriticalRates.mu(setting.scenario());
  }

  /** Returns that ε at the scenario's length, back mutation neglected, or NaN. */
  public double epsilonCrit() {
    return setting.infinite() ? Double.NaN : CriticalRates.epsilon(setting.scenario());
  }

  /**
   * Returns the μ at which the mean rate has fallen to that of a level background, from the Hamming
   * classes at the scenario's length. Unlike {@link #epsilonCrit} it has back mutation, and holds
   * for any table of rates. It is NaN for other landscapes.
   */
  public double muVanishing() {
    Scenario scenario = setting.scenario();
    try {
      return scenario.epochs().size() > 1
          ? Double.NaN
          : TurningPoints.vanishing(setting) * setting.length();
    } catch (Equations.TooHard e) {
      return Double.NaN;
    }
  }

  /** Returns the μ past which births no longer make up for deaths, or NaN if none is found. */
  public double muExtinction() {
    Scenario scenario = setting.scenario();
    if (scenario.death() == 0 || !scenario.outgrowsDeath(scenario.landscape().maxRate())) {
      return Double.NaN;
    }
    Setting quick = quickly().setting;
    DoubleUnaryOperator growth =
        epsilon ->
            new Theory(quick.at(epsilon), methods)
                .stationary()
                .map(this::growthPerStep)
                .orElse(Double.NaN);
    return TurningPoints.whereOne(setting, growth) * setting.length();
  }

  /**
   * Returns the mean step at which a large population loses its master near the threshold, in the
   * diffusion limit. It is NaN but for the semiconservative single peak, at the default dt and λ.
   */
  public double lifetime(double mu, double population) {
    Scenario scenario = setting.scenario();
    Landscape landscape = scenario.landscape();
    boolean covered =
        setting.daughters() == 2
            && setting.isSymmetric()
            && landscape.flatFrom() == 1
            && scenario.repairFidelity() == 0.5
            && scenario.death() == 0
            && scenario.replicationProbability(landscape.rate(0)) == 1;
    return covered
        ? Diffusion.lifetime(landscape.rate(0) / landscape.rate(1), mu, population)
        : Double.NaN;
  }

  /** Tells whether the scenario's error rate is at or above its threshold. */
  public boolean isAboveThreshold() {
    Scenario scenario = setting.scenario();
    return setting.infinite() ? scenario.mu() >= muCrit() : scenario.epsilon() >= epsilonCrit();
  }

  /** Returns the ε_r above which the two-gene model loses its repairers, or NaN. */
  public double repairFailureCrit() {
    return CriticalRates.repairFailure(setting.scenario());
  }

  /**
   * Returns the ε_r at which the repairers are lost at the scenario's μ: to the mutators, or with
   * all the viable if that comes first. It is NaN without both genes.
   */
  public double repairFailureLimit() {
    return Math.min(repairFailureCrit(), CriticalRates.repairFailureOfViable(setting));
  }

  private Optional<List<Solution>> solve(
      Function<Equations, List<double[]>> task, boolean stationary) {
    Scenario scenario = setting.scenario();
    boolean forgetsItsStart = stationary && setting.change() > 0;
    if (scenario.epochs().size() > 1 || !(forgetsItsStart || scenario.founders().isEmpty())) {
      return Optional.empty();
    }
    boolean hurried = setting.work() == QUICK || !stationary;
    if (hurried && methods.size() > 1 && covers(Method.HAMMING_CLASSES)) {
      Optional<List<Solution>> quick = attempt(Method.HAMMING_CLASSES, task, stationary);
      if (quick.isPresent() && staysNearOneStrand(quick.get())) {
        return quick;
      }
    }
    for (Method method : inOrderOfExactness()) {
      Optional<List<Solution>> found =
          covers(method) ? attempt(method, task, stationary) : Optional.empty();
      if (found.isPresent()) {
        return found;
      }
    }
    return Optional.empty();
  }

  private List<Method> inOrderOfExactness() {
    List<Method> ordered = new ArrayList<>(methods);
    if (setting.daughters() == 2 && ordered.remove(Method.HAMMING_CLASSES)) {
      ordered.add(Method.HAMMING_CLASSES);
    }
    return ordered;
  }

  private boolean staysNearOneStrand(List<Solution> solutions) {
    long half =
        setting.daughters() == 2 && !setting.infinite() ? setting.separation() / 2 : Long.MAX_VALUE;
    for (Solution solution : solutions) {
      double[] classes = solution.classes();
      for (long distance = half; distance < classes.length; distance++) {
        if (classes[(int) distance] > BandedEquations.NONE) {
          return false;
        }
      }
    }
    return true;
  }

  private boolean covers(Method method) {
    return switch (method) {
      case STRAND_CLASSES ->
          setting.isSymmetric()
              && !setting.infinite()
              && setting.daughters() == 2
              && StrandClasses.fits(setting);
      case HAMMING_CLASSES -> setting.isSymmetric();
      case LESION_CLASSES -> setting.scenario().twoStrands().isPresent();
      case ALL_SEQUENCES -> !setting.infinite() && AllSequences.fits(setting);
      case GENE_CLASSES -> setting.landscape().gene().isPresent();
    };
  }

  private Equations equations(Method method, int window) {
    return switch (method) {
      case STRAND_CLASSES -> new StrandClasses(setting, (int) setting.separation());
      case HAMMING_CLASSES ->
          new HammingClasses(
              setting, setting.infinite() ? window : (int) Math.min(window, setting.length()));
      case ALL_SEQUENCES -> new AllSequences(setting);
      case LESION_CLASSES -> new LesionClasses(setting, window);
      case GENE_CLASSES -> new GeneClasses(setting, window);
    };
  }

  /** Widens the window of distances until the population fits in it, or cannot. */
  private Optional<List<Solution>> attempt(
      Method method, Function<Equations, List<double[]>> task, boolean stationary) {
    Optional<List<Solution>> best = Optional.empty();
    int last = setting.work() == QUICK ? WHOLE_RANGE : LAST_WINDOW;
    for (int window = FIRST_WINDOW; window <= last; window *= 4) {
      double escaped = 0;
      try {
        Equations equations = equations(method, window);
        List<Solution> solutions = new ArrayList<>();
        for (double[] x : task.apply(equations)) {
          solutions.add(equations.describe(x, stationary));
          escaped = Math.max(escaped, equations.escaped(x));
        }
        best = Optional.of(solutions);
      } catch (Equations.TooHard e) {
        break;
      }
      if (escaped <= BandedEquations.NONE
          || (stationary && 1 - escaped <= BandedEquations.NONE && isGone(window))) {
        break;
      }
    }
    return best;
  }

  /** Tells whether a population that is wholly beyond a window would be beyond any other too. */
  private boolean isGone(int window) {
    boolean withinReach =
        !setting.infinite() && setting.length() <= WHOLE_RANGE && setting.daughters() == 1;
    return setting.landscape().gene().isPresent()
        || (setting.landscape().flatFrom() <= window && !withinReach);
  }
}
