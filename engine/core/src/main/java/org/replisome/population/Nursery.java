package org.replisome.population;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.SplittableRandom;

/** Where one worker gives daughters their mutations and their slots, a shard at a time. */
final class Nursery {
  final Vacancies vacancies = new Vacancies();

  private final Mismatches batch;
  private final Distances distances;
  private final Rows masterRow;
  private final IntArrayList touchedMaster = new IntArrayList();
  private int[] zeros = new int[0];
  private boolean strayedFar;

  Nursery(Mismatches batch, Distances distances, Rows masterRow) {
    this.batch = batch;
    this.distances = distances;
    this.masterRow = masterRow;
  }

  /** Mutates the daughters in a range of slots, each so far a copy of her parent. */
  void mutate(Rows rows, int first, int end, SplittableRandom random) {
    batch.start(first, end);
    while (batch.next(random)) {
      apply(rows);
    }
  }

  /** Does the same for the slots at the start of a list. */
  void mutate(Rows rows, int[] daughters, int count, SplittableRandom random) {
    batch.start(0, count);
    while (batch.next(random)) {
      lookUpSlots(daughters, 0);
      apply(rows);
    }
  }

  /**
   * Mutates daughters of the master, who get a row only if they change.
   *
   * @return how many got one
   */
  int mutateMasters(Rows rows, int daughters, SplittableRandom random) {
    int changed = 0;
    int latest = -1;
    batch.start(0, daughters);
    while (batch.next(random)) {
      int last = batch.slots[batch.count - 1];
      int fresh = renumber(latest);
      int first = vacancies.take(rows, fresh);
      zeros = IntArrays.grow(zeros, first + fresh, 0);
      rows.copy(masterRow, zeros, vacancies.slots, first, first + fresh);
      lookUpSlots(vacancies.slots, first - 1);
      apply(rows);
      changed += fresh;
      latest = last;
    }
    return changed;
  }

  /** Numbers the batch's daughters 1, 2, … with 0 for one that the last batch began. */
  private int renumber(int latest) {
    int[] daughters = batch.slots;
    int previous = latest;
    int number = 0;
    for (int i = 0, count = batch.count; i < count; i++) {
      int daughter = daughters[i];
      number += (previous - daughter) >>> 31;
      previous = daughter;
      daughters[i] = number;
    }
    return number;
  }

  private void lookUpSlots(int[] list, int first) {
    int[] slots = batch.slots;
    for (int i = 0, count = batch.count; i < count; i++) {
      slots[i] = list[first + slots[i]];
    }
  }

  private void apply(Rows rows) {
    rows.apply(batch);
    strayedFar |= distances.update(rows, batch, touchedMaster);
  }

  /**
   * Ends the work on a shard: closes its vacancies, and takes out the rows that have become master.
   *
   * @return how many have
   */
  int finish(Rows rows) {
    int masters = removeMasters(rows);
    if (strayedFar) {
      strayedFar = false;
      distances.followBothStrands(rows, touchedMaster);
      masters += removeMasters(rows);
    }
    return masters;
  }

  private int removeMasters(Rows rows) {
    int masters = 0;
    if (!touchedMaster.isEmpty()) {
      int[] slots = touchedMaster.elements();
      Arrays.sort(slots, 0, touchedMaster.size());
      for (int i = 0; i < touchedMaster.size(); i++) {
        if ((i == 0 || slots[i] != slots[i - 1]) && distances.of(rows, slots[i]) == 0) {
          vacancies.release(slots[i]);
          masters++;
        }
      }
      touchedMaster.clear();
    }
    vacancies.close(rows);
    return masters;
  }
}
