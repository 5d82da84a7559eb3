package org.replisome.population;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;

/** A population's observables after a step. Shares and means are NaN once it has died out. */
public final class Census {
  private final long step;
  private final double time;
  private final long replications;
  private final Sums sums;

  /** Sums over the organisms. {@code fertile} is whether any has a rate above 0. */
  @SuppressWarnings("ArrayRecordComponent") // Sums are never compared.
  record Sums(
      long size, long masters, double fitness, long distance, long[] members, boolean fertile) {}

  Census(long step, double time, long replications, Sums sums) {
    this.step = step;
    this.time = time;
    this.replications = replications;
    this.sums = sums;
  }

  /** Reads what {@link #save} wrote, of a scenario with so many groups. */
  public static Census restore(DataInput in, int groups) throws IOException {
    long step = in.readLong();
    double time = in.readDouble();
    long replications = in.readLong();
    long[] members = new long[groups];
    for (int i = 0; i < groups; i++) {
      members[i] = in.readInt();
    }
    Sums sums =
        new Sums(
            in.readInt(), in.readInt(), in.readDouble(), in.readLong(), members, in.readBoolean());
    return new Census(step, time, replications, sums);
  }

  /** Returns the size of what {@link #save} writes. */
  public static int savedBytes(int groups) {
    return 49 + 4 * groups;
  }

  /** Writes this census exactly. */
  public void save(DataOutput out) throws IOException {
    out.writeLong(step);
    out.writeDouble(time);
    out.writeLong(replications);
    for (long count : sums.members) {
      out.writeInt((int) count);
    }
    out.writeInt((int) sums.size);
    out.writeInt((int) sums.masters);
    out.writeDouble(sums.fitness);
    out.writeLong(sums.distance);
    out.writeBoolean(sums.fertile);
  }

  /** Returns the number of steps so far. */
  public long step() {
    return step;
  }

  /** Returns the sum of their dt. */
  public double time() {
    return time;
  }

  /** Returns the number of organisms. */
  public long population() {
    return sums.size;
  }

  /** Returns the number of masters. */
  public long masters() {
    return sums.masters;
  }

  /** Returns the masters' share of the population. */
  public double masterFraction() {
    return (double) sums.masters / sums.size;
  }

  /** Returns the share of one of the scenario's groups, by its place in their list. */
  public double fraction(int group) {
    return (double) sums.members[group] / sums.size;
  }

  /** Returns the mean of κ. */
  public double meanFitness() {
    return sums.fitness / sums.size;
  }

  /** Returns the mean distance to the master. */
  public double meanDistance() {
    return (double) sums.distance / sums.size;
  }

  /** Tells whether there are organisms, and each has a rate of exactly 0. */
  public boolean isSterile() {
    return sums.size > 0 && !sums.fertile;
  }

  /** Returns the number of replications so far. */
  public long replications() {
    return replications;
  }
}
