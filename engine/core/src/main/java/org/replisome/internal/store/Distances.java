package org.replisome.internal.store;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import org.jspecify.annotations.Nullable;
import org.replisome.genome.Sequence;
import org.replisome.internal.edit.Edits;
import org.replisome.kernel.Kernels;
import org.replisome.model.Replication;
import org.replisome.model.Scenario;

/**
 * Keeps each row's distance to the master molecule up to date from its mutations.
 *
 * <p>A genome at under half the separation of the master's two strands from one of them is nearer
 * to that one. So a shard follows one strand, which needs no look at the master, until a row goes
 * beyond that; it then counts the distances to the other strand once, and follows both.
 */
public final class Distances {
  private final Sequence master;
  private final Kernels kernels;
  private final Layout.Field forward;
  private final Layout.Field reverse;
  private final boolean doubleStranded;
  private final long separation;
  private final long safe;
  private volatile long @Nullable [] strandDifference;

  Distances(Scenario scenario, Layout layout, Kernels kernels) {
    this.master = scenario.master();
    this.kernels = kernels;
    this.forward = layout.forward();
    this.reverse = layout.reverse();
    this.doubleStranded = holdsMolecules(scenario);
    this.separation = doubleStranded ? master.hammingToReverseComplement(master, kernels) : 0;
    this.safe = doubleStranded ? Math.max(0, separation - 1) / 2 : master.length();
  }

  /**
   * Tells whether a row stands for both strands of one molecule. That of a cell is one strand of
   * each chromosome.
   */
  public static boolean holdsMolecules(Scenario scenario) {
    return scenario.replication() == Replication.SEMICONSERVATIVE
        && scenario.twoStrands().isEmpty();
  }

  /** Returns a store of one row, the master's. */
  Rows masterRow(Layout layout) {
    Rows rows = layout.newRows(1);
    rows.set(reverse, 0, separation);
    rows.setFollowsBothStrands(doubleStranded);
    return rows;
  }

  /** Returns a row's distance to the master molecule. */
  public long of(Rows rows, int slot) {
    long distance = rows.get(rows.layout.forward(), slot);
    return rows.followsBothStrands() ? least(distance, rows.get(reverse, slot)) : distance;
  }

  /**
   * {@code Math.min} on longs may compile to a jump, which far from the master is unpredictable.
   */
  private static long least(long a, long b) {
    return b + ((a - b) & (a - b) >> 63);
  }

  /** Adds up the distances of the rows at the start of a list of slots. */
  public long sum(Rows rows, int[] slots, int count) {
    if (!rows.followsBothStrands()) {
      return rows.sum(rows.layout.forward(), slots, count);
    }
    long sum = 0;
    for (int i = 0; i < count; i++) {
      sum += of(rows, slots[i]);
    }
    return sum;
  }

  /** Adds up the distances of a range of rows. */
  public long sum(Rows rows, int first, int end) {
    long sum = 0;
    for (int slot = first; slot < end; slot++) {
      sum += of(rows, slot);
    }
    return sum;
  }

  /**
   * Counts an applied batch into the distances, and notes the rows that touched the master.
   *
   * @return whether the rows must now {@link #followBothStrands}
   */
  boolean update(Rows rows, Mismatches batch, IntArrayList touchedMaster) {
    long alarms =
        rows.followsBothStrands()
            ? updateBoth(rows, batch, strandDifference())
            : updateForward(rows, batch);
    if (alarms >= 0) {
      return false;
    }
    boolean strayed = false;
    for (int i = 0; i < batch.count; i++) {
      long distance = of(rows, batch.slots[i]);
      if (distance == 0) {
        touchedMaster.add(batch.slots[i]);
      }
      rows.lowerFloor(distance);
      strayed |= distance > safe;
    }
    return strayed && !rows.followsBothStrands();
  }

  /**
   * Returns a negative number if a distance has gone under the rows' floor or left the safe range.
   */
  private long updateForward(Rows rows, Mismatches batch) {
    long[] words = rows.words;
    int width = rows.width;
    int offset = forward.word();
    int shift = forward.shift();
    long mask = forward.mask();
    long floor = rows.floor();
    long alarms = 0;
    long sum = 0;
    for (int i = 0, count = batch.count; i < count; i++) {
      int before = batch.before[i];
      long step = step(before, before ^ Edits.change(batch.edits[i]));
      int at = batch.slots[i] * width + offset;
      long word = words[at] + (step << shift);
      words[at] = word;
      sum += step;
      long distance = word >>> shift & mask;
      alarms |= (safe - distance) | (distance - floor);
    }
    rows.addToDistanceSum(sum);
    return alarms;
  }

