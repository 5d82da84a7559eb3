package org.replisome.internal.store;

import org.replisome.kernel.Kernels;
import org.replisome.model.Genotype;
import org.replisome.model.Scenario;

/**
 * What all rows of a scenario have in common.
 *
 * @param masterRow a store of one row, the master's
 */
public record RowContext(
    Layout layout,
    Kernels kernels,
    Distances distances,
    Tallies tallies,
    Rows masterRow,
    long masterFingerprint) {
  /** Reads the master, once. */
  public static RowContext of(Scenario scenario, Layout layout, Kernels kernels) {
    Distances distances = new Distances(scenario, layout, kernels);
    Tallies tallies = new Tallies(scenario, distances);
    Rows masterRow = distances.masterRow(layout);
    tallies.count(masterRow);
    return new RowContext(
        layout, kernels, distances, tallies, masterRow, scenario.master().fingerprint());
  }

  /** Returns the master, as a landscape sees it. */
  public Genotype master() {
    return tallies.cursor(masterRow);
  }
}
