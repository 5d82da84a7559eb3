package org.replisome.internal.store;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongArrays;
import java.util.Arrays;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.replisome.model.Gene;
import org.replisome.model.Scenario;

/** Draws each mutation's site and letter when it happens, by skipping over the daughters' sites. */
public final class EagerMutator extends Mutator {
  /** The rows that are copied and then mutated while they are still in the nearest cache. */
  private static final int CHUNK = 512;

  private final Tallies tallies;
  private final EffectUpdate[] effectUpdates;
  private final Rows masterRow;
  private final @Nullable Gene repairGene;
  private final Tallies.Cursor cursor;
  private final Mismatches plain;

  /** For parents whose repair gene is intact, as the master's is; without that gene, for all. */
  private final Mismatches repaired;

  private final IntArrayList ofRepairers = new IntArrayList();
  private final IntArrayList ofOthers = new IntArrayList();
  private final int[] sources = new int[CHUNK];
  private final int[] targets = new int[CHUNK];
  private int[] zeros = new int[0];
  private long[] ofOneKind = new long[0];
  private boolean strayedFar;

  /** Takes the error rate of the epoch that it is for. */
  public EagerMutator(Scenario scenario, RowContext context, double epsilon) {
    super(context.distances());
    tallies = context.tallies();
    effectUpdates = tallies.effectUpdates(() -> new Mismatches(scenario, 0, context.kernels()));
    masterRow = context.masterRow();
    repairGene = scenario.repairGene().orElse(null);
    cursor = tallies.cursor(masterRow);
    plain = new Mismatches(scenario, epsilon, context.kernels());
    repaired =
        repairGene == null
            ? plain
            : new Mismatches(scenario, epsilon * scenario.repairFailure(), context.kernels());
  }

  @Override
  public void divide(
      Rows rows, int[] daughters, int inPlace, int[] copied, int copies, SplittableRandom random) {
    mutate(rows, daughters, inPlace + copies, random);
  }

  @Override
  public void breed(
      Rows parents,
      int[] picks,
      int count,
      Rows offspring,
      boolean again,
      SplittableRandom random) {
    for (int first = 0; first < count; first += CHUNK) {
      int size = Math.min(CHUNK, count - first);
      int base = offspring.extend(size);
      System.arraycopy(picks, first, sources, 0, size);
      number(base, size);
      offspring.copy(parents, sources, targets, 0, size);
      offspring.addToDistanceSum(distances.sum(offspring, base, base + size));
      mutate(offspring, targets, size, random);
    }
  }

  private void number(int first, int count) {
    for (int i = 0; i < count; i++) {
      targets[i] = first + i;
    }
  }

