package org.replisome.internal.step;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.function.Function;
import org.replisome.BadInputException;
import org.replisome.internal.store.Layout;
import org.replisome.internal.store.Rows;
import org.replisome.internal.store.StoreKind;
import org.replisome.model.Scenario;

/** What a run may take of the heap, and the words in which one that cannot fit is refused. */
public final class Memory {
  private static final double JVM_ITSELF = 16e6;

  /** The collector cannot fill a heap to the brim. */
  private static final double USABLE_HEAP = 0.92;

  private final Layout layout;
  private final double populationBytes;
  private final boolean fitsAnArray;

  /** Takes a population's bytes from the start, which long drift adds to, and its longest shard. */
  public Memory(Layout layout, double populationBytes, int shardRows) {
    this.layout = layout;
    this.populationBytes = populationBytes + 8.0 * layout.width();
    this.fitsAnArray =
        (long) shardRows * Math.max(layout.width(), layout.tallyWidth()) <= Rows.MAX_WORDS;
  }

  /**
   * Returns the memory in the store asked for; under {@code AUTO}, in one that fits.
   *
   * @throws BadInputException if the run cannot fit in the heap
   */
  public static Memory within(
      long heap, Scenario scenario, StoreKind store, Function<Layout, Memory> needs) {
    Memory asked = needs.apply(Layout.of(scenario, store));
    if (asked.fits(1, heap)) {
      return asked;
    }
    Memory shared = needs.apply(Layout.of(scenario, StoreKind.SHARED));
    if (store == StoreKind.AUTO && shared.fits(1, heap)) {
      return shared;
    }
    throw asked.refusal(scenario, heap, shared.fits(1, heap));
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
    double another = 8.0 * layout.genomeWords() + populationBytes;
    int populations = (int) Math.min(wanted, 1 + heap / 4.0 / another);
    while (populations > 1 && !fits(populations, heap)) {
      populations--;
    }
    return populations;
  }

  /** Returns the bytes for so many populations and their master. */
  private double bytes(int populations) {
    return JVM_ITSELF + 8.0 * layout.genomeWords() + populations * populationBytes;
  }

  private boolean fits(int populations, long heap) {
    return fitsAnArray && bytes(populations) <= USABLE_HEAP * heap;
  }

  private BadInputException refusal(Scenario scenario, long heap, boolean sharedWouldFit) {
    double needed = bytes(1) / USABLE_HEAP;
    String limit =
        needed > heap
            ? "this JVM may use " + amount((double) heap, RoundingMode.DOWN)
            : "a shard of flat rows may take 17 GB";
    String wayOut = needed > heap ? "Lower it, or raise -Xmx in JAVA_OPTS." : "Lower it.";
    return new BadInputException(
        "--population %s at length %s needs about %s; %s. %s"
                .formatted(
                    scenario.greatestPopulationSize(),
                    scenario.length(),
                    amount(needed, RoundingMode.UP),
                    limit,
                    sharedWouldFit ? "Use --store shared." : wayOut)
            + (sharedWouldFit ? "" : otherWayOut(scenario)));
  }

  private static String otherWayOut(Scenario scenario) {
    if (scenario.sampling().tracesDescent()) {
      return " Without --tree and --fixations it needs far less.";
    }
    return scenario.fitsClasses() ? " If you need no sequences, --engine classes runs any N." : "";
  }

  private static String amount(double bytes, RoundingMode rounding) {
    BigDecimal rounded = new BigDecimal(bytes).round(new MathContext(2, rounding));
    return rounded.doubleValue() < 1e9
        ? rounded.movePointLeft(6).stripTrailingZeros().toPlainString() + " MB"
        : rounded.movePointLeft(9).stripTrailingZeros().toPlainString() + " GB";
  }
}
