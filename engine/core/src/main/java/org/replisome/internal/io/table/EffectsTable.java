package org.replisome.internal.io.table;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.replisome.BadInputException;
import org.replisome.internal.io.sequence.Reference;
import org.replisome.model.SiteEffects;

/**
 * Each letter's effect at each site, from a long table, a wide one, or one of mutations like A1G.
 */
public final class EffectsTable {
  /** What a table's values are. */
  public enum Scale {
    /** ln κ, relative to the master. */
    LOG,
    /** κ, relative to the master; 0 is lethal. */
    RATIO
  }

  private static final Column SITE = Column.of("site", "nt_site", "position", "pos");
  private static final Column LETTER =
      Column.of("letter", "nt", "base", "nucleotide", "alt", "mut", "mutant", "allele");
  private static final Column EFFECT = Column.of("effect", "fitness");
  private static final Column MUTATION =
      Column.of("mutation", "nt_mutation", "mutant", "mut", "variant", "substitution");
  private static final Column WILD_TYPE =
      Column.of("wt", "ref", "wildtype", "wild_type", "wt_nt", "ref_nt", "ref_base", "reference");
  private static final Column SEGMENT =
      Column.of("segment", "record", "chrom", "chromosome", "chr", "contig");
  private static final List<Column> BASES =
      List.of(Column.of("a"), Column.of("g"), Column.of("t", "u"), Column.of("c"));
  private static final List<List<Column>> LAYOUTS =
      List.of(
          List.of(SITE, LETTER, EFFECT),
          List.of(MUTATION, EFFECT),
          Stream.concat(Stream.of(SITE), BASES.stream()).toList());
  private static final Pattern CHANGE =
      Pattern.compile(
          "(?i)([ACGTU])(\\d{1,12})([ACGTU])|(?:[gn]\\.)?(\\d{1,12})([ACGTU])>([ACGTU])");

  private static final String LETTERS = "AGTC";

  private final Table table;
  private final EffectValues values;
  private final boolean plain;
  private final SegmentSites sites;
  private final SiteEffects effects = new SiteEffects();
  private final MasterFit fit;

  private EffectsTable(Table table, TableFile file, Scale scale, @Nullable Reference master) {
    this.table = table;
    this.values = new EffectValues(table, scale);
    this.plain = file.fromFormatOne();
    this.sites = new SegmentSites(plain ? null : master, table.has(SEGMENT));
    this.fit = new MasterFit(file.name());
  }

  /**
   * Reads a table.
   *
   * @param master gives the places of the segments that the table may name
   */
  public static EffectsTable read(TableFile file, Scale scale, @Nullable Reference master)
      throws IOException {
    EffectsTable read =
        file.parse(LAYOUTS, table -> new EffectsTable(table, file, scale, master).readRows());
    if (read.sites.isByNameAlone() && !read.sites.matchedAny()) {
      // The column names something else, such as genes, and the sites are the master's own.
      return read(file, scale, null);
    }
    if (read.effects.sites() == 0) {
      throw new BadInputException(
          file.name() + " has a header but no rows. Give at least one effect.");
    }
    return read;
  }

  private EffectsTable readRows() throws IOException {
    while (table.next()) {
      if (!sites.takes(table.cell(SEGMENT))) {
        continue;
      }
      if (table.layout() == 1) {
        readMutation();
        continue;
      }
      long site = place(table.count(SITE), plain ? "" : table.cell(WILD_TYPE));
      if (table.layout() == 0) {
        if (code(table.text(LETTER)) < 0) {
          throw notOfNucleotides(LETTER, "A, C, G, T or U");
        }
        put(site, code(table.text(LETTER)), EFFECT);
      }
      for (int letter = 0; letter < 4 && table.layout() == 2; letter++) {
        if (!values.isMissing(BASES.get(letter))) {
          put(site, letter, BASES.get(letter));
        }
      }
    }
    return this;
  }

  private void readMutation() {
    Matcher change = CHANGE.matcher(table.text(MUTATION));
    if (!change.matches()) {
      throw notOfNucleotides(MUTATION, "one change of a nucleotide, such as A1G");
    }
    boolean arrow = change.group(1) == null;
    long site = place(Long.parseLong(change.group(arrow ? 4 : 2)), change.group(arrow ? 5 : 1));
    put(site, code(change.group(arrow ? 6 : 3)), EFFECT);
  }

  private BadInputException notOfNucleotides(Column column, String expected) {
    return new BadInputException(
        table.refusal(column, expected).getMessage() + " For amino acids, use --amino-effects.");
  }

  private static int code(String letter) {
    return letter.length() == 1
        ? LETTERS.indexOf(letter.toUpperCase(Locale.ROOT).replace('U', 'T'))
        : -1;
  }

  /** Returns a row's site in the whole master, and notes the letter that the row says is there. */
  private long place(long position, String wildType) {
    if (position == 0) {
      throw table.problem(
          "A site must be from 1, not 0. If the table counts from 0, add 1 to each.");
    }
    long site = sites.siteOf(table.cell(SEGMENT), position, table);
    if (code(wildType) >= 0) {
      fit.stated(site, code(wildType), table.line());
    }
    return site;
  }

  private void put(long site, int letter, Column column) {
    double effect = values.effect(column);
    try {
      effects.put(site, LETTERS.charAt(letter), effect);
    } catch (BadInputException e) {
      throw table.problem(String.valueOf(e.getMessage()));
    }
    fit.listed(site, letter, effect);
  }

  /** Returns the effects, on ln κ. */
  public SiteEffects effects() {
    return effects;
  }

  /** Returns what the table shows of the master that it was measured on. */
  public MasterFit fit() {
    return fit;
  }

  /** Tells whether values that were read as logarithms are rather ratios. */
  public boolean looksLikeRatios() {
    return values.looksLikeRatios();
  }

  /** Returns what a user should know of how its sites were placed, if anything. */
  public Optional<String> placement() {
    return sites.remark();
  }

  /** Tells whether thousands separators or segments' names decided any of its values or sites. */
  public boolean hasThousandsOrSegments() {
    return table.hasThousandsSeparators() || sites.movedAny();
  }
}