  /** Mutates the daughters whose slots are at the start of a list. */
  public void mutate(Rows rows, int[] daughters, int count, SplittableRandom random) {
    recordBirths(rows, daughters, 0, count);
    if (repairGene == null) {
      mutateWith(plain, rows, daughters, count, random);
      return;
    }
    ofRepairers.clear();
    ofOthers.clear();
    for (int i = 0; i < count; i++) {
      boolean repairs = repairGene.isIntactIn(cursor.at(rows, daughters[i]));
      (repairs ? ofRepairers : ofOthers).add(daughters[i]);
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

  @Override
  public int mutateMasters(Rows rows, long daughters, SplittableRandom random) {
    Mismatches batch = repaired;
    int changed = 0;
    for (long left = daughters; left > 0; left -= batch.mostDaughters()) {
      long latest = -1;
      batch.start(0, Math.min(left, batch.mostDaughters()));
      while (batch.next(random)) {
        int fresh = renumber(batch, latest);
        int first = takeSlots(rows, fresh);
        zeros = IntArrays.grow(zeros, first + fresh, 0);
        rows.copy(masterRow, zeros, freeSlots(), first, first + fresh);
        expectOfMasters(rows, freeSlots(), first, first + fresh);
        recordBirths(rows, freeSlots(), first, first + fresh);
        lookUpSlots(batch, freeSlots(), first - 1);
        apply(rows, batch);
        changed += fresh;
        latest = batch.daughters[batch.count - 1];
      }
    }
    return changed;
  }

  /**
   * Mutates counted daughters, so many of each row. Each that changes gets a new row at the end,
   * and is taken from her parent's count.
   */
  public void branch(Rows rows, long[] daughters, long[] counts, SplittableRandom random) {
    int size = rows.size();
    if (repairGene == null) {
      branchWith(plain, rows, size, daughters, counts, random);
      return;
    }
    ofOneKind = LongArrays.grow(ofOneKind, size, 0);
    for (int slot = 0; slot < size; slot++) {
      ofOneKind[slot] = repairGene.isIntactIn(cursor.at(rows, slot)) ? daughters[slot] : 0;
    }
    long[] ofRest = Arrays.copyOf(daughters, size);
    for (int slot = 0; slot < size; slot++) {
      ofRest[slot] -= ofOneKind[slot];
    }
    branchWith(repaired, rows, size, ofOneKind, counts, random);
    branchWith(plain, rows, size, ofRest, counts, random);
  }

  /** The two arrays may be one: a row's daughters are read before its count is lowered. */
  private void branchWith(
      Mismatches batch,
      Rows rows,
      int size,
      long[] daughters,
      long[] counts,
      SplittableRandom random) {
    long total = sum(daughters, size);
    int parent = -1;
    long passed = 0;
    for (long start = 0; start < total; start += batch.mostDaughters()) {
      long latest = -1;
      batch.start(0, Math.min(total - start, batch.mostDaughters()));
      while (batch.next(random)) {
        int fresh = 0;
        for (int i = 0; i < batch.count; i++) {
          if (batch.daughters[i] != latest) {
            latest = batch.daughters[i];
            while (passed <= start + latest) {
              passed += daughters[++parent];
            }
            counts[parent]--;
            sources[fresh++] = parent;
          }
          batch.slots[i] = rows.size() + fresh - 1;
        }
        number(rows.extend(fresh), fresh);
        rows.copy(rows, sources, targets, 0, fresh);
        recordBirths(rows, targets, 0, fresh);
        apply(rows, batch);
      }
    }
  }

  private static long sum(long[] counts, int size) {
    long sum = 0;
    for (int i = 0; i < size; i++) {
      sum += counts[i];
    }
    return sum;
  }

  /** Numbers the batch's daughters 1, 2, … with 0 for one that the last batch began. */
  private static int renumber(Mismatches batch, long latest) {
    long[] daughters = batch.daughters;
    long previous = latest;
    int number = 0;
    for (int i = 0, count = batch.count; i < count; i++) {
      long daughter = daughters[i];
      number += (int) ((previous - daughter) >>> 63);
      previous = daughter;
      batch.slots[i] = number;
    }
    return number;
  }

  private static void lookUpSlots(Mismatches batch, int[] list, int first) {
    int[] slots = batch.slots;
    for (int i = 0, count = batch.count; i < count; i++) {
      slots[i] = list[first + slots[i]];
    }
  }

  private static void recordBirths(Rows rows, int[] slots, int first, int end) {
    BirthLog log = rows.log();
    if (log != null) {
      log.births(rows, slots, first, end);
    }
  }

  private void apply(Rows rows, Mismatches batch) {
    BirthLog log = rows.log();
    if (log != null) {
      log.edits(rows, batch);
    }
    ((EagerRows) rows).apply(batch);
    if (!tallies.isEmpty()) {
      tallies.update(rows, batch);
      for (EffectUpdate update : effectUpdates) {
        update.update((EagerRows) rows, batch);
      }
    }
    strayedFar |= distances.update(rows, batch, touchedMaster);
    noteChanges(batch.slots, batch.count);
  }

  @Override
  public int finish(Rows rows) {
    int masters = super.finish(rows);
    return strayedFar ? masters + followBothStrands(rows) : masters;
  }

  /** Follows both strands from now on, and returns how many rows it took out as the other one. */
  public int followBothStrands(Rows rows) {
    strayedFar = false;
    distances.followBothStrands(rows, touchedMaster);
    return super.finish(rows);
  }

  /** Ends the work on a shard of clones. It moves no row, so masters are left to the caller. */
  public void finishInPlace(Rows rows) {
    if (strayedFar) {
      strayedFar = false;
      distances.followBothStrands(rows);
    }
    touchedMaster.clear();
    super.finish(rows);
  }
}
