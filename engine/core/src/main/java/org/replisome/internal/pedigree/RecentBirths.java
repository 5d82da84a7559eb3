package org.replisome.internal.pedigree;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongArrays;
import java.util.Arrays;
import org.replisome.internal.parallel.Workers;
import org.replisome.internal.store.BirthLog;
import org.replisome.internal.store.Rows;

/**
 * The logs of the latest steps. Most of their nodes soon have no living descendant, so only the
 * others are moved to the table of older nodes, whose ids are their places in it.
 *
 * <p>A <em>lane</em> is the logs of one shard, or those of no shard. Few lines cross from one to
 * another, so threads can each work on a lane.
 */
final class RecentBirths {
  /** What a log costs beside its nodes, in nodes. */
  private static final int PER_LOG = 16;

  private final Workers workers;
  private final boolean timed;
  private final boolean generational;

  /** By number; there is no log 0. Those past the count wait to be used again. */
  private BirthLog[] logs = new BirthLog[16];

  private int[] lanes = new int[16];
  private int count;
  private int weighed;
  private long weight;

  /** A bit for each node that is kept. A log's begin at its offset, and a lane's lie together. */
  private long[] marks = new long[0];

  private int[] offsets = new int[0];

  /** For each word of marks, the new id of its first marked node. */
  private int[] ranks = new int[0];

  RecentBirths(Workers workers, boolean timed, boolean generational) {
    this.workers = workers;
    this.timed = timed;
    this.generational = generational;
  }

  /** Opens a log, which comes after all others. The lane after the last shard's is for no shard. */
  BirthLog open(int lane, long step, int expected) {
    if (++count == logs.length) {
      logs = Arrays.copyOf(logs, 2 * count);
      lanes = Arrays.copyOf(lanes, 2 * count);
    }
    if (logs[count] == null) {
      logs[count] = new BirthLog(count, timed);
    }
    lanes[count] = lane;
    logs[count].begin(step, expected);
    return logs[count];
  }

  /** Returns the room that the logs take, in nodes. No log may grow after it is asked. */
  long weight() {
    while (weighed < count) {
      weight += logs[++weighed].size() + PER_LOG;
    }
    return weight;
  }

  /** Moves the ancestors of the living and of some others, and gives both their new ids. */
  void moveTo(Nodes older, Living living, LongArrayList alsoKept) {
    if (count == 0) {
      return;
    }
    int shards = living.shards().size();
    IntArrayList[] byLane = layOut(shards + 1);
    LongArrayList[] crossing = new LongArrayList[shards];
    workers.run(
        shards,
        (worker, lane) -> crossing[lane] = markLane(lane, byLane[lane], living.shards().get(lane)));
    for (LongArrayList ids : crossing) {
      ids.forEach(this::markLine);
    }
    living.masters().ids.forEach(this::markLine);
    alsoKept.forEach(this::markLine);
    rank(older);
    workers.run(
        shards + 1,
        (worker, lane) -> {
          byLane[lane].forEach(log -> move(logs[log], offsets[log], older));
          living.visit(lane, this::renumber);
        });
    if (timed) {
      timeTheDead(byLane, older);
    }
    renumber(alsoKept.elements(), alsoKept.size());
    count = 0;
    weighed = 0;
    weight = 0;
  }

  /** Clears the marks, and returns each lane's logs. */
  private IntArrayList[] layOut(int laneCount) {
    IntArrayList[] byLane = new IntArrayList[laneCount];
    Arrays.setAll(byLane, lane -> new IntArrayList());
    for (int log = 1; log <= count; log++) {
      byLane[lanes[log]].add(log);
    }
    offsets = IntArrays.grow(offsets, count + 1, 0);
    int words = 0;
    for (IntArrayList lane : byLane) {
      for (int i = 0; i < lane.size(); i++) {
        offsets[lane.getInt(i)] = words;
        words = Math.addExact(words, wordsOf(logs[lane.getInt(i)]));
      }
    }
    marks = LongArrays.grow(marks, words, 0);
    ranks = IntArrays.grow(ranks, words, 0);
    Arrays.fill(marks, 0, words, 0);
    return byLane;
  }

  private static int wordsOf(BirthLog log) {
    return (log.size() + 63) >>> 6;
  }

  private int wordOf(long id) {
    return offsets[(int) (id >>> 32)] + ((int) id >>> 6);
  }

  /**
   * Marks a shard's ancestors within its lane, and returns the ids at which their lines leave it.
   */
  private LongArrayList markLane(int lane, IntArrayList own, Rows rows) {
    LongArrayList crossing = new LongArrayList();
    long[] ids = rows.lineages();
    for (int slot = 0; slot < rows.size(); slot++) {
      mark(ids[slot], lane, crossing);
    }
    for (int i = own.size() - 1; i >= 0; i--) {
      markParents(logs[own.getInt(i)], offsets[own.getInt(i)], lane, crossing);
    }
    return crossing;
  }

