package org.replisome.lab.internal.output;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.LongToIntFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.replisome.effect.AminoEffects;
import org.replisome.genome.Sequence;
import org.replisome.internal.effect.GeneticCode;
import org.replisome.internal.effect.ReadingFrame;
import org.replisome.kernel.Kernels;
import org.replisome.model.Replication;
import org.replisome.model.Scenario;
import org.replisome.population.Fixation;

/** Says what a change of one letter does to the proteins that read its site. */
final class AminoChanges {
  /** What would end a field of VCF or CSV, or start a formula. */
  private static final Pattern UNSAFE = Pattern.compile("[^0-9A-Za-z._*/-]|^[*-]");

  private final List<String> names = new ArrayList<>();
  private final List<ReadingFrame> readings = new ArrayList<>();

  /**
   * What a change does.
   *
   * @param text such as {@code S:D614G}, with a bar between genes that overlap; empty outside them
   */
  record Change(String text, boolean synonymous) {
    /** Returns one of three words: for a synonymous change, another, and one outside all genes. */
    String kind(String yes, String no, String outside) {
      return text.isEmpty() ? outside : synonymous ? yes : no;
    }
  }

  AminoChanges(List<AminoEffects> proteins) {
    for (AminoEffects protein : proteins) {
      names.add(UNSAFE.matcher(protein.name()).replaceAll("_"));
      readings.add(new ReadingFrame(protein.range()));
    }
  }

  boolean isEmpty() {
    return readings.isEmpty();
  }

  /** Takes the strand in which the change happens, as its letter at each site. */
  Change of(long site, int from, int to, LongToIntFunction strand) {
    StringJoiner text = new StringJoiner("|");
    boolean synonymous = true;
    for (int i = 0; i < readings.size(); i++) {
      ReadingFrame reading = readings.get(i);
      for (int codon : reading.codonsAt(site)) {
        char before =
            GeneticCode.aminoAcid(
                reading.codon(codon, at -> at == site ? from : strand.applyAsInt(at)));
        char after =
            GeneticCode.aminoAcid(
                reading.codon(codon, at -> at == site ? to : strand.applyAsInt(at)));
        text.add(names.get(i) + ":" + before + (codon + 1) + after);
        synonymous &= before == after;
      }
    }
    return new Change(text.toString(), synonymous);
  }

  /**
   * Returns the change of each fixation. They lie on one line of descent, so each happened in the
   * first population's genome under those that arose before it.
   */
  List<Change> ofFixations(List<Fixation> fixations, Scenario scenario) {
    List<Sequence> founders =
        scenario.founders().stream().map(founder -> turned(founder.genome(), scenario)).toList();
    Map<Long, Integer> fixed = new HashMap<>();
    LongToIntFunction strand =
        site -> fixed.getOrDefault(site, shared(founders, scenario.master(), site));
    Change[] changes = new Change[fixations.size()];
    List<Integer> inOrder =
        IntStream.range(0, changes.length)
            .boxed()
            .sorted(Comparator.comparingLong(i -> fixations.get(i).aroseStep()))
            .toList();
    for (int i : inOrder) {
      Fixation fixation = fixations.get(i);
      changes[i] = of(fixation.site(), fixation.from(), fixation.to(), strand);
      fixed.put(fixation.site(), fixation.to());
    }
    return List.of(changes);
  }

  private static Sequence turned(Sequence founder, Scenario scenario) {
    Kernels kernels = Kernels.scalar();
    Sequence master = scenario.master();
    return scenario.replication() == Replication.SEMICONSERVATIVE
            && founder.hammingToReverseComplement(master, kernels)
                < founder.hamming(master, kernels)
        ? founder.reverseComplement(kernels)
        : founder;
  }

  /** Returns the founders' letter where they all have one, and else the master's. */
  private static int shared(List<Sequence> founders, Sequence master, long site) {
    int[] letters =
        founders.stream().mapToInt(founder -> founder.letter(site)).distinct().toArray();
    return letters.length == 1 ? letters[0] : master.letter(site);
  }
}
