package org.replisome.internal.ancestry;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.replisome.internal.store.BirthLog;
import org.replisome.model.Landscape;

/**
 * Gives a batch of daughters the events of their keys. A tight loop does it where there is no hit,
 * and lists the others for a second look.
 */
final class Births {
  static final int BATCH = 512;

  private final Regions regions;
  private final Events[] plain;

  /** For parents whose repair gene is intact, as the master's is; without that gene, for all. */
  private final Events[] repaired;

  private final int width;
  private final long distanceMask;

  /** All ones if rates and groups change only where a gene is lost or regained, and else 0. */
  private final long onlyGenesCount;

  private final IntArrayList touchedMaster;
  private final int[] unusual = new int[BATCH];
  private final int[] repairers = new int[BATCH];
  private final int[] others = new int[BATCH];
  private final int[] eventful = new int[BATCH];
  private final long[] regionWords = new long[BATCH];
  private int unusualCount;

  /** With genes: the slots of the last batch whose rates may have changed. */
  final int[] changed;

  int changedCount;

  /** Takes the list to which it adds the slots that have been at distance 0. */
  Births(Ancestry ancestry, int epoch, IntArrayList touchedMaster) {
    this.regions = ancestry.regions;
    this.plain = ancestry.events(epoch, false);
    this.repaired = ancestry.events(epoch, regions.hasRepairGene());
    this.width = ancestry.layout.width();
    this.distanceMask = ancestry.distanceOf(-1);
    Landscape landscape = ancestry.scenario.epochs().get(epoch).landscape();
    this.onlyGenesCount = landscape.gene().isPresent() || landscape.flatFrom() <= 1 ? -1 : 0;
    this.touchedMaster = touchedMaster;
    this.changed = new int[BATCH * regions.count() + 1];
  }

  /**
   * Moves to the front those keys of the master's daughters that may have events, and counts them.
   */
  int keepEventful(long[] keys, int count) {
    Events first = repaired[0];
    int kept = 0;
    for (int i = 0; i < count; i++) {
      long key = keys[i];
      long events = repaired.length == 1 ? first.guess(key) : guessInAll(key);
      keys[kept] = key;
      kept += (int) (-events >>> 63);
    }
    return kept;
  }

  private long guessInAll(long key) {
    long events = 0;
    for (int region = 0; region < repaired.length; region++) {
      events += repaired[region].guess(Ancestry.regionWord(key, region));
    }
    return events;
  }

  /** Mutates the daughters at the start of a list of slots. */
  void mutate(LazyRows rows, int[] slots, int count) {
    long[] words = rows.words();
    changedCount = 0;
    if (!regions.hasGenes()) {
      rows.addToDistanceSum(mutateWhole(words, slots, count));
      mutateUnusual(rows, plain[0], 0);
      return;
    }
    if (regions.hasRepairGene()) {
      int repairing = sortByRepair(words, slots, count);
      mutateRegions(rows, repairers, repairing, repaired);
      mutateRegions(rows, others, count - repairing, plain);
    } else {
      mutateRegions(rows, slots, count, plain);
    }
    for (int i = 0; i < count; i++) {
      if ((words[slots[i] * width + 1] & distanceMask) > regions.surelyNear()) {
        check(rows, slots[i]);
      }
    }
  }

  /** Returns what it has added to the distances. */
  private long mutateWhole(long[] words, int[] slots, int count) {
    Events events = plain[0];
    long near = regions.surelyNear();
    long added = 0;
    unusualCount = 0;
    for (int i = 0; i < count; i++) {
      int row = 2 * slots[i];
      long key = words[row];
      long word = words[row + 1];
      long guess = events.guess(key);
      long distance = (word & distanceMask) + guess;
      if (distance > near || Events.mayHit(key, guess, distance, events.sites)) {
        unusual[unusualCount++] = slots[i];
      } else {
        words[row + 1] = word + guess;
        added += guess;
      }
    }
    return added;
  }

  private int sortByRepair(long[] words, int[] slots, int count) {
    int repairing = 0;
    for (int i = 0; i < count; i++) {
      repairers[repairing] = slots[i];
      others[i - repairing] = slots[i];
      repairing += regions.repairs(words, slots[i] * width) ? 1 : 0;
    }
    return repairing;
  }

  private void mutateRegions(LazyRows rows, int[] slots, int count, Events[] events) {
    long[] words = rows.words();
    for (int region = 0; region < events.length; region++) {
      readRegionWords(words, slots, count, region);
      rows.addToDistanceSum(mutateRegion(words, slots, count, events[region], region));
      mutateUnusual(rows, events[region], region);
    }
  }

  private void readRegionWords(long[] words, int[] slots, int count, int region) {
    for (int i = 0; i < count; i++) {
      regionWords[i] = Ancestry.regionWord(words[slots[i] * width], region);
    }
  }

  private long mutateRegion(long[] words, int[] slots, int count, Events events, int region) {
    int offset = regions.word(region);
    int shift = regions.shift(region);
    int changes = changedCount;
    long added = 0;
    unusualCount = 0;
    for (int i = 0; i < count; i++) {
      int row = slots[i] * width;
      long guess = events.guess(regionWords[i]);
      long before = words[row + offset] >>> shift & distanceMask;
      if (guess >= Events.OPEN
          || Events.mayHit(regionWords[i], guess, before + guess, events.sites)) {
        unusual[unusualCount++] = slots[i];
      } else {
        words[row + offset] += guess << shift;
        words[row + 1] += guess;
        added += guess;
        changed[changes] = slots[i];
        changes += (int) ((((before & onlyGenesCount) - 1) & -guess) >>> 63);
      }
    }
    changedCount = changes;
    return added;
  }

  private void mutateUnusual(LazyRows rows, Events events, int region) {
    long[] words = rows.words();
    for (int i = 0; i < unusualCount; i++) {
      int row = unusual[i] * width;
      long before = regions.differences(words, row, region);
      long step = events.after(Ancestry.regionWord(words[row], region), before) - before;
      regions.add(words, row, region, step);
      rows.addToDistanceSum(step);
      check(rows, unusual[i]);
      changed[changedCount++] = unusual[i];
    }
  }

  private void check(LazyRows rows, int slot) {
    long distance = rows.words()[slot * width + 1] & distanceMask;
    rows.lowerFloor(distance);
    if (distance == 0) {
      touchedMaster.add(slot);
    } else if (distance > regions.surelyNear()) {
      rows.checkNearness(slot);
    }
  }

  /**
   * Notes the births of the daughters at the start of a list, before they mutate if there are
   * genes.
   */
  void record(LazyRows rows, int[] slots, int count) {
    BirthLog log = rows.log();
    if (log == null) {
      return;
    }
    long[] words = rows.words();
    for (int i = 0; i < count; i++) {
      int row = slots[i] * width;
      long events = regions.hasGenes() ? Events.OPEN : whole().guess(words[row]);
      eventful[i] = (int) (-(events < Events.OPEN ? events : countInAll(words, row)) >>> 63);
    }
    log.births(rows, slots, count, eventful);
  }

  private long countInAll(long[] words, int row) {
    Events[] laws = regions.repairs(words, row) ? repaired : plain;
    long events = 0;
    for (int region = 0; region < laws.length; region++) {
      events += laws[region].count(Ancestry.regionWord(words[row], region));
    }
    return events;
  }

  /** Returns the law of a birth, where there are no genes. */
  Events whole() {
    return plain[0];
  }
}
