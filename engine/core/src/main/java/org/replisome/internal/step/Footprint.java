package org.replisome.internal.step;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import org.replisome.BadInputException;
import org.replisome.internal.store.Layout;
import org.replisome.internal.store.Rows;
import org.replisome.internal.store.StoreKind;
import org.replisome.model.Epoch;
import org.replisome.model.Scenario;
import org.replisome.model.Scheme;

/** The memory that a run needs from the start. Long drift in the shared store adds to it. */
public final class Footprint {
  private static final double JVM_ITSELF = 16e6;

  /** The collector cannot fill a heap to the brim. */
  private static final double USABLE_HEAP = 0.92;

  private final Scenario scenario;
  private final Layout layout;
  private final Sharding sharding;
  private final int threads;

  private Footprint(Scenario scenario, Layout layout, Sharding sharding, int threads) {
    this.scenario = scenario;
    this.layout = layout;
    this.sharding = sharding;
    this.threads = Math.min(threads, sharding.count());
  }

  private static Footprint of(Scenario scenario, StoreKind store, int threads) {
    return new Footprint(scenario, Layout.of(scenario, store), Sharding.of(scenario), threads);
  }

  /**
   * Returns the footprint in the store asked for; under {@code AUTO}, in one that fits.
   *
   * @throws BadInputException if the run cannot fit in the heap
   */
  public static Footprint within(long heap, Scenario scenario, StoreKind store, int threads) {
    Footprint asked = of(scenario, store, threads);
    Footprint shared = of(scenario, StoreKind.SHARED, threads);
    if (store == StoreKind.AUTO && shared.fits(1, heap) && !asked.fits(1, heap)) {
      return shared;
    }
    asked.require(heap, shared.fits(1, heap));
    return asked;
  }

  /** Returns the layout that it is for. */
  public Layout layout() {
    return layout;
  }

  /**
   * Returns how many populations may run side by side, up to a number wanted. Beyond the first they
   * take at most a quarter of the heap, to leave room for drift.
   */
  public int roomFor(int wanted, long heap) {
    int populations = (int) Math.min(wanted, 1 + heap / 4.0 / bytesOfAnother());
    while (populations > 1 && !fits(populations, heap)) {
      populations--;
    }
    return populations;
  }

  /** Returns the bytes for so many populations and their master. */
  private double bytes(int populations) {
    return JVM_ITSELF + 8.0 * layout.genomeWords() + populations * populationBytes();
  }

  /** Returns the bytes for one more population, with a master of its own. */
  private double bytesOfAnother() {
    return 8.0 * layout.genomeWords() + populationBytes();
  }

  private double populationBytes() {
    boolean cull = scenario.scheme() == Scheme.CULL;
    double row = layout.bytesPerRow(Layout.mostMutations(scenario));
    double lists = 0;
    for (Epoch epoch : scenario.epochs()) {
      boolean flat = Conditions.isFlat(scenario, epoch);
      double replicators = flat ? scenario.replicationProbability(epoch.landscape().rate(1)) : 1;
      lists = Math.max(lists, (flat ? 0 : 8) + (cull ? 6 * replicators : 0));
    }
    double perWorker = sharding.capacity() * (cull ? 32 : 32 + row);
    return (double) sharding.count() * sharding.capacity() * (row + lists)
        + threads * perWorker
        + 8.0 * layout.width();
  }

  private boolean fits(int populations, long heap) {
    return fitsAnArray() && bytes(populations) <= USABLE_HEAP * heap;
  }

  private boolean fitsAnArray() {
    return (long) sharding.capacity() * Math.max(layout.width(), layout.tallyWidth())
        <= Rows.MAX_WORDS;
  }

  /** Refuses a run that cannot fit, with the amount that it needs. */
  private void require(long heap, boolean sharedWouldFit) {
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
