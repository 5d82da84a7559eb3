package org.replisome.internal.io.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.replisome.effect.AminoEffects;
import org.replisome.internal.range.Require;

/** The effects of amino acids, from a long table, a wide one, or one of mutations like D614G. */
public final class AminoTable {
  private static final Column SITE =
      Column.of("site", "aa_site", "reference_site", "codon", "position", "pos");
  private static final Column AMINO_ACID =
      Column.of(
          "amino_acid", "amino acid", "aa", "mutant_aa", "mut_aa", "mt_aa", "mutant", "mut", "alt");
  private static final Column EFFECT =
      Column.of("effect", "fitness", "delta_fitness", "aa_fitness", "dms_score", "score");
  private static final Column MUTATION =
      Column.of(
          "mutation",
          "aa_mutation",
          "aa_substitutions",
          "hgvs_pro",
          "mutant",
          "mut",
          "variant",
          "substitution");
  private static final Column GENE = Column.of("gene", "protein");
  private static final Column WILD_TYPE =
      Column.of("wildtype", "wild_type", "wt", "wt_aa", "wildtype_aa", "ref", "ref_aa");
  private static final Column FOUNDER = Column.of("clade_founder_aa");

  private static final Pattern CHANGE =
      Pattern.compile(
          "(?:([^:]+)[:_])?(?:p\\.)?\\(?([A-Za-z]{3}|[A-Za-z*])(\\d{1,9})([A-Za-z]{3,4}|[A-Za-z*=])\\)?");
  private static final Pattern SEVERAL =
      Pattern.compile(".*[A-Za-z*]\\d+[A-Za-z*=-]+[:;, +/]+.*[A-Za-z*]\\d+.*");
  private static final Pattern INDEL =
      Pattern.compile("(?i)(.*\\d)?(-|del.*|ins.*|dup|[a-z]*fs.*)|.*\\d[a-z][a-z*]");
  private static final Set<String> NO_CHANGE = Set.of("wt", "_wt", "_sy", "p.=", "wildtype");

  /**
   * One effect, on ln κ.
   *
   * @param wildType what the row says that the master has there, or 0
   * @param ofAClade whether that is rather what one of several clades has
   */
  record Row(
      int codon, char aminoAcid, double effect, char wildType, boolean ofAClade, long line) {}

  private final Table table;
  private final String file;
  private final Column values;
  private final EffectValues reader;
  private final Map<String, List<Row>> byGene = new LinkedHashMap<>();
  private final Map<String, Long> skipped = new LinkedHashMap<>();

  private AminoTable(Table table, String file, Column values, EffectsTable.Scale scale) {
    this.table = table;
    this.file = file;
    this.values = values;
    this.reader = new EffectValues(table, scale);
  }

  /**
   * Reads a table.
   *
   * @param column the name of the effects' column; empty for the usual ones
   */
  public static AminoTable read(TableFile file, EffectsTable.Scale scale, String column)
      throws IOException {
    Column values = column.isEmpty() ? EFFECT : Column.of(column.strip().toLowerCase(Locale.ROOT));
    List<List<Column>> layouts =
        new ArrayList<>(List.of(List.of(SITE, AMINO_ACID, values), List.of(MUTATION, values)));
    if (column.isEmpty()) {
      layouts.add(Stream.concat(Stream.of(SITE), AminoNames.COLUMNS.stream().limit(20)).toList());
    }
    AminoTable read =
        file.parse(layouts, table -> new AminoTable(table, file.name(), values, scale).readRows());
    Require.that(
        !read.byGene.isEmpty(),
        file.name() + " has no row with the effect of one amino acid. Give at least one.");
    return read;
  }

  private AminoTable readRows() throws IOException {
    while (table.next()) {
      if (table.layout() < 2 && reader.isMissing(values)) {
        skip("with no value");
      } else if (table.layout() == 1
          || (table.layout() == 0 && CHANGE.matcher(table.cell(AMINO_ACID)).matches())) {
        readMutation(table.layout() == 1 ? MUTATION : AMINO_ACID);
      } else if (table.text(SITE).matches("\\d+[a-z]")) {
        skip("of insertions or deletions");
      } else if (table.layout() == 0) {
        readLong();
      } else {
        readWide();
      }
    }
    return this;
  }

  private void readLong() {
    String name = table.text(AMINO_ACID);
    if (AminoNames.letter(name) != 0) {
      add(table.cell(GENE), table.count(SITE), AminoNames.letter(name), values, wildType());
    } else if (INDEL.matcher(name).matches()) {
      skip("of insertions or deletions");
    } else {
      throw table.refusal(AMINO_ACID, "one of the 20, such as G or Gly, or * for a stop");
    }
  }

  private void readWide() {
    for (int place = 0; place < AminoNames.COLUMNS.size(); place++) {
      Column column = AminoNames.COLUMNS.get(place);
      if (!reader.isMissing(column)) {
        add(
            table.cell(GENE),
            table.count(SITE),
            AminoEffects.AMINO_ACIDS.charAt(place),
            column,
            wildType());
      }
    }
  }

  private char wildType() {
    return AminoNames.letter(table.cell(table.has(FOUNDER) ? FOUNDER : WILD_TYPE));
  }

  private void readMutation(Column column) {
    String text = table.cell(column);
    Matcher change = CHANGE.matcher(text);
    char from = change.matches() ? AminoNames.letter(change.group(2)) : 0;
    char to = from == 0 || change.group(4).equals("=") ? from : AminoNames.letter(change.group(4));
    if (text.isEmpty() || NO_CHANGE.contains(text.toLowerCase(Locale.ROOT))) {
      skip("of the wild type");
    } else if (SEVERAL.matcher(text).matches()) {
      skip("of several changes at once");
    } else if (to != 0) {
      String gene = table.has(GENE) || change.group(1) == null ? table.cell(GENE) : change.group(1);
      add(gene, Long.parseLong(change.group(3)), to, values, from);
    } else if (INDEL.matcher(text).matches()) {
      skip("of insertions or deletions");
    } else {
      throw table.refusal(column, "one change of an amino acid, such as D614G or S:D614G");
    }
  }

  private void skip(String kind) {
    skipped.merge(kind, 1L, Long::sum);
  }

  private void add(String gene, long codon, char aminoAcid, Column column, char wildType) {
    if (codon < 1 || codon > Integer.MAX_VALUE) {
      throw table.problem(
          "a site is a codon's number, from 1, not %s. If the table counts from 0, add 1 to each."
              .formatted(codon));
    }
    byGene
        .computeIfAbsent(gene, unused -> new ArrayList<>())
        .add(
            new Row(
                (int) codon,
                aminoAcid,
                reader.effect(column),
                wildType,
                table.has(FOUNDER),
                table.line()));
  }

  /** Returns the genes that it names, in order; the empty name stands for rows that name none. */
  public List<String> genes() {
    return List.copyOf(byGene.keySet());
  }

  /** Returns the rows of one of its genes, to be laid on a coding range. */
  public AminoFit rowsOf(String gene) {
    return new AminoFit(file, Objects.requireNonNull(byGene.get(gene)));
  }

  /** Says which rows were left out, if any were. */
  public Optional<String> omissions() {
    return skipped.isEmpty()
        ? Optional.empty()
        : Optional.of(
            skipped.entrySet().stream()
                .map(kind -> kind.getValue() + " " + kind.getKey())
                .collect(Collectors.joining(", ", "rows left out: ", ".")));
  }

  /** Tells whether values that were read as logarithms are rather ratios. */
  public boolean looksLikeRatios() {
    return reader.looksLikeRatios();
  }
}
