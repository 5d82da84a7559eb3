package org.replisome.internal.store;

import org.replisome.genome.Sequence;
import org.replisome.model.Epoch;
import org.replisome.model.Replication;
import org.replisome.model.Scenario;

/**
 * The shape of an organism's row. Its distances lie in the row beside its genome, so that one cache
 * line or two hold all that a replication needs.
 *
 * @param store flat or shared
 * @param genomeWords the words in a packed genome
 * @param width the words in a row
 * @param forward the distance to the master strand
 * @param reverse the distance to the master's other strand; unused under conservative replication
 * @param tallyWidth the tallies of a row, on each strand; they lie in an array of their own
 */
public record Layout(
    StoreKind store, int genomeWords, int width, Field forward, Field reverse, int tallyWidth) {
  /** A shared row costs about as much a mutation as copying this many words of a flat one. */
  private static final int WORDS_PER_MUTATION = 8;

  /** An edit that has left its row, with its share of its layer's filter and header. */
  private static final double BYTES_PER_LAYERED_EDIT = 24;

  /** A count in some bits of one word of a row. */
  public record Field(int word, int shift, int bits) {
    public long mask() {
      return -1L >>> -bits;
    }

    /** Returns a field like this one in the next bits that are free, and all in one word. */
    public Field next() {
      return shift + 2 * bits <= 64
          ? new Field(word, shift + bits, bits)
          : new Field(word + 1, 0, bits);
    }
  }

  /** Returns the layout of a scenario's rows. */
  public static Layout of(Scenario scenario, StoreKind store) {
    int words = Sequence.wordsFor(scenario.length());
    if (store == StoreKind.AUTO) {
      boolean flat = words <= SharedRows.WIDTH + WORDS_PER_MUTATION * mostMutations(scenario);
      return of(scenario, flat ? StoreKind.FLAT : StoreKind.SHARED);
    }
    int bits = 64 - Long.numberOfLeadingZeros(scenario.length());
    boolean twoStrands = scenario.replication() == Replication.SEMICONSERVATIVE;
    int tallies = Tallies.widthOf(scenario);
    if (store == StoreKind.SHARED) {
      Field forward = new Field(SharedRows.CHANGES, 2 * SharedRows.INLINE, bits);
      return new Layout(
          store,
          words,
          SharedRows.WIDTH,
          forward,
          new Field(SharedRows.WIDTH - 1, 0, bits),
          tallies);
    }
    int used = (int) (2 * scenario.length() - 64L * (words - 1));
    Field forward = new Field(words - 1, used - bits, bits).next();
    Field reverse = twoStrands ? forward.next() : forward;
    return new Layout(store, words, reverse.word() + 1, forward, reverse, tallies);
  }

  /** Returns the mean number of mutations a daughter, in the epoch that has most. */
  public static double mostMutations(Scenario scenario) {
    double epsilon = 0;
    for (Epoch epoch : scenario.epochs()) {
      epsilon = Math.max(epsilon, epoch.epsilon());
    }
    return scenario.changeProbability(epsilon) * scenario.length();
  }

  /** Returns the bytes of a row, with its tallies and its share of the layers. */
  public double bytesPerRow(double mutations) {
    double row = 8.0 * (width + tallyWidth);
    if (store == StoreKind.FLAT) {
      return row;
    }
    double layered = BYTES_PER_LAYERED_EDIT * Math.max(0, mutations - SharedRows.INLINE);
    return row + (4 + Math.min(layered, 32.0 * genomeWords));
  }

  /** Returns the used bits of the last word of a flat row's genome. */
  long lastWordMask() {
    return forward.word() < genomeWords ? ~(-1L << forward.shift()) : -1L;
  }

  /** Tells whether whole packed genomes are quicker to compare than sorted lists of edits. */
  public boolean isDense(long differences) {
    return store == StoreKind.FLAT || 8 * differences > genomeWords;
  }

  /** Returns an empty store with room for so many rows. */
  public Rows newRows(int capacity) {
    return store == StoreKind.FLAT ? new FlatRows(this, capacity) : new SharedRows(this, capacity);
  }
}
