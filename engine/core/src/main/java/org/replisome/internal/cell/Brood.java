package org.replisome.internal.cell;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;
import java.util.SplittableRandom;
import org.replisome.cell.TwoStrands;
import org.replisome.internal.edit.Edits;
import org.replisome.internal.store.Distances;
import org.replisome.internal.store.Layout;
import org.replisome.internal.store.Mismatches;
import org.replisome.internal.store.RowContext;
import org.replisome.internal.store.Rows;
import org.replisome.kernel.Kernels;
import org.replisome.model.Scenario;

/**
 * Some daughters in the making, for one worker. Each begins as a copy of her parent's older
 * strands. She takes over the parent's lesions on the chromosomes for which she has the younger
 * strand, and then gets the mismatches of her own new strands.
 */
final class Brood {
  private final Chromosomes chromosomes;
  private final Layout layout;
  private final long tolerated;
  private final CellDistances distances;
  private final CellRater rater;
  private final Kernels kernels;
  private final Mismatches batch;

  /** A mismatch that is not undone stays a lesion if 53 random bits are below this. */
  private final long lesionBound;

  private final long[] coins = new long[Mismatches.BATCH];
  private final int[] numbers = new int[Mismatches.BATCH];
  private int size;

  /** For each daughter: her slot, and where her lesions end. */
  private int[] slots = new int[0];

  private int[] ends = new int[0];

  /**
   * Her lesions; those that are the master's letter; her row's edits; and what they add to its
   * distance.
   */
  private int[] lesions = new int[0];

  private int[] reversions = new int[0];
  private int[] changes = new int[0];
  private int[] steps = new int[0];

  Brood(
      Scenario scenario,
      RowContext context,
      Chromosomes chromosomes,
      CellRater rater,
      double epsilon) {
    TwoStrands rules = scenario.twoStrands().orElseThrow();
    this.chromosomes = chromosomes;
    this.layout = context.layout();
    this.tolerated = rules.lesionsTolerated();
    this.distances = new CellDistances(chromosomes, layout, tolerated);
    this.rater = rater;
    this.kernels = context.kernels();
    this.batch = new Mismatches(scenario, epsilon, kernels);
    double left = 1 - rules.lesionRepair();
    this.lesionBound = left == 0 ? 0 : (long) (left / scenario.changeProbability(1) * 0x1p53);
  }

  /** Adds the daughters whose slots are in a part of a list. */
  void add(int[] list, int first, int count) {
    int end = size + count;
    if (slots.length < end) {
      slots = Arrays.copyOf(slots, 2 * end);
      ends = Arrays.copyOf(ends, 2 * end);
      lesions = Arrays.copyOf(lesions, 2 * end);
      reversions = Arrays.copyOf(reversions, 2 * end);
      changes = Arrays.copyOf(changes, 2 * end);
      steps = Arrays.copyOf(steps, 2 * end);
    }
    System.arraycopy(list, first, slots, size, count);
    size = end;
  }

  /**
   * Takes each daughter's parent, and a bit for each chromosome of which she gets the younger
   * strand.
   */
  void inherit(Cells cells, int[] parents, long[] younger) {
    long[] entries = cells.lesions.entries;
    int count = 0;
    for (int daughter = 0; daughter < size; daughter++) {
      long taken = younger[daughter];
      int end = cells.end(parents[daughter]);
      int first =
          end
              - (CellState.lesions(cells.state(parents[daughter]))
                  & (int) ((taken | -taken) >> 63));
      for (int i = first; i < end; i++) {
        int takes = (int) (taken >>> chromosomes.at(Lesions.site(entries[i]))) & 1;
        batch.slots[count] = slots[daughter];
        batch.edits[count] = Lesions.edit(entries[i]);
        steps[daughter] += takes * Lesions.step(entries[i], 0);
        changes[daughter] += takes;
        count += takes;
        if (count == Mismatches.BATCH) {
          write(cells, count);
          count = 0;
        }
      }
    }
    write(cells, count);
  }

  private void write(Cells cells, int count) {
    batch.setCount(count);
    cells.rows.write(batch);
  }

