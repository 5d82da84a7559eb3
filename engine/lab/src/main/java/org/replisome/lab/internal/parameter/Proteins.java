package org.replisome.lab.internal.parameter;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.replisome.BadInputException;
import org.replisome.effect.AminoEffects;
import org.replisome.effect.CodingRange;
import org.replisome.genome.Sequence;
import org.replisome.internal.UserText;
import org.replisome.internal.io.gene.Genes;
import org.replisome.internal.io.gene.Location;
import org.replisome.internal.io.sequence.Reference;
import org.replisome.internal.io.table.AminoTable;
import org.replisome.internal.io.table.EffectsTable;
import org.replisome.internal.range.Require;
import org.replisome.lab.internal.input.Inputs;

/** Pairs the tables of {@code --amino-effects} with the ranges of {@code --cds}. */
final class Proteins {
  private static final int NAMES_SHOWN = 8;

  private final Settings settings;
  private final Inputs inputs;
  private final @Nullable Sequence master;
  private final Genes genes;
  private final List<AminoEffects> laid = new ArrayList<>();

  private Proteins(Settings settings, Inputs inputs, @Nullable Reference master)
      throws IOException {
    this.settings = settings;
    this.inputs = inputs;
    this.master = master == null ? null : master.sequence();
    boolean ofAFile = master != null && settings.has(Parameter.MASTER);
    this.genes =
        new Genes(
            ofAFile
                ? inputs.features(settings.text(Parameter.MASTER), Objects.requireNonNull(master))
                : List.of(),
            inputs::notice);
  }

  /** Returns the effects on each coding range; the master is null if it is random. */
  static List<AminoEffects> of(Settings settings, Inputs inputs, @Nullable Reference master)
      throws IOException {
    List<String> files = settings.items(Parameter.AMINO_EFFECTS);
    List<String> ranges = settings.items(Parameter.CDS);
    Require.that(
        ranges.isEmpty() || files.size() == 1 || files.size() == ranges.size(),
        "--amino-effects is given %s times and --cds %s. Give one range for each table, in the same order."
            .formatted(files.size(), ranges.size()));
    Proteins proteins = new Proteins(settings, inputs, master);
    for (int i = 0; i < files.size(); i++) {
      proteins.add(
          files.get(i), ranges.isEmpty() || files.size() == 1 ? ranges : ranges.subList(i, i + 1));
    }
    return proteins.laid;
  }

  private void add(String file, List<String> ranges) throws IOException {
    EffectsTable.Scale scale = settings.choice(Parameter.EFFECT_SCALE, EffectsTable.Scale.values());
    AminoTable table =
        inputs.aminoEffects(file, scale, settings.given(Parameter.EFFECT_COLUMN).orElse(""));
    if (ranges.isEmpty()) {
      layOnItsGenes(file, table);
    }
    Set<List<Object>> seen = new HashSet<>();
    for (String item : ranges) {
      String[] parts = item.split("=", 2);
      String place = parts[parts.length - 1].strip();
      boolean sites = Location.isOne(place);
      CodingRange range = sites ? Location.parse(place, 0) : genes.require(place);
      String name = parts.length == 1 && sites ? "" : parts[0].strip();
      String gene = geneIn(table, file, name, ranges.size());
      Require.that(
          seen.add(List.of(gene, range)),
          "--cds %s is given twice for one table. Keep one.".formatted(UserText.value(item)));
      lay(
          file,
          table,
          gene,
          !name.isEmpty() ? name : !gene.isEmpty() ? gene : "cds" + (laid.size() + 1),
          range);
    }
    table.omissions().ifPresent(remark -> inputs.notice(file, remark));
    inputs.remarkOnEffects(
        file, master == null, !settings.has(Parameter.EFFECT_SCALE) && table.looksLikeRatios());
  }

  private void layOnItsGenes(String file, AminoTable table) {
    Require.that(
        !table.genes().contains(""),
        "%s does not name the gene of each row, so it needs --cds. %s"
            .formatted(file, genes.choices()));
    List<String> unknown = new ArrayList<>();
    for (String gene : table.genes()) {
      genes
          .find(gene)
          .ifPresentOrElse(range -> lay(file, table, gene, gene, range), () -> unknown.add(gene));
    }
    Require.that(
        unknown.size() < table.genes().size(),
        "The master has a CDS for no gene of %s (%s). Say where one is, as in --cds %s=10-99."
            .formatted(file, listed(unknown), UserText.value(table.genes().get(0))));
    if (!unknown.isEmpty()) {
      inputs.notice(
          file,
          "the master has no CDS for these genes, which were left out: " + listed(unknown) + ".");
    }
  }

  /** Returns the table's name for the rows that go on a range, whose own name may be empty. */
  private String geneIn(AminoTable table, String file, String name, int ranges) {
    List<String> listed = table.genes();
    if (listed.size() == 1 && (name.isEmpty() || listed.contains(""))) {
      Require.that(
          ranges == 1,
          "%s is the table of one gene, but --cds is given %s times. Give --amino-effects once for each."
              .formatted(file, ranges));
      return listed.get(0);
    }
    return listed.contains(name)
        ? name
        : genes.aliases(name).stream()
            .flatMap(alias -> listed.stream().filter(alias::equalsIgnoreCase))
            .findFirst()
            .orElseThrow(
                () ->
                    new BadInputException(
                        "%s has the genes %s. Say which of them --cds is for, as in --cds %s=%s."
                            .formatted(
                                file,
                                listed(listed),
                                UserText.value(listed.get(0)),
                                name.isEmpty() ? "10-99" : UserText.value(name))));
  }

  private void lay(String file, AminoTable table, String gene, String name, CodingRange range) {
    laid.add(
        table
            .rowsOf(gene)
            .on(UserText.value(name), range, master, remark -> inputs.notice(file, remark)));
  }

  private static String listed(List<String> names) {
    return names.stream().limit(NAMES_SHOWN).map(UserText::value).collect(Collectors.joining(", "))
        + (names.size() > NAMES_SHOWN ? " and " + (names.size() - NAMES_SHOWN) + " more" : "");
  }
}
