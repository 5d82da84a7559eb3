package org.replisome.population;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import org.replisome.BadInputException;
import org.replisome.model.Epoch;
import org.replisome.model.Scenario;
import org.replisome.model.Scheme;

/** The memory that a run needs from the start. Long drift in the shared store adds to it. */
final class Footprint {
  private static final double JVM_ITSELF = 16e6;

  /** The collector cannot fill a heap to the brim. */
  private static final double USABLE_HEAP = 0.92;

  /** An edit that has left its row, with its share of its layer's filter and header. */
  private static final double BYTES_PER_LAYERED_EDIT = 24;

  private final Scenario scenario;
  private final Layout layout;
  private final Sharding sharding;
  private final int threads;

  Footprint(Scenario scenario, Layout layout, Sharding sharding, int threads) {
    this.scenario = scenario;
    this.layout = layout;
    this.sharding = sharding;
    this.threads = Math.min(threads, sharding.count());
  }

  /** Returns the bytes for so many populations and their master. */
  double bytes(int populations) {
    return JVM_ITSELF + 8.0 * layout.genomeWords() + populations * populationBytes();
  }

  /** Returns the bytes for one more population, with a master of its own. */
  double bytesOfAnother() {
    return 8.0 * layout.genomeWords() + populationBytes();
  }

  private double populationBytes() {
    boolean cull = scenario.scheme() == Scheme.CULL;
    double row = 8.0 * (layout.width() + layout.tallyWidth());
    if (layout.store() == Store.SHARED) {
      double mutations = Layout.mostMutations(scenario);
      double layered = BYTES_PER_LAYERED_EDIT * Math.max(0, mutations - SharedRows.INLINE);
      row += 4 + Math.min(layered, 32.0 * layout.genomeWords());
    }
    double lists = 0;
    for (Epoch epoch : scenario.epochs()) {
      boolean flat = Crew.isFlat(scenario, epoch);
      double replicators = flat ? scenario.replicationProbability(epoch.landscape().rate(1)) : 1;
      lists = Math.max(lists, (flat ? 0 : 8) + (cull ? 6 * replicators : 0));
    }
    double perWorker = sharding.capacity() * (cull ? 32 : 32 + row);
    return (double) sharding.count() * sharding.capacity() * (row + lists)
        + threads * perWorker
        + 8.0 * layout.width();
  }

  boolean fits(int populations, long heap) {
    return fitsAnArray() && bytes(populations) <= USABLE_HEAP * heap;
  }

  private boolean fitsAnArray() {
    return (long) sharding.capacity() * Math.max(layout.width(), layout.tallyWidth())
        <= Rows.MAX_WORDS;
  }

  /** Refuses a run that cannot fit, with the amount that it needs. */
  void require(long heap, boolean sharedWouldFit) {
    if (fits(1, heap)) {
      return;
    }
    double needed = bytes(1) / USABLE_HEAP;
    String limit =
        needed > heap
            ? "this JVM may use " + amount((double) heap, RoundingMode.DOWN)
            : "a shard of flat rows may take 17 GB";
    String wayOut = needed > heap ? "Lower it, or raise -Xmx in JAVA_OPTS." : "Lower it.";
    throw new BadInputException(
        "--population %s at length %s needs about %s; %s. %s"
            .formatted(
                sharding.population(),
                scenario.length(),
                amount(needed, RoundingMode.UP),
                limit,
                sharedWouldFit ? "Use --store shared." : wayOut));
  }

  private static String amount(double bytes, RoundingMode rounding) {
    BigDecimal rounded = new BigDecimal(bytes).round(new MathContext(2, rounding));
    return rounded.doubleValue() < 1e9
        ? rounded.movePointLeft(6).stripTrailingZeros().toPlainString() + " MB"
        : rounded.movePointLeft(9).stripTrailingZeros().toPlainString() + " GB";
  }
}
