package org.replisome.population;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.math.BigInteger;
import java.util.Arrays;
import org.replisome.internal.NumberText;
import org.replisome.internal.engine.Totals;
import org.replisome.internal.engine.WideCounts;
import org.replisome.model.Scenario;

/** A population's observables after a step. Shares and means are NaN once it has died out. */
public final class Census {
  private final Totals totals;

  /** Whether the scenario's counts may need more than an {@code int}, and its sums a long. */
  private final boolean wide;

  Census(Totals totals, boolean wide) {
    this.totals = totals;
    this.wide = wide;
  }

  /** Reads what {@link #save} wrote, of a scenario with so many groups. */
  public static Census restore(DataInput in, int groups) throws IOException {
    long marked = in.readLong();
    boolean wide = marked < 0;
    double time = in.readDouble();
    BigInteger replications = WideCounts.readSum(in, wide);
    long[] counts = new long[groups + 2];
    for (int i = 0; i < counts.length; i++) {
      counts[i] = wide ? in.readLong() : in.readInt();
    }
    long masters = Math.max(0, counts[groups + 1]);
    return new Census(
        new Totals(
            wide ? ~marked : marked,
            time,
            replications,
            counts[groups],
            masters,
            in.readDouble(),
            wide ? in.readDouble() : (double) in.readLong(),
            Arrays.copyOf(counts, groups),
            in.readBoolean(),
            masters > 0 ? 0 : counts[groups + 1] == 0 ? -1 : -counts[groups + 1]),
        wide);
  }

  /** Returns the size of what {@link #save} writes, where N is at most 2·10^9. */
  public static int savedBytes(int groups) {
    return 49 + 4 * groups;
  }

  /** Returns the size of what {@link #save} writes, for any scenario. */
  public static int savedBytes(Scenario scenario) {
    int groups = Totals.countsOf(scenario);
    return WideCounts.areNeededBy(scenario) ? 65 + 8 * groups : savedBytes(groups);
  }

  /** Writes this census exactly. */
  public void save(DataOutput out) throws IOException {
    out.writeLong(wide ? ~totals.step() : totals.step());
    out.writeDouble(totals.time());
    WideCounts.writeSum(out, totals.replications(), wide);
    for (long count : totals.members()) {
      writeCount(out, count);
    }
    writeCount(out, totals.size());
    // Without masters their place holds minus the least distance, if that is known and fits.
    long least = totals.leastDistance();
    writeCount(out, least > 0 && (wide || least <= Integer.MAX_VALUE) ? -least : totals.masters());
    out.writeDouble(totals.fitness());
    out.writeLong(wide ? Double.doubleToLongBits(totals.distance()) : (long) totals.distance());
    out.writeBoolean(totals.fertile());
  }

  private void writeCount(DataOutput out, long count) throws IOException {
    if (wide) {
      out.writeLong(count);
    } else {
      out.writeInt((int) count);
    }
  }

  /** Returns the number of steps so far. */
  public long step() {
    return totals.step();
  }

  /** Returns the sum of their dt. */
  public double time() {
    return totals.time();
  }

  /** Returns the number of organisms. */
  public long population() {
    return totals.size();
  }

  /** Returns the number of masters. */
  public long masters() {
    return totals.masters();
  }

  /** Returns the masters' share of the population. */
  public double masterFraction() {
    return (double) totals.masters() / totals.size();
  }

  /** Returns the share of one of the scenario's groups, by its place in their list. */
  public double fraction(int group) {
    return (double) totals.members()[group] / totals.size();
  }

  /** Returns the mean of κ. */
  public double meanFitness() {
    return totals.fitness() / totals.size();
  }

  /** Returns the mean distance to the master. */
  public double meanDistance() {
    return totals.distance() / totals.size();
  }

  /** Returns the least distance of anyone alive; NaN also where distances are not measured. */
  public double leastDistance() {
    return totals.leastDistance() < 0 ? Double.NaN : (double) totals.leastDistance();
  }

  /** Tells whether there are organisms, and each has a rate of exactly 0. */
  public boolean isSterile() {
    return totals.size() > 0 && !totals.fertile();
  }

  /**
   * Returns the number of replications so far.
   *
   * @throws ArithmeticException if only {@link #replicationCount} can hold it
   */
  public long replications() {
    return totals.replications().longValueExact();
  }

  /** Returns the number of replications so far, of any size. */
  public BigInteger replicationCount() {
    return totals.replications();
  }

  @Override
  public String toString() {
    return "Census[step=%s, population=%s, masters=%s, meanFitness=%s, meanDistance=%s]"
        .formatted(
            step(),
            population(),
            masters(),
            NumberText.rounded(meanFitness()),
            NumberText.rounded(meanDistance()));
  }
}
