package org.replisome.internal.io.sequence;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import org.replisome.BadInputException;
import org.replisome.genome.Sequence;
import org.replisome.internal.range.Range;
import org.replisome.model.Founder;

/**
 * The genomes of a first population, with their abundances.
 *
 * @param master what they were lined up with
 * @param shares whether the abundances are shares, and not counts
 * @param scalable whether they may be scaled down to a smaller N
 */
public record FirstPopulation(
    Reference master, Map<Sequence, Double> abundances, boolean shares, boolean scalable) {
  /** The N that shares are of, unless another is given. */
  public static final long DEFAULT_SIZE = 10_000;

  /** Returns the founders under a cap N, if one is given. */
  public List<Founder> founders(OptionalLong cap) {
    double total = abundances.values().stream().reduce(0.0, Double::sum);
    boolean scaled = shares || (scalable && cap.isPresent() && cap.getAsLong() < total);
    if (!scaled && !Range.POPULATION.holds(total)) {
      throw new BadInputException("The counts of --start may add up to 1e15. Give fewer.");
    }
    double[] weights = abundances.values().stream().mapToDouble(weight -> weight).toArray();
    long[] counts =
        scaled
            ? apportion(weights, total, cap.orElse(DEFAULT_SIZE))
            : Arrays.stream(weights).mapToLong(Math::round).toArray();
    List<Founder> founders = new ArrayList<>();
    int next = 0;
    for (Sequence genome : abundances.keySet()) {
      long count = counts[next++];
      if (count > 0) {
        founders.add(new Founder(genome, count));
      }
    }
    return founders;
  }

  /** The method of largest remainders; of equal ones, the earlier record comes first. */
  private static long[] apportion(double[] weights, double total, long size) {
    double[] quotas = Arrays.stream(weights).map(weight -> weight / total * size).toArray();
    long[] counts = Arrays.stream(quotas).mapToLong(quota -> (long) quota).toArray();
    int[] order = IntStream.range(0, counts.length).toArray();
    IntArrays.stableSort(
        order, (a, b) -> Double.compare(quotas[b] - counts[b], quotas[a] - counts[a]));
    long left = size - Arrays.stream(counts).sum();
    for (int i = 0; i < left; i++) {
      counts[order[i % order.length]]++;
    }
    // Rounding may take the whole parts of 10^15 organisms' quotas past their number.
    for (int i = order.length - 1; left < 0; i = (i == 0 ? order.length : i) - 1) {
      long taken = Math.min(1, counts[order[i]]);
      counts[order[i]] -= taken;
      left += taken;
    }
    return counts;
  }
}
