package org.replisome.internal.io.sequence;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.io.IOException;
import org.replisome.BadInputException;
import org.replisome.genome.Sequence;
import org.replisome.kernel.Kernels;

/**
 * A record with all its columns. Bases are packed; gaps and ambiguity codes are runs beside them,
 * with an A in their place.
 *
 * @param runs for each run its first column, and its end times 16 plus its meaning
 */
record AlignedRow(Sequence letters, LongArrayList runs) {
  /** Is told a column that holds no definite base. */
  interface Visitor {
    void visit(long column, int meaning);
  }

  /** Collects the columns of one row after another. */
  static final class Builder implements AutoCloseable {
    private final Packer packer = new Packer();
    private LongArrayList runs = new LongArrayList();

    void add(int meaning) throws IOException {
      long column = packer.length();
      boolean definite = Iupac.isDefinite(meaning);
      packer.add(definite ? Integer.numberOfTrailingZeros(meaning) : 0);
      if (definite) {
        return;
      }
      if (runs.isEmpty() || runs.getLong(runs.size() - 1) != (column << 4 | meaning)) {
        runs.add(column);
        runs.add(0);
      }
      runs.set(runs.size() - 1, (column + 1) << 4 | meaning);
    }

    long columns() {
      return packer.length();
    }

    AlignedRow take() throws IOException {
      AlignedRow row = new AlignedRow(packer.take(), runs);
      runs = new LongArrayList();
      return row;
    }

    @Override
    public void close() throws IOException {
      packer.close();
    }
  }

  long columns() {
    return letters.length();
  }

  int meaningAt(long column) {
    int low = 0;
    for (int high = runs.size() / 2; low < high; ) {
      int middle = (low + high) >>> 1;
      if (runs.getLong(2 * middle + 1) >>> 4 <= column) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return 2 * low < runs.size() && runs.getLong(2 * low) <= column
        ? (int) runs.getLong(2 * low + 1) & 15
        : 1 << letters.letter(column);
  }

  void forEachUncertain(Visitor visitor) {
    for (int i = 0; i < runs.size(); i += 2) {
      for (long column = runs.getLong(i); column < runs.getLong(i + 1) >>> 4; column++) {
        visitor.visit(column, (int) runs.getLong(i + 1) & 15);
      }
    }
  }

  SiteRanges gaps() {
    SiteRanges gaps = new SiteRanges();
    forEachUncertain(
        (column, meaning) -> {
          if (meaning == Iupac.GAP) {
            gaps.add(column);
          }
        });
    return gaps;
  }

  /** Returns this row without some columns, which must not be all. */
  AlignedRow without(SiteRanges dropped) throws IOException {
    if (dropped.count() == 0) {
      return this;
    }
    if (!dropped.isComplete()) {
      throw new BadInputException(
          "An aligned master may have 1e6 runs of gaps. Drop those columns.");
    }
    try (Builder kept = new Builder()) {
      for (long column = 0; column < columns(); column++) {
        if (!dropped.contains(column)) {
          kept.add(meaningAt(column));
        }
      }
      return kept.take();
    }
  }

  /** Counts the definite bases that differ from a strand of the same length. */
  long differences(Sequence strand) {
    long[] count = {letters.hamming(strand, Kernels.scalar())};
    forEachUncertain((column, meaning) -> count[0] -= strand.letter(column) == 0 ? 0 : 1);
    return count[0];
  }

  /** Gives the letter for a column that holds no definite base. */
  interface Filler {
    int letterAt(long column, int meaning);
  }

  Sequence filled(Filler filler) {
    if (runs.isEmpty()) {
      return letters;
    }
    long[] words = letters.toWords();
    forEachUncertain(
        (column, meaning) ->
            words[(int) (column >>> 5)] |= (long) filler.letterAt(column, meaning) << (2 * column));
    return Sequence.wrap(words, columns());
  }
}