  /** Gives each daughter her mismatches. */
  void mutate(Cells cells, SplittableRandom random) {
    batch.start(0, size);
    while (batch.next(random)) {
      System.arraycopy(batch.slots, 0, numbers, 0, batch.count());
      findSlots();
      cells.rows.lookUp(batch);
      repair(cells, random);
    }
  }

  /** Gives masters' daughters their mismatches, and adds each that has one. */
  void mutateMasters(Cells cells, long daughters, FreeSlots free, SplittableRandom random) {
    long latest = -1;
    batch.start(0, daughters);
    while (batch.next(random)) {
      int number = size - 1;
      for (int i = 0, count = batch.count(); i < count; i++) {
        number += (int) ((latest - batch.daughters[i]) >>> 63);
        latest = batch.daughters[i];
        numbers[i] = number;
      }
      int fresh = number + 1 - size;
      add(free.takeAsMasters(cells, fresh), 0, fresh);
      findSlots();
      Arrays.fill(batch.before, 0, batch.count(), 0);
      repair(cells, random);
    }
  }

  private void findSlots() {
    for (int i = 0, count = batch.count(); i < count; i++) {
      batch.slots[i] = slots[numbers[i]];
    }
  }

  /**
   * Leaves each mismatch as a lesion, or writes it into both strands. Those that repair undoes were
   * never drawn.
   */
  private void repair(Cells cells, SplittableRandom random) {
    int count = batch.count();
    kernels.randomWords(random.nextLong(), count, coins);
    cells.lesions.reserve(count);
    long[] entries = cells.lesions.entries;
    int top = cells.lesions.size;
    int written = 0;
    for (int i = 0; i < count; i++) {
      int daughter = numbers[i];
      int stays = (int) (((coins[i] >>> 11) - lesionBound) >>> 63);
      long edit = batch.edits[i];
      int step = Distances.step(batch.before[i], batch.before[i] ^ Edits.change(edit));
      entries[top] = Lesions.entry(edit, batch.before[i]);
      top += stays;
      ends[daughter] = top;
      lesions[daughter] += stays;
      reversions[daughter] += stays & step >>> 31;
      changes[daughter] += 1 - stays;
      steps[daughter] += step & (stays - 1);
      batch.slots[written] = batch.slots[i];
      batch.edits[written] = edit;
      written += 1 - stays;
    }
    cells.lesions.size = top;
    write(cells, written);
  }

  /**
   * Counts the daughters into their shard, and gives up the slots of those that are masters without
   * a lesion.
   *
   * @return how many keep theirs
   */
  int settle(Cells cells, FreeSlots free) {
    Rows rows = cells.rows;
    long safe = chromosomes.safeDistance();
    int kept = 0;
    free.reserve(size);
    for (int daughter = 0; daughter < size; daughter++) {
      int slot = slots[daughter];
      int count = lesions[daughter];
      long older = rows.get(layout.forward(), slot) + steps[daughter];
      rows.set(layout.forward(), slot, older);
      long state = CellState.of(older, count, false);
      if (((safe - older - count)
              | (tolerated - count)
              | -reversions[daughter]
              | -rows.get(layout.reverse(), slot))
          < 0) {
        state = distances.stateOf(cells, slot, ends[daughter], count, changes[daughter]);
      }
      cells.put(slot, state, ends[daughter], rater);
      int keeps = (int) (-(older | count) >>> 63);
      free.addIf(slot, 1 - keeps);
      kept += keeps;
      lesions[daughter] = 0;
      reversions[daughter] = 0;
      changes[daughter] = 0;
      steps[daughter] = 0;
    }

    size = 0;
    return kept;
  }

  /** Counts in a cell whose row is complete, with given lesions in order. */
  void admit(Cells cells, int slot, LongArrayList given) {
    Lesions all = cells.lesions;
    all.reserve(given.size());
    for (int first = 0; first < given.size(); first += Mismatches.BATCH) {
      batch.load(slot, given, first);
      cells.rows.lookUp(batch);
      for (int i = 0; i < batch.count(); i++) {
        all.entries[all.size++] = Lesions.entry(batch.edits[i], batch.before[i]);
      }
    }
    cells.put(slot, distances.stateOf(cells, slot, all.size, given.size(), 0), all.size, rater);
  }
}
