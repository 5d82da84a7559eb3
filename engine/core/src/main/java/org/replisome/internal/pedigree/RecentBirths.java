package org.replisome.internal.pedigree;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongArrays;
import java.util.Arrays;
import org.replisome.internal.store.BirthLog;

/**
 * The logs of the latest steps. Most of their nodes soon have no living descendant, so only the
 * others are moved to the table of older nodes, whose ids are their places in it.
 */
final class RecentBirths {
  /** What a log costs beside its nodes, in nodes. */
  private static final int PER_LOG = 16;

  private final boolean timed;
  private final boolean generational;

  /** By number; there is no log 0. Those past the count wait to be used again. */
  private BirthLog[] logs = new BirthLog[16];

  private long[][] marks = new long[16][];
  private int count;
  private int weighed;
  private long weight;

  RecentBirths(boolean timed, boolean generational) {
    this.timed = timed;
    this.generational = generational;
  }

  /** Opens a log, which comes after all others. */
  BirthLog open(long step, int expected) {
    if (++count == logs.length) {
      logs = Arrays.copyOf(logs, 2 * count);
      marks = Arrays.copyOf(marks, 2 * count);
    }
    if (logs[count] == null) {
      logs[count] = new BirthLog(count, timed);
      marks[count] = new long[0];
    }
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

  /** Moves the ancestors of the living and of those sampled or tagged, and gives them new ids. */
  void moveTo(Nodes older, Living living, LongArrayList alsoKept) {
    if (count == 0) {
      return;
    }
    for (int log = 1; log <= count; log++) {
      int words = logs[log].size() / 64 + 1;
      marks[log] = LongArrays.ensureCapacity(marks[log], words, 0);
      Arrays.fill(marks[log], 0);
    }
    living.forEach(this::mark);
    mark(alsoKept.elements(), alsoKept.size());
    long kept = 0;
    for (int log = count; log > 0; log--) {
      kept += markParents(logs[log], marks[log]);
    }
    older.makeRoom(kept);
    long[][] gone = timed ? timeTheDead(older) : new long[0][];
    for (int log = 1; log <= count; log++) {
      move(logs[log], marks[log], older);
      for (int place = 0; timed && place < logs[log].size(); place++) {
        if (isMarked(log, place)) {
          older.noteGone((int) logs[log].word(place), gone[log][place]);
        }
      }
    }
    living.forEach(this::renumber);
    alsoKept.clear();
    count = 0;
    weighed = 0;
    weight = 0;
  }

  private boolean isMarked(int log, int place) {
    return (marks[log][place >>> 6] >>> place & 1) != 0;
  }

  private void mark(long[] ids, int size) {
    for (int i = 0; i < size; i++) {
      mark(ids[i]);
    }
  }

  private void mark(long id) {
    int log = (int) (id >>> 32);
    if (log > 0) {
      marks[log][(int) id >>> 6] |= 1L << id;
    }
  }

  /**
   * Returns the number of marked nodes. A parent may lie in the word in hand, so that is read
   * again.
   */
  private int markParents(BirthLog log, long[] own) {
    int marked = 0;
    for (int word = log.size() / 64; word >= 0; word--) {
      long done = 0;
      for (long rest = own[word]; rest != 0; rest = own[word] & ~done) {
        done |= rest;
        for (; rest != 0; rest &= rest - 1) {
          mark(log.parent(64 * word + Long.numberOfTrailingZeros(rest)));
        }
      }
      marked += Long.bitCount(done);
    }
    return marked;
  }

  /** Leaves each moved node's new id in its word. */
  private void move(BirthLog log, long[] own, Nodes older) {
    for (int word = 0; word <= log.size() / 64; word++) {
      for (long rest = own[word]; rest != 0; rest &= rest - 1) {
        int place = 64 * word + Long.numberOfTrailingZeros(rest);
        int parent = (int) newId(log.parent(place));
        log.setWord(place, older.add(log.kind(place), parent, log.step(), log.word(place)));
      }
    }
  }

  private long newId(long id) {
    int log = (int) (id >>> 32);
    return log == 0 ? id : logs[log].word((int) id);
  }

  private void renumber(long[] ids, int size) {
    for (int i = 0; i < size; i++) {
      ids[i] = newId(ids[i]);
    }
  }

  /** Hands the end of each dead line up to the first node that is kept. */
  private long[][] timeTheDead(Nodes older) {
    long[][] gone = new long[count + 1][];
    for (int log = 1; log <= count; log++) {
      gone[log] = new long[logs[log].size()];
    }
    for (int number = count; number > 0; number--) {
      BirthLog log = logs[number];
      for (int place = log.size() - 1; place >= 0; place--) {
        if (isMarked(number, place)) {
          continue;
        }
        long own = Nodes.goneAfter(log.kind(place), log.step(), generational);
        long step = Math.max(own, gone[number][place]);
        long parent = log.parent(place);
        if (parent >>> 32 == 0) {
          older.noteGone((int) parent, step);
        } else if (step > gone[(int) (parent >>> 32)][(int) parent]) {
          gone[(int) (parent >>> 32)][(int) parent] = step;
        }
      }
    }
    return gone;
  }
}
