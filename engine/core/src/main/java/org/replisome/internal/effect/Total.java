package org.replisome.internal.effect;

import org.replisome.BadInputException;

/**
 * The effects on one strand. Effects are whole multiples of {@link #UNIT}, so a sum does not depend
 * on its order; those that are lethal are counted, so that a back mutation undoes them too.
 */
public final class Total {
  /** What 1 stands for, in ln κ. */
  public static final double UNIT = 0x1p-32;

  /** The effect of a lethal letter or amino acid. */
  public static final long LETHAL = Long.MIN_VALUE;

  private long sum;
  private long lethals;

  public long sum() {
    return sum;
  }

  public long lethals() {
    return lethals;
  }

  /** Returns the sum, or {@link #LETHAL}. */
  public long value() {
    return lethals > 0 ? LETHAL : sum;
  }

  void add(long effect) {
    sum = plus(sum, finite(effect));
    lethals += lethal(effect);
  }

  /** Returns an effect's part in the sum. */
  public static long finite(long effect) {
    return effect == LETHAL ? 0 : effect;
  }

  /** Returns its part in the count of lethals. */
  public static int lethal(long effect) {
    return effect == LETHAL ? 1 : 0;
  }

  /** Adds to a sum, which must stay within a long. */
  public static long plus(long sum, long change) {
    long total = sum + change;
    if (((sum ^ total) & (change ^ total)) < 0) {
      throw new BadInputException("A genome's effects add up to more than 2e9. Give smaller ones.");
    }
    return total;
  }
}
