package org.replisome.internal.classes;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.replisome.Letters;
import org.replisome.genome.Sequence;
import org.replisome.internal.engine.PopulationState;
import org.replisome.kernel.Kernels;
import org.replisome.model.EngineKind;
import org.replisome.model.Gene;
import org.replisome.model.Landscape;
import org.replisome.model.Scenario;
import org.replisome.random.Streams;

class RefinementTest {
  private static final int STEPS = 6;
  private static final double EPSILON = 0.2;

  private static Scenario drift(String master, int alphabet, double epsilon) {
    return Scenario.builder(1)
        .master(Sequence.of(master))
        .alphabet(alphabet)
        .epsilon(epsilon)
        .landscape(Landscape.neutral())
        .repairGene(Gene.of(2, 4), 1)
        .population(1_000_000_000_000_000L)
        .engine(EngineKind.CLASSES)
        .build();
  }

  /**
   * Returns the greatest miss of a class's share from the law of Jukes and Cantor, over its root.
   */
  private static double greatestMiss(Scenario scenario, boolean afterwards) {
    ClassEngine engine = new ClassEngine(scenario, Kernels.scalar());
    Partition fine = engine.otherStrand().bothStrands();
    ClassCounts found = engine.refined(Streams.of(1), afterwards ? STEPS : 0);
    for (int step = 1; !afterwards && step <= STEPS; step++) {
      found = engine.step(fine, found, Streams.of(1), step, StepFollower.NONE).living();
    }
    Map<SequenceClass, Double> misses = lawOfAllSequences(scenario, fine);
    Map<SequenceClass, Double> law = Map.copyOf(misses);
    for (int i = 0; i < found.size(); i++) {
      misses.merge(found.classAt(i), -found.countAt(i) / 1e15, Double::sum);
    }
    return law.keySet().stream()
        .mapToDouble(of -> Math.abs(misses.get(of)) / Math.sqrt(law.get(of)))
        .max()
        .orElseThrow();
  }

  private static Map<SequenceClass, Double> lawOfAllSequences(Scenario scenario, Partition fine) {
    String master = scenario.master().toString();
    int letters = scenario.alphabet();
    double toOne = (1 - Math.pow(1 - EPSILON / 2 * letters / (letters - 1), STEPS)) / letters;
    Map<SequenceClass, Double> law = new HashMap<>();
    for (int code = 0; code < Math.pow(letters, master.length()); code++) {
      StringBuilder strand = new StringBuilder();
      for (int rest = code; strand.length() < master.length(); rest /= letters) {
        strand.append("ATGC".charAt(rest % letters));
      }
      long wrong = Letters.hamming(strand.toString(), master);
      law.merge(
          fine.classOf(Sequence.of(strand.toString())),
          Math.pow(toOne, wrong) * Math.pow(1 - (letters - 1) * toOne, master.length() - wrong),
          Double::sum);
    }
    return law;
  }

  /**
   * Six steps of drift leave a deviation of under 8e-8 in these units, so the bound is seven of
   * them.
   */
  @ParameterizedTest
  @CsvSource({"GATTACC, 4", "AATATTTAA, 2"})
  void classesOfBothStrandsHaveTheirLawWhetherTheyAreFollowedOrFilledInAfterwards(
      String master, int alphabet) {
    for (boolean afterwards : new boolean[] {false, true}) {
      assertThat(greatestMiss(drift(master, alphabet, EPSILON), afterwards)).isLessThan(5.6e-7);
      assertThat(greatestMiss(drift(master, alphabet, EPSILON * 1.0001), afterwards))
          .as("with an error rate 0.01% off")
          .isGreaterThan(5.6e-7);
    }
  }

  @ParameterizedTest
  @CsvSource({"100, true, false", "100, false, true", "30, true, true"})
  void withoutDistancesTheOtherStrandIsLeftOutOnlyWhereNoDrawCouldReachIt(
      int length, boolean skip, boolean near) {
    Scenario scenario =
        Scenario.builder(1).length(length).engine(EngineKind.CLASSES).skipDistances(skip).build();
    ClassCounts far = new ClassCounts();
    far.add(new SequenceClass(new long[] {length / 5, length - length / 5}), 1);
    assertThat(new ClassEngine(scenario, Kernels.scalar()).otherStrand().isNearAny(far))
        .isEqualTo(near);
  }

  @Test
  void fillingInLeavesEveryCountOfTheRunAsItWas() {
    Scenario scenario =
        Scenario.builder(3)
            .length(60)
            .mu(1.2)
            .population(100_000)
            .engine(EngineKind.CLASSES)
            .landscape(Landscape.singlePeak(10))
            .build();
    ClassEngine engine = new ClassEngine(scenario, Kernels.scalar());
    Partition fine = engine.otherStrand().bothStrands();
    PopulationState run = engine.start(0);
    for (int step = 0; step < 12; step++) {
      run.step();
    }
    ClassCounts refined = engine.refined(Streams.of(3).branch(0), 12);
    SortedMap<Long, Long> distances = new TreeMap<>();
    for (int i = 0; i < refined.size(); i++) {
      distances.merge(fine.genotype(refined.classAt(i)).distance(), refined.countAt(i), Long::sum);
    }
    assertThat(refined.size()).isGreaterThan(3 * distances.size());
    assertThat(distances).isEqualTo(run.genomes().hammingClasses());
  }
}
