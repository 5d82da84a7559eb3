package org.replisome.internal.ancestry;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import org.replisome.internal.store.Layout;
import org.replisome.internal.store.RowContext;
import org.replisome.model.Replication;
import org.replisome.model.Scenario;
import org.replisome.model.Tally;

/**
 * The genome, cut at the ends of each gene, and of the stretch that its other strand reads as that
 * gene. Within a region the model cannot tell sites apart, so a row only counts its differences.
 */
final class Regions {
  private final long[] starts;

  /** Where each region's count lies in a row. Without genes it is the distance itself. */
  private final int[] words;

  private final int[] shifts;
  private final long mask;

  /** For each of the scenario's genes in turn: its first region, and the one after its last. */
  private final int[] genes;

  private final int[] mirrors;

  /** For each gene, the differences from it of the master's other strand. */
  private final long[] separations;

  private final long safeDistance;
  private final long surelyNear;
  private final int strandBits;
  private final int repairGene;

  Regions(Scenario scenario, RowContext context) {
    long length = scenario.length();
    List<Tally> tallies = scenario.tallies();
    boolean doubleStranded = scenario.replication() == Replication.SEMICONSERVATIVE;
    strandBits = doubleStranded ? 1 : 0;
    starts = cutsOf(scenario, doubleStranded);
    words = new int[starts.length - 1];
    shifts = new int[words.length];
    Layout.Field field =
        new Layout.Field(tallies.isEmpty() ? 1 : 2, 0, 64 - Long.numberOfLeadingZeros(length));
    mask = field.mask();
    for (int i = 0; i < words.length; i++, field = field.next()) {
      words[i] = field.word();
      shifts[i] = field.shift();
    }
    genes = new int[2 * tallies.size()];
    mirrors = new int[genes.length];
    separations = new long[doubleStranded ? tallies.size() : 0];
    safeDistance = context.distances().safeDistance();
    long near = safeDistance;
    for (int i = 0; i < tallies.size(); i++) {
      Tally gene = tallies.get(i);
      genes[2 * i] = at(gene.from());
      genes[2 * i + 1] = at(gene.to());
      if (doubleStranded) {
        mirrors[2 * i] = at(length - gene.to());
        mirrors[2 * i + 1] = at(length - gene.from());
        separations[i] = context.tallies().ofOtherStrand(context.masterRow(), i);
        near = Math.min(near, separations[i] / 2);
      }
    }
    surelyNear = near;
    repairGene =
        scenario.repairGene().isEmpty() ? -1 : tallies.indexOf(scenario.repairGene().get());
  }

  private static long[] cutsOf(Scenario scenario, boolean doubleStranded) {
    long length = scenario.length();
    SortedSet<Long> cuts = new TreeSet<>(List.of(0L, length));
    for (Tally gene : scenario.tallies()) {
      cuts.addAll(List.of(gene.from(), gene.to()));
      if (doubleStranded) {
        cuts.addAll(List.of(length - gene.to(), length - gene.from()));
      }
    }
    return new LongArrayList(cuts).toLongArray();
  }

  int count() {
    return words.length;
  }

  /** Tells whether there are counts beside the distance. */
  boolean hasGenes() {
    return genes.length > 0;
  }

  int rowWidth() {
    return words[words.length - 1] + 1;
  }

  long start(int region) {
    return starts[region];
  }

  long sites(int region) {
    return starts[region + 1] - starts[region];
  }

  /** Returns a distance up to which {@link #isNear} holds. */
  long surelyNear() {
    return surelyNear;
  }

  /** Returns the region of a site, or their number for the genome's end. */
  int at(long site) {
    int found = Arrays.binarySearch(starts, site);
    return found >= 0 ? found : ~found - 1;
  }

  int word(int region) {
    return words[region];
  }

  int shift(int region) {
    return shifts[region];
  }

  long differences(long[] rows, int row, int region) {
    return rows[row + words[region]] >>> shifts[region] & mask;
  }

  /** Adds to a region's differences, and so to the distance. */
  void add(long[] rows, int row, int region, long step) {
    rows[row + words[region]] += step << shifts[region];
    rows[row + 1] += hasGenes() ? step : 0;
  }

  private long sum(long[] rows, int row, int[] ranges, int gene) {
    int first = ranges[2 * gene];
    long sum = differences(rows, row, first);
    return first + 1 == ranges[2 * gene + 1]
        ? sum
        : sum + rest(rows, row, first + 1, ranges[2 * gene + 1]);
  }

  private long rest(long[] rows, int row, int first, int end) {
    long sum = 0;
    for (int region = first; region < end; region++) {
      sum += differences(rows, row, region);
    }
    return sum;
  }

  /**
   * Returns a gene's tally by its place, which {@link #isNear} makes the lesser of both strands'.
   */
  long tally(long[] rows, int row, int place) {
    return sum(rows, row, genes, place >>> strandBits);
  }

  boolean repairs(long[] rows, int row) {
    return repairGene >= 0 && sum(rows, row, genes, repairGene) == 0;
  }

  boolean hasRepairGene() {
    return repairGene >= 0;
  }

  /** Tells whether a row's other strand is sure to be no nearer to the master or to any gene. */
  boolean isNear(long[] rows, int row) {
    for (int i = 0; i < separations.length; i++) {
      if (sum(rows, row, genes, i) + sum(rows, row, mirrors, i) > separations[i]) {
        return false;
      }
    }
    return (rows[row + 1] & mask) <= safeDistance;
  }
}