  /** Returns a negative number if a distance has gone under the rows' floor. */
  private long updateBoth(Rows rows, Mismatches batch, long[] difference) {
    long[] words = rows.words;
    long floor = rows.floor();
    long alarms = 0;
    long sum = 0;
    for (int i = 0, count = batch.count; i < count; i++) {
      long edit = batch.edits[i];
      int before = batch.before[i];
      int after = before ^ Edits.change(edit);
      int other = Edits.letterAt(difference, Edits.site(edit));
      long forwardStep = step(before, after);
      long reverseStep = step(before ^ other, after ^ other);
      int row = batch.slots[i] * rows.width;
      long toForward = (words[row + forward.word()] += forwardStep << forward.shift());
      long toReverse = (words[row + reverse.word()] += reverseStep << reverse.shift());
      toForward = toForward >>> forward.shift() & forward.mask();
      toReverse = toReverse >>> reverse.shift() & reverse.mask();
      long distance = least(toForward, toReverse);
      sum += distance - least(toForward - forwardStep, toReverse - reverseStep);
      alarms |= distance - floor;
    }
    rows.addToDistanceSum(sum);
    return alarms;
  }

  /** Returns the change in a distance when a site's difference goes from one value to another. */
  public static int step(int before, int after) {
    return ((before - 1) >>> 31) - ((after - 1) >>> 31);
  }

  /** Returns the distance from a row's own strand to the master strand. */
  public long toMasterStrand(Rows rows, int slot) {
    return rows.get(rows.layout.forward(), slot);
  }

  /** Counts each row's distance to the other strand, for rows of which none is that strand. */
  public void followBothStrands(Rows rows) {
    followBothStrands(rows, new IntArrayList());
  }

  /** Counts each row's distance to the other strand, and notes the rows that are that strand. */
  void followBothStrands(Rows rows, IntArrayList touchedMaster) {
    for (int slot = 0; slot < rows.size(); slot++) {
      long distance = toOtherStrand(rows, slot);
      rows.set(reverse, slot, distance);
      if (distance == 0) {
        touchedMaster.add(slot);
      }
    }
    rows.setFollowsBothStrands(true);
    rows.lowerFloor(1);
    rows.setDistanceSum(sum(rows, 0, rows.size()));
  }

  private long toOtherStrand(Rows rows, int slot) {
    if (rows.layout.isDense(rows.get(forward, slot))) {
      return rows.genome(slot, master).hammingToReverseComplement(master, kernels);
    }
    LongArrayList edits = new LongArrayList();
    rows.listEdits(slot, edits);
    Edits.combine(edits);
    long distance = separation;
    for (int i = 0; i < edits.size(); i++) {
      int other = Edits.letterAt(strandDifference(), Edits.site(edits.getLong(i)));
      distance += step(other, other ^ Edits.change(edits.getLong(i)));
    }
    return distance;
  }

  /** Is positive if a row's own strand is the nearer one, negative if its partner is, else 0. */
  public long lead(Rows rows, int slot) {
    return rows.followsBothStrands() ? rows.get(reverse, slot) - rows.get(forward, slot) : 1;
  }

  /** Tells whether a row is so far from the master that its shard must follow both strands. */
  public boolean isFar(Rows rows, int slot) {
    return isFar(toMasterStrand(rows, slot));
  }

  /** Tells whether a strand so far from the master strand may be nearer to the other. */
  public boolean isFar(long distance) {
    return distance > safe;
  }

  /** Returns the greatest distance at which a strand is sure to be the nearer one. */
  public long safeDistance() {
    return safe;
  }

  /** Prepares two shards to exchange rows: if one follows both strands, so must the other. */
  public void followAlike(Rows one, Rows other) {
    if (one.followsBothStrands() != other.followsBothStrands()) {
      // Rows that follow one strand are too near it to be the other, so none is noted.
      followBothStrands(one.followsBothStrands() ? other : one);
    }
  }

  /** Returns the XOR of the master's two strands, which is built only if it is needed. */
  private long[] strandDifference() {
    long[] difference = strandDifference;
    return difference != null ? difference : buildStrandDifference();
  }

  private synchronized long[] buildStrandDifference() {
    long[] difference = strandDifference;
    if (difference == null) {
      long[] strand = master.toWords();
      difference = new long[strand.length];
      kernels.reverseComplement(strand, difference, master.length());
      for (int i = 0; i < strand.length; i++) {
        difference[i] ^= strand[i];
      }
      strandDifference = difference;
    }
    return difference;
  }
}
