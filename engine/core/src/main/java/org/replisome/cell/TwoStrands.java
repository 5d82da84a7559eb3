package org.replisome.cell;

import java.util.List;
import org.replisome.internal.range.Range;

/**
 * The rules for cells whose chromosomes each have an older and a younger strand. A <em>lesion</em>
 * is a site at which those do not pair.
 *
 * @param lengths those of the chromosomes, which follow each other in the master
 * @param lesionRepair ρ, the probability that a mismatch is repaired and does not stay a lesion
 * @param lesionsTolerated a cell with more in any chromosome is damaged, and has the rate of
 *     distance L
 * @param segregation which daughter gets which chromosomes
 * @param stemCells whether a replication keeps one daughter only: under immortal segregation the
 *     one with the older strands, and else either
 */
public record TwoStrands(
    List<Long> lengths,
    double lesionRepair,
    long lesionsTolerated,
    Segregation segregation,
    boolean stemCells) {
  /** The bound on lesions that no chromosome can pass. */
  public static final long ANY = 1L << 32;

  /**
   * Checks the values.
   *
   * @throws org.replisome.BadInputException if one is out of range
   */
  public TwoStrands {
    lengths = List.copyOf(lengths);
    Range.CHROMOSOMES.check("The number of chromosomes", lengths.size());
    lengths.forEach(length -> Range.LENGTH.check("A chromosome's length", (long) length));
    Range.PROBABILITY.check("--lesion-repair", lesionRepair);
    Range.DISTANCE.check("--lesions-tolerated", lesionsTolerated);
  }

  /** Returns the number of chromosomes. */
  public int chromosomes() {
    return lengths.size();
  }

  /**
   * Returns a chromosome's first site, both numbered from 0. That of the one after the last is L.
   */
  public long start(int chromosome) {
    long start = 0;
    for (long length : lengths.subList(0, chromosome)) {
      start += length;
    }
    return start;
  }
}
