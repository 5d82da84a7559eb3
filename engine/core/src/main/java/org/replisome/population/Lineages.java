package org.replisome.population;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.Arrays;
import org.replisome.internal.pedigree.Clades;

/**
 * The lineages that became common, as a Muller plot shows them. A lineage is all who descend from
 * one mutant, or from one genome of the first population. Its share is that in a sample of 200, at
 * up to 128 evenly spaced steps. Of those that reached a tenth, the 80 largest are kept.
 */
public final class Lineages {
  private final Clades clades;

  Lineages(Clades clades) {
    this.clades = clades;
  }

  /** Reads what {@link #save} wrote. */
  public static Lineages restore(DataInput in) throws IOException {
    return new Lineages(Clades.restore(in));
  }

  /** Writes it exactly. */
  public void save(DataOutput out) throws IOException {
    clades.save(out);
  }

  /** Returns the steps at which the shares were measured. */
  public long[] steps() {
    return clades.steps().clone();
  }

  /** Returns the number of lineages. The first is the whole population. */
  public int size() {
    return clades.parents().length;
  }

  /** Returns the lineage that one lies within, which comes before it; −1 for the first. */
  public int parent(int lineage) {
    return clades.parents()[lineage];
  }

  /** Returns a lineage's share at each of the steps, with those of the lineages within it. */
  public double[] shares(int lineage) {
    double[] shares = new double[clades.steps().length];
    Arrays.setAll(shares, i -> (double) clades.tags()[lineage][i] / clades.tags()[0][i]);
    return shares;
  }

  @Override
  public String toString() {
    return "Lineages[size=%s, measurements=%s]".formatted(size(), clades.steps().length);
  }
}
