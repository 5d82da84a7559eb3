package org.replisome.internal.store;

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
public final class Mutator {
  private final Vacancies vacancies = new Vacancies();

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

  /** Takes the error rate of the epoch that it is for. */
  public Mutator(Scenario scenario, RowContext context, double epsilon) {
    distances = context.distances();
    tallies = context.tallies();
    masterRow = context.masterRow();
    repairGene = scenario.repairGene().orElse(null);
    cursor = tallies.cursor(masterRow);
    plain = new Mismatches(scenario, epsilon, context.kernels());
    repaired =
        repairGene == null
            ? plain
            : new Mismatches(scenario, epsilon * scenario.repairFailure(), context.kernels());
  }

  /**
   * Removes the rows that are marked, and gives some others a copy each, in the slots that fell
   * vacant and then at the end. Vacancies that are left stay open until {@link #finish}.
   *
   * @param dead a bit for each row, of which at most {@code mostDead} are set
   * @param copied the slots of the rows to copy
   * @param prefetch whether the rows are too many to be in the caches
   */
  public void replaceDead(
      Rows rows, long[] dead, int mostDead, int[] copied, int copies, boolean prefetch) {
    int deaths = vacancies.collect(dead, rows.size(), mostDead);
    if (prefetch) {
      rows.prefetch(copied, copies);
      rows.prefetch(vacancies.slots, deaths);
    }
    rows.addToDistanceSum(
        distances.sum(rows, copied, copies) - distances.sum(rows, vacancies.slots, deaths));
    vacancies.take(rows, copies);
    rows.copy(rows, copied, vacancies.slots, 0, copies);
  }

  /** Lists the slots of the copies that {@link #replaceDead} has just made. */
  public void listCopies(int[] into, int first, int copies) {
    System.arraycopy(vacancies.slots, 0, into, first, copies);
  }

  /** Mutates the daughters in a range of slots, each so far a copy of her parent. */
  public void mutate(Rows rows, int first, int end, SplittableRandom random) {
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
  public void mutate(Rows rows, int[] daughters, int count, SplittableRandom random) {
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
  public void edit(Rows rows, int slot, LongArrayList edits) {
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
  public int mutateMasters(Rows rows, int daughters, SplittableRandom random) {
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
  public int finish(Rows rows) {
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
