package org.replisome.internal.effect;

import java.util.Arrays;
import java.util.List;
import java.util.function.LongToIntFunction;
import java.util.stream.IntStream;
import org.replisome.effect.CodingRange;
import org.replisome.effect.CodingRange.Span;
import org.replisome.genome.Sequence;

/** A coding range laid out base by base. Here bases, codons and sites all count from 0. */
public final class ReadingFrame {
  private final List<Span> spans;

  /** The bases before each span, and then all. */
  private final long[] starts;

  public ReadingFrame(CodingRange range) {
    spans = range.spans();
    starts = new long[spans.size() + 1];
    for (int i = 0; i < spans.size(); i++) {
      starts[i + 1] = starts[i] + spans.get(i).bases();
    }
  }

  public int codons() {
    return (int) (starts[spans.size()] / 3);
  }

  /** Returns the site after the highest. */
  public long end() {
    return spans.stream().mapToLong(Span::last).max().orElseThrow();
  }

  /** Returns the site of a base. */
  public long site(long base) {
    int at = spanOf(base);
    Span span = spans.get(at);
    long offset = base - starts[at];
    return span.reverse() ? span.last() - 1 - offset : span.first() - 1 + offset;
  }

  private int spanOf(long base) {
    int found = Arrays.binarySearch(starts, base);
    return found >= 0 ? found : ~found - 1;
  }

  /** Returns a codon as it is read off a strand, which gives its letter at each site. */
  public int codon(int number, LongToIntFunction strand) {
    int codon = 0;
    for (long base = 3L * number; base < 3L * number + 3; base++) {
      int turn = spans.get(spanOf(base)).reverse() ? 2 : 0;
      codon = codon << 2 | (strand.applyAsInt(site(base)) ^ turn);
    }
    return codon;
  }

  /** Returns the codons that read a site: none or one, but for a frameshift that rereads it. */
  public int[] codonsAt(long site) {
    IntStream.Builder found = IntStream.builder();
    for (int i = 0; i < spans.size(); i++) {
      Span span = spans.get(i);
      if (site + 1 >= span.first() && site < span.last()) {
        long offset = span.reverse() ? span.last() - 1 - site : site + 1 - span.first();
        found.add((int) ((starts[i] + offset) / 3));
      }
    }
    return found.build().distinct().toArray();
  }

  /** Returns the amino acids that a strand codes for. */
  public String protein(Sequence strand) {
    StringBuilder protein = new StringBuilder();
    for (int number = 0; number < codons(); number++) {
      protein.append(GeneticCode.aminoAcid(codon(number, strand::letter)));
    }
    return protein.toString();
  }
}
