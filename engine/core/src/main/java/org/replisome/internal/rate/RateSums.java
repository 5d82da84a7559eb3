package org.replisome.internal.rate;

/**
 * Sums over a shard's organisms. That of their κ is {@code total × exp(logUnit)}, which cannot
 * underflow apart.
 *
 * @param greatest the greatest κ in the same unit, where the landscape does not bound it
 * @param members the organisms in each of the scenario's groups
 */
@SuppressWarnings("ArrayRecordComponent") // Sums are never compared.
public record RateSums(double total, double logUnit, double greatest, long[] members) {
  private static final long[] NO_GROUPS = {};

  /** The sums over no organism, of a scenario without groups. */
  public static final RateSums NONE = withoutGroups(0, 0);

  public static RateSums withoutGroups(double total, double logUnit) {
    return new RateSums(total, logUnit, 0, NO_GROUPS);
  }

  /** Returns ln of the greatest κ. */
  public double logGreatest() {
    return logUnit + StrictMath.log(greatest);
  }
}
