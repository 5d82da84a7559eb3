package org.replisome.internal.store;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongArrays;
import org.jspecify.annotations.Nullable;

/**
 * The nodes that one shard adds to a pedigree in one step. Each row holds the id of her latest
 * node: the number of its log in the upper half, and its place there in the lower.
 */
public final class BirthLog {
  /** Stands for the parent of a master's daughter, whose pool is looked up when it is needed. */
  private static final long SOME_MASTER = (1L << 59) - 1;

  private static final int KIND_BITS = 4;
  private static final int KIND = (1 << KIND_BITS) - 1;

  private final long firstId;
  private final boolean notesDeaths;

  private final LongArrayList returned = new LongArrayList();

  /**
   * For each node its parent's id above its kind, and then its word. A birth with a word is an
   * edit.
   */
  private long[] cells = new long[0];

  private @Nullable MasterBorn ofMasters;
  private int size;
  private long step;

  /** Takes its number, from 1. */
  public BirthLog(int number, boolean notesDeaths) {
    this.firstId = (long) number << 32;
    this.notesDeaths = notesDeaths;
  }

  /** Empties it for a step in which about so many nodes are expected. */
  public void begin(long newStep, int expected) {
    step = newStep;
    size = 0;
    if (ofMasters != null) {
      ofMasters.clear();
    }
    returned.clear();
    if (cells.length < 2L * expected || cells.length > 8L * expected + 64) {
      cells = new long[2 * (expected + expected / 8)];
    }
  }

  public long step() {
    return step;
  }

  public int size() {
    return size;
  }

  public long parent(int place) {
    long parent = cells[2 * place] >>> KIND_BITS;
    return parent == SOME_MASTER ? ofMasters().poolOf(place) : parent;
  }

  public int kind(int place) {
    int kind = (int) cells[2 * place] & KIND;
    return kind == NodeKind.BIRTH && word(place) != 0 ? NodeKind.EDIT : kind;
  }

  public long word(int place) {
    return cells[2 * place + 1];
  }

  public void setWord(int place, long word) {
    cells[2 * place + 1] = word;
  }

  private long[] roomFor(int more) {
    if (2L * (size + (long) more) > Rows.MAX_WORDS) {
      throw new OutOfMemoryError("a step's births outgrew the largest Java array");
    }
    cells = LongArrays.grow(cells, 2 * (size + more), 2 * size);
    return cells;
  }

  /** Adds a node, and returns its id. */
  public long add(int kind, long parent, long word) {
    roomFor(1)[2 * size] = parent << KIND_BITS | kind;
    cells[2 * size + 1] = word;
    return firstId + size++;
  }

  /** Notes the rows in a part of a list as born to the organisms whose ids they hold. */
  void births(Rows rows, int[] slots, int first, int end) {
    long[] out = roomFor(end - first);
    long[] ids = rows.lineages();
    int next = size;
    for (int i = first; i < end; i++, next++) {
      out[2 * next] = ids[slots[i]] << KIND_BITS;
      out[2 * next + 1] = 0;
      ids[slots[i]] = firstId + next;
    }
    size = next;
  }

  /** Does the same for lazy rows, whose births each have events or none. */
  public void births(Rows rows, int[] slots, int count, int[] eventful) {
    long[] out = roomFor(count);
    long[] ids = rows.lineages();
    long[] words = rows.words;
    int next = size;
    for (int i = 0; i < count; i++, next++) {
      int slot = slots[i];
      out[2 * next] = ids[slot] << KIND_BITS | (long) NodeKind.KEY * eventful[i];
      out[2 * next + 1] = words[slot * rows.width] & -eventful[i];
      ids[slot] = firstId + next;
    }
    size = next;
  }

  /** Says that the next births to be noted are those of some rows, to masters. */
  public void expectOfMasters(Rows rows, int[] slots, int first, int end) {
    long[] ids = rows.lineages();
    for (int i = first; i < end; i++) {
      ids[slots[i]] = SOME_MASTER;
    }
    ofMasters().add(size, end - first);
  }

  /** Notes the mutations of daughters whose births are in this log. The first takes that node. */
  void edits(Rows rows, Mismatches batch) {
    long[] out = roomFor(batch.count);
    long[] ids = rows.lineages();
    int[] slots = batch.slots;
    int[] places = batch.places;
    for (int i = 0; i < batch.count; i++) {
      places[i] = (int) ids[slots[i]];
    }
    int next = size;
    int place = places[0];
    int previous = word(place) == 0 ? -1 : slots[0];
    for (int i = 0; i < batch.count; i++) {
      int further = ((previous ^ slots[i]) - 1 & ~previous) >>> 31;
      previous = slots[i];
      out[2 * next] = (firstId + place) << KIND_BITS;
      place = places[i] + ((next - places[i]) & -further);
      out[2 * place + 1] = batch.edits[i];
      ids[previous] = firstId + place;
      next += further;
    }
    size = next;
  }

  void deaths(Rows rows, int[] slots, int count) {
    for (int i = 0; notesDeaths && i < count; i++) {
      death(rows.lineage(slots[i]));
    }
  }

  /** Notes that an organism, or the last of a pool, is gone. */
  public void death(long id) {
    if (notesDeaths) {
      add(NodeKind.DEATH, id, 0);
    }
  }

  /** Notes that a row joins the masters. */
  public void returns(Rows rows, int slot) {
    long id = rows.lineage(slot);
    int place = (int) id;
    if (id - place == firstId
        && cells[2 * place] >>> KIND_BITS == SOME_MASTER
        && kind(place) != NodeKind.EDIT) {
      // She got a lazy row on suspicion only, and is a master's daughter like those without one.
      cells[2 * place] = NodeKind.NOBODY;
      ofMasters().strike(place);
    } else {
      returned.add(id);
    }
  }

  /** Returns the ids of the rows that joined the masters. */
  public LongArrayList returned() {
    return returned;
  }

  public MasterBorn ofMasters() {
    ofMasters = ofMasters == null ? new MasterBorn() : ofMasters;
    return ofMasters;
  }
}
