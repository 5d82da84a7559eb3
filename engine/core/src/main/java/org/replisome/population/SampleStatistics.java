package org.replisome.population;

import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.Arrays;
import java.util.Collections;
import java.util.SortedMap;
import java.util.TreeMap;
import org.replisome.internal.NumberText;
import org.replisome.internal.edit.Edits;

/**
 * The diversity of one sample, for the whole genome and not per site. What needs more organisms is
 * NaN.
 */
public final class SampleStatistics {
  private final int size;
  private final SortedMap<Integer, Long> spectrum = new TreeMap<>();
  private long segregating;
  private double differingPairs;

  /** Takes the number of organisms that have each edit of the master. */
  SampleStatistics(int size, Long2IntOpenHashMap bearers) {
    this.size = size;
    long[] edits = bearers.keySet().toLongArray();
    Arrays.sort(edits);
    for (int first = 0, end = 0; first < edits.length; first = end) {
      int changed = 0;
      for (; end < edits.length && Edits.site(edits[end]) == Edits.site(edits[first]); end++) {
        differingPairs += (double) changed * bearers.get(edits[end]);
        changed += bearers.get(edits[end]);
      }
      differingPairs += (double) changed * (size - changed);
      segregating += end - first - (changed == size ? 1 : 0);
      if (changed < size) {
        spectrum.merge(changed, 1L, Long::sum);
      }
    }
  }

  /** Returns the number of organisms. */
  public int size() {
    return size;
  }

  /** Returns the sites that vary. One with three letters counts twice, and one with four thrice. */
  public double segregatingSites() {
    return size == 0 ? Double.NaN : (double) segregating;
  }

  /** Returns π, the mean number of sites at which two of the organisms differ. */
  public double pi() {
    return differingPairs / (size * (size - 1.0) / 2);
  }

  /** Returns Watterson's θ. */
  public double wattersonTheta() {
    return segregating / harmonic(1);
  }

  /** Returns Tajima's D, which needs four organisms and a site that varies. */
  public double tajimasD() {
    if (size < 4) {
      return Double.NaN;
    }
    double n = size;
    double a1 = harmonic(1);
    double a2 = harmonic(2);
    double c1 = (n + 1) / (3 * (n - 1)) - 1 / a1;
    double c2 = 2 * (n * n + n + 3) / (9 * n * (n - 1)) - (n + 2) / (a1 * n) + a2 / (a1 * a1);
    double variance = c1 / a1 * segregating + c2 / (a1 * a1 + a2) * segregating * (segregating - 1);
    return (pi() - wattersonTheta()) / Math.sqrt(variance);
  }

  private double harmonic(int power) {
    double sum = 0;
    for (int i = size - 1; i > 0; i--) {
      sum += 1 / (power == 1 ? i : (double) i * i);
    }
    return sum;
  }

  /**
   * Returns the number of sites at which so many organisms, but not all, differ from the master.
   */
  public SortedMap<Integer, Long> spectrum() {
    return Collections.unmodifiableSortedMap(spectrum);
  }

  @Override
  public String toString() {
    return "SampleStatistics[size=%s, segregatingSites=%s, pi=%s, wattersonTheta=%s, tajimasD=%s]"
        .formatted(
            size,
            NumberText.rounded(segregatingSites()),
            NumberText.rounded(pi()),
            NumberText.rounded(wattersonTheta()),
            NumberText.rounded(tajimasD()));
  }
}
