package org.replisome.model;

import java.util.Optional;
import org.replisome.internal.range.Range;
import org.replisome.internal.range.Require;

/** What each engine can hold. */
final class EngineRules {
  private static final int MOST_COUNTED_TALLIES = 16;

  /** A node of a pedigree has 30 bits for its step. */
  private static final long MOST_TRACED_STEPS = 1_000_000_000;

  private EngineRules() {}

  static void check(Scenario scenario) {
    long population = scenario.greatestPopulationSize();
    Require.that(
        scenario.engine() != EngineKind.ORGANISMS || Range.ORGANISMS.holds((double) population),
        "--engine organisms holds at most 2000000000, not "
            + population
            + ". Lower --population, or use --engine clones or classes.");

    Sampling sampling = scenario.sampling();
    Require.that(
        !sampling.tracesDescent() || scenario.steps() <= MOST_TRACED_STEPS,
        "--tree and --fixations follow at most 1e9 steps. Lower --steps.");
    Require.that(
        sampling.size() <= population,
        "--sample must be from 0 to the population ("
            + population
            + "), not "
            + sampling.size()
            + ".");
    if (scenario.engine() != EngineKind.CLASSES) {
      Require.that(
          !scenario.skipsDistances(),
          "--skip-distances saves work only with --engine classes. Add that, or leave it out.");
      Require.that(
          !scenario.hasInfiniteLength(),
          "--length infinite leaves no sequences to hold. Add --engine classes.");
      return;
    }
    Require.that(
        sampling.size() == 0 && !sampling.fixations(),
        (sampling.size() > 0 ? "--sample" : "--fixations")
            + " needs sequences, and --engine classes holds only counts. Leave it out, or use another engine.");
    Optional<String> obstacle = obstacleToClasses(scenario);
    Require.that(
        obstacle.isEmpty(),
        "--engine classes counts differences from the master, %s. Use another engine%s."
            .formatted(
                obstacle.orElse(""), scenario.hasInfiniteLength() ? ", at a finite length" : ""));
  }

  /** Takes the flag that asked for two strands. */
  static void checkTwoStrands(Scenario scenario, String flag) {
    String cells = flag + " makes cells with two strands, ";
    Require.that(
        !scenario.hasInfiniteLength(),
        cells
            + "which need sequences. In place of --length infinite give a long one, such as 1e7; it costs no more.");
    Require.that(
        scenario.engine() == EngineKind.AUTO || scenario.engine() == EngineKind.ORGANISMS,
        cells
            + "whose lesions differ from cell to cell and so cannot be counted together. Use --engine organisms.");
    Require.that(
        Range.ORGANISMS.holds((double) scenario.greatestPopulationSize()),
        cells + "of which there may be at most 2000000000. Lower --population.");
    Require.that(
        scenario.tallies().isEmpty()
            && scenario.epochs().stream()
                .allMatch(epoch -> epoch.landscape().dependsOnDistanceAlone()),
        cells
            + "and the model does not say which of them a gene, a peak or an effect is read from. Use a landscape of the distance, and no --repair-gene.");
    Require.that(
        !scenario.sampling().tracesDescent(),
        cells
            + "which may carry different mutations, so that one tree of cells does not show their descent. Leave out --tree and --fixations.");
  }

  static Optional<String> obstacleToClasses(Scenario scenario) {
    boolean plain = scenario.twoStrands().isEmpty();
    boolean countable = plain && scenario.tallies().size() <= MOST_COUNTED_TALLIES;
    for (Tally tally : scenario.tallies()) {
      countable &= tally instanceof Gene || (tally instanceof Peak peak && peak.isAtMaster());
    }
    double epsilon = 0;
    for (Epoch epoch : scenario.epochs()) {
      countable &= Double.isFinite(epoch.landscape().maxRate());
      epsilon = Math.max(epsilon, epoch.epsilon());
    }
    if (!countable) {
      return Optional.of(
          "in up to 16 genes or peaks around it, but this landscape needs the sequences");
    }
    if (scenario.hasInfiniteLength()) {
      return Optional.empty();
    }
    if (scenario.transitionRatio() != 0.5) {
      return Optional.of("but under --transition-ratio their way back depends on their letters");
    }
    return scenario.changeProbability(epsilon) > 1 - 1.0 / scenario.alphabet()
        ? Optional.of("and takes no error rate at which a copy is worse than a random sequence")
        : Optional.empty();
  }
}
