package org.replisome.population;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import org.replisome.internal.engine.Totals;

/** A population's observables after a step. Shares and means are NaN once it has died out. */
public final class Census {

  private final Totals totals;

  Census(Totals totals) {
    this.totals = totals;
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
    return new Census(
        new Totals(
            step,
            time,
            replications,
            in.readInt(),
            in.readInt(),
            in.readDouble(),
            in.readLong(),
            members,
            in.readBoolean()));
  }

  /** Returns the size of what {@link #save} writes. */
  public static int savedBytes(int groups) {
    return 49 + 4 * groups;
  }

  /** Writes this census exactly. */
  public void save(DataOutput out) throws IOException {
    out.writeLong(totals.step());
    out.writeDouble(totals.time());
    out.writeLong(totals.replications());
    for (long count : totals.members()) {
      out.writeInt((int) count);
    }
    out.writeInt((int) totals.size());
    out.writeInt((int) totals.masters());
    out.writeDouble(totals.fitness());
    out.writeLong(totals.distance());
    out.writeBoolean(totals.fertile());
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
    return (double) totals.distance() / totals.size();
  }

  /** Tells whether there are organisms, and each has a rate of exactly 0. */
  public boolean isSterile() {
    return totals.size() > 0 && !totals.fertile();
  }

  /** Returns the number of replications so far. */
  public long replications() {
    return totals.replications();
  }
}
