package org.replisome.population;

import org.replisome.genome.Sequence;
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
 */
record Layout(Store store, int genomeWords, int width, Field forward, Field reverse) {
  /** A shared row costs about as much a mutation as copying this many words of a flat one. */
  private static final int WORDS_PER_MUTATION = 8;

  /** A count in some bits of one word of a row. */
  record Field(int word, int shift, int bits) {
    long mask() {
      return -1L >>> -bits;
    }

    /** Returns a field like this one in the next bits that are free, and all in one word. */
    Field next() {
      return shift + 2 * bits <= 64
          ? new Field(word, shift + bits, bits)
          : new Field(word + 1, 0, bits);
    }
  }

  static Layout of(Scenario scenario, Store store) {
    int words = Sequence.wordsFor(scenario.length());
    if (store == Store.AUTO) {
      double mutations = scenario.changeProbability() * scenario.length();
      boolean flat = words <= SharedRows.WIDTH + WORDS_PER_MUTATION * mutations;
      return of(scenario, flat ? Store.FLAT : Store.SHARED);
    }
    int bits = 64 - Long.numberOfLeadingZeros(scenario.length());
    if (store == Store.SHARED) {
      Field forward = new Field(SharedRows.CHANGES, 2 * SharedRows.INLINE, bits);
      return new Layout(
          store, words, SharedRows.WIDTH, forward, new Field(SharedRows.WIDTH - 1, 0, bits));
    }
    int used = (int) (2 * scenario.length() - 64L * (words - 1));
    Field forward = new Field(words - 1, used - bits, bits).next();
    Field reverse =
        scenario.replication() == Replication.SEMICONSERVATIVE ? forward.next() : forward;
    return new Layout(store, words, reverse.word() + 1, forward, reverse);
  }

  /** Returns the used bits of the last word of a flat row's genome. */
  long lastWordMask() {
    return forward.word() < genomeWords ? ~(-1L << forward.shift()) : -1L;
  }

  Rows newRows(int capacity) {
    return store == Store.FLAT ? new FlatRows(this, capacity) : new SharedRows(this, capacity);
  }
}
