package org.replisome.internal.io.sequence;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.replisome.BadInputException;
import org.replisome.genome.Sequence;
import org.replisome.internal.UserText;
import org.replisome.internal.io.gene.Feature;
import org.replisome.internal.io.text.TextInput;

/** Makes a master of the chosen records of a file, and objects if the choice is not clear. */
public final class MasterFile implements Records {
  private static final int NAMES_SHOWN = 6;
  private static final int LEAST_LISTED_LENGTH = 20;

  private final TextInput text;
  private final @Nullable String wanted;
  private final ReadOptions options;
  private final SplittableRandom random;
  private final Packer packer;
  private final List<String> firstNames = new ArrayList<>();
  private final List<Reference.Segment> segments = new ArrayList<>();
  private final SiteRanges invented = new SiteRanges();
  private final SiteRanges gaps = new SiteRanges();
  private final List<Feature> features = new ArrayList<>();
  private List<String> names = List.of();
  private long start;
  private long firstLine;
  private long secondLine;
  private long records;
  private long matches;

  private MasterFile(TextInput text, @Nullable String wanted, ReadOptions options, Packer packer) {
    this.text = text;
    this.wanted = wanted;
    this.options = options;
    this.random = options.openStream();
    this.packer = packer;
  }

  /**
   * Reads a stream to its end, and leaves it open.
   *
   * @param record a record's name, {@code all} to join them, or null if there must be only one
   */
  public static Reference read(
      InputStream in, String file, @Nullable String record, ReadOptions options)
      throws IOException {
    try (TextInput text = new TextInput(in, file);
        Packer packer = new Packer()) {
      MasterFile master = new MasterFile(text, record, options, packer);
      new SequenceParser(text, master, options).parse();
      master.check();
      return master.finish();
    }
  }

  @Override
  public boolean begin(List<String> recordNames, String header, long line) {
    secondLine = records == 1 ? line : secondLine;
    if (++records <= NAMES_SHOWN) {
      String shown = UserText.value(recordNames.get(0));
      firstNames.add(shown.isEmpty() ? "one with no name" : shown);
    }
    if (wanted == null ? records > 1 : !(wanted.equals("all") || recordNames.contains(wanted))) {
      return false;
    }
    matches++;
    names = recordNames;
    start = packer.length();
    firstLine = line;
    return true;
  }

  @Override
  public void features(List<Feature> ofRecord) {
    ofRecord.forEach(feature -> features.add(feature.after(start)));
  }

  @Override
  public void add(int meaning) throws IOException {
    if (meaning == Iupac.GAP) {
      gaps.add(packer.length() + gaps.count());
    } else if (packer.length() == Sequence.MAX_LENGTH) {
      throw text.problem("the sequence passes 2^32 bases. Choose one with --record NAME.");
    } else if (Iupac.isDefinite(meaning)) {
      packer.add(Integer.numberOfTrailingZeros(meaning));
    } else {
      invented.add(packer.length());
      packer.add(Iupac.draw(meaning, options.alphabet(), random));
    }
  }

  @Override
  public void end() {
    if (packer.length() > start) {
      segments.add(new Reference.Segment(List.copyOf(names), start, packer.length() - start));
    }
  }

  @Override
  public boolean areSeparate(BareLines lines) {
    return lines.width() >= LEAST_LISTED_LENGTH
        && lines.areOfOneWidth()
        && lines.lookRelated()
        && !lines.mayBeARepeat();
  }

  private void check() {
    String file = text.file();
    String shown = String.join(", ", firstNames) + (records > NAMES_SHOWN ? ", ..." : "");
    if (records == 0) {
      throw new BadInputException(file + " is empty. Give a FASTA or GenBank file of DNA or RNA.");
    }
    if (wanted == null && records > 1) {
      throw new BadInputException(
          "%s has %s records (%s). Choose one with --record NAME, or join them with --record all. The second starts at line %s."
              .formatted(file, records, shown, secondLine));
    }
    if (wanted != null && matches == 0) {
      throw new BadInputException(
          "%s has no record named '%s'. Choose from: %s."
              .formatted(file, UserText.value(wanted), shown));
    }
    if (wanted != null && matches > 1 && !wanted.equals("all")) {
      throw new BadInputException(
          "%s has %s records named '%s'. Rename all but one, or join all records with --record all."
              .formatted(file, matches, UserText.value(wanted)));
    }
    if (packer.length() == 0) {
      throw TextInput.problem(
          file, firstLine, "there are no bases in the record read. Choose one that has some.");
    }
  }

  private Reference finish() throws IOException {
    if (invented.count() > 0) {
      options.notice(
          text.file(),
          "ambiguity codes such as N, each replaced by a fitting letter that the seed chose: %s."
              .formatted(invented.count()));
    }
    if (gaps.count() > 0) {
      options.notice(
          text.file(), "gaps dropped before the sites are numbered: " + gaps.count() + ".");
    }
    // Features count the gaps, so they would name other sites.
    return new Reference(
        packer.take(),
        List.copyOf(segments),
        invented,
        gaps,
        gaps.count() > 0 ? List.of() : List.copyOf(features));
  }
}
