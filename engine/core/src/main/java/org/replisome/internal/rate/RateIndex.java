package org.replisome.internal.rate;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import org.replisome.internal.draw.ExactSum;
import org.replisome.random.Uniform;

/**
 * A shard's rows in tiers by their probability of replicating, a bit a row and tier, and the exact
 * sum of their rates. Tier t has the probabilities under 4^-t, so a row that is read to see whether
 * it replicates does so at least one time in four, unless it is in the last.
 */
public final class RateIndex {
  private static final int TIERS = 8;
  private static final int RECENT = 128;

  private final double dt;
  private final ExactSum total = new ExactSum();
  private final long[][] tiers = new long[TIERS + 1][0];
  private final int[] counts = new int[TIERS + 1];

  /**
   * Rows mostly share a few rates, so each one's tier and net number of new rows are kept at hand.
   */
  private final long[] recentRates = new long[RECENT];

  private final int[] recentTiers = new int[RECENT];
  private final int[] recentCounts = new int[RECENT];
  private int words;
  private double greatest;

  public RateIndex(double dt) {
    this.dt = dt;
    // The rate 0, which fills the empty entries, has a tier that nobody reads.
    Arrays.fill(recentTiers, TIERS);
  }

  public void resize(int rows) {
    words = rows / 64 + 1;
    for (int tier = 0; tier <= TIERS; tier++) {
      if (tiers[tier].length > 0 || tier == TIERS) {
        tiers[tier] = Arrays.copyOf(tiers[tier], words);
      }
    }
  }

  public void replace(int slot, double before, double after) {
    count(slot, before, -1);
    count(slot, after, 1);
  }

  private void count(int slot, double rate, int times) {
    long bits = Double.doubleToRawLongBits(rate);
    int entry = (int) ((bits * 0x9E3779B97F4A7C15L) >>> 57);
    if (recentRates[entry] != bits) {
      admit(entry, rate);
    }
    tiers[recentTiers[entry]][slot >>> 6] ^= 1L << slot;
    recentCounts[entry] += times;
  }

  private void admit(int entry, double rate) {
    settle(entry);
    int tier =
        rate == 0
            ? TIERS
            : Math.max(0, Math.min(TIERS - 1, (-Math.getExponent(rate * dt) - 1) >> 1));
    if (tiers[tier].length == 0) {
      tiers[tier] = new long[words];
    }
    recentRates[entry] = Double.doubleToRawLongBits(rate);
    recentTiers[entry] = tier;
    greatest = Math.max(greatest, rate);
  }

  private void settle(int entry) {
    if (recentCounts[entry] != 0) {
      total.add(Double.longBitsToDouble(recentRates[entry]), recentCounts[entry]);
      counts[recentTiers[entry]] += recentCounts[entry];
      recentCounts[entry] = 0;
    }
  }

  /** Returns the sum of the rates. It must follow any change, before the next choice. */
  public double total() {
    for (int entry = 0; entry < RECENT; entry++) {
      settle(entry);
    }
    return total.value();
  }

  /** Returns the greatest rate that any row has had. */
  double greatest() {
    return greatest;
  }

  /** Lists the slots of those that replicate, each with probability rate × dt. */
  public void choose(
      IntToDoubleFunction rates, int size, IntArrayList chosen, SplittableRandom random) {
    for (int tier = 0; tier < TIERS; tier++) {
      if (counts[tier] > 0) {
        int first = chosen.size();
        listCandidates(tiers[tier], (size + 63) >>> 6, tier, chosen, random);
        keepSome(rates, Math.scalb(dt, 2 * tier), chosen, first, random);
      }
    }
  }

  /** Lists each marked slot with probability 4^-tier. */
  private static void listCandidates(
      long[] marks, int words, int tier, IntArrayList chosen, SplittableRandom random) {
    for (int i = 0; i < words; i++) {
      long rest = marks[i];
      for (int round = rest == 0 ? 0 : tier; round > 0; round--) {
        rest &= random.nextLong();
        rest &= random.nextLong();
      }
      for (; rest != 0; rest &= rest - 1) {
        chosen.add(64 * i + Long.numberOfTrailingZeros(rest));
      }
    }
  }

  private static void keepSome(
      IntToDoubleFunction rates,
      double perRate,
      IntArrayList chosen,
      int first,
      SplittableRandom random) {
    int[] slots = chosen.elements();
    int kept = first;
    for (int i = first, end = chosen.size(); i < end; i++) {
      int slot = slots[i];
      slots[kept] = slot;
      kept +=
          (int)
              (Double.doubleToRawLongBits(
                      Uniform.fraction(random) - perRate * rates.applyAsDouble(slot))
                  >>> 63);
    }
    chosen.size(kept);
  }
}
