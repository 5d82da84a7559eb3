package org.replisome.population;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.replisome.model.Gene;
import org.replisome.model.Scenario;

/** Where one worker gives daughters their mutations and their slots, a shard at a time. */
final class Nursery {
  final Vacancies vacancies = new Vacancies();

  private final Distances distances;
  private final Tallies tallies;
  private final Rows masterRow;
  private final @Nullable Gene repairGene;
  private final Tallies.Cursor cursor;
  private final Mismatches plain;

  /** For parents whose repair gene is intact, as the master's is; without that gene, for all. */
  private final Mismatches repaired;

  private final IntArrayList touchedMaster = new IntArrayList();
  private final IntArrayList ofRepairers = new IntArrayList();
  private final IntArrayList ofOthers = new IntArrayList();
  private int[] zeros = new int[0];
  private boolean strayedFar;

  Nursery(Engine engine, double epsilon) {
    Scenario scenario = engine.scenario;
    distances = engine.distances;
    tallies = engine.tallies;
    masterRow = engine.masterRow;
    repairGene = scenario.repairGene().orElse(null);
    cursor = tallies.cursor(masterRow);
    plain = new Mismatches(scenario, epsilon, engine.kernels);
    repaired =
        repairGene == null
            ? plain
            : new Mismatches(scenario, epsilon * scenario.repairFailure(), engine.kernels);
  }

  /** Mutates the daughters in a range of slots, each so far a copy of her parent. */
  void mutate(Rows rows, int first, int end, SplittableRandom random) {
    if (repairGene != null) {
      mutateByParent(rows, IntStream.range(first, end).toArray(), end - first, repairGene, random);
      return;
    }
    plain.start(first, end);
    while (plain.next(random)) {
      apply(rows, plain);
    }
  }

  /** Does the same for the slots at the start of a list. */
  void mutate(Rows rows, int[] daughters, int count, SplittableRandom random) {
    if (repairGene == null) {
      mutateWith(plain, rows, daughters, count, random);
    } else {
      mutateByParent(rows, daughters, count, repairGene, random);
    }
  }

  private void mutateByParent(
      Rows rows, int[] daughters, int count, Gene gene, SplittableRandom random) {
    ofRepairers.clear();
    ofOthers.clear();
    for (int i = 0; i < count; i++) {
      (gene.isIntactIn(cursor.at(rows, daughters[i])) ? ofRepairers : ofOthers).add(daughters[i]);
    }
    mutateWith(repaired, rows, ofRepairers.elements(), ofRepairers.size(), random);
    mutateWith(plain, rows, ofOthers.elements(), ofOthers.size(), random);
  }

  private void mutateWith(
      Mismatches batch, Rows rows, int[] daughters, int count, SplittableRandom random) {
    batch.start(0, count);
    while (batch.next(random)) {
      lookUpSlots(batch, daughters, 0);
      apply(rows, batch);
    }
  }

  /** Gives a row some known edits, at different sites. The caller sees to what it has become. */
  void edit(Rows rows, int slot, LongArrayList edits) {
    for (int first = 0; first < edits.size(); first += Mismatches.BATCH) {
      plain.load(slot, edits, first);
      apply(rows, plain);
    }
    touchedMaster.clear();
    strayedFar = false;
  }

  /**
   * Mutates daughters of the master, who get a row only if they change.
   *
   * @return how many got one
   */
  int mutateMasters(Rows rows, int daughters, SplittableRandom random) {
    Mismatches batch = repaired;
    int changed = 0;
    int latest = -1;
    batch.start(0, daughters);
    while (batch.next(random)) {
      int last = batch.slots[batch.count - 1];
      int fresh = renumber(batch, latest);
      int first = vacancies.take(rows, fresh);
      zeros = IntArrays.grow(zeros, first + fresh, 0);
      rows.copy(masterRow, zeros, vacancies.slots, first, first + fresh);
      lookUpSlots(batch, vacancies.slots, first - 1);
      apply(rows, batch);
      changed += fresh;
      latest = last;
    }
    return changed;
  }

  /** Numbers the batch's daughters 1, 2, … with 0 for one that the last batch began. */
  private static int renumber(Mismatches batch, int latest) {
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

  private static void lookUpSlots(Mismatches batch, int[] list, int first) {
    int[] slots = batch.slots;
    for (int i = 0, count = batch.count; i < count; i++) {
      slots[i] = list[first + slots[i]];
    }
  }

  private void apply(Rows rows, Mismatches batch) {
    rows.apply(batch);
    if (!tallies.isEmpty()) {
      tallies.update(rows, batch);
    }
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
