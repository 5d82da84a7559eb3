package org.replisome.internal.store;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.SplittableRandom;

/** Where one worker gives daughters their slots and their mutations, a shard at a time. */
public abstract class Mutator {
  protected final Distances distances;

  /** The slots of rows that have been at distance 0 since the work on the shard began. */
  protected final IntArrayList touchedMaster = new IntArrayList();

  private final Vacancies vacancies = new Vacancies();
  private final IntArrayList changed = new IntArrayList();
  private boolean listsChanges;

  protected Mutator(Distances distances) {
    this.distances = distances;
  }

  /** Marks rows as dead, by a bit for each, of which at most {@code most} are set. */
  public final void markDead(Rows rows, long[] dead, int most) {
    vacancies.collect(dead, rows.size(), most);
  }

  /** Marks the rows in a part of a list as dead. */
  public final void markDead(int[] listed, int first, int end) {
    vacancies.collect(listed, first, end);
  }

  /**
   * Removes the rows that were marked as dead, and gives some others a copy each, in the slots that
   * fell vacant and then at the end. Vacancies that are left stay open until {@link #finish}.
   *
   * @param copied the slots of the rows to copy
   * @param prefetch whether the rows are too many to be in the caches
   * @return a scratch array that starts with the slots of the copies
   */
  public final int[] replaceDead(Rows rows, int[] copied, int copies, boolean prefetch) {
    int deaths = vacancies.count();
    BirthLog log = rows.log();
    if (log != null) {
      log.deaths(rows, vacancies.slots, deaths);
    }

    // Rows of two words are fetched just as well by summing their distances.
    if (prefetch && rows.width > 2) {
      rows.prefetch(copied, copies);
      rows.prefetch(vacancies.slots, deaths);
    }
    rows.addToDistanceSum(
        distances.sum(rows, copied, copies) - distances.sum(rows, vacancies.slots, deaths));
    vacancies.take(rows, copies);
    copy(rows, copied, vacancies.slots, copies);
    return vacancies.slots;
  }

  /** Makes the copies, as far as {@link #divide} needs them made. */
  protected void copy(Rows rows, int[] sources, int[] targets, int count) {
    rows.copy(rows, sources, targets, 0, count);
  }

  /**
   * Mutates the daughters of the cull scheme, each so far a copy of her parent.
   *
   * @param daughters the slots of those who took their parent's, any in {@code copied} first, and
   *     then of the copies
   * @param copied the slots from which the copies were made
   */
  public abstract void divide(
      Rows rows, int[] daughters, int inPlace, int[] copied, int copies, SplittableRandom random);

  /**
   * Adds a mutated copy of a parent to the offspring, for each of some picks that are in order.
   *
   * @param again whether the same parents have been picked before in this step
   */
  public abstract void breed(
      Rows parents, int[] picks, int count, Rows offspring, boolean again, SplittableRandom random);

  /**
   * Mutates daughters of the master, who get a row only if they change.
   *
   * @return how many got one
   */
  public abstract int mutateMasters(Rows rows, long daughters, SplittableRandom random);

  /** Says that the rows in a part of a list are masters' daughters, who are about to mutate. */
  protected static void expectOfMasters(Rows rows, int[] slots, int first, int end) {
    BirthLog log = rows.log();
    if (log != null) {
      log.expectOfMasters(rows, slots, first, end);
    }
    if (first < end) {
      rows.lowerFloor(1);
    }
  }

  /** Takes some free slots, and returns where they start in {@link #freeSlots}. */
  protected final int takeSlots(Rows rows, int count) {
    return vacancies.take(rows, count);
  }

  protected final int[] freeSlots() {
    return vacancies.slots;
  }

  /** Begins a list of the slots whose genomes change, by mutation or because rows move. */
  public final IntArrayList listChanges() {
    listsChanges = true;
    changed.clear();
    return changed;
  }

  /** Notes the first so many slots of a list as mutated. */
  protected final void noteChanges(int[] slots, int count) {
    if (listsChanges) {
      changed.addElements(changed.size(), slots, 0, count);
    }
  }

  /**
   * Ends the work on a shard: closes its vacancies, and takes out the rows that have become master.
   *
   * @return how many have
   */
  public int finish(Rows rows) {
    int masters = 0;
    if (!touchedMaster.isEmpty()) {
      int[] slots = touchedMaster.elements();
      Arrays.sort(slots, 0, touchedMaster.size());
      for (int i = 0; i < touchedMaster.size(); i++) {
        if ((i == 0 || slots[i] != slots[i - 1]) && distances.of(rows, slots[i]) == 0) {
          BirthLog log = rows.log();
          if (log != null) {
            log.returns(rows, slots[i]);
          }
          vacancies.release(slots[i]);
          masters++;
        }
      }
      touchedMaster.clear();
    }
    vacancies.close(rows, changed);
    if (!listsChanges) {
      changed.clear();
    }
    return masters;
  }
}
