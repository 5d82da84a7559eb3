package org.replisome.io;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.OptionalLong;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.replisome.BadInputException;
import org.replisome.genome.Sequence;
import org.replisome.internal.io.sequence.Abundances;
import org.replisome.internal.io.sequence.MasterFile;
import org.replisome.internal.io.sequence.PopulationFile;
import org.replisome.internal.io.sequence.ReadOptions;
import org.replisome.internal.io.sequence.Reference;
import org.replisome.model.Founder;

/**
 * Reads a master or a first population straight into words. It takes FASTA, GenBank, EMBL, PHYLIP,
 * Clustal and bare letters, plain or packed.
 */
public final class MasterReader {
  private final long seed;
  private final Consumer<String> notices;
  private @Nullable String record;
  private int alphabet = 4;
  private boolean strict;
  private String recordName = "";

  /**
   * Creates a reader.
   *
   * @param seed chooses the letters for N and the other ambiguity codes
   * @param notices is told what was assumed, replaced and dropped
   */
  public MasterReader(long seed, Consumer<String> notices) {
    this.seed = seed;
    this.notices = notices;
  }

  /** Chooses a record by name or accession, or with {@code all} joins them in the file's order. */
  public MasterReader record(String name) {
    record = name;
    return this;
  }

  /** Makes ambiguity codes become A or T where they can. */
  public MasterReader twoLetters() {
    alphabet = 2;
    return this;
  }

  /** Refuses ambiguity codes and gaps. */
  public MasterReader strict() {
    strict = true;
    return this;
  }

  /**
   * Reads a stream to its end, and leaves it open.
   *
   * @param name what messages call the stream
   * @throws BadInputException if it does not hold one clear nucleotide sequence
   */
  public Sequence read(InputStream in, String name) throws IOException {
    Reference master = MasterFile.read(in, name, record, options());
    recordName = master.name();
    return master.sequence();
  }

  /** Returns the name of the record last read; it is empty if there was none, or several. */
  public String recordName() {
    return recordName;
  }

  /**
   * Reads a first population, lined up with its first record. A record is one organism, unless its
   * header gives a count, as {@code ;size=n} does, or a share, which is then of 10,000.
   */
  public List<Founder> readPopulation(InputStream in, String name) throws IOException {
    return PopulationFile.read(in, name, Abundances.Rule.AUTO, 0, options())
        .alignTo(null, options())
        .founders(OptionalLong.empty());
  }

  private ReadOptions options() {
    return new ReadOptions(seed, alphabet, strict, notices);
  }
}
