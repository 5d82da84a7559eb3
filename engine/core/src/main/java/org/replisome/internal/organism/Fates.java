package org.replisome.internal.organism;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.longs.LongArrays;
import java.util.SplittableRandom;
import org.replisome.internal.draw.Picks;
import org.replisome.internal.store.Mutator;
import org.replisome.internal.store.Rows;
import org.replisome.kernel.Kernels;
import org.replisome.model.Replication;
import org.replisome.random.Counts;
import org.replisome.random.Uniform;

/**
 * Draws who dies in a shard's step of the cull scheme, and so which rows are copied and mutated.
 *
 * <p>A replicator stands for two organisms: a first in its own slot (the parent, or a daughter if
 * replication is semiconservative), and a second, who is a daughter. If she alone survives she
 * takes that slot, so no row to be copied is a vacancy.
 */
public final class Fates {
  private final int firstIsDaughter;
  private final Picks picks;
  private long[] marks = new long[0];
  private int[] listed = new int[0];

  /** The slots of the replicators of which both survive. */
  public int[] copied = new int[0];

  public int copies;

  /**
   * The slots that now hold a daughter, those in {@link #copied} first; and room for the copies.
   */
  public int[] daughters = new int[0];

  public int inPlace;

  public Fates(Replication replication, Kernels kernels) {
    firstIsDaughter = replication == Replication.SEMICONSERVATIVE ? 1 : 0;
    picks = new Picks(kernels);
  }

  /** Lists a uniformly random subset of the slots. */
  void listSome(int size, int count, IntArrayList slots, SplittableRandom random) {
    marks = LongArrays.grow(marks, size / 64 + 1, 0);
    slots.size(count);
    if (Picks.suit(size, count)) {
      picks.distinct(size, count, slots.elements(), marks, random);
      return;
    }
    Uniform.subset(random, size, count, marks);
    int[] list = slots.elements();
    for (int word = 0, next = 0; next < count; word++) {
      for (long rest = marks[word]; rest != 0; rest &= rest - 1) {
        list[next++] = 64 * word + Long.numberOfTrailingZeros(rest);
      }
    }
  }

  /**
   * Draws the deaths among some rows and their replicators' seconds, and returns a bit for each row
   * that falls vacant.
   */
  public long[] draw(int size, IntArrayList replicators, int deaths, SplittableRandom random) {
    int alive = size + replicators.size();
    marks = LongArrays.grow(marks, alive / 64 + 1, 0);
    Uniform.subset(random, alive, deaths, marks);
    sortOut(replicators.elements(), replicators.size(), size);
    return marks;
  }

  /** Does the same where a replicator has no second, and her one daughter takes her place. */
  public long[] drawWithoutSeconds(
      int size, IntArrayList replicators, int deaths, SplittableRandom random) {
    marks = LongArrays.grow(marks, size / 64 + 1, 0);
    Uniform.subset(random, size, deaths, marks);
    daughters = IntArrays.grow(daughters, replicators.size(), 0);
    copies = 0;
    inPlace = 0;
    for (int i = 0; i < replicators.size(); i++) {
      int slot = replicators.getInt(i);
      daughters[inPlace] = slot;
      inPlace += (int) (~marks[slot >>> 6] >>> slot) & 1;
    }
    return marks;
  }

  /** The seconds' marks follow those of the rows. */
  private void sortOut(int[] slots, int count, int size) {
    copied = IntArrays.grow(copied, count, 0);
    daughters = IntArrays.grow(daughters, 2 * count, 0);
    listed = IntArrays.grow(listed, count, 0);
    int both = 0;
    int single = 0;
    for (int i = 0; i < count; i++) {
      int slot = slots[i];
      long word = marks[slot >>> 6];
      int firstLives = (int) (~word >>> slot) & 1;
      int secondLives = (int) (~marks[(size + i) >>> 6] >>> (size + i)) & 1;
      marks[slot >>> 6] = word & ~((long) secondLives << slot);
      copied[both] = slot;
      both += firstLives & secondLives;
      listed[single] = slot;
      single += (firstLives ^ secondLives) & (firstIsDaughter | secondLives);
    }
    listDaughters(both, listed, 0, single);
  }

  private void listDaughters(int both, int[] singles, int first, int count) {
    copies = both;
    inPlace = firstIsDaughter * both + count;
    System.arraycopy(copied, 0, daughters, 0, firstIsDaughter * both);
    System.arraycopy(singles, first, daughters, firstIsDaughter * both, count);
  }

  /**
   * Draws the fates where few rows replicate or die and all are as likely to, and tells a mutator
   * of the dead. Those rows are picked in random order, so that their fates can be handed out by
   * their places in the list.
   */
  void drawFew(Rows rows, int dividing, int deaths, Mutator mutator, SplittableRandom random) {
    int size = rows.size();
    int ofPairs =
        (int) Counts.hypergeometric(random, (long) size + dividing, 2L * dividing, deaths);
    marks = LongArrays.grow(marks, size / 64 + 1, 0);
    listed = IntArrays.grow(listed, ofPairs, 0);
    picks.distinct(2 * dividing, ofPairs, listed, marks, random);
    int firsts = 0;
    int neither = 0;
    for (int i = 0; i < ofPairs; i++) {
      int isFirst = listed[i] & 1;
      firsts += isFirst;
      neither += isFirst & (int) (marks[listed[i] >>> 6] >>> (listed[i] ^ 1));
    }
    int touched = dividing + deaths - ofPairs;
    copied = IntArrays.grow(copied, touched, 0);
    daughters = IntArrays.grow(daughters, 2 * dividing, 0);
    picks.distinct(size, touched, copied, marks, random);
    int both = dividing - ofPairs + neither;
    listDaughters(
        both, copied, both, firstIsDaughter == 1 ? ofPairs - 2 * neither : firsts - neither);
    mutator.markDead(copied, dividing - neither, touched);
  }
}
