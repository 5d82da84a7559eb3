package org.replisome.internal.cell;

import java.util.Arrays;
import org.replisome.model.Genotype;
import org.replisome.model.Landscape;
import org.replisome.model.Scenario;
import org.replisome.model.Tally;

/**
 * Reads cells' rates and groups off an epoch's landscape, for one worker. It shows one cell at a
 * time.
 */
final class CellRater implements Genotype {
  private static final int CACHED = 2048;

  private final Scenario scenario;
  private final Landscape landscape;
  private final long[] phenotypes = new long[CACHED];
  private final double[] rates = new double[CACHED];
  private final int[] groups = new int[CACHED];
  private long shown;

  CellRater(Scenario scenario, Landscape landscape) {
    this.scenario = scenario;
    this.landscape = landscape;
    Arrays.fill(phenotypes, -1);
  }

  /** Returns where a state's rate and groups are to be read, until the next call. */
  int find(long state) {
    long phenotype = CellState.phenotype(state);
    int entry = (int) phenotype & (CACHED - 1);
    if (phenotypes[entry] != phenotype) {
      admit(entry, state);
    }
    return entry;
  }

  private void admit(int entry, long state) {
    shown = state;
    phenotypes[entry] = CellState.phenotype(state);
    // A rate that is too small for a double has the least one, only so as not to be sterile.
    boolean sterile = landscape.logRate(distance()) == Double.NEGATIVE_INFINITY;
    rates[entry] = sterile ? 0 : Math.max(Double.MIN_VALUE, landscape.rate(distance()));
    groups[entry] = 0;
    for (int group = 0; group < scenario.groups().size(); group++) {
      groups[entry] |= scenario.groups().get(group).holds(this) ? 1 << group : 0;
    }
  }

  double rate(int entry) {
    return rates[entry];
  }

  /** Returns a bit for each group. */
  int groups(int entry) {
    return groups[entry];
  }

  @Override
  public long distance() {
    return isDamaged() ? scenario.length() : CellState.distance(shown);
  }

  @Override
  public boolean isDamaged() {
    return CellState.isDamaged(shown);
  }

  @Override
  public long onNearerStrand(Tally tally) {
    return least(tally);
  }

  @Override
  public long least(Tally tally) {
    throw new IllegalArgumentException("cells with two strands have no tallies");
  }
}
