package org.replisome.internal.io.sequence;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.replisome.BadInputException;
import org.replisome.genome.Sequence;
import org.replisome.internal.io.text.TextInput;

/** The records of a first population as its file has them. Those that are alike are joined. */
public final class PopulationFile {
  private static final int MOST_GENOMES = 10_000_000;

  /** Records with the same columns: the line of the first, and their summed abundance. */
  record Entry(AlignedRow row, long line, double weight) {}

  private final String file;
  private final List<Entry> entries;
  private final Abundances.Choice choice;

  private PopulationFile(String file, List<Entry> entries, Abundances.Choice choice) {
    this.file = file;
    this.entries = entries;
    this.choice = choice;
  }

  /**
   * Reads a stream to its end, and leaves it open.
   *
   * @param length the master's length, or 0 if the first record is to be the master
   */
  public static PopulationFile read(
      InputStream in, String file, Abundances.Rule rule, long length, ReadOptions options)
      throws IOException {
    try (TextInput text = new TextInput(in, file);
        AlignedRow.Builder builder = new AlignedRow.Builder()) {
      Collector records = new Collector(text, new Abundances(file, rule), builder, length, options);
      new SequenceParser(text, records, options).parse();
      if (records.rows.isEmpty()) {
        throw new BadInputException(
            file + " is empty. Give a FASTA file with a record for each organism.");
      }
      Abundances.Choice choice = records.abundances.choose(options);
      List<Entry> entries = new ArrayList<>();
      records.rows.forEach(
          (row, sums) -> entries.add(new Entry(row, sums.line, choice.weightIn(sums.weights))));
      return new PopulationFile(file, entries, choice);
    }
  }

  /** Returns the genomes, lined up with a master, or else with the first record. */
  public FirstPopulation alignTo(@Nullable Reference master, ReadOptions options)
      throws IOException {
    Alignment alignment = new Alignment(file, entries, master, options);
    Map<Sequence, Double> weights = alignment.genomes();
    return new FirstPopulation(alignment.master(), weights, choice.shares(), choice.scalable());
  }

  private static final class Sums {
    private final long line;
    private final double[] weights;

    Sums(long line, double[] weights) {
      this.line = line;
      this.weights = weights;
    }

    Sums plus(Sums other) {
      Arrays.setAll(weights, i -> weights[i] + other.weights[i]);
      return this;
    }
  }

  private static final class Collector implements Records {
    private final TextInput text;
    private final Abundances abundances;
    private final AlignedRow.Builder builder;
    private final long length;
    private final ReadOptions options;
    private final Map<AlignedRow, Sums> rows = new LinkedHashMap<>();
    private Sums current = new Sums(0, new double[0]);
    private boolean hasBases;

    Collector(
        TextInput text,
        Abundances abundances,
        AlignedRow.Builder builder,
        long length,
        ReadOptions options) {
      this.text = text;
      this.abundances = abundances;
      this.builder = builder;
      this.length = length;
      this.options = options;
    }

    @Override
    public boolean begin(List<String> names, String header, long line) {
      current = new Sums(line, abundances.read(header, line));
      hasBases = false;
      return true;
    }

    @Override
    public void add(int meaning) throws IOException {
      if (builder.columns() == Sequence.MAX_LENGTH) {
        throw text.problem("the sequence passes 2^32 bases. Give shorter ones.");
      }
      hasBases |= meaning != Iupac.GAP;
      builder.add(meaning);
    }

    @Override
    public void end() throws IOException {
      if (!hasBases) {
        throw TextInput.problem(text.file(), current.line, "this record has no bases. Remove it.");
      }
      rows.merge(builder.take(), current, Sums::plus);
      if (rows.size() > MOST_GENOMES) {
        throw text.problem("it has over 1e7 different genomes. Give fewer.");
      }
    }

    @Override
    public boolean areSeparate(BareLines lines) {
      boolean separate =
          length > 0
              ? lines.width() >= length
              : lines.lookRelated() || (lines.areOfOneWidth() && !lines.haveUsualWrap());
      if (!separate) {
        options.notice(
            text.file(),
            "its lines were joined into one sequence. If each is an organism, give each a '>' header.");
      }
      return separate;
    }
  }
}