  private void mark(long id, int lane, LongArrayList crossing) {
    int log = (int) (id >>> 32);
    if (log == 0) {
      return;
    }
    if (lanes[log] == lane) {
      marks[wordOf(id)] |= 1L << id;
    } else if (crossing.isEmpty() || crossing.topLong() != id) {
      crossing.add(id);
    }
  }

  /** A parent may lie in the word in hand, so that is read again. */
  private void markParents(BirthLog log, int offset, int lane, LongArrayList crossing) {
    for (int word = wordsOf(log) - 1; word >= 0; word--) {
      long done = 0;
      for (long rest = marks[offset + word]; rest != 0; rest = marks[offset + word] & ~done) {
        done |= rest;
        for (; rest != 0; rest &= rest - 1) {
          mark(log.parent(64 * word + Long.numberOfTrailingZeros(rest)), lane, crossing);
        }
      }
    }
  }

  private boolean isKept(long id) {
    return id >>> 32 == 0 || (marks[wordOf(id)] >>> id & 1) != 0;
  }

  private void markLine(long from) {
    for (long id = from; !isKept(id); id = logs[(int) (id >>> 32)].parent((int) id)) {
      marks[wordOf(id)] |= 1L << id;
    }
  }

  /** Sets places aside in the table for the marked nodes, in the order of their logs. */
  private void rank(Nodes older) {
    long next = older.size;
    for (int log = 1; log <= count; log++) {
      for (int word = offsets[log], end = word + wordsOf(logs[log]); word < end; word++) {
        ranks[word] = (int) next;
        next += Long.bitCount(marks[word]);
      }
    }
    older.extend(next - older.size);
  }

  private void move(BirthLog log, int offset, Nodes older) {
    for (int word = 0; word < wordsOf(log); word++) {
      int node = ranks[offset + word];
      for (long rest = marks[offset + word]; rest != 0; rest &= rest - 1) {
        int place = 64 * word + Long.numberOfTrailingZeros(rest);
        older.set(node++, log.kind(place), newId(log.parent(place)), log.step(), log.word(place));
      }
    }
  }

  private int newId(long id) {
    if (id >>> 32 == 0) {
      return (int) id;
    }
    int word = wordOf(id);
    return ranks[word] + Long.bitCount(marks[word] & ~(-1L << id));
  }

  private void renumber(long[] ids, int size) {
    for (int i = 0; i < size; i++) {
      ids[i] = newId(ids[i]);
    }
  }

  /**
   * Hands the end of each dead line up to the first node that is kept, by way of the dead's words.
   */
  private void timeTheDead(IntArrayList[] byLane, Nodes older) {
    LongArrayList[] crossing = new LongArrayList[byLane.length];
    workers.run(
        byLane.length, (worker, lane) -> crossing[lane] = timeLane(lane, byLane[lane], older));
    for (LongArrayList ends : crossing) {
      for (int i = 0; i < ends.size(); i += 2) {
        long id = ends.getLong(i);
        while (noteGone(id, ends.getLong(i + 1), older)) {
          id = logs[(int) (id >>> 32)].parent((int) id);
        }
      }
    }
  }

  /** Returns the id and the step of each end that is to be handed to a node outside the lane. */
  private LongArrayList timeLane(int lane, IntArrayList own, Nodes older) {
    for (int i = 0; i < own.size(); i++) {
      BirthLog log = logs[own.getInt(i)];
      for (int place = 0; place < log.size(); place++) {
        log.setWord(place, Nodes.goneAfter(log.kind(place), log.step(), generational));
      }
    }
    LongArrayList crossing = new LongArrayList();
    for (int i = own.size() - 1; i >= 0; i--) {
      BirthLog log = logs[own.getInt(i)];
      for (int word = wordsOf(log) - 1; word >= 0; word--) {
        long dead =
            ~marks[offsets[own.getInt(i)] + word]
                & (-1L >>> Math.max(0, 64 * (word + 1) - log.size()));
        for (; dead != 0; dead ^= Long.highestOneBit(dead)) {
          int place = 64 * word + 63 - Long.numberOfLeadingZeros(dead);
          handUp(log.parent(place), log.word(place), lane, crossing, older);
        }
      }
    }
    return crossing;
  }

  private void handUp(long id, long step, int lane, LongArrayList crossing, Nodes older) {
    int last = crossing.size() - 1;
    if (id >>> 32 != 0 && lanes[(int) (id >>> 32)] == lane) {
      noteGone(id, step, older);
    } else if (last > 0 && crossing.getLong(last - 1) == id) {
      crossing.set(last, Math.max(step, crossing.getLong(last)));
    } else {
      crossing.add(id);
      crossing.add(step);
    }
  }

  /** Tells whether the node is dead, and its line has now been found to end later. */
  private boolean noteGone(long id, long step, Nodes older) {
    if (isKept(id)) {
      older.noteGone(newId(id), step);
      return false;
    }
    BirthLog log = logs[(int) (id >>> 32)];
    long known = log.word((int) id);
    log.setWord((int) id, Math.max(step, known));
    return step > known;
  }
}
