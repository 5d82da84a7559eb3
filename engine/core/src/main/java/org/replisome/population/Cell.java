package org.replisome.population;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.stream.IntStream;
import org.replisome.cell.TwoStrands;
import org.replisome.genome.Sequence;
import org.replisome.internal.edit.Edits;
import org.replisome.kernel.Kernels;

/**
 * One cell's strands. Which of the master's two strands an older strand descends from changes
 * nothing, and is not kept: each chromosome is turned so that its older strand runs like the
 * master's.
 */
public final class Cell {
  private final Sequence master;
  private final TwoStrands rules;
  private final long[] older;
  private final long[] younger;

  /** Takes the edits of the older strands, and of the younger ones' reverse complements. */
  Cell(Sequence master, TwoStrands rules, long[] older, long[] younger) {
    this.master = master;
    this.rules = rules;
    this.older = older;
    this.younger = younger;
  }

  /** Returns the older strand of a chromosome, which is numbered from 0. */
  public Sequence older(int chromosome) {
    return strand(older, chromosome);
  }

  /**
   * Returns the younger strand, in its own direction: without lesions, the older's reverse
   * complement.
   */
  public Sequence younger(int chromosome) {
    return strand(younger, chromosome).reverseComplement(Kernels.auto());
  }

  /** Returns the number of sites at which a chromosome's strands do not pair. */
  public int lesions(int chromosome) {
    LongArrayList both = new LongArrayList(within(older, chromosome));
    both.addElements(both.size(), within(younger, chromosome));
    Edits.combine(both);
    return both.size();
  }

  private Sequence strand(long[] edits, int chromosome) {
    return Edits.part(
        master, rules.start(chromosome), rules.start(chromosome + 1), within(edits, chromosome));
  }

  private long[] within(long[] edits, int chromosome) {
    return Edits.within(edits, rules.start(chromosome), rules.start(chromosome + 1));
  }

  @Override
  public String toString() {
    return "Cell[chromosomes=%s, lesions=%s]"
        .formatted(
            rules.chromosomes(), IntStream.range(0, rules.chromosomes()).map(this::lesions).sum());
  }
}
