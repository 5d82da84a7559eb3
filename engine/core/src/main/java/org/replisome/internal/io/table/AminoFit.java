package org.replisome.internal.io.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.replisome.BadInputException;
import org.replisome.effect.AminoEffects;
import org.replisome.effect.CodingRange;
import org.replisome.genome.Sequence;
import org.replisome.internal.effect.ReadingFrame;
import org.replisome.internal.io.table.AminoTable.Row;
import org.replisome.internal.io.text.TextInput;

/** Lays one gene's rows on a coding range, and holds them against the protein that is there. */
public final class AminoFit {
  private static final int LEAST_SITES = 8;
  private static final double GOOD_FIT = 0.8;
  private static final int FARTHEST_SHIFT = 30;
  private static final int THE_TWENTY = (1 << 20) - 1;

  private final String file;
  private final List<Row> rows;

  AminoFit(String file, List<Row> rows) {
    this.file = file;
    this.rows = rows;
  }

  /**
   * Returns the effects, and refuses a master that they contradict.
   *
   * @param master null if it is random
   */
  public AminoEffects on(
      String name, CodingRange range, @Nullable Sequence master, Consumer<String> notices) {
    AminoEffects effects = new AminoEffects(name, range);
    ReadingFrame reading = new ReadingFrame(range);
    // A master that is too short is refused when the scenario is built.
    String protein =
        master == null || reading.end() > master.length() ? "" : reading.protein(master);
    List<Row> kept = new ArrayList<>();
    for (Row row : rows) {
      check(row, effects, protein, master == null);
      if (!contradicts(row, protein)) {
        kept.add(row);
        put(row, effects);
      }
    }
    if (kept.size() < GOOD_FIT * rows.size()) {
      throw contradiction(
          rows.stream().filter(row -> contradicts(row, protein)).findFirst().orElseThrow(),
          name,
          protein);
    }
    if (kept.size() < rows.size()) {
      notices.accept(
          "rows of %s left out, as changes from another amino acid than the master's: %s."
              .formatted(name, rows.size() - kept.size()));
    }
    if (!protein.isEmpty()) {
      doubt(name, protein).ifPresent(notices);
    }
    return effects;
  }

  private static boolean contradicts(Row row, String protein) {
    return row.wildType() != 0
        && !protein.isEmpty()
        && protein.charAt(row.codon() - 1) != row.wildType();
  }

  private void check(Row row, AminoEffects effects, String protein, boolean random) {
    if (row.codon() > effects.codons()) {
      throw problem(
          row,
          "its site %s is past the %s codons of %s. A site is a codon's number in the range that --cds gives."
              .formatted(row.codon(), effects.codons(), effects.name()));
    }
    if (random && row.wildType() != 0) {
      throw problem(
          row,
          "it names the wild type, but the master is random. Give the table's own with --master.");
    }
    if (contradicts(row, protein) && !row.ofAClade()) {
      throw contradiction(row, effects.name(), protein);
    }
    if (Double.isInfinite(row.effect())
        && !protein.isEmpty()
        && !contradicts(row, protein)
        && protein.charAt(row.codon() - 1) == row.aminoAcid()) {
      throw problem(
          row,
          "it makes the master's own amino acid at codon %s of %s lethal. Give the master that it was measured on."
              .formatted(row.codon(), effects.name()));
    }
  }

  private void put(Row row, AminoEffects effects) {
    try {
      effects.put(row.codon(), row.aminoAcid(), row.effect());
    } catch (BadInputException e) {
      throw problem(row, String.valueOf(e.getMessage()));
    }
  }

  private BadInputException contradiction(Row row, String name, String protein) {
    Map<Integer, Character> stated = new HashMap<>();
    rows.stream()
        .filter(each -> each.wildType() != 0)
        .forEach(each -> stated.put(each.codon(), each.wildType()));
    return problem(
        row,
        "its wild type at codon %s of %s is %c, which contradicts the master's %c; they agree at %s%% of its sites. %s"
            .formatted(
                row.codon(),
                name,
                row.wildType(),
                protein.charAt(row.codon() - 1),
                (int) (100 * agreement(stated, protein, 0)),
                advice(stated, protein)));
  }

  private BadInputException problem(Row row, String what) {
    return TextInput.problem(file, row.line(), what);
  }

  private Optional<String> doubt(String name, String protein) {
    int stop = protein.indexOf('*');
    if (stop >= 0 && stop < protein.length() - 1) {
      return Optional.of(
          "the master has a stop at codon %s of %s, before its end. Check the frame and the strand of --cds."
              .formatted(stop + 1, name));
    }
    if (rows.stream().anyMatch(row -> row.wildType() != 0)) {
      return Optional.empty();
    }
    if (rows.size() >= LEAST_SITES
        && rows.stream().allMatch(row -> "ACGT".indexOf(row.aminoAcid()) >= 0)) {
      return Optional.of(
          "its amino acids are all A, C, G or T. If they are nucleotides, give it to --effects.");
    }
    Map<Integer, List<Row>> bySite = rows.stream().collect(Collectors.groupingBy(Row::codon));
    Map<Integer, Character> implied = new HashMap<>();
    bySite.forEach(
        (codon, listed) -> impliedBy(listed).ifPresent(letter -> implied.put(codon, letter)));
    double share = agreement(implied, protein, 0);
    return implied.size() < LEAST_SITES || 2 * implied.size() < bySite.size() || share >= GOOD_FIT
        ? Optional.empty()
        : Optional.of(
            "it does not fit %s: the amino acid that has no effect is the master's at only %s%% of its sites. %s"
                .formatted(name, Math.round(100 * share), advice(implied, protein)));
  }

  /** Returns the one amino acid of a site that is left out, or else that has the effect 0. */
  private static Optional<Character> impliedBy(List<Row> site) {
    int unlisted = THE_TWENTY;
    int zero = 0;
    for (Row row : site) {
      int bit = 1 << AminoEffects.AMINO_ACIDS.indexOf(row.aminoAcid());
      unlisted &= ~bit;
      zero |= row.effect() == 0 ? bit : 0;
    }
    int candidates = Integer.bitCount(unlisted) == 1 ? unlisted : zero;
    return Integer.bitCount(candidates) == 1
        ? Optional.of(AminoEffects.AMINO_ACIDS.charAt(Integer.numberOfTrailingZeros(candidates)))
        : Optional.empty();
  }

  private static double agreement(Map<Integer, Character> expected, String protein, int shift) {
    long agreeing =
        expected.entrySet().stream()
            .filter(
                site -> protein.startsWith(site.getValue().toString(), site.getKey() - 1 + shift))
            .count();
    return (double) agreeing / expected.size();
  }

  private static String advice(Map<Integer, Character> expected, String protein) {
    for (int reach = 1; reach <= FARTHEST_SHIFT && expected.size() > 2; reach++) {
      for (int shift : new int[] {reach, -reach}) {
        if (agreement(expected, protein, shift) > 0.95) {
          return "It would fit if you %s %s %s its sites, which count from 1."
              .formatted(shift > 0 ? "add" : "take", reach, shift > 0 ? "to" : "from");
        }
      }
    }
    return "Give the master and the --cds that the table was measured on.";
  }
}
