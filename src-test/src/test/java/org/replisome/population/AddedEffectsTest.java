package org.replisome.population;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.replisome.Letters;
import org.replisome.Translation;
import org.replisome.effect.AminoEffects;
import org.replisome.effect.CodingRange;
import org.replisome.effect.DfeComponent;
import org.replisome.genome.Sequence;
import org.replisome.model.Founder;
import org.replisome.model.Gene;
import org.replisome.model.Landscape;
import org.replisome.model.Replication;
import org.replisome.model.Scenario;
import org.replisome.model.ScenarioBuilder;
import org.replisome.model.Scheme;
import org.replisome.model.SiteEffects;
import org.replisome.random.Streams;

/** Checks the rates of an additive landscape against a translation of each genome's text. */
class AddedEffectsTest {
  private static final double SCALE = 0.5;
  private static final double FIXED = -1.0 / 64;

  private final List<AminoEffects> proteins = new ArrayList<>();
  private final Map<String, Double> letters = new HashMap<>();
  private String master;
  private boolean twoStrands;
  private boolean distributed;
  private ScenarioBuilder model;

  static IntStream seeds() {
    return IntStream.range(0, 120);
  }

  private void drawModel(int seed) {
    Random random = new Random(Streams.mix(seed));
    int length = new int[] {6, 8, 30, 900}[random.nextInt(4)];
    String half = Letters.random(length / 2, random);
    master =
        half
            + (seed % 5 == 0
                ? Letters.reverseComplement(half)
                : Letters.random(length / 2, random));
    int kind = random.nextInt(4);
    twoStrands = kind >= 2;
    distributed = random.nextBoolean();
    for (int gene = random.nextInt(3); gene >= 0; gene--) {
      proteins.add(protein(random));
    }
    SiteEffects table = new SiteEffects();
    for (int site = 0; site < length; site += 2) {
      char letter = "ACGT".charAt(random.nextInt(4));
      double effect =
          letter != master.charAt(site) && site == 4
              ? Double.NEGATIVE_INFINITY
              : (random.nextInt(9) - 4) / 32.0;
      table.put(site + 1, letter, effect);
      letters.put(site + "" + letter, effect);
    }
    List<DfeComponent> dfe = distributed ? List.of(DfeComponent.fixed(1, FIXED)) : List.of();
    model =
        Scenario.builder(seed)
            .master(Sequence.of(master))
            .mu((length > 100 ? 12 : 3) * random.nextDouble())
            .scheme(kind == 0 ? Scheme.WRIGHT_FISHER : Scheme.CULL)
            .replication(twoStrands ? Replication.SEMICONSERVATIVE : Replication.CONSERVATIVE)
            .repairGene(Gene.of(2, 3), 0.5)
            .landscape(Landscape.additive(dfe, List.of(table), proteins, SCALE))
            .start(
                List.of(
                    new Founder(Sequence.of(master), 30),
                    new Founder(Sequence.of(Letters.random(length, random)), 5),
                    new Founder(Sequence.of(Letters.reverseComplement(master)), 15)));
  }

  /** Its exons lie anywhere, on either strand, and may overlap, even within a codon. */
  private AminoEffects protein(Random random) {
    List<CodingRange.Span> spans = new ArrayList<>();
    for (int bases = 0; bases == 0 || bases % 3 != 0; ) {
      int first = 1 + random.nextInt(master.length());
      spans.add(
          new CodingRange.Span(
              first, first + random.nextInt(master.length() - first + 1), random.nextBoolean()));
      bases += (int) spans.get(spans.size() - 1).bases();
    }
    AminoEffects protein = new AminoEffects("p", new CodingRange(spans));
    for (int codon = 1; codon <= protein.codons(); codon++) {
      // Most codons have a value for a stop, so that most genomes live.
      boolean listed = random.nextInt(8 + protein.codons()) > 0;
      for (char aminoAcid : AminoEffects.AMINO_ACIDS.toCharArray()) {
        if (listed && (aminoAcid == '*' || random.nextInt(4) > 0)) {
          protein.put(codon, aminoAcid, (random.nextInt(17) - 8) / 64.0);
        }
      }
    }
    return protein;
  }

  private double logRate(String strand) {
    double sum = 0;
    for (int site = 0; site < strand.length(); site++) {
      Double effect = letters.get(site + "" + strand.charAt(site));
      sum +=
          effect == null ? 0 : effect - letters.getOrDefault(site + "" + master.charAt(site), 0.0);
    }
    for (AminoEffects protein : proteins) {
      String own = Translation.of(strand, protein.range());
      String masters = Translation.of(master, protein.range());
      for (int i = 0; i < own.length(); i++) {
        double effect = protein.effect(i + 1, own.charAt(i));
        double reference = protein.effect(i + 1, masters.charAt(i));
        if (!Double.isNaN(effect)) {
          sum += effect - (Double.isNaN(reference) ? 0 : reference);
        } else if (own.charAt(i) == '*' && masters.charAt(i) != '*') {
          return Double.NEGATIVE_INFINITY;
        }
      }
    }
    return SCALE * sum + (distributed ? FIXED * Letters.hamming(strand, master) : 0);
  }

  private double rate(String genome) {
    Comparator<String> nearerThenFitter =
        Comparator.<String>comparingLong(strand -> -Letters.hamming(strand, master))
            .thenComparingDouble(this::logRate);
    return Math.exp(
        logRate(
            Stream.of(genome, twoStrands ? Letters.reverseComplement(genome) : genome)
                .max(nearerThenFitter)
                .orElseThrow()));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void ratesMatchARecountOnEachEngineAndStoreAndAfterASave(int seed) throws IOException {
    drawModel(seed);
    Execution execution =
        Execution.auto().withThreads(1).withStore(seed % 2 == 0 ? Store.FLAT : Store.SHARED);
    try (Engine engine = (seed % 4 < 2 ? Body.EAGER : Body.CLONES).engine(model, 3, execution)) {
      Population population = engine.start(0);
      for (int step = 1; step <= 32; step++) {
        Census census = population.step();
        if (census.population() == 0) {
          break;
        }
        if (Integer.bitCount(step) == 1) {
          double expected =
              RecountTest.genomes(population).stream()
                  .mapToDouble(this::rate)
                  .average()
                  .orElseThrow();
          assertThat(census.meanFitness()).isCloseTo(expected, withinPercentage(1e-9));
        }
        if (step == 11) {
          ByteArrayOutputStream bytes = new ByteArrayOutputStream();
          population.save(new DataOutputStream(bytes));
          population =
              engine.restore(0, new DataInputStream(new ByteArrayInputStream(bytes.toByteArray())));
        }
      }
    }
  }
}
