package org.replisome.io;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.function.Consumer;
import java.util.zip.ZipException;
import org.jspecify.annotations.Nullable;
import org.replisome.BadInputException;
import org.replisome.genome.Sequence;
import org.replisome.random.Streams;

/** Reads a master from FASTA, GenBank or bare letters, plain or gzipped, straight into words. */
public final class MasterReader {
  /** Replicates take the branches from 0 up, and a random master takes −1. */
  private static final long AMBIGUITY_BRANCH = -2;

  private final long seed;
  private final Consumer<String> notices;
  private @Nullable String record;
  private int alphabet = 4;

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

  /**
   * Reads a stream to its end, and leaves it open.
   *
   * @param name what messages call the stream
   * @throws BadInputException if it does not hold one clear nucleotide sequence
   */
  public Sequence read(InputStream in, String name) throws IOException {
    Packer packer = new Packer(alphabet, Streams.of(seed).branch(AMBIGUITY_BRANCH).open());
    SequenceParser parser;
    try {
      parser = new SequenceParser(new TextInput(in), name, new RecordChoice(name, record), packer);
      parser.parse();
    } catch (EOFException | ZipException e) {
      throw new BadInputException(name + " is a cut or damaged gzip file. Fetch it again.");
    }
    if (packer.length() == 0) {
      throw new BadInputException(name + " has no bases in the record read. Choose one that has.");
    }
    if (packer.ambiguous() > 0) {
      notices.accept(
          "%s: ambiguity codes such as N, each replaced by a fitting letter that the seed chose: %s."
              .formatted(name, packer.ambiguous()));
    }
    if (parser.gaps() > 0) {
      notices.accept(name + ": gaps dropped: " + parser.gaps() + ".");
    }
    return packer.sequence();
  }
}
