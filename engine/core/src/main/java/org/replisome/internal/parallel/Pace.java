package org.replisome.internal.parallel;

/**
 * Finds by trial whether short phases are quicker on one thread or on the team. Where a cache line
 * is slow to pass between cores, or the cores are busy, one thread wins. Results do not depend on
 * it.
 *
 * <p>It keeps to one way for a spell, and then tries the other. Each trial that fails doubles the
 * spell, so trials soon cost next to nothing.
 */
final class Pace {
  /** A trial lasts so long, after as long again for the caches and the workers to settle in. */
  private static final long TRIAL_NANOS = 2_000_000;

  private static final int LONGEST_SPELL = 256;

  /** The team takes other cores, so it must be clearly faster. */
  private static final double TEAM_HANDICAP = 1.05;

  private boolean shared = true;
  private boolean onTrial;
  private int spell = 2;

  /** The periods that are left of the spell or the trial. Only the last one's cost counts. */
  private int periods = spell;

  private long nanos;
  private double work;
  private double costBeforeTrial;

  /** Tells whether the next phase is for the team. */
  boolean shares() {
    return shared;
  }

  /** Takes the time and the work of a phase that was run as {@link #shares} said. */
  void record(long phaseNanos, double phaseWork) {
    nanos += phaseNanos;
    work += phaseWork;
    if (nanos < TRIAL_NANOS) {
      return;
    }
    double cost = nanos / work * (shared ? TEAM_HANDICAP : 1);
    nanos = 0;
    work = 0;
    if (--periods > 0) {
      return;
    }
    if (!onTrial) {
      costBeforeTrial = cost;
      shared = !shared;
      periods = 2;
    } else if (cost < costBeforeTrial) {
      spell = 4;
      periods = spell;
    } else {
      shared = !shared;
      spell = Math.min(LONGEST_SPELL, 2 * spell);
      periods = spell;
    }
    onTrial = !onTrial;
  }
}
