package org.replisome.internal.io.sequence;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.replisome.BadInputException;
import org.replisome.genome.Sequence;
import org.replisome.internal.io.text.TextInput;
import org.replisome.kernel.Kernels;

/**
 * Lines a first population up with its master. Columns where the master has a gap are dropped. What
 * another record leaves open, by a gap or an ambiguity code, is taken from the master.
 */
final class Alignment {
  /** With fewer differences than this, a record is never taken for the other strand. */
  private static final int FAR = 8;

  private final String file;
  private final List<PopulationFile.Entry> entries;
  private final ReadOptions options;
  private final SplittableRandom random;
  private final List<AlignedRow> rows = new ArrayList<>();
  private final Reference master;
  private @Nullable Sequence otherStrand;
  private long gapsFilled;
  private long codesFilled;
  private long codesDrawn;

  Alignment(
      String file,
      List<PopulationFile.Entry> entries,
      @Nullable Reference given,
      ReadOptions options)
      throws IOException {
    this.file = file;
    this.entries = entries;
    this.options = options;
    this.random = options.openStream();
    long columns = entries.get(0).row().columns();
    if (entries.stream().allMatch(entry -> entry.row().columns() == columns)) {
      dropColumns(given == null ? entries.get(0).row().gaps() : gapsOf(given, columns));
    } else {
      dropEachRecordsGaps();
    }
    this.master = given == null ? masterOfFirstRow() : given;
  }

  private void dropColumns(SiteRanges dropped) throws IOException {
    for (PopulationFile.Entry entry : entries) {
      rows.add(entry.row().without(dropped));
    }
    if (dropped.count() > 0) {
      options.notice(
          file, "columns dropped, since the master has a gap there: " + dropped.count() + ".");
    }
  }

  /** Finds the master's gaps in its own file, or else in the record that is most like it. */
  private SiteRanges gapsOf(Reference given, long columns) throws IOException {
    long missing = columns - given.sequence().length();
    if (missing <= 0 || missing == given.gaps().count()) {
      return missing <= 0 ? SiteRanges.of() : given.gaps();
    }
    SiteRanges best = SiteRanges.of();
    long least = Long.MAX_VALUE;
    for (int i = 0; i < entries.size() && least > 0; i++) {
      SiteRanges gaps = entries.get(i).row().gaps();
      long differences =
          gaps.count() == missing
              ? entries.get(i).row().without(gaps).differences(given.sequence())
              : least;
      best = differences < least ? gaps : best;
      least = Math.min(least, differences);
    }
    return best;
  }

  /** Records of different widths are no alignment, so a gap in them marks no column. */
  private void dropEachRecordsGaps() throws IOException {
    long dropped = 0;
    for (PopulationFile.Entry entry : entries) {
      AlignedRow row = entry.row().without(entry.row().gaps());
      rows.add(row);
      dropped += entry.row().columns() - row.columns();
      if (row.columns() != rows.get(0).columns()) {
        throw TextInput.problem(
            file,
            entry.line(),
            "this record has %s bases, but the first has %s. Align the sequences first, as with MAFFT."
                .formatted(row.columns(), rows.get(0).columns()));
      }
    }
    if (dropped > 0) {
      options.notice(
          file, "its records differ in width, so their gaps were dropped: " + dropped + ".");
    }
  }

  private Reference masterOfFirstRow() {
    SiteRanges invented = new SiteRanges();
    Sequence sequence =
        rows.get(0)
            .filled(
                (column, meaning) -> {
                  invented.add(column);
                  int letter = commonestLetter(column, meaning);
                  return letter < 0 ? Iupac.draw(meaning, options.alphabet(), random) : letter;
                });
    if (invented.count() > 0) {
      options.notice(
          file,
          "ambiguity codes in the first record, each replaced by the commonest fitting letter of its column, or else by the seed's choice: %s."
              .formatted(invented.count()));
    }
    return new Reference(
        sequence, Reference.of(sequence, "").segments(), invented, entries.get(0).row().gaps());
  }

  /** Returns −1 if no record has a definite letter that fits. */
  private int commonestLetter(long column, int allowed) {
    double[] votes = new double[4];
    int best = -1;
    for (int i = 1; i < rows.size(); i++) {
      int meaning = rows.get(i).meaningAt(column);
      if (Iupac.isDefinite(meaning) && (meaning & allowed) != 0) {
        int letter = Integer.numberOfTrailingZeros(meaning);
        votes[letter] += entries.get(i).weight();
        best = best < 0 || votes[letter] > votes[best] ? letter : best;
      }
    }
    return best;
  }

  Reference master() {
    return master;
  }

  /** Returns each genome's abundance, in the order of the file. */
  Map<Sequence, Double> genomes() {
    long length = master.sequence().length();
    if (rows.get(0).columns() != length) {
      throw new BadInputException(
          "%s has a genome of %s bases, but the master has %s. Give sequences of one length, or an alignment that holds the master."
              .formatted(file, rows.get(0).columns(), length));
    }
    Map<Sequence, Double> genomes = new LinkedHashMap<>();
    for (int i = 0; i < rows.size(); i++) {
      genomes.merge(filled(rows.get(i)), entries.get(i).weight(), Double::sum);
    }
    if (gapsFilled + codesFilled > 0) {
      options.notice(
          file,
          "filled in with the master's letter: %s gaps and %s ambiguity codes."
              .formatted(gapsFilled, codesFilled));
    }
    if (codesDrawn > 0) {
      options.notice(
          file,
          "ambiguity codes that rule the master's letter out, each replaced by a fitting letter that the seed chose: %s."
              .formatted(codesDrawn));
    }
    return genomes;
  }

  private Sequence filled(AlignedRow row) {
    Sequence strand = row.runs().isEmpty() ? master.sequence() : nearerStrand(row);
    return row.filled(
        (column, meaning) -> {
          int letter = strand.letter(column);
          if (meaning == Iupac.GAP) {
            gapsFilled++;
          } else if ((meaning >>> letter & 1) == 1) {
            codesFilled++;
          } else {
            codesDrawn++;
            return Iupac.draw(meaning, options.alphabet(), random);
          }
          return letter;
        });
  }

  private Sequence nearerStrand(AlignedRow row) {
    long differences = row.differences(master.sequence());
    if (differences < FAR) {
      return master.sequence();
    }
    if (otherStrand == null) {
      otherStrand = master.sequence().reverseComplement(Kernels.scalar());
    }
    return 3 * row.differences(otherStrand) < differences ? otherStrand : master.sequence();
  }
}
