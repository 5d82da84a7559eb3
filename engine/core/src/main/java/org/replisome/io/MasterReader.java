package org.replisome.io;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.replisome.BadInputException;
import org.replisome.genome.Sequence;
import org.replisome.model.Founder;
import org.replisome.random.Streams;

/**
 * Reads a master or a first population from FASTA, GenBank or bare letters, plain or gzipped,
 * straight into words.
 */
public final class MasterReader {
  /** Replicates take the branches from 0 up, and a random master takes −1. */
  private static final long AMBIGUITY_BRANCH = -2;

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
   * @param notices is told how many codes were replaced and gaps dropped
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
    try (WordBuffer words = new WordBuffer()) {
      Packer packer = packer(words);
      RecordChoice choice = new RecordChoice(name, record, packer);
      parse(in, name, choice, packer);
      recordName = choice.name();
      return packer.takeSequence();
    }
  }

  /** Returns the name of the record last read; it is empty if there was none, or several. */
  public String recordName() {
    return recordName;
  }

  /** Reads an organism a record, or n of them where the header has {@code ;size=n}. */
  public List<Founder> readPopulation(InputStream in, String name) throws IOException {
    try (WordBuffer words = new WordBuffer()) {
      Packer packer = packer(words);
      Roster roster = new Roster(name, packer);
      parse(in, name, roster, packer);
      return roster.founders();
    }
  }

  private Packer packer(WordBuffer words) {
    return new Packer(alphabet, Streams.of(seed).branch(AMBIGUITY_BRANCH).open(), words);
  }

  private void parse(InputStream in, String name, Records records, Packer packer)
      throws IOException {
    SequenceParser parser = new SequenceParser(new TextInput(in, name), name, records, strict);
    parser.parse();
    if (packer.ambiguous() > 0) {
      notices.accept(
          "%s: ambiguity codes such as N, each replaced by a fitting letter that the seed chose: %s."
              .formatted(name, packer.ambiguous()));
    }
    if (parser.gaps() > 0) {
      notices.accept(name + ": gaps dropped: " + parser.gaps() + ".");
    }
  }
}
